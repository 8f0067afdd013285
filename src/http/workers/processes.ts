/** The pool's processes as the workers of one large request. */
import { setMaxListeners } from 'node:events';
import type { TaskResult, Worker, Workers } from '../../jobs/scheduler/protocol.js';
import type { Pool, Send, TaskOptions } from './pool.js';
import type { Message, RoutedQuestion } from './protocol.js';

/** A further worker has to unpack the request and parse the common imports again, so less work is not worth it. */
const BYTES_FOR_A_WORKER = 500_000;

async function withWorker<Result>(
  send: Send<Message>,
  question: RoutedQuestion,
  use: (worker: Worker) => Promise<Result>,
): Promise<Result> {
  let unsent: RoutedQuestion | undefined = question;
  try {
    return await use((task) => {
      const message = { kind: 'task', task, question: unsent } as const;
      unsent = undefined;
      return send(message) as Promise<TaskResult>;
    });
  } finally {
    await send({ kind: 'end' }).catch(() => undefined);
  }
}

/** `most` is the number of processes that the request may use. */
export function withProcesses<Result>(
  pool: Pool<Message>,
  question: RoutedQuestion,
  most: number,
  options: TaskOptions,
  use: (workers: Workers) => Promise<Result>,
): Promise<Result> {
  const useAsOwn = async (own: Worker): Promise<Result> => {
    const failure = new AbortController();
    setMaxListeners(0, failure.signal);
    try {
      return await use({
        own,
        countFor: (bytes) => Math.min(most, Math.floor(bytes / BYTES_FOR_A_WORKER)),
        borrow: (work, isWanted) =>
          pool.useIfIdle((send) => withWorker(send, question, work), { abandoned: failure.signal, isWanted }),
        mustGiveBack: () => pool.needsWorkers,
      });
    } catch (error) {
      // After a success the borrowed workers end by themselves, and their processes stay.
      failure.abort();
      throw error;
    }
  };
  return pool.use((send) => withWorker(send, question, useAsOwn), { ...options, outlivesWorker: true });
}
