/** Runs a job on several threads if it is large. */

import { type Input, indexInputs } from '../../modules/inputs/inputs.js';
import type { Kept, KeptValue } from '../../modules/kept.js';
import { type SharedScans, sharedScansFor } from '../../modules/shared-scans.js';
import type { ParseAids } from '../../modules/workspace.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import { Host, type RunOptions, type Setup, withCatalog } from '../job.js';
import { lintJob } from '../lint/job.js';
import { type PreparedInput, prepareForCache } from '../module-cache/prepare-for-cache.js';
import type { OptionTable } from '../options/kinds.js';
import type { ModuleJob, Pipeline } from '../pipeline.js';
import { assemble, type Outcome } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Modules, Surroundings } from '../run.js';
import { translateJob } from '../translate/job.js';
import { forgetterFor } from './forgetting.js';
import {
  answerTask,
  type Step,
  type ThreadProgram,
  type Threads,
  totalSizeOf,
  withThreads,
  workThrough,
} from './threads.js';

/** A function cannot be sent to a thread, which therefore finds its job here by name. */
export function moduleJobNamed(wanted: string): Pick<ModuleJob<OptionTable>, 'start'> {
  const job = [translateJob, lintJob].find(({ name }) => name === wanted);
  if (!job) throw new Error(`a batch does not know the job ${wanted}`);
  return job;
}

/** The limit on downloads is for the whole run, and `together` and `unified` need all of their modules at once. */
export const isOnePiece = ({ fetch }: Setup['catalog'], { together, unified }: RunOptions): boolean =>
  Boolean(fetch !== undefined || together || unified);

/** Plain data, so that it can go to a thread. */
export interface Batch<Destination> extends Setup {
  readonly modules: Modules;
  readonly options: RunOptions;
  /** Where the outputs go. Without it, the report holds them. */
  readonly destination?: Destination | undefined;
}

export interface BatchReport extends Report {
  readonly sources: ReadonlyMap<string, string>;
  /** The files on the search path that were read. */
  readonly usedPaths: readonly string[];
}

/** Each thread delivers its own outputs. `usedPaths` gives the files that it has read from the search path. */
export type DeliveryTo<Destination> = (
  destination: Destination,
  usedPaths: () => readonly string[],
) => Pick<Surroundings, 'deliver' | 'isDelivered'>;

export interface BatchHooks {
  /** It must call `helpWithBatch`. */
  readonly threadProgram: ThreadProgram;
  /** Gets the size of the inputs when the work begins. What it returns gets the size of each file that this thread parses. */
  readonly onStart?: (bytes: number) => Surroundings['beforeParse'];
  readonly onProgress?: (done: number) => void;
  /** The results of earlier runs. It gets those of this one. */
  readonly kept?: Kept | undefined;
}

type JobTask<Destination> = Batch<Destination> & {
  readonly job: string;
  /** The positions of the inputs that have to be processed. */
  readonly positions: readonly number[];
  readonly sharedScans: SharedScans;
  readonly keepsResults: boolean;
};

interface Processed {
  readonly outcomes: Outcome[];
  /** What another thread has made for later runs. */
  readonly kept: [key: string, value: KeptValue][];
}

type CacheTask = { readonly inputs: readonly Input[]; readonly settings: ParseSettings };

function withPipeline<Destination, Result>(
  job: Pick<ModuleJob<OptionTable>, 'start'>,
  { catalog: settings, limits, modules, options, destination }: Batch<Destination>,
  deliveryTo: DeliveryTo<Destination>,
  aids: ParseAids,
  use: (pipeline: Pipeline, host: Host) => Promise<Result>,
): Promise<Result> {
  const start = async (catalog: Host['catalog']): Promise<Result> => {
    const delivery = destination === undefined ? undefined : deliveryTo(destination, () => catalog.usedPaths);
    const host = new Host(catalog, limits, { ...delivery, ...aids });
    return use(await job.start(modules, options, host), host);
  };
  return withCatalog(settings, start);
}

export function processing(
  pipeline: Pipeline,
  positions: readonly number[] = [],
  made?: Map<string, KeptValue>,
): Step<Processed> {
  const forgetBefore = forgetterFor(pipeline.run);
  return async (turn) => {
    const position = positions[turn] ?? turn;
    forgetBefore(position);
    // Names and messages are slices of their file's text. A copy does not keep that alive, and saves a tenth of the memory.
    const outcomes = structuredClone(await pipeline.processInput(position));
    const kept = [...(made ?? [])];
    made?.clear();
    return { outcomes, kept };
  };
}

