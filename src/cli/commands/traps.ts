import type { Command } from 'commander';
import { withEnvironment } from '../../jobs/environment.js';
import { LIBRARY_FILE, type ModuleResult } from '../../jobs/reports/report.js';
import { trapsJob } from '../../jobs/traps/job.js';
import type { TrapsReport } from '../../jobs/traps/report.js';
import { realPathOf, statIfThere } from '../../modules/files/files.js';
import { pathsIn } from '../../modules/viewed-files.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { plural } from '../../translator/diagnostics/findings.js';
import { readInputs } from '../command-inputs.js';
import { missingAdvice, partialOutlinesLine } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { LogFile } from '../output/log-file.js';
import { OutputFolder } from '../output/output-folder.js';
import { indexingProgress } from '../output/progress.js';
import { writeContent } from '../output/terminal.js';
import { printDiagnostics, printReport, REPORTING_OPTIONS } from '../reporting.js';
import { addSetupOptions, setupOf } from '../setup.js';
import { base64Line, DATA_OUTPUT_OPTIONS, dataOutputOf, deviationsAdvice, openInput } from './data.js';

const summary = ({ traps, inBase64 }: TrapsReport): string =>
  [
    ...base64Line(inBase64),
    `${plural(traps.total, 'trap')}: ${traps.converted} converted, ${traps.unknown} unknown, ${traps.unreadable} unreadable\n`,
  ].join('\n');

function openOutput(path: string, inputPaths: readonly string[]): LogFile {
  if (statIfThere(path)?.isFile() && inputPaths.map(realPathOf).includes(realPathOf(path)))
    throw new Mib2yangError('usage', `${path} is an input and is not changed; choose another place for the output`);
  return new LogFile(path);
}

async function traps(logWord: string, words: string[], _: unknown, command: Command): Promise<void> {
  const values = valuesOf(command, trapsJob.options);
  const reporting = valuesOf(command, REPORTING_OPTIONS);
  const { output = '-', yangDir } = dataOutputOf(command, values);
  const { limits, catalog } = setupOf(command);
  const { name, stream } = openInput(logWord, words, 'log');
  const { paths, ...modules } = await readInputs(command, words, yangDir ? [yangDir] : []);
  const inputPaths = logWord === '-' ? paths : [...paths, logWord];
  const file = output === '-' ? undefined : openOutput(output, inputPaths);

  let hasReader = true;
  const onTrap = (line: string): boolean => {
    if (file === undefined) hasReader = writeContent(line);
    else file.append(line);
    // A read that is under way would keep the run waiting.
    if (!hasReader) stream.destroy();
    return hasReader;
  };
  const isLive = reporting.reporter === 'text';
  const onDiagnostic = isLive ? (diagnostic: Diagnostic) => printDiagnostics([diagnostic]) : undefined;
  const ofDelivery: Diagnostic[] = [];
  const report = await withEnvironment({ limits, catalog }, { onIndexed: indexingProgress() }, (environment) => {
    const writer =
      yangDir && new OutputFolder({ outDir: yangDir, check: false, inputPaths }, () => pathsIn(environment.view));
    const onModule = ({ file, content }: Pick<ModuleResult, 'file' | 'content'>): void => {
      const diagnostics = writer && file && content ? writer.deliver(file, content) : [];
      ofDelivery.push(...diagnostics);
      for (const diagnostic of diagnostics) onDiagnostic?.(diagnostic);
    };
    const onLibrary = (content: string): void => onModule({ file: LIBRARY_FILE, content });
    const listeners = { onTrap, onModule, onLibrary, onDiagnostic };
    return trapsJob.run({ name, log: stream, modules, ...listeners }, values, environment);
  }).finally(() => file?.close());
  if (!hasReader) return;

  const listed = report.modules.map((module) => (yangDir ? module : { ...module, file: null }));
  const advice = deviationsAdvice(report, yangDir) + missingAdvice(report, catalog, values.isolated);
  const whole = { ...report, modules: listed, diagnostics: [...report.diagnostics, ...ofDelivery] };
  printReport(
    whole,
    { ...reporting, isPrinted: isLive },
    output === '-',
    partialOutlinesLine(whole, catalog) + summary(report),
    advice,
  );
}

export function defineTraps(command: Command): Command {
  command
    .argument('<log>', "snmptrapd's log, or what it gives a handler: a file, a .gz, or - for standard input")
    .argument('[input...]', 'modules to use first, as for translate');
  addOptions(command, 'Output:', { ...DATA_OUTPUT_OPTIONS, ...REPORTING_OPTIONS });
  return addSetupOptions(addOptions(command, 'Data:', trapsJob.options)).action(traps);
}
