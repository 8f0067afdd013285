import type { LookupResult } from '../../tools/formats/json-types.js';
import type { Host, Job, RunOptions } from '../job.js';
import { LOOKUP_OPTIONS } from '../options/table.js';
import { Pipeline } from '../pipeline.js';
import { outcomeOf, type Processor } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Modules } from '../run.js';
import { LookUps } from './look-up.js';

interface LookUpJob extends Job<typeof LOOKUP_OPTIONS, { modules: Modules; query: string }, LookupResult> {
  /** For many queries. `faults` reports on the modules that were given. */
  open(modules: Modules, options: RunOptions, host: Host): Promise<{ lookUps: LookUps; faults(): Promise<Report> }>;
}

export const lookUpJob: LookUpJob = {
  options: LOOKUP_OPTIONS,
  async open(modules, options, host) {
    const run = await host.runOn(modules, options);
    const resolver: Processor = { process: async (syntax) => outcomeOf(run, await run.workspace.resolve(syntax)) };
    return { lookUps: new LookUps(run), faults: async () => (await Pipeline.start(run, resolver)).report() };
  },
  run: async ({ modules, query }, options, host) => (await lookUpJob.open(modules, options, host)).lookUps.find(query),
};
