/** Answers a task from memory if nothing that the reply depends on has changed, and otherwise from a worker. */
import { createHash, webcrypto } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { openStore } from '../cache/open-store.js';
import { fingerprint, type Store } from '../cache/store.js';
import { usableCores } from '../options/cores.js';
import { packageFile } from '../sources/package-files.js';
import type { AppSettings } from './app-settings.js';
import { Pool } from './pool.js';
import type { Reply } from './problems.js';
import type { Dependencies, Task, TaskResult, WorkerSetup } from './protocol.js';

/** Above this, hashing leaves the main thread. */
const HASH_IN_PLACE_BYTES = 256 * 1024;
/** A compressed copy may be kept beside each reply. */
const BYTES_PER_BYTE = 1.3;

async function keyOf(task: Task): Promise<string> {
  if (!task.body) return JSON.stringify(task);
  const { bytes, contentType } = task.body;
  const digest =
    bytes.length > HASH_IN_PLACE_BYTES
      ? Buffer.from(await webcrypto.subtle.digest('SHA-256', bytes))
      : createHash('sha256').update(bytes).digest();
  return JSON.stringify({ ...task, body: [contentType, digest.toString('base64')] });
}

export class Engine {
  readonly pool: Pool<Task, TaskResult>;
  readonly replies: LRUCache<string, { reply: Reply; dependencies: Dependencies }>;
  private opened: Promise<Store | undefined> | undefined;

  constructor(private readonly settings: AppSettings) {
    const { catalog, limits, cacheMemory, maxQueue, workerMemory, requestTimeout } = settings;
    const size = settings.workers || usableCores();
    const setup: WorkerSetup = {
      catalog: { ...catalog, hidesPaths: true },
      limits,
      cacheMemory: Math.min(cacheMemory / 2 / size, workerMemory / 4),
    };
    this.pool = new Pool({
      script: packageFile('dist/service-worker.cjs'),
      setup,
      size,
      maxQueue,
      memory: workerMemory,
      timeoutSeconds: requestTimeout,
    });
    this.replies = new LRUCache({
      maxSize: Math.ceil(cacheMemory / 2),
      sizeCalculation: ({ reply, dependencies }, key) =>
        Math.ceil(reply.body.buffer.byteLength * BYTES_PER_BYTE) + key.length + dependencies.fingerprint.length + 1000,
    });
  }

  store(): Promise<Store | undefined> {
    const { store } = this.settings.catalog;
    this.opened ??= store === undefined ? Promise.resolve(undefined) : openStore(store);
    return this.opened;
  }

  /** A write that has begun goes on when it is `abandoned`, so that it is not left half done. */
  async run(task: Task, abandoned?: AbortSignal): Promise<TaskResult & { readonly remembered: boolean }> {
    const key = task.writes ? undefined : await keyOf(task);
    const known = key === undefined ? undefined : this.replies.get(key);
    if (known && (await this.stillHold(known.dependencies))) return { reply: known.reply, remembered: true };
    const result = await this.pool.run(task, { abandoned, mustFinish: task.writes === true });
    const { reply, dependencies } = result;
    if (key !== undefined && dependencies) this.replies.set(key, { reply, dependencies });
    return { ...result, remembered: false };
  }

  async close(): Promise<void> {
    this.pool.close();
    await (await this.opened)?.close();
  }

  /** Asks the store every time, because another process may have written to it. */
  private async stillHold({ names, fingerprint: then }: Dependencies): Promise<boolean> {
    return fingerprint((await (await this.store())?.versionsOf(names)) ?? []) === then;
  }
}