function preparing({ inputs, settings }: CacheTask): Step<PreparedInput> {
  return (position) => {
    const input = inputs[position];
    if (!input) throw new RangeError(`there is no input ${position}`);
    return prepareForCache(input, settings);
  };
}

/** The entry point of a thread. */
export function helpWithBatch<Destination>(deliveryTo: DeliveryTo<Destination>): Promise<void> {
  return answerTask<JobTask<Destination> | CacheTask>(async (task, queue) => {
    if (!('job' in task)) return { results: await workThrough(queue, preparing(task)), usedPaths: [] };
    const job = moduleJobNamed(task.job);
    const kept = task.keepsResults ? new Map<string, KeptValue>() : undefined;
    return withPipeline(
      job,
      task,
      deliveryTo,
      { kept, sharedScans: task.sharedScans },
      async (pipeline, { catalog }) => ({
        results: await workThrough(queue, processing(pipeline, task.positions, kept)),
        usedPaths: catalog.usedPaths,
      }),
    );
  });
}

export function runBatch<Destination>(
  job: Pick<ModuleJob<OptionTable>, 'name' | 'start'>,
  given: Batch<Destination>,
  deliveryTo: DeliveryTo<Destination>,
  { threadProgram, onStart, onProgress, kept }: BatchHooks,
): Promise<BatchReport> {
  const { inputs } = given.modules;
  const program = isOnePiece(given.catalog, given.options) ? undefined : threadProgram;
  return withThreads(program, async (threads: Threads<JobTask<Destination>, Processed>) => {
    // With kept results, only the inputs that have changed say how many threads are worth starting.
    if (!kept) await threads.startFor(inputs);
    const batch = { ...given, modules: { ...given.modules, index: indexInputs(inputs) } };
    const sharedScans = sharedScansFor(inputs.length, totalSizeOf(inputs));
    let onParse: Surroundings['beforeParse'];
    const aids: ParseAids = { kept, sharedScans, beforeParse: (bytes) => onParse?.(bytes) };
    return withPipeline(job, batch, deliveryTo, aids, async (pipeline, { catalog }) => {
      const byPosition: (readonly Outcome[] | undefined)[] = [];
      if (kept) for (const position of inputs.keys()) byPosition.push(await pipeline.keptOutcomes(position));
      const positions = [...inputs.keys()].filter((position) => !byPosition[position]);
      const changed = inputs.filter((_, position) => !byPosition[position]);
      await threads.startFor(changed);
      // As late as can be, so that the threads have loaded their program: V8 refuses its bytecode once a flag has changed.
      onParse = onStart?.(totalSizeOf(changed));

      const task = { ...batch, job: job.name, positions, sharedScans, keepsResults: kept !== undefined };
      const { results, usedPaths } = await threads.shareOut(changed, task, processing(pipeline, positions), (done) =>
        onProgress?.(inputs.length - changed.length + done),
      );
      for (const [turn, position] of positions.entries()) byPosition[position] = results[turn]?.outcomes;
      for (const [key, value] of results.flatMap((result) => result.kept)) kept?.set(key, value);

      const outcomes = await pipeline.finish(byPosition.flatMap((own) => own ?? []));
      const sources = new Map(outcomes.flatMap(({ source }) => (source ? [source] : [])));
      return { ...assemble(outcomes), sources, usedPaths: [...catalog.usedPaths, ...usedPaths] };
    });
  });
}

/** Does `prepareForCache` for each input. */
export function prepareInBatch(
  task: CacheTask,
  { threadProgram, onStart, onProgress }: BatchHooks,
): Promise<PreparedInput[]> {
  const { inputs } = task;
  // Each thread would get its own copy of the inputs that are in memory, such as the files of an archive.
  const isMostlyOnDisk = totalSizeOf(inputs.filter(({ content }) => content === undefined)) * 2 > totalSizeOf(inputs);
  const program = isMostlyOnDisk ? threadProgram : undefined;
  return withThreads(program, async (threads: Threads<CacheTask, PreparedInput>) => {
    await threads.startFor(inputs);
    onStart?.(totalSizeOf(inputs));
    return (await threads.shareOut(inputs, task, preparing(task), onProgress)).results;
  });
}
