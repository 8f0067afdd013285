/** A worker's side of a large translation or lint. The steps are those of the command's batch, with processes for threads. */
import { deserialize, serialize } from 'node:v8';
import type { Host, RunOptions } from '../jobs/job.js';
import type { OptionTable } from '../jobs/options/kinds.js';
import type { ModuleJob } from '../jobs/pipeline.js';
import { assemble, type Outcome } from '../jobs/reports/outcomes.js';
import type { Report } from '../jobs/reports/report.js';
import type { Modules } from '../jobs/run.js';
import { isOnePiece, moduleJobNamed, processing } from '../jobs/scheduler/batch.js';
import { sizeOf, totalSizeOf } from '../jobs/scheduler/threads.js';
import { askService, tellService } from './ask-service.js';
import { modulesOf } from './requests/bodies.js';
import type { Dependencies, HelpTask, Turn } from './workers/protocol.js';

/** A helper has to unpack the request and parse the common imports again, so it needs this much work to be worth it. */
const BYTES_WORTH_SHARING = 1_000_000;

/** Does what `job.run` does. `modules` must be those of the request's body, which each helper reads for itself. */
export async function runShared(
  job: Pick<ModuleJob<OptionTable>, 'name' | 'start'>,
  modules: Modules,
  options: RunOptions,
  host: Host,
): Promise<Report> {
  const { inputs } = modules;
  if (inputs.length < 2 || totalSizeOf(inputs) < BYTES_WORTH_SHARING)
    return (await job.start(modules, options, host)).report();
  const isDivisible = !isOnePiece(host.catalog.settings, options);
  // An empty input counts too, so that the work is not done before it is.
  const sizes = inputs.map((input) => sizeOf(input) || 1);
  tellService({ kind: 'share', job: job.name, options, sizes, isDivisible });
  let turn = await askService<Turn>({ kind: 'next' });
  const pipeline = await job.start(modules, options, host);
  const step = processing(pipeline);
  const results: Outcome[][] = [];
  while (turn.position !== undefined || turn.finished.length > 0) {
    for (const [position, bytes] of turn.finished) {
      const outcomes: Outcome[] = deserialize(bytes);
      host.meter.countOutcomes(outcomes);
      results[position] = outcomes;
    }
    if (turn.position !== undefined) results[turn.position] = (await step(turn.position)).outcomes;
    turn = await askService({ kind: 'next' });
  }
  return assemble(await pipeline.finish(results.flat()));
}

/** Does inputs of another worker's request for as long as the service hands them out. */
export async function help(
  { job, options, body }: HelpTask,
  host: Host,
  dependencies: () => Dependencies | undefined,
): Promise<void> {
  const step = processing(await moduleJobNamed(job).start(await modulesOf(body, host.limits), options, host));
  let { position } = await askService<Turn>({ kind: 'next' });
  while (position !== undefined) {
    const outcomes = serialize((await step(position)).outcomes);
    ({ position } = await askService<Turn>({ kind: 'next', outcomes, dependencies: dependencies() }));
  }
}
