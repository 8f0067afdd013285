import type { Code } from '../../translator/diagnostics/codes.js';
import type { ModulePart } from '../../translator/model/conformance.js';
import type { Module } from '../../translator/model/model.js';

export type Report = (code: Code, at: number, message: string) => void;

/** Looks at one module, its imports and the parts of its compliances and capabilities, and changes nothing. */
export type Rule = (module: Module, report: Report, parts: readonly ModulePart[]) => void;
