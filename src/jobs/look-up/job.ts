import { refuseFailedPatches } from '../../modules/inputs/patches/patches.js';
import type { LookupResult, SubtreeResult } from '../../tools/formats/json-types.js';
import type { ModuleWork } from '../core/inputs.js';
import { finishInputs, processInput } from '../core/inputs.js';
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import { LOOKUP_OPTIONS } from '../options/table.js';
import type { Outcome } from '../reports/outcomes.js';
import { assemble, outcomeOf } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Modules, Request } from '../request.js';
import { openRun, type Run } from '../run.js';
import { LookUps } from './look-up.js';

interface LookUpJob
  extends Job<typeof LOOKUP_OPTIONS, { modules: Modules; query: string }, LookupResult | SubtreeResult> {
  /** For many queries. `faults` reports on the modules that were given. */
  open(
    modules: Modules,
    options: Request['options'],
    environment: Environment,
  ): Promise<{ lookUps: LookUps; faults(): Promise<Report> }>;
}

const RESOLVING: ModuleWork = { process: async (run, syntax) => outcomeOf(run, await run.workspace.resolve(syntax)) };

async function faultsOf(run: Run): Promise<Report> {
  const outcomes: Outcome[][] = [];
  for (const position of run.request.inputs.keys()) outcomes.push(await processInput(run, position, RESOLVING));
  return assemble(await finishInputs(run, outcomes.flat(), RESOLVING));
}

export const lookUpJob: LookUpJob = {
  options: LOOKUP_OPTIONS,
  async open(modules, options, environment) {
    const run = await openRun({ ...modules, options }, environment);
    return { lookUps: new LookUps(run), faults: () => faultsOf(run) };
  },
  async run({ modules, query }, options, environment) {
    refuseFailedPatches(modules.inputs);
    const { lookUps } = await lookUpJob.open(modules, options, environment);
    return options.subtree ? { results: await lookUps.subtree(query) } : lookUps.find(query);
  },
};
