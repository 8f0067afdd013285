import type { Code } from '../diagnostics/codes.js';
import type { Module } from '../model/model.js';

export type Report = (code: Code, at: number, message: string) => void;

/** Looks at one module and its imports, and changes nothing. */
export type Rule = (module: Module, report: Report) => void;
