/** A worker process: its first message sets it up, and each later one is a task. */
import { LRUCache } from 'lru-cache';
import { Host } from '../../jobs/job.js';
import { fingerprint, type StoredEntry } from '../../modules/cache/store.js';
import { Catalog, type Sources } from '../../modules/catalog.js';
import { isFailure } from '../../translator/diagnostics/failure.js';
import type { ParsedFile } from '../../translator/smi/ast.js';
import { keptByService, takeAnswer } from '../ask-service.js';
import { type Reply, replyToError, withEtag } from '../replies/problems.js';
import { ROUTES } from '../routes.js';
import { help } from '../share-out.js';
import { looksShort } from './looks-short.js';
import type { Answering, Dependencies, HelpTask, Task, TaskResult, WorkerSetup } from './protocol.js';

/** Bytes of heap for a character of source, with its syntax tree. */
const PARSED_BYTES_PER_CHARACTER = 6;
const BYTES_PER_ENTRY = 1000;

function dependenciesOf({ stored, fetched }: Partial<Sources> = {}): Dependencies | undefined {
  if (stored?.unsettled || fetched?.count) return undefined;
  return {
    names: [...(stored?.seen.keys() ?? [])],
    fingerprint: fingerprint([...(stored?.seen.values() ?? [])].flat()),
  };
}

const NO_CONTENT: Reply = { status: 204, headers: {}, body: new Uint8Array() };

/** That something is not there is an answer like any other, and is remembered as long as it holds. */
function replyIfNotFound(error: unknown): Reply {
  if (isFailure(error, 'not-found')) return replyToError(error).reply;
  throw error;
}

function performerFor({ catalog, limits, cacheMemory }: WorkerSetup): (task: Task | HelpTask) => Promise<TaskResult> {
  const opened = Catalog.open(catalog);
  const parseCache = new LRUCache<string, ParsedFile>({
    maxSize: Math.ceil(cacheMemory * 0.8),
    sizeCalculation: ({ source }) => source.text.length * PARSED_BYTES_PER_CHARACTER + BYTES_PER_ENTRY,
  });
  const entryCache = new LRUCache<string, StoredEntry>({
    maxSize: Math.ceil(cacheMemory * 0.2),
    sizeCalculation: ({ content }) => content.length + BYTES_PER_ENTRY,
  });
  return async (task) => {
    // For a short task, keeping its results would cost about as much as it saves.
    const kept = looksShort(task) ? undefined : keptByService;
    const host = new Host(await opened, limits, { parseCache, entryCache, kept, isLongLived: true });
    if ('job' in task) {
      await help(task, host, () => dependenciesOf(host.sources));
      return { reply: NO_CONTENT };
    }
    const route = ROUTES.find(({ path }) => path === task.route);
    if (!route) throw new Error(`there is no route ${task.route}`);
    const reply = await route.answer(task, host).catch(replyIfNotFound);
    return {
      reply: reply.status === 200 && !route.hasNoEtag ? withEtag(reply) : reply,
      dependencies: dependenciesOf(host.sources),
      storeFailure: host.sources?.fetched?.storeFailure,
    };
  };
}

let perform: ReturnType<typeof performerFor> | undefined;

process.on('message', async (message: WorkerSetup | Task | HelpTask | Answering) => {
  if ('catalog' in message) perform = performerFor(message);
  else if ('answers' in message) takeAnswer(message);
  else if (perform) process.send?.(await perform(message).catch(replyToError));
});
process.on('disconnect', () => process.exit());
// A supervisor such as systemd may signal every process at once. A worker ends only when the service disconnects.
process.on('SIGTERM', () => undefined);
