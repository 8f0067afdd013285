import type { Command } from 'commander';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Mib2yangError } from '../../diagnostics/failure.js';
import type { Change, ChangePlace } from '../../diff/change.js';
import { FAILS_ON } from '../../jobs/diff/fail-on.js';
import { diffJob } from '../../jobs/diff/job.js';
import type { DiffReport, SideDiagnostic } from '../../jobs/diff/report.js';
import { withHost } from '../../jobs/job.js';
import { choice } from '../../options/kinds.js';
import { readArguments } from '../inputs.js';
import { missingAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import {
  changesAsMarkdown,
  changesAsText,
  describe,
  isBreaking,
  isIllegal,
  subjectOf,
  verdictsOf,
} from '../reporters/changes.js';
import { githubReport } from '../reporters/github.js';
import { sarifLog } from '../reporters/sarif.js';
import { textReport } from '../reporters/text.js';
import { toJson } from '../reporting.js';
import { addSetupOptions, REPORTING_LIMITS, setupOf } from '../setup.js';
import { usesColour, write } from '../terminal.js';

type Fails = (change: Change) => boolean;

export const DIFF_COMMAND_OPTIONS = {
  reporter: choice('how to report', ['text', 'json', 'markdown', 'sarif', 'github']),
};

/** The two sides often have the same file names. */
const withSideNamed = ({ side, message, ...rest }: SideDiagnostic): Diagnostic => ({
  ...rest,
  message: `${side} side: ${message}`,
});

/** What is gone has no new line, so it is shown at the top of its module's new file, if there is one. */
function placeOnNewSide(change: Change, { modules }: DiffReport): ChangePlace {
  if (change.new) return change.new;
  const file = modules.find(({ name }) => name === change.module)?.new?.file;
  return file ? { file, line: 1 } : (change.old ?? { file: change.module, line: 1 });
}

/** A change that fails the run is an error. */
function asAnnotation(change: Change, report: DiffReport, fails: Fails): Diagnostic {
  const { module, code } = change;
  const { file, line } = placeOnNewSide(change, report);
  const severity = fails(change) ? 'error' : isBreaking(change) || isIllegal(change) ? 'warning' : 'info';
  const message = `${subjectOf(change)}: ${describe(change)}. ${verdictsOf(change)}`;
  return { severity, code, message, module, file, line, column: 1 };
}

function render(report: DiffReport, reporter: string, fails: Fails): string {
  if (reporter === 'text') return changesAsText(report);
  if (reporter === 'markdown') return changesAsMarkdown(report);
  if (reporter === 'json') return toJson(report);
  const diagnostics = [
    ...report.diagnostics.map(withSideNamed),
    ...report.changes.map((change) => asAnnotation(change, report, fails)),
  ];
  return reporter === 'sarif' ? toJson(sarifLog({ diagnostics })) : githubReport({ diagnostics });
}

async function diff(oldWord: string, newWord: string, _: unknown, command: Command): Promise<void> {
  const options = valuesOf(command, diffJob.options);
  const { reporter } = valuesOf(command, DIFF_COMMAND_OPTIONS);
  const setup = setupOf(command);
  if (oldWord === '-' && newWord === '-') throw new Mib2yangError('usage', 'standard input can give only one side');
  // One side's folder may lie inside the other's, and is no part of it.
  const sides = {
    old: await readArguments([oldWord], setup.limits, newWord),
    new: await readArguments([newWord], setup.limits, oldWord),
  };
  const report = await withHost(setup, {}, (host) => diffJob.run(sides, options, host));
  const isForPeople = reporter === 'text' || reporter === 'markdown';
  if (isForPeople && report.diagnostics.length > 0)
    write(
      'stderr',
      textReport({ diagnostics: report.diagnostics.map(withSideNamed), causes: report.causes }, usesColour('stderr')),
    );
  write('stdout', render(report, reporter, FAILS_ON[options.failOn]));
  write('stderr', missingAdvice(report, setup.catalog, options.isolated));
  process.exitCode = report.failed ? 1 : 0;
}

export function defineDiff(command: Command): Command {
  command
    .argument('<old>', 'a file, a folder, an archive, or NAME@REVISION')
    .argument('<new>', 'the same, for the new revision');
  return addSetupOptions(
    addOptions(command, 'Comparing:', { ...DIFF_COMMAND_OPTIONS, ...diffJob.options }),
    REPORTING_LIMITS,
  ).action(diff);
}
