// Compares the (module, check) pairs that we and smilint report.
import { type SpawnSyncOptionsWithStringEncoding, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Report } from '../../src/jobs/reports/report.js';
import { smilintNames } from '../../src/translator/diagnostics/codes/smilint-names.js';
import { CODES, isCode } from '../../src/translator/diagnostics/codes.js';
import { PROGRAM } from '../bench/service-client.js';

const USAGE = `Usage: npm run compare-smilint -- [--saved DIR] FOLDER [IMPORTS…]
       npm run compare-smilint -- [--saved DIR] --corpus CORPUS
--corpus measures its standard set, smilint's test modules, and every eighth vendor module.
--saved keeps smilint's output in DIR, and reads it from there the next time.`;

interface Measure {
  readonly folder: string;
  readonly imports: readonly string[];
  /** The last of smilint's levels that counts. */
  readonly level: number;
  /** Takes one file of so many. */
  readonly step: number;
}

/** The files in which each check found something. */
type Pairs = Map<string, Set<string>>;

const { values, positionals } = parseArgs({
  options: { corpus: { type: 'string' }, saved: { type: 'string' } },
  allowPositionals: true,
});

function measures(): Measure[] {
  const { corpus } = values;
  const [folder, ...imports] = positionals;
  if (corpus === undefined) return folder === undefined ? [] : [{ folder, imports, level: 6, step: 1 }];
  const standard = join(corpus, 'standard');
  return [
    { folder: standard, imports: [], level: 6, step: 1 },
    { folder: join(corpus, 'peer-tests', 'lint'), imports: [standard], level: 6, step: 1 },
    { folder: join(corpus, 'vendor'), imports: [standard], level: 4, step: 8 },
  ];
}

const spawnOptions = ({ folder, imports }: Measure, timeout: number): SpawnSyncOptionsWithStringEncoding => ({
  env: { PATH: process.env.PATH, SMIPATH: [...imports, folder].join(delimiter) },
  encoding: 'latin1',
  maxBuffer: 2 ** 30,
  timeout,
});

function addPair(pairs: Pairs, check: string, file: string): void {
  pairs.set(check, (pairs.get(check) ?? new Set<string>()).add(basename(file)));
}

function runSmilint(measure: Measure, file: string): string[] {
  const flags = ['-c', '/dev/null', '-l', '6', '-m', '-s'];
  const { stderr, error } = spawnSync('smilint', [...flags, file], spawnOptions(measure, 10_000));
  if (error) throw new Error(`smilint failed on ${file}: ${error.message}`);
  return stderr.split('\n').filter((line) => line.startsWith(`${file}:`));
}

function smilintOutput(measure: Measure, files: readonly string[]): string {
  const saved = values.saved && join(values.saved, `${basename(measure.folder)}.txt`);
  if (saved && existsSync(saved)) return readFileSync(saved, 'latin1');
  const output = files.flatMap((file) => runSmilint(measure, file)).join('\n');
  if (saved) writeFileSync(saved, output, 'latin1');
  return output;
}

function smilintPairs(measure: Measure, files: readonly string[]): Pairs {
  const pairs: Pairs = new Map();
  const lines = smilintOutput(measure, files).matchAll(/^(.+?):\d+: \[(\d)\] \{(.*?)\}/gm);
  for (const [, file = '', level, check = ''] of lines) if (Number(level) <= measure.level) addPair(pairs, check, file);
  return pairs;
}

/** Our findings under our codes. Those that smilint has no check for are left out. */
function ourPairs(measure: Measure, files: readonly string[]): Pairs {
  const flags = ['--no-cache', '--max-diagnostics', '1000000', '--reporter', 'json'];
  const { stdout } = spawnSync(process.execPath, [PROGRAM, 'lint', ...files, ...flags], spawnOptions(measure, 600_000));
  const report: Report = JSON.parse(stdout);
  const pairs: Pairs = new Map();
  for (const { file, code } of report.diagnostics)
    if (isCode(code) && smilintNames(code).length > 0 && CODES[code].level <= measure.level) addPair(pairs, code, file);
  return pairs;
}

const ourCodes = (check: string): string[] => Object.keys(CODES).filter((code) => smilintNames(code).includes(check));

/** Prints the pairs of one tool that the other lacks, and says what share it has. */
function share(title: string, pairs: Pairs, others: Pairs, namesOf: (check: string) => readonly string[]): string {
  let [total, lacking] = [0, 0];
  for (const [check, files] of [...pairs].sort(([a], [b]) => a.localeCompare(b))) {
    const alone = [...files].filter((file) => !namesOf(check).some((name) => others.get(name)?.has(file)));
    total += files.size;
    lacking += alone.length;
    if (alone.length > 0)
      console.log(`| ${title} | ${check} | ${alone.length} of ${files.size} | ${alone.slice(0, 6).join(' ')} |`);
  }
  return `${total - lacking} of ${total} (${((100 * (total - lacking)) / total).toFixed(1)}%)`;
}

function compare(measure: Measure): void {
  const { folder, level, step } = measure;
  const files = readdirSync(folder)
    .sort()
    .filter((_, index) => index % step === 0)
    .map((name) => join(folder, name));
  const [theirs, ours] = [smilintPairs(measure, files), ourPairs(measure, files)];
  console.log(`## ${folder}: ${files.length} files, up to level ${level}\n`);
  console.log('| Only from | Check | Pairs | Modules |\n| --- | --- | --- | --- |');
  const ofTheirs = share('smilint', theirs, ours, ourCodes);
  const ofOurs = share('mib2yang', ours, theirs, smilintNames);
  console.log(`\nWe report ${ofTheirs} of smilint's pairs, and smilint reports ${ofOurs} of ours.\n`);
}

if (measures().length === 0) {
  console.error(USAGE);
  process.exit(2);
}
if (values.saved) mkdirSync(values.saved, { recursive: true });
for (const measure of measures()) compare(measure);
