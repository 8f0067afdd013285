/** What the command adds to an environment for a large job: its threads, its files, its tuning and its progress bar. */
import { isOnePiece } from '../jobs/core/inputs.js';
import { type Environment, type EnvironmentSettings, environmentOf, withEnvironment } from '../jobs/environment.js';
import { lintJob } from '../jobs/lint/job.js';
import { preparingJob } from '../jobs/module-cache/prepare-for-cache.js';
import type { Request } from '../jobs/request.js';
import type { ResultCache } from '../jobs/scheduler/protocol.js';
import { serveTasks, startThreads, threadsFor } from '../jobs/scheduler/threads.js';
import { type DivisibleJob, workerFor } from '../jobs/scheduler/worker.js';
import { translateJob } from '../jobs/translate/job.js';
import { Catalog } from '../modules/catalog.js';
import { packageFile } from '../modules/files/package-files.js';
import { type Input, sizeOf } from '../modules/inputs/inputs.js';
import { View } from '../modules/view.js';
import { pathsIn } from '../modules/viewed-files.js';
import { type Destination, OutputFolder } from './output/output-folder.js';
import { ProgressBar } from './output/progress.js';
import { tuneForOneRun } from './start/tuning.js';

const DIVISIBLE_JOBS: readonly DivisibleJob[] = [translateJob, lintJob, preparingJob];

/** Plain data, so that it can go to a thread. */
interface ThreadSettings extends EnvironmentSettings {
  /** Without it, the report holds the output. */
  readonly destination?: Destination | undefined;
}

interface ThreadData extends ThreadSettings {
  readonly job: string;
  readonly request: Request;
}

const bytesIn = (inputs: readonly Input[]): number => inputs.reduce((total, input) => total + sizeOf(input), 0);

/** Each thread delivers its own outputs. */
function outputTo(destination: Destination | undefined): Partial<Environment> {
  const view = new View();
  return { view, output: destination && new OutputFolder(destination, () => pathsIn(view)) };
}

function threadCount({ job, request: { inputs, options }, catalog }: ThreadData): number {
  // The limit on downloads is for the whole run.
  if (isOnePiece(options) || (catalog.fetch && job !== preparingJob.name)) return 0;
  const bytes = bytesIn(inputs);
  // Each thread gets its own copy of the inputs that are in memory, and adding to the cache has little else to do.
  if (job === preparingJob.name && bytesIn(inputs.filter(({ content }) => content)) * 2 > bytes) return 0;
  return Math.min(threadsFor(bytes), inputs.length);
}

export function withThreads<Result>(
  settings: ThreadSettings,
  { files, quiet, unit, results }: { files: number; quiet: boolean; unit?: string; results?: ResultCache | undefined },
  use: (environment: Environment) => Promise<Result>,
): Promise<Result> {
  const bar = quiet || files < 2 ? undefined : new ProgressBar(files, unit);
  let beforeParse: Environment['beforeParse'];
  const more: Partial<Environment> = {
    ...outputTo(settings.destination),
    results,
    beforeParse: (bytes) => beforeParse?.(bytes),
    onProgress: ({ filesDone }) => bar?.update(filesDone),
    async startWorkers(job, request) {
      const data: ThreadData = { ...settings, job, request };
      const count = threadCount(data);
      const program = packageFile('dist/mib2yang.cjs');
      const workers = count > 1 ? await startThreads(count, program, ['--internal-thread'], data) : undefined;
      // Only now that the threads have loaded their program: V8 refuses its bytecode once a flag has changed.
      beforeParse = tuneForOneRun(bytesIn(request.inputs));
      return workers;
    },
  };
  return withEnvironment(settings, more, use).finally(() => bar?.clear());
}

/** The entry point of a thread. */
export function runThread(): Promise<void> {
  return serveTasks(async ({ job: name, request, destination, ...settings }: ThreadData) => {
    const job = DIVISIBLE_JOBS.find((one) => one.name === name);
    if (!job) throw new Error(`a thread does not know the job ${name}`);
    const catalog = await Catalog.open(settings.catalog);
    return workerFor(job, request, () => environmentOf(catalog, settings.limits, outputTo(destination)));
  });
}
