/** The one table of diagnostic codes. `docs/reference/diagnostics.md` and `docs/reference/repairs.md` are generated from it. */
import type { CodeEntry } from './codes/entry.js';
import { ERRORS } from './codes/errors.js';
import { MISLEADING } from './codes/misleading.js';
import { NOTES } from './codes/notes.js';
import { REPAIRS } from './codes/repairs.js';
import { STYLE } from './codes/style.js';
import { WALKS } from './codes/walks.js';

export type { CodeEntry, Severity } from './codes/entry.js';

const TABLE = { ...ERRORS, ...REPAIRS, ...MISLEADING, ...NOTES, ...STYLE, ...WALKS };

export type Code = keyof typeof TABLE;

export const CODES: Readonly<Record<Code, CodeEntry>> = TABLE;

export const isCode = (name: string): name is Code => Object.hasOwn(CODES, name);

export const isError = ({ code }: { readonly code: Code }): boolean => CODES[code].severity === 'error';
