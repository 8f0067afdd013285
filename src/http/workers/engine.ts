/** Answers a question from memory if nothing that the reply depends on has changed, and otherwise from a worker. */

import { createHash, webcrypto } from 'node:crypto';
import { runModuleJob } from '../../jobs/core/core.js';
import { isOnePiece } from '../../jobs/core/inputs.js';
import type { ModuleSteps } from '../../jobs/core/steps.js';
import type { Environment } from '../../jobs/environment.js';
import { environmentOf } from '../../jobs/environment.js';
import { usableCores } from '../../jobs/options/cores.js';
import type { Progress } from '../../jobs/scheduler/protocol.js';
import { Scheduler } from '../../jobs/scheduler/scheduler.js';
import { fingerprint, type Store } from '../../modules/cache/store.js';
import type { CacheDependencies } from '../../modules/cache/store-source.js';
import { Catalog } from '../../modules/catalog.js';
import { packageFile } from '../../modules/files/package-files.js';
import { View } from '../../modules/view.js';
import type { AppSettings } from '../app-settings.js';
import type { Reply } from '../replies/problems.js';
import { looksShort } from './looks-short.js';
import { ServiceMemory } from './memory.js';
import type { TaskOptions } from './pool.js';
import { Pool } from './pool.js';
import { withProcesses } from './processes.js';
import type { Answer, Message, RoutedQuestion, WorkerSettings } from './protocol.js';

/** Above this, hashing leaves the main thread. */
const HASH_IN_PLACE_BYTES = 256 * 1024;
/** A compressed copy may be kept beside each reply. */
const BYTES_PER_BYTE = 1.3;

/** Of `cacheMemory`. The rest is the service's own. */
const WORKERS_SHARE = 0.375;

interface RememberedReply {
  readonly reply: Reply;
  readonly dependencies: CacheDependencies;
}

async function keyOf(question: RoutedQuestion): Promise<string> {
  if (!question.body) return JSON.stringify(question);
  const { bytes, contentType } = question.body;
  const digest =
    bytes.length > HASH_IN_PLACE_BYTES
      ? Buffer.from(await webcrypto.subtle.digest('SHA-256', bytes))
      : createHash('sha256').update(bytes).digest();
  return JSON.stringify({ ...question, body: [contentType, digest.toString('base64')] });
}

export class Engine {
  readonly pool: Pool<Message>;
  readonly memory: ServiceMemory;
  /** By the id of their request. */
  private readonly running = new Map<string, Progress>();
  private opened: Promise<Catalog> | undefined;

  constructor(private readonly settings: AppSettings) {
    const { catalog, limits, cacheMemory, maxQueue, workerMemory, requestTimeout } = settings;
    const size = settings.workers || usableCores();
    const setup: WorkerSettings = {
      catalog: { ...catalog, hidesPaths: true },
      limits,
      cacheMemory: Math.min((cacheMemory * WORKERS_SHARE) / (size + 1), workerMemory / 4),
    };
    this.pool = new Pool({
      script: packageFile('dist/service-worker.cjs'),
      setup,
      size,
      maxQueue,
      memory: workerMemory,
      timeoutSeconds: requestTimeout,
    });
    this.memory = new ServiceMemory(cacheMemory * (1 - WORKERS_SHARE));
  }

  /** For the jobs that only wait for the store, and so need no worker. */
  async environment(): Promise<Environment> {
    this.opened ??= Catalog.open(this.settings.catalog);
    return environmentOf(await this.opened, this.settings.limits);
  }

  async store(): Promise<Store | undefined> {
    return (await this.environment()).catalog.store;
  }

  /** A write that has begun goes on when it is `abandoned`, so that it is not left half done. */
  async run(
    question: RoutedQuestion,
    { isDivisible, abandoned, requestId }: { isDivisible: boolean; abandoned: AbortSignal; requestId: string },
  ): Promise<Answer & { readonly remembered: boolean }> {
    const replies = this.memory.of('reply');
    const key = question.writes ? undefined : await keyOf(question);
    const known = key === undefined ? undefined : (replies.get(key) as RememberedReply | undefined);
    if (known && (await this.stillHold(known.dependencies))) return { reply: known.reply, remembered: true };

    const options = {
      abandoned,
      mustFinish: question.writes === true,
      getsOvertime: question.deadline !== undefined,
      isShort: looksShort(question),
    };
    const answer = await (isDivisible && !options.isShort
      ? this.shareOut(question, options, requestId)
      : this.pool.use((send) => send({ kind: 'question', question }) as Promise<Answer>, options));
    const { reply, dependencies } = answer;
    if (key !== undefined && dependencies) {
      const size = reply.body.buffer.byteLength * BYTES_PER_BYTE + dependencies.fingerprint.length;
      replies.set(key, { reply, dependencies } satisfies RememberedReply, size);
    }
    return { ...answer, remembered: false };
  }

  /** Undefined unless a large translation or lint with this id is at work. */
  progressOf(requestId: string): Progress | undefined {
    return this.running.get(requestId);
  }

  async close(): Promise<void> {
    this.pool.close();
    await (await this.opened)?.close();
  }

  private async shareOut(question: RoutedQuestion, options: TaskOptions, requestId: string): Promise<Answer> {
    const { pool, running, settings } = this;
    // With downloads one worker does it all, because their limit is for the whole request.
    const most = isOnePiece(question.options) || settings.catalog.fetch ? 1 : pool.size;
    const environment = {
      limits: settings.limits,
      results: this.memory.of('result'),
      onProgress: (progress: Progress) => void running.set(requestId, progress),
    };
    try {
      return await withProcesses(pool, question, most, options, (workers) =>
        runModuleJob(new Scheduler<ModuleSteps<Answer>>(workers, new View()), environment),
      );
    } finally {
      running.delete(requestId);
    }
  }

  /** Asks the store every time, because another process may have written to it. */
  private async stillHold({ names, fingerprint: then }: CacheDependencies): Promise<boolean> {
    return fingerprint((await (await this.store())?.versionsOf(names)) ?? []) === then;
  }
}
