import type { Command } from 'commander';
import { diffJob } from '../../jobs/diff/job.js';
import type { DiffReport } from '../../jobs/diff/report.js';
import { reviewed } from '../../jobs/diff/review.js';
import { withEnvironment } from '../../jobs/environment.js';
import { choice, list, text } from '../../jobs/options/kinds.js';
import type { DiffOptions } from '../../jobs/options/table.js';
import { statIfThere } from '../../modules/files/files.js';
import { FOR_OLD_SIDE } from '../../modules/inputs/patches/patches.js';
import type { Group } from '../../tools/diff/groups.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { readAcceptedFile, writeAcceptedFile } from '../accepted-file.js';
import { readInputs } from '../command-inputs.js';
import { missingAdvice } from '../next-step.js';
import { addOptions, refuseRepeated, valuesOf } from '../options.js';
import { usesColour, write } from '../output/terminal.js';
import { diffAgainst } from '../project/against.js';
import { annotationsOf, withSideNamed } from '../reporters/change-annotations.js';
import { changesAsMarkdown, changesAsText, listedSections } from '../reporters/changes.js';
import { githubReport } from '../reporters/github.js';
import { addToStepSummary } from '../reporters/markdown.js';
import { sarifLog } from '../reporters/sarif.js';
import { textReport } from '../reporters/text.js';
import { toJson } from '../reporting.js';
import { addSetupOptions, REPORTING_LIMITS, setupOf } from '../setup.js';

const DIFF_COMMAND_OPTIONS = {
  reporter: choice('how to report', ['text', 'json', 'markdown', 'sarif', 'github']),
  against: text(
    'compare the project with what it was at this git revision, or in the checkout in this folder',
    'revision',
  ),
  accept: text('let the changes in this file pass, since they were reviewed', 'file'),
  writeAccepted: text('write the changes that fail to this file, and keep its comments', 'file'),
  stepSummary: text('also add the Markdown report to the end of this file', 'file'),
  old: list('a further input of the old side', 'input', undefined, '\n'),
  new: list('a further input of the new side', 'input', undefined, '\n'),
};

function render(report: DiffReport, reporter: string, options: DiffOptions, acceptedFile?: string): string {
  if (reporter === 'text') return changesAsText(report, options);
  if (reporter === 'markdown') return changesAsMarkdown(report, options);
  if (reporter === 'json') return toJson(report);
  // A scanner follows each result from run to run, so SARIF has one for each change.
  const groups =
    reporter === 'sarif'
      ? report.changes.map((change): Group => [change])
      : listedSections(report, options).flatMap((section) => section.groups);
  const diagnostics = annotationsOf(groups, report, options, acceptedFile);
  return reporter === 'sarif' ? toJson(sarifLog({ diagnostics })) : githubReport({ diagnostics });
}

/** A file that is written again keeps what it has. A new one starts from the file of `accept`. */
function acceptedText(accept: string | undefined, writeAccepted: string | undefined): string {
  if (writeAccepted && statIfThere(writeAccepted)?.isFile()) return readAcceptedFile(writeAccepted);
  return accept && accept !== writeAccepted ? readAcceptedFile(accept) : '';
}

async function diffOfTwo(
  oldWords: readonly string[],
  newWords: readonly string[],
  options: DiffOptions,
  command: Command,
): Promise<DiffReport> {
  if (oldWords.includes('-') && newWords.includes('-'))
    throw new Mib2yangError('usage', 'standard input can give only one side');
  // One side's folder may lie inside the other's, and is no part of it.
  const sides = {
    old: await readInputs(command, oldWords, newWords, FOR_OLD_SIDE),
    new: await readInputs(command, newWords, oldWords),
  };
  return withEnvironment(setupOf(command), {}, (environment) => diffJob.run(sides, options, environment));
}

function compare(words: readonly string[], options: DiffOptions, command: Command): Promise<DiffReport> {
  const { against, ...further } = valuesOf(command, DIFF_COMMAND_OPTIONS);
  const [oldWord = '', newWord = ''] = words;
  // Two sides on the command line win over an `against` from the project file.
  if (words.length === 2 && command.getOptionValue('against') === undefined)
    return diffOfTwo([oldWord, ...further.old], [newWord, ...further.new], options, command);
  if (against === undefined)
    throw new Mib2yangError(
      'usage',
      'diff needs two inputs, OLD and NEW, or --against. Give further ones with --old and --new',
    );
  if (further.old.length + further.new.length > 0)
    throw new Mib2yangError('usage', '--against takes the same inputs from both sides; leave out --old and --new');
  return diffAgainst(against, words, options, command);
}

async function diff(words: string[], _: unknown, command: Command): Promise<void> {
  const { reporter, accept, writeAccepted, stepSummary } = valuesOf(command, DIFF_COMMAND_OPTIONS);
  const options = { ...valuesOf(command, diffJob.options), accept: acceptedText(accept, writeAccepted) };
  const setup = setupOf(command);
  // The file is written from all the changes, and then decides which of them fail.
  const found = await compare(words, { ...options, accept: undefined, failOn: [], brief: false }, command);
  if (writeAccepted) options.accept = writeAcceptedFile(writeAccepted, found, options);
  const report = reviewed(found, options);
  write('stdout', render(report, reporter, options, writeAccepted ?? accept));
  if (stepSummary)
    addToStepSummary(stepSummary, (room) =>
      changesAsMarkdown(report, options, room, report.diagnostics.map(withSideNamed)),
    );
  // The errors come last, so that the first screen has the breaks.
  if (reporter === 'text' || reporter === 'markdown')
    write(
      'stderr',
      textReport({ diagnostics: report.diagnostics.map(withSideNamed), causes: report.causes }, usesColour('stderr')),
    );
  write('stderr', missingAdvice(report, setup.catalog, options.isolated));
  process.exitCode = report.failed ? 1 : 0;
}

export function defineDiff(command: Command): Command {
  command
    .usage('[options] <old> <new>\n       mib2yang diff [options] --against <revision> [input...]')
    .argument('[input...]', 'each a file, a folder, an archive, or NAME@REVISION');
  refuseRepeated(command, 'against');
  return addSetupOptions(
    addOptions(command, 'Comparing:', { ...diffJob.options, ...DIFF_COMMAND_OPTIONS }),
    REPORTING_LIMITS,
  ).action(diff);
}
