import type { Code } from '../diagnostics/codes.js';
import type { ModulePart } from '../model/conformance.js';
import type { Module } from '../model/model.js';

export type Report = (code: Code, at: number, message: string) => void;

/** Looks at one module, its imports and the parts of its compliances and capabilities, and changes nothing. */
export type Rule = (module: Module, report: Report, parts: readonly ModulePart[]) => void;
