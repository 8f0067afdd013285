import { join, normalize, resolve } from 'node:path';
import { type Command, Option as Flag } from 'commander';
import type { ReportWithSources } from '../../jobs/core/steps.js';
import { flag, text } from '../../jobs/options/kinds.js';
import type { Format } from '../../jobs/options/table.js';
import { translateJob } from '../../jobs/translate/job.js';
import { statIfThere } from '../../modules/files/files.js';
import { userFolder } from '../../modules/search-path/search-folders.js';
import { pathsIn } from '../../modules/viewed-files.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { Mib2yangError, messageOf } from '../../translator/diagnostics/failure.js';
import { isForOtherInputs, readInputs, requireInputs } from '../command-inputs.js';
import { capabilitiesLine, correctionAdvice, missingAdvice, partialOutlinesLine } from '../next-step.js';
import { addOptions, refuseRepeated, valuesOf } from '../options.js';
import { settleLeftOvers } from '../output/left-overs.js';
import { OutputFolder } from '../output/output-folder.js';
import { RunState } from '../output/run-state.js';
import { write, writeContent } from '../output/terminal.js';
import { inert, summary } from '../reporters/text.js';
import { printReport, REPORTING_OPTIONS } from '../reporting.js';
import { addLibsmiSwitches, addSetupOptions, setupOf, WRITING_LIMITS } from '../setup.js';
import { applyConfig, CONFIG_OPTION } from '../smi-conf.js';
import { withThreads } from '../threads.js';

const OUTPUT_OPTIONS = {
  outDir: text('write one file a module into this folder', 'dir'),
  output: text('write the one module to this file', 'file'),
  check: flag('write nothing; fail if the output differs from what would be written'),
  prune: flag('with an output folder: remove the files that mib2yang once wrote there and no longer writes'),
  incremental: flag('with an output folder: skip the modules whose result cannot have changed'),
  stateDir: text("where incremental runs keep their state; by default in the user's cache folder", 'dir'),
};

const SMIDUMP_ONLY = 'boilerplate cm corba jax mosy netsnmp perl scli sizes sppi xsd'.split(' ');

export function defineTranslate(command: Command): Command {
  command.argument('[input...]', 'files, folders, .zip/.tar.gz/.gz, NAME or NAME@REVISION, or - for standard input');
  addOptions(command, 'Output:', { ...OUTPUT_OPTIONS, ...REPORTING_OPTIONS, ...CONFIG_OPTION });
  addOptions(command, 'Translation:', translateJob.options);
  addLibsmiSwitches(addSetupOptions(command, WRITING_LIMITS), '--yang-smi-extensions');
  command
    .addOption(new Flag('--yang-indent <n>').hideHelp())
    .on('option:yang-indent', (value) => command.setOptionValue('indent', value));
  for (const flag of ['out-dir', 'output'])
    refuseRepeated(command, flag, () => valuesOf(command, OUTPUT_OPTIONS).check);
  return command.action(translate);
}

function refuseSmidumpFormat(format: unknown): void {
  if (!SMIDUMP_ONLY.includes(String(format).toLowerCase())) return;
  throw new Mib2yangError(
    'usage',
    `smidump's format '${format}' is not supported; the formats are ${translateJob.options.format.choices?.join(', ')}`,
  );
}

/** `mib2yang -q lint x` would otherwise translate a module named lint. */
function refuseLateCommand([first = '']: readonly string[], command: Command): void {
  if (command.parent?.commands.some((other) => other.name() === first) && !statIfThere(first))
    throw new Mib2yangError('usage', `the command goes before its options: mib2yang ${first} …`);
}

function onlyContent(report: ReportWithSources, place: string): string | undefined {
  const [content, ...more] = report.modules.flatMap((module) => module.content ?? []);
  if (more.length === 0) return content;
  throw new Mib2yangError(
    'usage',
    `${more.length + 1} modules cannot go into one ${place}; use --out-dir, or choose one with --module`,
  );
}

/** Plain text follows module after module, as in smidump; XML and JSON would be malformed. */
function writeStandardOutput(report: ReportWithSources, format: Format): void {
  const { isDocument, ending } = FORMATS[format];
  if (isDocument) writeContent(onlyContent(report, `${ending.slice(1).toUpperCase()} document`) ?? '');
  else for (const { content } of report.modules) writeContent(content ?? '');
}

