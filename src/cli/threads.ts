/** Shares inputs out among threads. Each thread takes the next stretch of neighbouring inputs. */

import { type FailureKind, isFailure, Mib2yangError, messageOf } from '../diagnostics/failure.js';
import { usableCores } from '../options/cores.js';
import type { Input } from '../sources/inputs.js';
import { packageFile } from '../sources/package-files.js';
import type { ProgressBar } from './progress.js';

/** The same for every thread. */
export interface Queue {
  /** The positions of the inputs in each stretch. */
  readonly stretches: readonly (readonly number[])[];
  /** Stretches taken, inputs done, and whether a thread has failed. */
  readonly counters: Int32Array;
}

export type Results<Result> = [position: number, result: Result][];
type Reply<Answer> = { readonly answer: Answer } | { readonly failure: string; readonly kind: FailureKind | undefined };

export interface Helper<Task, Answer> {
  start(task: Task): void;
  /** Throws what the thread threw. */
  answer(): Promise<Answer>;
  stop(): void;
}

const TAKEN = 0;
const DONE = 1;
const FAILED = 2;
/** A thread has to start, warm up and parse the common imports again, so it needs this much work to be worth it. */
const BYTES_FOR_A_THREAD = 4_000_000;

export const sizeOf = ({ size, content }: Input): number => size ?? content?.length ?? 0;

export const totalSizeOf = (inputs: readonly Input[]): number =>
  inputs.reduce((total, input) => total + sizeOf(input), 0);

const threadsFor = (inputs: readonly Input[]): number =>
  Math.min(usableCores(), inputs.length, Math.floor(totalSizeOf(inputs) / BYTES_FOR_A_THREAD));

/**
 * Inputs with like names or in one folder tend to share their imports, which a thread then parses once for them all.
 * The stretches grow shorter, so that the threads finish together.
 */
export function queueOf(inputs: readonly Input[], threads = threadsFor(inputs)): Queue {
  const stretches: number[][] = [];
  let left = totalSizeOf(inputs);
  let room = -1;
  for (const [position, input] of inputs.entries()) {
    const size = sizeOf(input);
    if (size > room) {
      stretches.push([]);
      room = left / (2 * Math.max(threads, 1));
    }
    stretches.at(-1)?.push(position);
    room -= size;
    left -= size;
  }
  return { stretches, counters: new Int32Array(new SharedArrayBuffer(12)) };
}

export async function workThrough<Result>(
  { stretches, counters }: Queue,
  process: (position: number) => Result | Promise<Result>,
  bar?: ProgressBar,
): Promise<Results<Result>> {
  const results: Results<Result> = [];
  const takeNext = (): readonly number[] | undefined => stretches[Atomics.add(counters, TAKEN, 1)];
  for (let stretch = takeNext(); stretch; stretch = takeNext()) {
    for (const position of stretch) {
      if (Atomics.load(counters, FAILED)) return results;
      results.push([position, await process(position)]);
      const done = Atomics.add(counters, DONE, 1) + 1;
      bar?.update(done);
    }
  }
  return results;
}

export const inInputOrder = <Result>(results: Results<Result>): Result[] =>
  results.sort(([a], [b]) => a - b).map(([, result]) => result);

/** Does the task that a worker thread is sent. A failure stops the other threads too. */
export async function answerTask<Task extends Queue>(perform: (task: Task) => Promise<unknown>): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  parentPort?.once('message', async (task: Task) => {
    try {
      parentPort.postMessage({ answer: await perform(task) });
    } catch (error) {
      Atomics.store(task.counters, FAILED, 1);
      parentPort.postMessage({ failure: messageOf(error), kind: isFailure(error) ? error.kind : undefined });
    }
  });
}

/** As many threads beside this one as the inputs are worth. */
export async function startHelpers<Task, Answer>(inputs: readonly Input[]): Promise<Helper<Task, Answer>[]> {
  const threads = threadsFor(inputs);
  if (threads <= 1) return [];
  const { Worker } = await import('node:worker_threads');
  return Array.from({ length: threads - 1 }, () => {
    const worker = new Worker(packageFile('dist/mib2yang.cjs'), { argv: ['--internal-batch-thread'] });
    const replied = new Promise<Reply<Answer>>((resolve) => {
      worker.once('message', resolve).once('error', (error) => resolve({ failure: messageOf(error), kind: undefined }));
    });
    return {
      start: (task) => worker.postMessage(task),
      async answer() {
        const reply = await replied;
        if ('answer' in reply) return reply.answer;
        throw reply.kind ? new Mib2yangError(reply.kind, reply.failure) : new Error(reply.failure);
      },
      stop: () => void worker.terminate(),
    };
  });
}
