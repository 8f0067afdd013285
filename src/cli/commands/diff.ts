import type { Command } from 'commander';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { Mib2yangError } from '../../diagnostics/failure.js';
import type { Change } from '../../diff/change.js';
import { choice, choiceOf, readOptions } from '../../options/kinds.js';
import { DIFF_OPTIONS, TRANSLATION_OPTIONS } from '../../options/table.js';
import { diffOf } from '../../pipeline/diff/diff.js';
import type { DiffReport } from '../../pipeline/diff/report.js';
import { countOf } from '../../pipeline/report.js';
import { Run } from '../../pipeline/run.js';
import { Catalog } from '../../sources/catalog.js';
import { readArguments } from '../inputs.js';
import { missingAdvice } from '../missing-advice.js';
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
import { addSetupOptions, setupOf } from '../setup.js';
import { usesColour, write } from '../terminal.js';

type Fails = (change: Change) => boolean;

const FAILING = { breaking: isBreaking, illegal: isIllegal, any: () => true, never: () => false };

export const DIFF_COMMAND_OPTIONS = {
  failOn: choiceOf('exit with status 1 on such a change', FAILING),
  reporter: choice('how to report', ['text', 'json', 'markdown', 'sarif', 'github']),
};

/** A change that fails the run is an error. What is gone has only its old line. */
function asAnnotation(change: Change, fails: Fails): Diagnostic {
  const { module, code } = change;
  const { file, line } = change.new ?? change.old ?? { file: module, line: 1 };
  const severity = fails(change) ? 'error' : isBreaking(change) || isIllegal(change) ? 'warning' : 'info';
  const message = `${subjectOf(change)}: ${describe(change)}. ${verdictsOf(change)}`;
  return { severity, code, message, module, file, line, column: 1 };
}

function render(report: DiffReport, reporter: string, fails: Fails): string {
  if (reporter === 'text') return changesAsText(report);
  if (reporter === 'markdown') return changesAsMarkdown(report);
  if (reporter === 'json') return toJson(report);
  const diagnostics = [...report.diagnostics, ...report.changes.map((change) => asAnnotation(change, fails))];
  return reporter === 'sarif' ? toJson(sarifLog({ diagnostics })) : githubReport({ diagnostics });
}

async function diff(oldWord: string, newWord: string, _: unknown, command: Command): Promise<void> {
  const values = valuesOf(command, DIFF_OPTIONS);
  const { failOn, reporter } = valuesOf(command, DIFF_COMMAND_OPTIONS);
  const { limits, catalog: settings } = setupOf(command);
  if (oldWord === '-' && newWord === '-') throw new Mib2yangError('usage', 'standard input can give only one side');
  const options = readOptions(TRANSLATION_OPTIONS, {}, values);
  const catalog = await Catalog.open(settings);
  const runOf = async (word: string): Promise<Run> => {
    const { inputs, named } = await readArguments([word], limits);
    const places = catalog.sources(options.isolated).inOrder;
    return new Run({ kind: 'resolve', inputs, named, limits, options }, { places });
  };
  try {
    const report = await diffOf(await runOf(oldWord), await runOf(newWord), values.texts);
    const isForPeople = reporter === 'text' || reporter === 'markdown';
    if (isForPeople && report.diagnostics.length > 0) write('stderr', textReport(report, usesColour('stderr')));
    write('stdout', render(report, reporter, FAILING[failOn]));
    write('stderr', missingAdvice(report, settings, options.isolated));
    process.exitCode = countOf('error', report.diagnostics) > 0 || report.changes.some(FAILING[failOn]) ? 1 : 0;
  } finally {
    await catalog.close();
  }
}

export function defineDiff(command: Command): Command {
  command
    .argument('<old>', 'a file, a folder, an archive, or NAME@REVISION')
    .argument('<new>', 'the same, for the new revision');
  return addSetupOptions(addOptions(command, 'Comparing:', { ...DIFF_COMMAND_OPTIONS, ...DIFF_OPTIONS })).action(diff);
}
