/** A worker's questions to the service. */
import { deserialize, serialize } from 'node:v8';
import type { Kept } from '../modules/kept.js';
import type { Answering, Asking, WorkerQuestion } from './workers/protocol.js';

const awaited = new Map<number, (value: unknown) => void>();
let lastId = 0;

export function askService<Answer>(asks: WorkerQuestion): Promise<Answer> {
  return new Promise((resolve) => {
    awaited.set(++lastId, resolve as (value: unknown) => void);
    process.send?.({ asks, id: lastId } satisfies Asking);
  });
}

export function tellService(asks: WorkerQuestion): void {
  process.send?.({ asks } satisfies Asking);
}

export function takeAnswer({ answers, value }: Answering): void {
  awaited.get(answers)?.(value);
  awaited.delete(answers);
}

/** The service holds the results, so that any worker finds them, and they outlive the one that made them. */
export const keptByService: Kept = {
  async get(key) {
    const value = await askService<Uint8Array | undefined>({ kind: 'get', key });
    return value && deserialize(value);
  },
  set: (key, value) => tellService({ kind: 'set', key, value: serialize(value) }),
};
