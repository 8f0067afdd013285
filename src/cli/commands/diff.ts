import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Mib2yangError } from '../../diagnostics/failure.js';
import type { Change, ChangePlace } from '../../diff/change.js';
import { diffJob } from '../../jobs/diff/job.js';
import type { DiffReport, SideDiagnostic } from '../../jobs/diff/report.js';
import { fails as failsOn, reviewed } from '../../jobs/diff/review.js';
import { withHost } from '../../jobs/job.js';
import { choice, list, text } from '../../options/kinds.js';
import { statIfThere } from '../../sources/files.js';
import { readAcceptedFile, writeAcceptedFile } from '../accepted-file.js';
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
  accept: text('let the changes in this file pass, since they were reviewed', 'file'),
  writeAccepted: text('write the changes that fail to this file, and keep its comments', 'file'),
  stepSummary: text('also add the Markdown report to the end of this file', 'file'),
  old: list('a further input of the old side', 'input', undefined, '\n'),
  new: list('a further input of the new side', 'input', undefined, '\n'),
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

/** A file that is written again keeps what it has. */
function acceptedText(accept: string | undefined, writeAccepted: string | undefined): string {
  const rewritten = writeAccepted && statIfThere(writeAccepted)?.isFile() ? writeAccepted : undefined;
  const isOneFile = accept && writeAccepted && resolve(accept) === resolve(writeAccepted);
  return [rewritten, isOneFile ? undefined : accept].flatMap((file) => (file ? readAcceptedFile(file) : [])).join('\n');
}

async function diff(oldWord: string, newWord: string, _: unknown, command: Command): Promise<void> {
  const { reporter, accept, writeAccepted, stepSummary, ...further } = valuesOf(command, DIFF_COMMAND_OPTIONS);
  const options = { ...valuesOf(command, diffJob.options), accept: acceptedText(accept, writeAccepted) };
  const setup = setupOf(command);
  const [oldWords, newWords] = [
    [oldWord, ...further.old],
    [newWord, ...further.new],
  ];
  if (oldWords.includes('-') && newWords.includes('-'))
    throw new Mib2yangError('usage', 'standard input can give only one side');
  // One side's folder may lie inside the other's, and is no part of it.
  const sides = {
    old: await readArguments(oldWords, setup.limits, newWord),
    new: await readArguments(newWords, setup.limits, oldWord),
  };
  // The file is written from all the changes, and then decides which of them fail.
  const unreviewed = { ...options, accept: undefined, failOn: 'never', brief: false } as const;
  const found = await withHost(setup, {}, (host) => diffJob.run(sides, unreviewed, host));
  if (writeAccepted) options.accept = writeAcceptedFile(writeAccepted, found, options);
  const report = reviewed(found, options);
  const isForPeople = reporter === 'text' || reporter === 'markdown';
  if (isForPeople && report.diagnostics.length > 0)
    write(
      'stderr',
      textReport({ diagnostics: report.diagnostics.map(withSideNamed), causes: report.causes }, usesColour('stderr')),
    );
  write(
    'stdout',
    render(report, reporter, (change) => failsOn(change, options.failOn)),
  );
  if (stepSummary) appendFileSync(stepSummary, changesAsMarkdown(report));
  write('stderr', missingAdvice(report, setup.catalog, options.isolated));
  process.exitCode = report.failed ? 1 : 0;
}

export function defineDiff(command: Command): Command {
  command
    .argument('<old>', 'a file, a folder, an archive, or NAME@REVISION')
    .argument('<new>', 'the same, for the new revision');
  return addSetupOptions(
    addOptions(command, 'Comparing:', { ...diffJob.options, ...DIFF_COMMAND_OPTIONS }),
    REPORTING_LIMITS,
  ).action(diff);
}
