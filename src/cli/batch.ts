/** Runs a job, on several threads if it is large. Each thread takes the largest input that is left. */
import { availableParallelism } from 'node:os';
import { type FailureKind, isFailure, Mib2yangError, messageOf } from '../diagnostics/failure.js';
import { assemble, type Job, type Outcome } from '../pipeline/job.js';
import { Pipeline } from '../pipeline/pipeline.js';
import type { Report } from '../pipeline/report.js';
import { Run, type Surroundings } from '../pipeline/run.js';
import { Catalog, type CatalogSettings } from '../sources/catalog.js';
import { type Input, type InputIndex, indexInputs } from '../sources/inputs.js';
import { packageFile } from '../sources/package-files.js';
import { type Destination, Writer } from './output.js';
import { ProgressBar } from './progress.js';
import { tuneForOneRun } from './tuning.js';

export interface Batch {
  readonly job: Job;
  readonly catalog: CatalogSettings;
  /** Without it, the report holds the content. */
  readonly destination: Destination | undefined;
}

export interface BatchReport extends Report {
  readonly sources: ReadonlyMap<string, string>;
  /** The files on the search path that were read. */
  readonly usedPaths: readonly string[];
}

export interface Share extends Batch {
  readonly index: InputIndex;
  readonly order: readonly number[];
  /** Inputs taken, and inputs done. */
  readonly counters: Int32Array;
}

type Results = [position: number, outcomes: Outcome[]][];
export type ShareReply =
  | { readonly results: Results; readonly usedPaths: readonly string[] }
  | { readonly failure: string; readonly kind: FailureKind | undefined };

const TAKEN = 0;
const DONE = 1;
/** A thread has to start, warm up and parse the common imports again, so it needs this much work to be worth it. */
const BYTES_FOR_A_THREAD = 4_000_000;

const sizeOf = ({ size, content }: Input): number => size ?? content?.length ?? 0;

/** The positions of the inputs. */
function largestFirst(inputs: readonly Input[]): number[] {
  const sized = inputs.map((input, position) => ({ position, size: sizeOf(input) }));
  return sized.sort((a, b) => b.size - a.size).map(({ position }) => position);
}

async function withPipeline<Result>(
  { job, catalog: settings, destination, index }: Share,
  beforeParse: Surroundings['beforeParse'],
  use: (pipeline: Pipeline, catalog: Catalog) => Promise<Result>,
): Promise<Result> {
  const onDisk = job.inputs.flatMap(({ name, content }, position) =>
    content === undefined ? [[name, index.declared[position] ?? []] as const] : [],
  );
  const catalog = await Catalog.open(settings, new Map(onDisk));
  const writer = destination && new Writer(destination, () => catalog.usedPaths);
  try {
    const places = catalog.sources(job.options.isolated).inOrder;
    const run = new Run(job, { places, deliver: writer?.deliver.bind(writer), beforeParse }, index);
    return await use(await Pipeline.start(run), catalog);
  } finally {
    await catalog.close();
  }
}

/**
 * Names and messages are slices of their file's text, and would keep all of it in memory. A copy holds only its own
 * text, which saves about a tenth of the memory of a large batch.
 */
const detached = (outcomes: Outcome[]): Outcome[] => structuredClone(outcomes);

async function work(pipeline: Pipeline, { order, counters }: Share, bar?: ProgressBar): Promise<Results> {
  const results: Results = [];
  const takeNext = (): number | undefined => order[Atomics.add(counters, TAKEN, 1)];
  for (let position = takeNext(); position !== undefined; position = takeNext()) {
    results.push([position, detached(await pipeline.processInput(position))]);
    const done = Atomics.add(counters, DONE, 1) + 1;
    bar?.update(done);
  }
  return results;
}

async function workOnShare(share: Share): Promise<ShareReply> {
  try {
    return await withPipeline(share, undefined, async (pipeline, catalog) => ({
      results: await work(pipeline, share),
      usedPaths: catalog.usedPaths,
    }));
  } catch (error) {
    Atomics.store(share.counters, TAKEN, share.order.length);
    return { failure: messageOf(error), kind: isFailure(error) ? error.kind : undefined };
  }
}

/** The entry point of a worker thread. */
export async function helpWithBatch(): Promise<void> {
  const { parentPort } = await import('node:worker_threads');
  parentPort?.once('message', async (share: Share) => parentPort.postMessage(await workOnShare(share)));
}

async function startHelpers({ job, catalog }: Batch, bytes: number) {
  // The limit on downloads is for the whole run, and `together` needs all of its modules at once.
  const isOnePiece = catalog.fetch !== undefined || job.options.together;
  const threads = isOnePiece
    ? 1
    : Math.min(availableParallelism(), job.inputs.length, Math.floor(bytes / BYTES_FOR_A_THREAD));
  if (threads <= 1) return [];
  const { Worker } = await import('node:worker_threads');
  return Array.from({ length: threads - 1 }, () => {
    const worker = new Worker(packageFile('dist/mib2yang.cjs'), { argv: ['--internal-batch-thread'] });
    const reply = new Promise<ShareReply>((resolve) => {
      worker.once('message', resolve).once('error', (error) => resolve({ failure: messageOf(error), kind: undefined }));
    });
    return { worker, reply };
  });
}

export async function runBatch(batch: Batch, showProgress: boolean): Promise<BatchReport> {
  const { inputs } = batch.job;
  const bytes = inputs.reduce((total, input) => total + sizeOf(input), 0);
  const helpers = await startHelpers(batch, bytes);
  const beforeParse = tuneForOneRun(bytes);
  const bar = showProgress && inputs.length > 1 ? new ProgressBar(inputs.length) : undefined;
  try {
    const share: Share = {
      ...batch,
      order: largestFirst(inputs),
      index: indexInputs(inputs),
      counters: new Int32Array(new SharedArrayBuffer(8)),
    };
    for (const { worker } of helpers) worker.postMessage(share);
    return await withPipeline(share, beforeParse, async (pipeline, catalog) => {
      let results = await work(pipeline, share, bar);
      let usedByHelpers: string[] = [];
      for (const helper of helpers) {
        const reply = await helper.reply;
        if ('failure' in reply)
          throw reply.kind ? new Mib2yangError(reply.kind, reply.failure) : new Error(reply.failure);
        results = results.concat(reply.results);
        usedByHelpers = usedByHelpers.concat(reply.usedPaths);
      }
      const outcomes = await pipeline.finish(results.sort(([a], [b]) => a - b).flatMap(([, outcomes]) => outcomes));
      const sources = new Map(outcomes.flatMap(({ source }) => (source ? [source] : [])));
      return { ...assemble(outcomes), sources, usedPaths: [...catalog.usedPaths, ...usedByHelpers] };
    });
  } finally {
    bar?.clear();
    for (const { worker } of helpers) void worker.terminate();
  }
}
