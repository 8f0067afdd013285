import type { Command } from 'commander';
import { lintJob } from '../../jobs/lint/job.js';
import { text } from '../../jobs/options/kinds.js';
import { A_CODE } from '../../jobs/options/table.js';
import { CODES, type Code, isCode } from '../../translator/diagnostics/codes.js';
import { readInputs, requireInputs } from '../command-inputs.js';
import { missingAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { write } from '../output/terminal.js';
import { summary } from '../reporters/text.js';
import { printReport, REPORTING_OPTIONS } from '../reporting.js';
import { addLibsmiSwitches, addSetupOptions, REPORTING_LIMITS, setupOf } from '../setup.js';
import { applyConfig, CONFIG_OPTION } from '../smi-conf.js';
import { withThreads } from '../threads.js';

const EXPLAIN = { explain: text('say what a code means, and stop', 'code', A_CODE) };

function explanationOf(code: Code): string {
  const { severity, level, cause, outcome } = CODES[code];
  return `${code} (${severity}, level ${level})\n\n${cause}\n${outcome}\n`;
}

async function lint(words: string[], _: unknown, command: Command): Promise<void> {
  const { explain } = valuesOf(command, EXPLAIN);
  if (explain && isCode(explain)) return void write('stdout', explanationOf(explain));
  requireInputs(command, words);
  const hidden = applyConfig(command, 'smilint');
  const values = valuesOf(command, lintJob.options);
  const reporting = valuesOf(command, REPORTING_OPTIONS);
  const { limits, catalog } = setupOf(command);
  const modules = await readInputs(command, words);
  const options = { ...values, ignore: [...values.ignore, ...hidden], withSources: reporting.reporter === 'listing' };
  const report = await withThreads(
    { limits, catalog },
    { files: modules.inputs.length, quiet: reporting.quiet },
    (environment) => lintJob.run(modules, options, environment),
  );
  const advice = missingAdvice(report, catalog, values.isolated);
  printReport(report, reporting, false, summary(report, 'linted', report.modules.length), advice);
}

export function defineLint(command: Command): Command {
  command.argument('[input...]', 'as for translate');
  addOptions(command, 'Linting:', { ...lintJob.options, ...EXPLAIN, ...REPORTING_OPTIONS, ...CONFIG_OPTION });
  return addLibsmiSwitches(addSetupOptions(command, REPORTING_LIMITS)).action(lint);
}
