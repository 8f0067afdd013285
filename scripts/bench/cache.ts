// The benchmark's part for a cache of 12,000 modules: copies of a real set under other names and OIDs.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { SearchHit } from '../../src/tools/formats/json-types.js';
import { localPostgres } from './local-postgres.js';
import { copyModules } from './module-copies.js';
import { PROGRAM, quantile, startService } from './service-client.js';

const [FEW, MANY] = [200, 12_000];
const QUERIES = 30;

type Command = readonly [program: string, ...words: string[]];

export interface Bench {
  readonly work: string;
  readonly out: string;
  /** Runs a command, and gives its milliseconds. */
  once(command: Command, input?: undefined, statuses?: number[]): number;
  addRow(what: string, ms: number, beside: string, besideMs: number, more?: { MB: number }): void;
}

interface Sample {
  readonly name: string;
  readonly oid: string;
  readonly words: string;
}

/** The benchmark's search path would hide the cache. */
const ours = (...words: string[]): Command => ['env', 'SMIPATH=', process.execPath, PROGRAM, ...words];
const median = (values: readonly number[]): number => quantile(values, 0.5);

/** Every so many of the files, so that there are `count`. */
function spread<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, Math.floor(items.length / count));
  return items.filter((_, position) => position % step === 0).slice(0, count);
}

/** Objects that both caches have, each from another module, with two long words of its description. */
function samplesIn(store: string): Sample[] {
  const search = ['search', 'the', '--limit', '1000', '--reporter', 'json', '--store', store];
  const listed = execFileSync(process.execPath, [PROGRAM, 'modules', 'list', '--store', store], { encoding: 'utf8' });
  const samples = spread(listed.match(/^[^@]+/gm) ?? [], 3 * QUERIES).flatMap((module): Sample[] => {
    const { stdout } = spawnSync(process.execPath, [PROGRAM, ...search, '--module', module], { encoding: 'utf8' });
    const hits: SearchHit[] = JSON.parse(stdout).results;
    const { name = '', oid, summary } = hits.findLast((hit) => hit.kind === 'column' && hit.oid) ?? {};
    const words = summary
      ?.match(/\b[a-z]{6,}\b/g)
      ?.slice(0, 2)
      .join(' ');
    return oid && words ? [{ name, oid, words }] : [];
  });
  return spread(samples, QUERIES);
}

function byCommand(bench: Bench, [few, many]: readonly [string, string], samples: readonly Sample[]): void {
  const kinds: Record<string, (sample: Sample) => string[]> = {
    'look-up by name': ({ name }) => ['lookup', name],
    'look-up by OID': ({ oid }) => ['lookup', oid],
    search: ({ words }) => ['search', words],
  };
  for (const [what, wordsFor] of Object.entries(kinds)) {
    const times = samples.map((sample) =>
      [few, many].map((store) => bench.once(ours(...wordsFor(sample), '--store', store), undefined, [0])),
    );
    const [small = 0, large = 0] = [0, 1].map((side) => median(times.map((pair) => pair[side] ?? 0)));
    bench.addRow(`${what}, command`, large, `with ${FEW} modules`, small);
  }
}

/** Each query is asked once, so that no answer is remembered. A third of the samples warm the workers up. */
async function byService(
  bench: Bench,
  kind: string,
  stores: readonly string[],
  samples: readonly Sample[],
): Promise<void> {
  const kinds: Record<string, (sample: Sample) => string> = {
    'look-up by name': ({ name }) => `/v1/lookup/${name}`,
    'look-up by OID': ({ oid }) => `/v1/lookup/${oid}`,
    search: ({ words }) => `/v1/search?q=${encodeURIComponent(words)}`,
    'a page of the list': () => '/v1/modules?limit=100',
  };
  const services = await Promise.all(stores.map((store) => startService(store)));
  for (const [what, pathFor] of Object.entries(kinds)) {
    const times = services.map((): number[] => []);
    for (const [turn, sample] of samples.entries()) {
      for (const [side, service] of services.entries()) {
        const { status, ms } = await service.call('GET', pathFor(sample));
        if (status !== 200) throw new Error(`${pathFor(sample)} gave ${status}`);
        if (turn >= samples.length / 3) times[side]?.push(ms);
      }
    }
    const [small = 0, large = 0] = times.map(median);
    bench.addRow(`${what}, service, ${kind}`, large, `with ${FEW} modules`, small);
  }
  for (const service of services) await service.stop();
}

function withPeak({ work, once }: Bench, command: Command): { ms: number; MB: number } {
  const ms = once(['time', '-f', '%M', '-o', join(work, 'peak'), ...command], undefined, [0, 1]);
  return { ms, MB: Math.round(Number(readFileSync(join(work, 'peak'), 'utf8').trim().split('\n').pop()) / 1024) };
}

async function onPostgres(use: (urls: readonly [string, string]) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'mib2yang-postgres-'));
  const { origin, start, stop } = await localPostgres(folder);
  try {
    start();
    execFileSync('psql', [`${origin}/postgres`, '-c', 'CREATE DATABASE few', '-c', 'CREATE DATABASE many']);
    await use([`${origin}/few`, `${origin}/many`]);
  } finally {
    stop();
    rmSync(folder, { recursive: true });
  }
}

export async function benchCache(bench: Bench, standard: string, vendor: string): Promise<void> {
  const { work, once, addRow } = bench;
  const [few, many] = [join(work, 'few'), join(work, 'many')];
  copyModules(vendor, many, MANY);
  mkdirSync(few);
  for (const name of spread(readdirSync(vendor), FEW)) copyFileSync(join(vendor, name), join(few, name));
  const add = (folder: string, store: string): Command =>
    ours('modules', 'add', folder, '-q', '--keep-going', '--store', store);

  const stores = [join(work, 'few-store'), join(work, 'many-store')] as const;
  const translating = withPeak(
    bench,
    ours(many, '--path', standard, '--no-cache', '--keep-going', '--out-dir', bench.out),
  );
  const adding = withPeak(bench, add(many, stores[1]));
  addRow(`adding ${MANY}`, adding.ms, `translating them, ${translating.MB} MB`, translating.ms, { MB: adding.MB });
  once(add(few, stores[0]));
  const samples = samplesIn(stores[0]);
  byCommand(bench, stores, samples);
  await byService(bench, 'folder', stores, samples);

  const vendorStore = join(work, 'vendor-store');
  for (const folder of [standard, vendor]) once(add(folder, vendorStore));
  const peer = samples
    .slice(0, 3)
    .map(({ oid }) => once(['snmptranslate', '-M', `${standard}:${vendor}`, '-m', 'ALL', oid]));
  const own = samples.map(({ oid }) => once(ours('lookup', oid, '--store', vendorStore), undefined, [0]));
  addRow('look-up in the cached sets, command', median(own), 'snmptranslate -m ALL', median(peer));

  await onPostgres(async (urls) => {
    once(add(few, urls[0]));
    addRow(`adding ${MANY} to PostgreSQL`, once(add(many, urls[1])), 'to a folder', adding.ms);
    await byService(bench, 'PostgreSQL', urls, samples);
  });
}
