/** The sentences that open the report of a comparison. */

import type { DiffReport } from '../../jobs/diff/report.js';
import type { DiffOptions } from '../../jobs/options/table.js';
import { countOf } from '../../jobs/reports/report.js';
import { harmOf } from '../../tools/diff/harm.js';
import { plural } from '../../translator/diagnostics/findings.js';

function countsOf({ changes, unlisted, failed }: DiffReport): string[] {
  const total = changes.length + unlisted;
  if (total === 0) return ['No changes.'];
  const { breaking, illegal, pollers, accepted } = harmOf(changes);
  const breakPollers = `${pollers === 1 ? 'breaks' : 'break'} pollers`;
  const reviewed = accepted > 0 ? `${accepted} accepted, and of the others ` : '';
  return [
    `${plural(total, 'change')}: ${reviewed}${breaking} breaking for YANG clients, ${illegal} illegal in a MIB, ${pollers} that ${breakPollers}.`,
    ...(pollers > 0 && !failed
      ? [`The run passes, but ${plural(pollers, 'change')} ${breakPollers}; --fail-on snmp fails on that.`]
      : []),
  ];
}

function unlistedOf({ unlisted, textChanges }: DiffReport, { texts }: DiffOptions): string[] {
  const parts = [
    ...(unlisted > 0 ? [plural(unlisted, 'harmless change')] : []),
    ...(textChanges > 0 && !texts ? [`${plural(textChanges, 'change')} of text alone, which --texts lists`] : []),
  ];
  return parts.length > 0 ? [`Not listed: ${parts.join(', and ')}.`] : [];
}

function errorsOf({ diagnostics, sharedErrors }: DiffReport, { keepGoing }: DiffOptions): string[] {
  const own = (['old', 'new'] as const).flatMap((side) => {
    const errors =
      countOf(
        'error',
        diagnostics.filter((found) => found.side === side),
      ) - sharedErrors;
    const ofItsOwn = sharedErrors > 0 ? ' of its own' : '';
    return errors > 0 ? `The ${side} side has ${plural(errors, 'error')}${ofItsOwn}, so changes may be missing.` : [];
  });
  if (sharedErrors === 0) return own;
  const outcome = keepGoing ? 'That does not fail the run.' : 'That fails the run; --keep-going lets it pass.';
  return [...own, `Both sides have ${plural(sharedErrors, 'error')} in common, so changes may be missing. ${outcome}`];
}

export function summaryOf(report: DiffReport, options: DiffOptions): string[] {
  const { uncompared, notCompared, unmatched } = report;
  const unless = (count: number, line: string): string[] => (count === 0 ? [] : [line]);
  return [
    ...countsOf(report),
    ...unlistedOf(report, options),
    ...errorsOf(report, options),
    ...unless(
      notCompared.length,
      `Not compared in full, because an import is missing: ${plural(notCompared.length, 'definition')}.`,
    ),
    ...unless(
      uncompared.length,
      `Not compared, because a file could not be read: ${plural(uncompared.length, 'module')}.`,
    ),
    ...unless(
      unmatched.length,
      `Accepted, but not found: ${plural(unmatched.length, 'change')}; --write-accepted removes such entries.`,
    ),
  ];
}
