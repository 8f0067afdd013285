// Times mib2yang beside smidump in one run. Needs Debian's smitools and time.
// Usage: npm run bench -- FOLDER… [--spare MODULE]… [--single FILE]… [--walk FILE]… [--against CHECKOUT]… [--only PART]
import { spawnSync } from 'node:child_process';
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { programIn, setsAgainst, type Translate } from './against.js';
import { benchCache } from './cache.js';
import { benchFair } from './fair.js';
import { differingShapes, importChain, linkDownInLog, longEnumeration, moduleOfSize } from './generated-modules.js';
import { PROGRAM, quantile, startService } from './service-client.js';
import { START_ROUNDS, timeNode, timePosts, timeUnseenPosts } from './short-runs.js';
import { benchUploads } from './uploads.js';

type Command = readonly [program: string, ...words: string[]];
/** Runs something once, and gives its milliseconds. */
type TimedRun = () => number;

const many: { type: 'string'; multiple: true; default: string[] } = { type: 'string', multiple: true, default: [] };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { spare: many, single: many, walk: many, against: many, only: many },
});
const folders = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
const [standard = ''] = folders;
if (folders.length === 0 || spawnSync('smidump', ['-V']).error) {
  console.error(
    'Usage: npm run bench -- FOLDER… (the first holds the standard modules). It needs: apt-get install smitools time',
  );
  process.exit(2);
}

const work = mkdtempSync(join(tmpdir(), 'mib2yang-bench-'));
process.on('exit', () => rmSync(work, { recursive: true }));
const env = { PATH: process.env.PATH, SMIPATH: folders.join(':'), XDG_DATA_HOME: work };
const out = join(work, 'out');
const filesOf = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
const rows: object[] = [];

/** smidump fails on some modules, so only mib2yang's status counts, unless `statuses` says which ones are right. */
function once(
  [program, ...words]: Command,
  input?: string,
  statuses = program === process.execPath ? [0, 1] : undefined,
): number {
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  const started = performance.now();
  const { status, error } = spawnSync(program, words, {
    env,
    input,
    cwd: out,
    stdio: ['pipe', 'ignore', 'ignore'],
    timeout: 900_000,
  });
  if (error || (statuses && !statuses.includes(status ?? -1)))
    throw new Error(`${program} ${words.join(' ')} failed: ${error ?? status}`);
  return performance.now() - started;
}

/** Median milliseconds of two runs, made in turns so that a slow moment of the machine hits all alike. */
function medians(rounds: number, first: TimedRun, second: TimedRun): [number, number] {
  const firstTimes: number[] = [];
  const secondTimes: number[] = [];
  for (let round = 0; round < rounds; round++) {
    firstTimes.push(first());
    secondTimes.push(second());
  }
  return [quantile(firstTimes, 0.5), quantile(secondTimes, 0.5)];
}

const median = (rounds: number, run: TimedRun): number => quantile(Array.from({ length: rounds }, run), 0.5);

function peakMegabytes(command: Command): number {
  once(['time', '-f', '%M', '-o', join(work, 'peak'), ...command]);
  return Math.round(Number(readFileSync(join(work, 'peak'), 'utf8').trim().split('\n').pop()) / 1024);
}

const ours = (...words: string[]): Command => [
  process.execPath,
  PROGRAM,
  ...words,
  '--no-cache',
  '--keep-going',
  '--out-dir',
  out,
];
const smidump: Command = ['smidump', '-k', '-f', 'yang'];
const shown = (ms: number): number => Number(ms.toPrecision(3));
const addRow = (what: string, ms: number, beside: string, besideMs: number, more?: { MB: number }) =>
  rows.push({ what, ms: shown(ms), beside, 'its ms': shown(besideMs), 'times as fast': shown(besideMs / ms), ...more });

