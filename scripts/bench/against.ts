// The part of the benchmark that compares this build with another, such as that of the last release.
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { PROGRAM, quantile } from './service-client.js';

const ROUNDS = 5;

/** Translates a folder with the command in `program`, started by the words of `starter`. Gives the milliseconds. */
export type Translate = (starter: readonly [string, ...string[]], program: string, folder: string) => number;

interface Cost {
  readonly ms: number;
  readonly processorMs: number;
  readonly megabytes: number;
}

const shown = (value: number): number => Number(value.toPrecision(3));
const medianOf = (costs: readonly Cost[], part: keyof Cost): number =>
  quantile(
    costs.map((cost) => cost[part]),
    0.5,
  );

/** The command of a checkout that has been built. */
export function programIn(checkout: string): string {
  const program = join(checkout, 'dist', basename(PROGRAM));
  if (!existsSync(program)) throw new Error(`${program} is missing; run 'npm ci' in ${checkout}`);
  return program;
}

/** One row for each folder. `work` is a folder for scratch files. */
export function setsAgainst(
  checkout: string,
  folders: readonly string[],
  work: string,
  translate: Translate,
): object[] {
  const other = programIn(checkout);
  const usage = join(work, 'usage');
  const costOf = (program: string, folder: string): Cost => {
    const ms = translate(['time', '-q', '-f', '%U %S %M', '-o', usage], program, folder);
    const [user = NaN, system = NaN, kilobytes = NaN] = readFileSync(usage, 'utf8').split(' ').map(Number);
    return { ms, processorMs: (user + system) * 1000, megabytes: kilobytes / 1024 };
  };
  return folders.map((folder) => {
    const own: Cost[] = [];
    const others: Cost[] = [];
    // In turns, so that a slow moment of the machine hits both alike.
    for (let round = 0; round < ROUNDS; round++) {
      own.push(costOf(PROGRAM, folder));
      others.push(costOf(other, folder));
    }
    return {
      what: `${basename(folder)} set`,
      ms: shown(medianOf(own, 'ms')),
      beside: `${basename(checkout)}, ${shown(medianOf(others, 'megabytes'))} MB`,
      'its ms': shown(medianOf(others, 'ms')),
      'times as fast': shown(medianOf(others, 'ms') / medianOf(own, 'ms')),
      'by processor time': shown(medianOf(others, 'processorMs') / medianOf(own, 'processorMs')),
      MB: shown(medianOf(own, 'megabytes')),
    };
  });
}
