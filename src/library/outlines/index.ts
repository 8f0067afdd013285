/** Outlines of standard modules: the facts of their definitions, without the RFCs' prose. */
import { CONVENTION_MODULES } from './conventions.js';
import { LANGUAGE } from './language.js';

/** Outlines that have every definition of their module. */
export const OUTLINES: ReadonlyMap<string, () => string> = new Map([...LANGUAGE, ...CONVENTION_MODULES]);

/** Outlines that have only what other modules commonly import. */
export const PARTIAL_OUTLINES: ReadonlyMap<string, () => string> = new Map();
