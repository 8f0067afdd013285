/** A translation or a lint from start to end. The command, the service and the library all come through here. */
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import type { OptionTable } from '../options/kinds.js';
import type { Modules } from '../request.js';
import { type Scheduler, withScheduler } from '../scheduler/scheduler.js';
import type { DivisibleJob } from '../scheduler/worker.js';
import { InputResults } from './input-results.js';
import type { ModuleWork } from './inputs.js';
import { type ModuleSteps, type ReportWithSources, stepsOf } from './steps.js';

/** A shell may have the last step give something else than the report, such as the reply that is made from it. */
export async function runModuleJob<Result>(
  scheduler: Scheduler<ModuleSteps<Result>>,
  environment: Pick<Environment, 'limits' | 'results' | 'onProgress'>,
): Promise<Result> {
  // Find out which modules each input declares.
  const plan = await scheduler.run('plan', { keepsResults: environment.results !== undefined });
  const inputs = new InputResults(plan, environment);
  // Parse, resolve, map and print each input that has no result from an earlier request.
  await scheduler.map('process', inputs.withoutEarlierResult(), plan, inputs.take);
  // Now the parser has given every name. Do again what turns out to have a forgotten import, or a changed one.
  const withNames = { ...plan, names: inputs.names() };
  await scheduler.map('process', inputs.unfinished(), withNames, inputs.take);
  // Add the named modules and the imports, find the causes of the errors, and make the report.
  return scheduler.run('finish', inputs.all(), withNames);
}

export interface ModuleJob<Table extends OptionTable>
  extends Job<Table, Modules, ReportWithSources>,
    DivisibleJob<ModuleSteps> {}

/** A job that takes its modules one by one. */
export function moduleJob<Table extends OptionTable>(name: string, options: Table, work: ModuleWork): ModuleJob<Table> {
  const job: ModuleJob<Table> = {
    name,
    options,
    stepsFor: (request, environment) => stepsOf(name, work, request, environment),
    run: (modules, given, environment) =>
      withScheduler(job, { ...modules, options: given }, environment, (scheduler) =>
        runModuleJob(scheduler, environment),
      ),
  };
  return job;
}