function writeSingleFile(report: ReportWithSources, path: string, writer: OutputFolder): ReportWithSources {
  const content = onlyContent(report, 'file');
  return content === undefined
    ? report
    : { ...report, diagnostics: [...report.diagnostics, ...writer.write(path, content)] };
}

/** A folder that the user names may move with the project, as between the runs of a pipeline. */
function openState(stateDir: string | undefined, outDir: string, format: Format): RunState {
  if (stateDir !== undefined) return new RunState(stateDir, `${normalize(outDir)} ${format}`);
  const cache = userFolder('cache', process.env);
  if (!cache) throw new Mib2yangError('usage', 'this user has no home folder, so --incremental needs --state-dir');
  return new RunState(join(cache, 'runs'), `${resolve(outDir)} ${format}`);
}

/** The run's own result is right without it. */
function saveState(state: RunState): void {
  try {
    state.save();
  } catch (error) {
    write(
      'stderr',
      `The next run starts afresh: ${inert(messageOf(error))}. Give a writable folder with --state-dir.\n`,
    );
  }
}

async function translate(words: string[], flags: Record<string, unknown>, command: Command): Promise<void> {
  refuseLateCommand(words, command);
  requireInputs(command, words);
  refuseSmidumpFormat(flags.format);
  const hidden = applyConfig(command, 'smidump');
  const options = valuesOf(command, translateJob.options);
  const reporting = valuesOf(command, REPORTING_OPTIONS);
  const { check, incremental, stateDir, ...places } = valuesOf(command, OUTPUT_OPTIONS);
  // Beside a few inputs, the files of all the project's others would look left over.
  const prune = places.prune && !isForOtherInputs(command, words, 'prune');
  if (flags.output && flags.outDir) throw new Mib2yangError('usage', 'give either --out-dir or --output, not both');
  const outDir = flags.output ? undefined : places.outDir;
  const file = outDir || places.output === '-' ? undefined : places.output;
  if (check && !outDir && !file) throw new Mib2yangError('usage', '--check needs --out-dir or --output');
  if (prune && !outDir) throw new Mib2yangError('usage', '--prune needs --out-dir');
  if (options.yangLibrary && !outDir) throw new Mib2yangError('usage', '--yang-library needs --out-dir');
  if (incremental && !outDir) throw new Mib2yangError('usage', '--incremental needs --out-dir');
  const { limits, catalog } = setupOf(command);
  const { paths, ...modules } = await readInputs(command, words, outDir ? [outDir] : []);

  const destination = { outDir: outDir ?? '.', check, isIncremental: incremental, inputPaths: paths };
  const state = incremental && outDir ? openState(stateDir, outDir, options.format) : undefined;
  const given = { ...options, ignore: [...options.ignore, ...hidden], withSources: reporting.reporter === 'listing' };
  const report = await withThreads(
    { limits, catalog, destination: outDir ? destination : undefined },
    { files: modules.inputs.length, quiet: reporting.quiet, results: state },
    async (environment) => {
      const made = await translateJob.run(modules, given, environment);
      if (file) return writeSingleFile(made, file, new OutputFolder(destination, () => pathsIn(environment.view)));
      const leftOvers =
        outDir && (check || prune) ? await settleLeftOvers(made, destination, options, environment) : [];
      return { ...made, diagnostics: [...made.diagnostics, ...leftOvers] };
    },
  );
  if (state) saveState(state);

  if (!file && !outDir) writeStandardOutput(report, options.format);

  const emitted = report.modules.filter((module) => module.file).length;
  const lacksDevice = FORMATS[options.format].needsImports && options.capabilities.length === 0;
  const remarks = partialOutlinesLine(report, catalog) + (lacksDevice ? capabilitiesLine(report) : '');
  printReport(
    report,
    reporting,
    !outDir && !file,
    (check ? '' : remarks) + summary(report, check ? 'checked' : 'translated', emitted),
    missingAdvice(report, catalog, options.isolated) || correctionAdvice(report, options.keepGoing),
  );
}