const START_ROW = 'mib2yang IF-MIB';
const POST_ROW = 'POST of an unseen IF-MIB';
const ifMibFile = join(standard, 'IF-MIB');
const startOf =
  (program: string): TimedRun =>
  () =>
    timeNode(env, program, 'IF-MIB');

const PARTS: Record<string, () => void | Promise<void>> = {
  sets() {
    for (const folder of folders) {
      const files = filesOf(folder).filter((file) => !values.spare.includes(basename(file)));
      // Through a shell, because xargs would stop at the first module that smidump crashes on.
      const loop = `for file; do ${smidump.join(' ')} -o "\${file##*/}.yang" "$file"; done; true`;
      const [own, peer] = medians(
        3,
        () => once(ours(folder)),
        () => once(['xargs', '-d', '\\n', '-n', '10', '-P', '2', 'sh', '-c', loop, 'sh'], files.join('\n')),
      );
      addRow(`${basename(folder)} set`, own, 'smidump, 2 at a time', peer, { MB: peakMegabytes(ours(folder)) });
    }
  },
  incremental() {
    const [copy, kept] = [join(work, 'copy'), join(work, 'kept')];
    cpSync(folders.at(-1) ?? standard, copy, { recursive: true });
    const files = filesOf(copy);
    const again: Command = [...ours(copy), '--out-dir', kept, '--incremental', '--state-dir', join(work, 'state')];
    once(again);
    const afterAnEdit = (): number => {
      appendFileSync(files[files.length >> 1] ?? '', '\n-- edited\n');
      return once(again);
    };
    const [own, full] = medians(3, afterAnEdit, () => once(ours(copy)));
    addRow('--incremental, one module changed', own, 'a full run', full);
  },
  traps() {
    const log = (count: number): string => {
      const path = join(work, `traps-${count}.log`);
      writeFileSync(path, '');
      for (let first = 0; first < count; first += 10_000)
        appendFileSync(path, Array.from({ length: 10_000 }, (_, turn) => linkDownInLog(first + turn)).join(''));
      return path;
    };
    for (const count of [100_000, 1_000_000]) {
      const command: Command = ['taskset', '-c', '0', process.execPath, PROGRAM, 'traps', log(count), '--isolated'];
      const start = performance.now();
      const MB = peakMegabytes(command);
      rows.push({
        what: `${count} traps, one core`,
        'a second': Math.round((1000 * count) / (performance.now() - start)),
        MB,
      });
    }
  },
  async against() {
    for (const given of values.against) {
      const checkout = resolve(process.env.INIT_CWD ?? '.', given);
      const other = programIn(checkout);
      const beside = basename(checkout);
      const translate: Translate = (starter, program, folder) =>
        once([...starter, ...ours(folder).map((word) => (word === PROGRAM ? program : word))], undefined, [0, 1]);
      rows.push(...setsAgainst(checkout, folders, work, translate));

      const [own, others] = medians(START_ROUNDS, startOf(PROGRAM), startOf(other));
      addRow(START_ROW, own, beside, others);

      const services = [await startService(), await startService(undefined, [], other)];
      const [ownPost = NaN, othersPost = NaN] = await timeUnseenPosts(services, readFileSync(ifMibFile, 'latin1'));
      for (const service of services) await service.stop();
      addRow(POST_ROW, ownPost, beside, othersPost);
    }
  },
  single() {
    const bySize = folders.flatMap(filesOf).sort((a, b) => statSync(b).size - statSync(a).size);
    for (const file of [...bySize.slice(0, 1), ...values.single]) {
      const [own, peer] = medians(
        5,
        () => once(ours(file)),
        () => once([...smidump, '-o', 'out.yang', file]),
      );
      addRow(basename(file), own, 'smidump', peer, { MB: peakMegabytes(ours(file)) });
    }
  },
  async service() {
    const text = readFileSync(ifMibFile, 'latin1');
    const service = await startService();
    const [fresh = NaN] = await timeUnseenPosts([service], text);
    const [repeated = NaN] = await timePosts([service], () => text);
    await service.stop();
    // A hundred in a row from xargs, so that the cost of spawning from Node is not counted against smidump.
    const peer = median(3, () => once(['xargs', '-n', '1', ...smidump], `${ifMibFile}\n`.repeat(100))) / 100;
    addRow(POST_ROW, fresh, 'smidump', peer);
    addRow('the same POST repeated', repeated, 'smidump', peer);
  },
  async fair() {
    rows.push(...(await benchFair(folders.at(-1) ?? standard)));
  },
  start() {
    const [own, peer] = medians(START_ROUNDS, startOf(PROGRAM), () => timeNode(env, '-e', '0'));
    addRow(START_ROW, own, 'node -e 0', peer);
  },
  yin() {
    const [yin, yang] = medians(
      3,
      () => once(ours(standard, '--format', 'yin')),
      () => once(ours(standard)),
    );
    addRow(`${basename(standard)} set as YIN`, yin, 'as YANG', yang);
  },
  diff() {
    for (const folder of folders) {
      const compare: Command = [process.execPath, PROGRAM, 'diff', folder, folder, '--no-cache'];
      const [own, peer] = medians(
        3,
        () => once(compare),
        () => once(ours(folder)),
      );
      addRow(`${basename(folder)} set against itself`, own, 'translating it', peer, { MB: peakMegabytes(compare) });
    }
  },
  walks() {
    const [yang, json, part] = [join(work, 'yang'), join(work, 'data.json'), join(work, 'part.snmprec')];
    const convert = (walk: string): Command => [
      process.execPath,
      PROGRAM,
      ...['data', walk, '--isolated', '--path', standard, '--keep-going', '--yang-dir', yang, '-o', json],
    ];
    for (const walk of values.walk) {
      const validate: TimedRun = () =>
        once(['yanglint', '-Q', '-p', yang, '-t', 'get', ...filesOf(yang), json], undefined, [0]);
      const [own, peer] = medians(3, () => once(convert(walk)), validate);
      addRow(basename(walk), own, 'yanglint on the result', peer, { MB: peakMegabytes(convert(walk)) });

      const lines = readFileSync(walk, 'latin1').split('\n');
      const timeOfFirst = (count: number): number => {
        writeFileSync(part, `${lines.slice(0, count).join('\n')}\n`, 'latin1');
        return median(3, () => once(convert(part)));
      };
      const start = timeOfFirst(10);
      addRow('the same, beyond the start', own - start, 'a tenth', timeOfFirst(lines.length / 10) - start);
    }
  },
  async uploads() {
    rows.push(await benchUploads());
  },
  cache() {
    return benchCache({ work, out, once, addRow }, standard, folders.at(-1) ?? standard);
  },
  growth() {
    const cases: [what: string, size: number, make: (size: number) => string][] = [
      ['bytes of module', 40_000_000, (size) => moduleOfSize('LARGE-MIB', size)],
      ['labels', 100_000, longEnumeration],
      ['imports in a chain', 1000, importChain],
      ['definitions of differing shapes', 20_000, differingShapes],
    ];
    for (const [what, size, make] of cases) {
      const measure = (count: number) => {
        writeFileSync(join(work, 'generated'), make(count));
        const command = ours(join(work, 'generated'), '--max-shapes', '100000');
        return { ms: median(3, () => once(command)), MB: peakMegabytes(command) };
      };
      const [tenth, whole] = [measure(size / 10), measure(size)];
      addRow(`${size} ${what}`, whole.ms, `a tenth, ${tenth.MB} MB`, tenth.ms, { MB: whole.MB });
    }
  },
};

for (const name of values.only.length > 0 ? values.only : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`--only must be one of ${Object.keys(PARTS).join(', ')}`);
  await part();
}
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}, ${spawnSync('smidump', ['-V']).stdout}`.trim(),
);
console.table(rows);
