/** Runs a job, on several threads if it is large. */

import { Catalog, type CatalogSettings } from '../jobs/catalog.js';
import { assemble, type Job, type Outcome } from '../jobs/job.js';
import { Pipeline } from '../jobs/pipeline.js';
import type { Report } from '../jobs/report.js';
import { Run, type Surroundings } from '../jobs/run.js';
import { type InputIndex, indexInputs } from '../sources/inputs.js';
import { forgetterFor } from './forgetting.js';
import { type Destination, Writer } from './output.js';
import { ProgressBar } from './progress.js';
import { type SurveyShare, surveyShare } from './surveys.js';
import {
  answerTask,
  inInputOrder,
  type Queue,
  queueOf,
  type Results,
  startHelpers,
  totalSizeOf,
  workThrough,
} from './threads.js';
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

interface Share extends Batch, Queue {
  readonly kind: 'job';
  readonly index: InputIndex;
}

interface ShareAnswer {
  readonly results: Results<Outcome[]>;
  readonly usedPaths: readonly string[];
}

async function withPipeline<Result>(
  { job, catalog: settings, destination, index }: Share,
  beforeParse: Surroundings['beforeParse'],
  use: (pipeline: Pipeline, run: Run, catalog: Catalog) => Promise<Result>,
): Promise<Result> {
  const onDisk = job.inputs.flatMap(({ name, content }, position) =>
    content === undefined ? [[name, index.declared[position] ?? []] as const] : [],
  );
  const catalog = await Catalog.open(settings, new Map(onDisk));
  const writer = destination && new Writer(destination, () => catalog.usedPaths);
  try {
    const places = catalog.sources(job.options.isolated).inOrder;
    const run = new Run(job, { places, deliver: writer?.deliver.bind(writer), beforeParse }, index);
    return await use(await Pipeline.start(run), run, catalog);
  } finally {
    await catalog.close();
  }
}

/**
 * Names and messages are slices of their file's text, and would keep all of it in memory. A copy holds only its own
 * text, which saves about a tenth of the memory of a large batch.
 */
const detached = (outcomes: Outcome[]): Outcome[] => structuredClone(outcomes);

function work(pipeline: Pipeline, run: Run, queue: Queue, bar?: ProgressBar): Promise<Results<Outcome[]>> {
  const forgetBefore = forgetterFor(run);
  const process = async (position: number): Promise<Outcome[]> => {
    forgetBefore(position);
    return detached(await pipeline.processInput(position));
  };
  return workThrough(queue, process, bar);
}

const workOnShare = (share: Share): Promise<ShareAnswer> =>
  withPipeline(share, undefined, async (pipeline, run, catalog) => ({
    results: await work(pipeline, run, share),
    usedPaths: catalog.usedPaths,
  }));

/** The entry point of a worker thread. */
export const helpWithBatch = (): Promise<void> =>
  answerTask((share: Share | SurveyShare) => (share.kind === 'job' ? workOnShare(share) : surveyShare(share)));

export async function runBatch(batch: Batch, showProgress: boolean): Promise<BatchReport> {
  const { inputs, options } = batch.job;
  // The limit on downloads is for the whole run, and `together` and `unified` need all of their modules at once.
  const isOnePiece = batch.catalog.fetch !== undefined || options.together || options.unified;
  const helpers = isOnePiece ? [] : await startHelpers<Share, ShareAnswer>(inputs);
  const bar = showProgress && inputs.length > 1 ? new ProgressBar(inputs.length) : undefined;
  try {
    const share: Share = { kind: 'job', ...batch, ...queueOf(inputs), index: indexInputs(inputs) };
    // Only now, when the threads have loaded the command: V8 refuses its bytecode once a flag has changed.
    const beforeParse = tuneForOneRun(totalSizeOf(inputs));
    for (const helper of helpers) helper.start(share);
    return await withPipeline(share, beforeParse, async (pipeline, run, catalog) => {
      let results = await work(pipeline, run, share, bar);
      let usedByHelpers: string[] = [];
      for (const helper of helpers) {
        const answer = await helper.answer();
        results = results.concat(answer.results);
        usedByHelpers = usedByHelpers.concat(answer.usedPaths);
      }
      const outcomes = await pipeline.finish(inInputOrder(results).flat());
      const sources = new Map(outcomes.flatMap(({ source }) => (source ? [source] : [])));
      return { ...assemble(outcomes), sources, usedPaths: [...catalog.usedPaths, ...usedByHelpers] };
    });
  } finally {
    bar?.clear();
    for (const helper of helpers) helper.stop();
  }
}
