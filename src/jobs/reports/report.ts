import type { Origin } from '../../modules/origin.js';
import type { Positions } from '../../tools/formats/json-types.js';
import type { Diagnostic, Severity } from '../../translator/diagnostics/diagnostic.js';

export interface ModuleResult {
  readonly name: string;
  /** Its newest date. A partial outline has none. */
  readonly revision: string | null;
  readonly origin: Origin;
  /** Only for a partial outline, which has just some of the real module's definitions. */
  readonly partial?: boolean;
  /** Only for a module with AGENT-CAPABILITIES statements: their names, for the option `capabilities`. */
  readonly capabilities?: readonly string[];
  /** False when it has an error, even a known one. */
  readonly ok: boolean;
  /** The name of its output; null if there is none. */
  readonly file: string | null;
  readonly content?: string;
  /** Only with the option `positions`. */
  readonly positions?: Positions;
  /** Only in a summary, which the service gives on request. */
  readonly sources?: ModuleSources;
}

export interface ModuleSources {
  /** The line of its header, in the first of `files`. */
  readonly line: number;
  /** Its own file, then the other inputs that it needs. */
  readonly files: readonly string[];
  /** Its imports that are not among the inputs, except for the modules that define the SMI. */
  readonly supplied: readonly { readonly name: string; readonly origin: Origin; readonly partial: boolean }[];
}

/** A missing module, or a module with errors, that other modules fail by. */
export interface Cause {
  readonly module: string;
  /** `module-not-found` for a missing module, and else the code of its first error. */
  readonly code: string;
  readonly message: string;
  /** The place of its first error. A missing module has none. */
  readonly file?: string;
  readonly line?: number;
  /** The other modules that fail because of it. */
  readonly blocks: readonly string[];
  /** Its own errors, and those that follow from it. */
  readonly errors: number;
}

export interface Report {
  /** Every module that was read from the inputs, or emitted. */
  readonly modules: readonly ModuleResult[];
  readonly diagnostics: readonly Diagnostic[];
  /** Imported modules that were not found. */
  readonly missing: readonly string[];
  /** The one that blocks most comes first. */
  readonly causes: readonly Cause[];
  /** The text of yang-library.json. Only with the option `yangLibrary`, and if there are YANG modules to list. */
  readonly yangLibrary?: string;
}

export const LIBRARY_FILE = 'yang-library.json';

export function countOf(severity: Severity, diagnostics: readonly Diagnostic[]): number {
  return diagnostics.reduce((total, diagnostic) => total + Number(diagnostic.severity === severity), 0);
}
