/** Threads as the workers of one request. */
import type { Worker as Thread } from 'node:worker_threads';
import { usableCores } from '../options/cores.js';
import type { Task, TaskResult, Worker, Workers } from './protocol.js';
import { failureOf } from './worker.js';

/** A thread has to start, warm up and parse the common imports again, so it needs this much work to be worth it. */
const BYTES_FOR_A_THREAD = 4_000_000;

/** With this much room for young objects, most of a module is garbage before the collector has to copy it. */
const YOUNG_MB_OF_ALL = 384;
const USUAL_YOUNG_MB = 48;

export const threadsFor = (bytes: number): number => Math.min(usableCores(), Math.floor(bytes / BYTES_FOR_A_THREAD));

/** The first message says that the thread has loaded its program, and each later one answers a task. */
function messagesOf(thread: Thread): () => Promise<TaskResult> {
  const failed = new Promise<TaskResult>((resolve) => thread.once('error', (error) => resolve(failureOf(error))));
  return () => Promise.race([failed, new Promise<TaskResult>((resolve) => thread.once('message', resolve))]);
}

/** `file` is a program that calls `serveTasks`, and gets `workerData`. This returns when every thread has loaded it. */
export async function startThreads(count: number, file: string, argv: string[], workerData: object): Promise<Workers> {
  const { Worker: Thread } = await import('node:worker_threads');
  const resourceLimits = { maxYoungGenerationSizeMb: Math.max(YOUNG_MB_OF_ALL / count, USUAL_YOUNG_MB) };
  const threads = Array.from({ length: count }, () => new Thread(file, { argv, workerData, resourceLimits }));
  const [own, ...spare] = await Promise.all(
    threads.map(async (thread): Promise<Worker> => {
      const nextMessage = messagesOf(thread);
      await nextMessage();
      return (task) => {
        thread.postMessage(task);
        return nextMessage();
      };
    }),
  );
  if (!own) throw new RangeError('a request needs at least one thread');
  return {
    own,
    // The threads are warm by now, so any work is worth them.
    countFor: () => count,
    async borrow(use) {
      const worker = spare.pop();
      if (!worker) throw new Error('no thread is idle');
      await use(worker);
      spare.push(worker);
    },
    close() {
      for (const thread of threads) void thread.terminate();
    },
  };
}

/** The entry point of a thread. */
export async function serveTasks<Data>(open: (workerData: Data) => Promise<Worker>): Promise<void> {
  const { parentPort, workerData } = await import('node:worker_threads');
  const opened = open(workerData);
  parentPort?.on('message', async (task: Task) => {
    parentPort.postMessage(await opened.then((worker) => worker(task)).catch(failureOf));
  });
  parentPort?.postMessage('loaded');
}
