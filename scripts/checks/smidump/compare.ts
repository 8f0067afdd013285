// Writes a folder's modules with mib2yang and with smidump, and counts smidump's values that stand in both.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, join } from 'node:path';
import { PROGRAM } from '../../bench/service-client.js';
import { type Places, placesOf } from './places.js';

export const COMPARED = {
  python: { theirs: 'python', ending: '.dic' },
  xml: { theirs: 'xml', ending: '.xml' },
  'oid-tree': { theirs: 'tree', ending: '.oid-tree' },
};

export type Compared = keyof typeof COMPARED;

export interface Sample {
  /** Each of its files has the name of its module. */
  readonly folder: string;
  readonly imports: readonly string[];
  /** Takes one file of so many. */
  readonly step: number;
  readonly withSmidump: boolean;
}

export interface Difference {
  readonly module: string;
  readonly place: string;
  readonly theirs: string;
  readonly ours: string | undefined;
}

export interface Comparison {
  modules: number;
  /** The modules for which a tool wrote nothing that can be parsed. */
  readonly oursUnread: string[];
  readonly theirsUnread: string[];
  /** smidump's values, and those of ours at places where it has none. */
  values: number;
  extra: number;
  readonly differences: Difference[];
}

/** So many modules are held in memory at once. */
const BATCH = 40;

function writeOurs(format: Compared, files: readonly string[], paths: readonly string[], into: string): void {
  const flags = [
    '-f',
    format,
    '--keep-going',
    '--isolated',
    '--out-dir',
    into,
    ...paths.flatMap((path) => ['--path', path]),
  ];
  const { status } = spawnSync(process.execPath, [PROGRAM, ...files, ...flags], { stdio: 'ignore' });
  if (status !== 0 && status !== 1) throw new Error(`mib2yang ended with ${status}`);
}

function writeTheirs(format: Compared, file: string, paths: readonly string[], into: string): string {
  const { stdout, error, signal } = spawnSync(
    'smidump',
    ['-c', '/dev/null', '-k', '-f', COMPARED[format].theirs, file],
    {
      env: { PATH: process.env.PATH, SMIPATH: paths.join(delimiter) },
      stdio: ['ignore', 'pipe', 'ignore'],
      maxBuffer: 2 ** 30,
      timeout: 10_000,
    },
  );
  if (error && !signal) throw new Error(`smidump failed: ${error.message}`);
  const output = join(into, `smidump-${basename(file)}${COMPARED[format].ending}`);
  writeFileSync(output, stdout);
  return output;
}

function count(comparison: Comparison, module: string, theirs: Places, ours: Places | undefined): void {
  comparison.values += theirs.size;
  for (const [place, value] of theirs)
    if (ours?.get(place) !== value)
      comparison.differences.push({ module, place, theirs: value, ours: ours?.get(place) });
  for (const place of ours?.keys() ?? []) if (!theirs.has(place)) comparison.extra++;
}

export function compare(format: Compared, { folder, imports, step, withSmidump }: Sample): Comparison {
  const names = readdirSync(folder)
    .sort()
    .filter((_, index) => index % step === 0);
  const paths = [folder, ...imports];
  const into = mkdtempSync(join(tmpdir(), 'compare-smidump-'));
  const fileOf = (name: string): string => join(folder, name);
  const outputOf = (name: string): string => join(into, name + COMPARED[format].ending);
  const comparison: Comparison = {
    modules: names.length,
    oursUnread: [],
    theirsUnread: [],
    values: 0,
    extra: 0,
    differences: [],
  };
  try {
    writeOurs(format, names.map(fileOf), paths, into);
    for (let from = 0; from < names.length; from += BATCH) {
      const batch = names.slice(from, from + BATCH);
      const written = batch.filter((name) => existsSync(outputOf(name)));
      const ours = placesOf(format, written.map(outputOf));
      const theirs = withSmidump
        ? placesOf(
            format,
            batch.map((name) => writeTheirs(format, fileOf(name), paths, into)),
          )
        : [];
      for (const [index, name] of batch.entries()) {
        const [ourPlaces, theirPlaces] = [ours[written.indexOf(name)], theirs[index]];
        if (!ourPlaces) comparison.oursUnread.push(name);
        if (theirPlaces) count(comparison, name, theirPlaces, ourPlaces);
        else if (withSmidump) comparison.theirsUnread.push(name);
      }
    }
  } finally {
    rmSync(into, { recursive: true });
  }
  return comparison;
}
