/** Decides which changes fail a comparison, now that some may have been accepted. */
import { type AcceptedEntry, entryOf, readAccepted } from '../../tools/diff/accepted.js';
import { changeGroupsOf } from '../../tools/diff/groups.js';
import { isHarmless } from '../../tools/diff/harm.js';
import type { DiffOptions } from '../options/table.js';
import { fails } from './fail-on.js';
import type { DiffReport } from './report.js';

/** Its `failed` speaks of errors alone. */
export type UnreviewedReport = Omit<DiffReport, 'groups' | 'unmatched' | 'unlisted'>;

export function reviewed(report: UnreviewedReport, { accept = '', failOn, brief, module }: DiffOptions): DiffReport {
  const entries = readAccepted(accept);
  const accepted = new Set(entries.map(({ entry }) => entry));
  const changes = report.changes.map((change) =>
    accepted.has(entryOf(change)) ? { ...change, accepted: true } : change,
  );
  const found = new Set(changes.filter((change) => change.accepted).map(entryOf));
  const wasCompared = (entry: AcceptedEntry): boolean =>
    (module.length === 0 || module.includes(entry.module)) && !report.uncompared.includes(entry.module);
  const listed = changes.filter((change) => !brief || !isHarmless(change) || change.accepted || fails(change, failOn));
  return {
    ...report,
    failed: report.failed || changes.some((change) => fails(change, failOn)),
    changes: listed,
    groups: changeGroupsOf(listed),
    unlisted: changes.length - listed.length,
    unmatched: entries.filter((entry) => !found.has(entry.entry) && wasCompared(entry)),
  };
}
