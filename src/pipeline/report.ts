import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js';
import type { Origin } from '../sources/origin.js';

export interface ModuleResult {
  readonly name: string;
  /** Its newest date. */
  readonly revision: string | null;
  readonly origin: Origin;
  /** False when it has an error. */
  readonly ok: boolean;
  /** The name of its output; null if there is none. */
  readonly file: string | null;
  readonly content?: string;
}

export interface Report {
  /** Every module that was read from the inputs, or emitted. */
  readonly modules: readonly ModuleResult[];
  readonly diagnostics: readonly Diagnostic[];
  /** Imported modules that were not found. */
  readonly missing: readonly string[];
}

export function countOf(severity: Severity, diagnostics: readonly Diagnostic[]): number {
  return diagnostics.reduce((total, diagnostic) => total + Number(diagnostic.severity === severity), 0);
}
