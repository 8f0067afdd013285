/** Shares inputs out among threads. Each thread takes the next stretch of neighbouring inputs. */

import type { Worker } from 'node:worker_threads';
import type { Input } from '../../modules/inputs/inputs.js';
import { type FailureKind, isFailure, Mib2yangError, messageOf } from '../../translator/diagnostics/failure.js';
import { usableCores } from '../options/cores.js';

/** The same for every thread. */
export interface Queue {
  /** The positions of the inputs in each stretch. */
  readonly stretches: readonly (readonly number[])[];
  /** Stretches taken, inputs done, and whether a thread has failed. */
  readonly counters: Int32Array;
}

export type Step<Result> = (position: number) => Result | Promise<Result>;
type Results<Result> = [position: number, result: Result][];

export interface Answer<Result> {
  readonly results: Results<Result>;
  /** The files on the search path that the thread read. */
  readonly usedPaths: readonly string[];
}

type Reply<Result> = Answer<Result> | { readonly failure: string; readonly kind: FailureKind | undefined };

/** A program that calls `answerTask`. */
export interface ThreadProgram {
  readonly file: string;
  readonly argv: string[];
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
export function stretchesOf(sizes: readonly number[], threads: number): number[][] {
  const stretches: number[][] = [];
  let left = sizes.reduce((total, size) => total + size, 0);
  let room = -1;
  for (const [position, size] of sizes.entries()) {
    if (size > room) {
      stretches.push([]);
      room = left / (2 * Math.max(threads, 1));
    }
    stretches.at(-1)?.push(position);
    room -= size;
    left -= size;
  }
  return stretches;
}

export const queueOf = (inputs: readonly Input[], threads: number): Queue => ({
  stretches: stretchesOf(inputs.map(sizeOf), threads),
  counters: new Int32Array(new SharedArrayBuffer(12)),
});

export async function workThrough<Result>(
  { stretches, counters }: Queue,
  step: Step<Result>,
  onProgress?: (done: number) => void,
): Promise<Results<Result>> {
  const results: Results<Result> = [];
  const takeNext = (): readonly number[] | undefined => stretches[Atomics.add(counters, TAKEN, 1)];
  for (let stretch = takeNext(); stretch; stretch = takeNext()) {
    for (const position of stretch) {
      if (Atomics.load(counters, FAILED)) return results;
      results.push([position, await step(position)]);
      const done = Atomics.add(counters, DONE, 1) + 1;
      onProgress?.(done);
    }
  }
  return results;
}

/** Does the task that a worker thread is sent. A failure stops the other threads too. */
export async function answerTask<Task>(perform: (task: Task, queue: Queue) => Promise<Answer<unknown>>): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  parentPort?.once('message', async ({ task, queue }: { task: Task; queue: Queue }) => {
    try {
      parentPort.postMessage(await perform(task, queue));
    } catch (error) {
      Atomics.store(queue.counters, FAILED, 1);
      parentPort.postMessage({ failure: messageOf(error), kind: isFailure(error) ? error.kind : undefined });
    }
  });
}

interface Thread<Result> {
  readonly worker: Worker;
  readonly replied: Promise<Reply<Result>>;
}

async function startThread<Result>({ file, argv }: ThreadProgram): Promise<Thread<Result>> {
  const worker = new (await import('node:worker_threads')).Worker(file, { argv });
  const replied = new Promise<Reply<Result>>((resolve) => {
    worker.once('message', resolve).once('error', (error) => resolve({ failure: messageOf(error), kind: undefined }));
  });
  return { worker, replied };
}

/** The threads beside this one. Without a program there are none. */
export class Threads<Task, Result> {
  private readonly started: Thread<Result>[] = [];

  constructor(private readonly program: ThreadProgram | undefined) {}

  /** Starts as many as the inputs are worth. They load while the caller prepares. */
  async startFor(inputs: readonly Input[]): Promise<void> {
    const { program, started } = this;
    while (program && started.length < threadsFor(inputs) - 1) started.push(await startThread(program));
  }

  /** Sends `task` to the other threads, does `step` on this one, and gives the results of all in the inputs' order. */
  async shareOut(
    inputs: readonly Input[],
    task: Task,
    step: Step<Result>,
    onProgress?: (done: number) => void,
  ): Promise<{ results: Result[]; usedPaths: string[] }> {
    const queue = queueOf(inputs, this.started.length + 1);
    for (const { worker } of this.started) worker.postMessage({ task, queue });
    const answers: Answer<Result>[] = [{ results: await workThrough(queue, step, onProgress), usedPaths: [] }];
    for (const { replied } of this.started) {
      const reply = await replied;
      if ('failure' in reply)
        throw reply.kind ? new Mib2yangError(reply.kind, reply.failure) : new Error(reply.failure);
      answers.push(reply);
    }
    const inOrder = answers.flatMap(({ results }) => results).sort(([a], [b]) => a - b);
    return { results: inOrder.map(([, result]) => result), usedPaths: answers.flatMap(({ usedPaths }) => usedPaths) };
  }

  stop(): void {
    for (const { worker } of this.started) void worker.terminate();
  }
}

export async function withThreads<Task, Result, Whole>(
  program: ThreadProgram | undefined,
  use: (threads: Threads<Task, Result>) => Promise<Whole>,
): Promise<Whole> {
  const threads = new Threads<Task, Result>(program);
  try {
    return await use(threads);
  } finally {
    threads.stop();
  }
}
