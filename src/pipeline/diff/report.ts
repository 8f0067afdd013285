import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Change } from '../../diff/change.js';

export interface SideDiagnostic extends Diagnostic {
  readonly side: 'old' | 'new';
}

export interface DiffReport {
  /** Breaking changes first, and then illegal ones. */
  readonly changes: readonly Change[];
  /** The number of changes to descriptions and other text. They are among `changes` only with the option `texts`. */
  readonly textChanges: number;
  /** The errors of both sides. Where there is one, the changes may be incomplete. */
  readonly diagnostics: readonly SideDiagnostic[];
  /** Imported modules that were not found. */
  readonly missing: readonly string[];
}
