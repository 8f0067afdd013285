/** Answers a task from memory if nothing that the reply depends on has changed, and otherwise from a worker. */
import { createHash, webcrypto } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { usableCores } from '../../jobs/options/cores.js';
import { openStore } from '../../modules/cache/open-store.js';
import { fingerprint, type Store } from '../../modules/cache/store.js';
import { packageFile } from '../../modules/files/package-files.js';
import type { AppSettings } from '../app-settings.js';
import { Attendant } from '../attendant.js';
import type { Reply } from '../replies/problems.js';
import type { Progress } from '../shared-work.js';
import { looksShort } from './looks-short.js';
import { Pool } from './pool.js';
import type { Dependencies, HelpTask, Task, TaskResult, WorkerQuestion, WorkerSetup } from './protocol.js';

/** Above this, hashing leaves the main thread. */
const HASH_IN_PLACE_BYTES = 256 * 1024;
/** A compressed copy may be kept beside each reply. */
const BYTES_PER_BYTE = 1.3;

/** Of `cacheMemory`. */
const SHARES = { replies: 0.25, results: 0.375, workers: 0.375 };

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
  readonly pool: Pool<Task | HelpTask, TaskResult>;
  readonly replies: LRUCache<string, { reply: Reply; dependencies: readonly Dependencies[] }>;
  /** The results of single modules, for all workers. */
  readonly results: LRUCache<string, Uint8Array>;
  /** By the id of their request. */
  private readonly running = new Map<string, Attendant>();
  private opened: Promise<Store | undefined> | undefined;

  constructor(private readonly settings: AppSettings) {
    const { catalog, limits, cacheMemory, maxQueue, workerMemory, requestTimeout } = settings;
    const size = settings.workers || usableCores();
    const setup: WorkerSetup = {
      catalog: { ...catalog, hidesPaths: true },
      limits,
      cacheMemory: Math.min((cacheMemory * SHARES.workers) / (size + 1), workerMemory / 4),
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
      maxSize: Math.ceil(cacheMemory * SHARES.replies),
      sizeCalculation: ({ reply, dependencies }, key) =>
        Math.ceil(reply.body.buffer.byteLength * BYTES_PER_BYTE) +
        key.length +
        dependencies.reduce((total, { fingerprint }) => total + fingerprint.length, 1000),
    });
    this.results = new LRUCache({
      maxSize: Math.ceil(cacheMemory * SHARES.results),
      sizeCalculation: (value, key) => value.length + key.length + 500,
    });
  }

  store(): Promise<Store | undefined> {
    const { store } = this.settings.catalog;
    this.opened ??= store === undefined ? Promise.resolve(undefined) : openStore(store);
    return this.opened;
  }

  /** A write that has begun goes on when it is `abandoned`, so that it is not left half done. */
  async run(
    task: Task,
    abandoned?: AbortSignal,
    requestId = '',
  ): Promise<TaskResult & { readonly remembered: boolean }> {
    const key = task.writes ? undefined : await keyOf(task);
    const known = key === undefined ? undefined : this.replies.get(key);
    if (known && (await this.stillHold(known.dependencies))) return { reply: known.reply, remembered: true };
    const attendant = new Attendant(task, this.pool, this.results);
    this.running.set(requestId, attendant);
    try {
      const result = await this.pool.run(task, {
        abandoned,
        mustFinish: task.writes === true,
        isShort: looksShort(task),
        answer: (question: WorkerQuestion) => attendant.answerLeader(question),
        onRestart: () => attendant.dismissHelpers(),
      });
      const dependencies = [result.dependencies, ...attendant.dependenciesOfHelpers];
      if (key !== undefined && dependencies.every((part) => part !== undefined))
        this.replies.set(key, { reply: result.reply, dependencies });
      return { ...result, remembered: false };
    } finally {
      attendant.dismissHelpers();
      if (this.running.get(requestId) === attendant) this.running.delete(requestId);
    }
  }

  /** Undefined unless a large translation or lint with this id is at work. */
  progressOf(requestId: string): Progress | undefined {
    return this.running.get(requestId)?.progress;
  }

  async close(): Promise<void> {
    this.pool.close();
    await (await this.opened)?.close();
  }

  /** Asks the store every time, because another process may have written to it. */
  private async stillHold(dependencies: readonly Dependencies[]): Promise<boolean> {
    for (const { names, fingerprint: then } of dependencies)
      if (fingerprint((await (await this.store())?.versionsOf(names)) ?? []) !== then) return false;
    return true;
  }
}
