import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import type { Command } from 'commander';
import { dataJob } from '../../jobs/data/job.js';
import { type DataReport, hasFaultyLines } from '../../jobs/data/report.js';
import { takeWalk, type WalkInput } from '../../jobs/data/walk-input.js';
import { withEnvironment } from '../../jobs/environment.js';
import { text, type ValuesOf } from '../../jobs/options/kinds.js';
import type { DataOptions } from '../../jobs/options/table.js';
import { LIBRARY_FILE, type Report } from '../../jobs/reports/report.js';
import type { CatalogSettings } from '../../modules/catalog.js';
import { diskPath, statIfThere } from '../../modules/files/files.js';
import { pathsIn } from '../../modules/viewed-files.js';
import { DEVIATIONS_MODULE } from '../../tools/data/deviations.js';
import { octetsOfText } from '../../tools/data/values/varbind.js';
import { asideOf, PACKET_DUMP, PROMPT, TRAP_HEADER } from '../../tools/data/walks/asides.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { plural } from '../../translator/diagnostics/findings.js';
import { decode } from '../../translator/smi/text/decode.js';
import { readInputs } from '../command-inputs.js';
import { missingAdvice, partialOutlinesLine, supplyAdvice } from '../next-step.js';
import { addOptions, valuesOf } from '../options.js';
import { OutputFolder } from '../output/output-folder.js';
import { indexingProgress, ProgressBar } from '../output/progress.js';
import { writeContent } from '../output/terminal.js';
import { inert } from '../reporters/text.js';
import { printReport, REPORTING_OPTIONS } from '../reporting.js';
import { addSetupOptions, setupOf } from '../setup.js';

export const DATA_OUTPUT_OPTIONS = {
  output: text('write the data to this file', 'file'),
  yangDir: text('also write every YANG module that the data needs into this folder', 'dir'),
};

export function dataOutputOf(command: Command, { yangLibrary }: DataOptions): ValuesOf<typeof DATA_OUTPUT_OPTIONS> {
  const places = valuesOf(command, DATA_OUTPUT_OPTIONS);
  if (yangLibrary && !places.yangDir) throw new Mib2yangError('usage', '--yang-library needs --yang-dir');
  return places;
}

const SUBTREES_SHOWN = 10;

/** `what` is a walk or a log. The other words are the modules. */
export function openInput(word: string, others: readonly string[], what: string): { name: string; stream: Readable } {
  if (word === '-' && others.includes('-'))
    throw new Mib2yangError('usage', `standard input can give only the ${what} or a module, not both`);
  if (word === '-') return { name: 'stdin', stream: process.stdin };
  const stats = statIfThere(word);
  if (!stats) throw new Mib2yangError('usage', `${word}: no such file`);
  if (stats.isDirectory())
    throw new Mib2yangError(
      'usage',
      `${word} is a folder, not a ${what}; give the ${what} first, and modules after it`,
    );
  return { name: word, stream: createReadStream(diskPath(word), { highWaterMark: 1 << 18 }) };
}

export const base64Line = (count: number | undefined): string[] =>
  count ? [`${plural(count, 'value')} in base64 would be readable with --readable`] : [];

/** These lines may hold a community string. */
const STAND_INS = new Map<string | undefined, string>([
  [PROMPT, '(a prompt)'],
  [TRAP_HEADER, "(a trap's header)"],
]);

const linesOf = ({ content }: WalkInput): string =>
  decode(content)
    .text.split(/\r?\n/)
    .map((line) => STAND_INS.get(asideOf(octetsOfText(line))?.fault) ?? (PACKET_DUMP.test(line) ? '(a packet)' : line))
    .join('\n');

function summary({ values, unknown, inBase64 }: DataReport): string {
  const largest = unknown.toSorted((a, b) => b.count - a.count).slice(0, SUBTREES_SHOWN);
  const lines = [
    ...largest.map(
      ({ oid, under, count, module, neededBy }) =>
        `no module defines ${plural(count, 'value')} at ${oid}${under ? `, under ${under}` : ''}${module ? `; get ${module}` : ''}${neededBy ? `, without which ${neededBy} has no OIDs` : ''}`,
    ),
    ...(unknown.length > largest.length ? [`--reporter json lists all ${unknown.length} unknown subtrees`] : []),
    ...base64Line(inBase64),
    `${plural(values.total, 'value')}: ${values.converted} converted, ${values.unknown} unknown, ${values.rejected} rejected`,
  ];
  return lines.map((line) => `${inert(line)}\n`).join('');
}

