/** Tells the errors that both sides have from those that one side has alone. */
import { groupBy } from '../../diagnostics/group-by.js';
import type { SideDiagnostic } from './report.js';
import { hidesModules } from './unread.js';

/** Lines move and folders differ between two revisions, so neither is a part of what an error is. */
function identityOf({ module, file, code, message }: SideDiagnostic): string {
  const words = message.replaceAll(file, '').replace(/\b(lines?|column) \d+/g, '$1');
  return `${module ?? file.replace(/.*[\\/]/, '')} ${code} ${words}`;
}

export interface SortedErrors {
  /** How many both sides have. */
  readonly shared: number;
  /** Those that fail a comparison even with `keepGoing`. */
  readonly unshared: readonly SideDiagnostic[];
}

/** An error that the new side has mended is let pass, unless it leaves open which modules the old side has. */
export function sortErrors(diagnostics: readonly SideDiagnostic[]): SortedErrors {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const groups = [...groupBy(errors, identityOf).values()].map((alike) => {
    const [before, after] = [alike.filter(({ side }) => side === 'old'), alike.filter(({ side }) => side === 'new')];
    const shared = Math.min(before.length, after.length);
    return { shared, unshared: [...before.slice(shared).filter(hidesModules), ...after.slice(shared)] };
  });
  return {
    shared: groups.reduce((sum, { shared }) => sum + shared, 0),
    unshared: groups.flatMap(({ unshared }) => unshared),
  };
}
