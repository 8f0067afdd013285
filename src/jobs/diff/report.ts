import type { AcceptedEntry } from '../../tools/diff/accepted.js';
import type { Change, NotCompared } from '../../tools/diff/change.js';
import type { ChangeGroup } from '../../tools/diff/groups.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import type { Cause } from '../reports/report.js';

export type SideName = 'old' | 'new';

export interface SideDiagnostic extends Diagnostic {
  readonly side: SideName;
}

export interface ModuleOnSide {
  readonly file: string;
  /** Its newest date. */
  readonly revision: string | null;
}

/** A side that lacks the module is null. */
export interface ComparedModule {
  readonly name: string;
  readonly old: ModuleOnSide | null;
  readonly new: ModuleOnSide | null;
}

export interface DiffReport {
  /** Whether a side has an error, or a change is of the kind that `failOn` names. */
  readonly failed: boolean;
  /** Breaking changes come first, then illegal ones. */
  readonly changes: readonly Change[];
  /** How many descriptions and other texts differ. They are among `changes` only with the option `texts`. */
  readonly textChanges: number;
  /** The changes by cause, with the breaks first. */
  readonly groups: readonly ChangeGroup[];
  /** How many harmless changes the option `brief` has left out of `changes`. */
  readonly unlisted: number;
  /** The entries of the option `accept` that stand for no change. */
  readonly unmatched: readonly AcceptedEntry[];
  readonly modules: readonly ComparedModule[];
  /** Modules of one side that may be in a file of the other side that could not be read. */
  readonly uncompared: readonly string[];
  /** Definitions of which something could not be compared, because an import is missing. */
  readonly notCompared: readonly NotCompared[];
  /** How many errors both sides have, each counted once. With `keepGoing` they fail no comparison. */
  readonly sharedErrors: number;
  readonly diagnostics: readonly SideDiagnostic[];
  /** Imported modules that were not found. */
  readonly missing: readonly string[];
  readonly causes: readonly Cause[];
}
