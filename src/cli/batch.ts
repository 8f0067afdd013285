/** What the command gives a batch: its own program for the threads, its files, its tuning and its progress bar. */
import type { BatchHooks, DeliveryTo } from '../jobs/scheduler/batch.js';
import { packageFile } from '../modules/files/package-files.js';
import { type Destination, OutputFolder } from './output/output-folder.js';
import { ProgressBar } from './output/progress.js';
import { tuneForOneRun } from './start/tuning.js';

export const deliveryTo: DeliveryTo<Destination> = (destination, usedPaths) => {
  const writer = new OutputFolder(destination, usedPaths);
  return {
    deliver: (file, content) => writer.deliver(file, content),
    isDelivered: (file, digest) => writer.has(file, digest),
  };
};

export function withBatchHooks<Result>(
  { length }: readonly unknown[],
  quiet: boolean,
  use: (hooks: BatchHooks) => Promise<Result>,
  unit?: string,
): Promise<Result> {
  const bar = quiet || length < 2 ? undefined : new ProgressBar(length, unit);
  const threadProgram = { file: packageFile('dist/mib2yang.cjs'), argv: ['--internal-batch-thread'] };
  return use({ threadProgram, onStart: tuneForOneRun, onProgress: (done) => bar?.update(done) }).finally(() =>
    bar?.clear(),
  );
}
