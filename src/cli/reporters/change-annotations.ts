/** The report of a comparison as diagnostics, for GitHub and SARIF. */

import { fails } from '../../jobs/diff/fail-on.js';
import type { DiffReport, SideDiagnostic } from '../../jobs/diff/report.js';
import type { DiffOptions } from '../../jobs/options/table.js';
import { subjectOf } from '../../tools/diff/accepted.js';
import type { Change, ChangePlace } from '../../tools/diff/change.js';
import { type Group, gravestOf } from '../../tools/diff/groups.js';
import { isHarmless } from '../../tools/diff/harm.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';
import { describeWithNames, verdictsOf } from './changes.js';

/** The two sides often have the same file names. */
export const withSideNamed = ({ side, message, ...rest }: SideDiagnostic): Diagnostic => ({
  ...rest,
  message: `${side} side: ${message}`,
});

/** What is gone has no new line, so it is shown at the top of its module's new file, if there is one. */
function placeOnNewSide(change: Change, { modules }: DiffReport): ChangePlace {
  if (change.new) return change.new;
  const file = modules.find(({ name }) => name === change.module)?.new?.file;
  return file ? { file, line: 1 } : (change.old ?? { file: change.module, line: 1 });
}

/** What fails the run is an error. */
function asAnnotation(group: Group, report: DiffReport, { failOn }: DiffOptions): Diagnostic {
  const [first] = group;
  const { module, code, accepted } = first;
  const isFailing = group.some((change) => fails(change, failOn));
  const severity = isFailing ? 'error' : accepted || isHarmless(gravestOf(group)) ? 'info' : 'warning';
  const message = `${accepted ? 'accepted: ' : ''}${subjectOf(first)}: ${describeWithNames(group)}. ${verdictsOf(gravestOf(group))}`;
  return { severity, code, message, module, ...placeOnNewSide(first, report), column: 1 };
}

/** GitHub shows only the first few, so the breaks lead. */
export function annotationsOf(
  groups: readonly Group[],
  report: DiffReport,
  options: DiffOptions,
  acceptedFile = 'accept',
): Diagnostic[] {
  const changes = groups.map((group) => asAnnotation(group, report, options));
  const withSeverity = (wanted: Diagnostic['severity']): Diagnostic[] =>
    changes.filter(({ severity }) => severity === wanted);
  const faults = report.diagnostics
    .map(withSideNamed)
    .map(
      (fault): Diagnostic => (fault.severity === 'error' && !report.failed ? { ...fault, severity: 'warning' } : fault),
    );
  const unmatched = report.unmatched.map(({ entry, line }) => ({
    ...fileDiagnostic('accepted-unmatched', acceptedFile, `no such change was found: ${entry}. Remove this line`),
    line,
  }));
  return [...withSeverity('error'), ...withSeverity('warning'), ...faults, ...unmatched, ...withSeverity('info')];
}