/** Such data is not valid without its deviations, so the user must hear that they were not written. */
export function deviationsAdvice({ modules }: Report, yangDir: string | undefined): string {
  const isLost = yangDir === undefined && modules.some(({ name }) => name === DEVIATIONS_MODULE);
  return isLost ? `The data is valid only with ${DEVIATIONS_MODULE}.yang. Add --yang-dir to write it.\n` : '';
}

const keepGoingAdvice = (report: Report): string =>
  hasFaultyLines(report) ? 'Add --keep-going to leave out the faulty lines, and write the rest.\n' : '';

function unknownAdvice({ unknown }: DataReport, catalog: CatalogSettings, isolated: boolean): string {
  const wanted = [...new Set(unknown.flatMap(({ module }) => module ?? []))].sort();
  if (wanted.length > 0) return `${inert(supplyAdvice(wanted, catalog, isolated))}.\n`;
  return unknown.length > 0 ? "To convert the unknown values, give the vendor's modules with --path.\n" : '';
}

async function data(walkWord: string, words: string[], _: unknown, command: Command): Promise<void> {
  const values = valuesOf(command, dataJob.options);
  const reporting = valuesOf(command, REPORTING_OPTIONS);
  const { output = '-', yangDir } = dataOutputOf(command, values);
  const { limits, catalog: settings } = setupOf(command);
  const { name, stream } = openInput(walkWord, words, 'walk');
  const { paths, ...given } = await readInputs(command, words, yangDir ? [yangDir] : []);
  const walk = await takeWalk(name, stream, limits.maxWalkSize);

  const bar = reporting.quiet ? undefined : new ProgressBar(100, 'percent of the walk');
  const onProgress = (share: number): void => bar?.update(Math.floor(100 * share));
  const { result, usedPaths } = await withEnvironment(
    { limits, catalog: settings },
    { onIndexed: indexingProgress() },
    async (environment) => ({
      result: await dataJob.run({ walk, modules: given, onProgress }, values, environment),
      usedPaths: pathsIn(environment.view),
    }),
  ).finally(() => bar?.clear());

  const { content, ...report } = result;
  const inputPaths = walkWord === '-' ? paths : [...paths, walkWord];
  const writerTo = (outDir: string): OutputFolder =>
    new OutputFolder({ outDir, check: false, inputPaths }, () => usedPaths);
  const yangWriter = yangDir !== undefined && content !== undefined ? writerTo(yangDir) : undefined;
  const files = [...report.modules, { file: LIBRARY_FILE, content: report.yangLibrary }];
  const ofDelivery = files.flatMap(({ file, content }) =>
    yangWriter && file && content ? yangWriter.deliver(file, content) : [],
  );
  if (content !== undefined && output === '-') writeContent(content);
  else if (content !== undefined) writerTo('.').write(output, content);

  const modules = report.modules.map((module) => (yangWriter ? module : { ...module, file: null }));
  const advice =
    (content === undefined ? keepGoingAdvice(report) : deviationsAdvice(report, yangDir)) +
    (missingAdvice(report, settings, values.isolated) || unknownAdvice(report, settings, values.isolated));
  // Only the listing shows the walk's text, which can be large. A trap's values may hold a community string.
  const isListed =
    reporting.reporter === 'listing' && !report.diagnostics.some(({ code }) => code === 'walk-is-trap-log');
  const sources = new Map(isListed ? [[walk.name, linesOf(walk)]] : []);
  const whole = { ...report, modules, sources, diagnostics: [...report.diagnostics, ...ofDelivery] };
  printReport(whole, reporting, output === '-', partialOutlinesLine(whole, settings) + summary(report), advice);
}

export function defineData(command: Command): Command {
  command
    .argument('<walk>', 'the output of snmpwalk or a recording of snmpsim: a file, a .gz, or - for standard input')
    .argument('[input...]', 'modules to use first, as for translate');
  addOptions(command, 'Output:', { ...DATA_OUTPUT_OPTIONS, ...REPORTING_OPTIONS });
  return addSetupOptions(addOptions(command, 'Data:', dataJob.options)).action(data);
}
