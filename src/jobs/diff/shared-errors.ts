/** Tells the errors that both sides have from those that one side has alone. */
import { patchNote } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { SideDiagnostic } from './report.js';
import { hidesModules } from './unread.js';

/** The fault alone, for each message that goes on to list what it affects. */
type Faults = ReadonlyMap<string, string>;

/** Its line, its folder and what it affects differ between two revisions, and it is still the same error. */
function identityOf({ module, file, code, message: whole, patches }: SideDiagnostic, faults: Faults): string {
  const message = whole.slice(0, whole.length - patchNote(patches).length);
  const words = (faults.get(message) ?? message).replaceAll(file, '').replace(/\b(lines?|column) \d+/g, '$1');
  return `${module ?? file.replace(/.*[\\/]/, '')} ${code} ${words}`;
}

export interface SortedErrors {
  /** How many both sides have. */
  readonly shared: number;
  /** Those that fail a comparison even with `keepGoing`. */
  readonly unshared: readonly SideDiagnostic[];
}

/** An error that the new side has mended is let pass, unless it leaves open which modules the old side has. */
export function sortErrors(diagnostics: readonly SideDiagnostic[], faults: Faults): SortedErrors {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const groups = [...groupBy(errors, (error) => identityOf(error, faults)).values()].map((alike) => {
    const [before, after] = [alike.filter(({ side }) => side === 'old'), alike.filter(({ side }) => side === 'new')];
    const shared = Math.min(before.length, after.length);
    return { shared, unshared: [...before.slice(shared).filter(hidesModules), ...after.slice(shared)] };
  });
  return {
    shared: groups.reduce((sum, { shared }) => sum + shared, 0),
    unshared: groups.flatMap(({ unshared }) => unshared),
  };
}
