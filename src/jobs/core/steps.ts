/** The three steps of core.ts, as a worker does them. */

import { deserialize, serialize } from 'node:v8';
import type { NamesInFile } from '../../modules/defined-names.js';
import { type InputIndex, sizeOf } from '../../modules/inputs/inputs.js';
import { digestOf } from '../../modules/module-source.js';
import type { LookUp } from '../../modules/workspace.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import type { Environment } from '../environment.js';
import { sizeOfOutcomes } from '../output-meter.js';
import { assemble, type Outcome } from '../reports/outcomes.js';
import type { Report } from '../reports/report.js';
import type { Request } from '../request.js';
import { openRun, type Run } from '../run.js';
import { forgetBefore } from './forgetting.js';
import { finishInputs, isOnePiece, type ModuleWork, processInput } from './inputs.js';
import { type Basis, basisOfAssumptions, resultKeysOf, stillHolds, withBasis } from './result-cache.js';

/** Each list has an entry for each input. */
export interface Plan {
  readonly index: InputIndex;
  readonly sizes: readonly number[];
  /** These two are there if results are kept. */
  readonly digests?: readonly string[] | undefined;
  readonly resultKeys?: readonly string[] | undefined;
  /** These are there once every input has been parsed. */
  readonly names?: readonly NamesInFile[];
}

export interface InputTask {
  readonly position: number;
  readonly size: number;
  /** Of an earlier result for the same text and options. */
  readonly basis: Basis | undefined;
}

export interface InputResult {
  /** Serialised. Names and messages are slices of their file's text, and would keep all of it in memory. */
  readonly outcomes: Uint8Array;
  readonly outputSize: number;
  readonly names: NamesInFile;
  /** Without it, the result cannot be used again. */
  readonly basis: Basis | undefined;
}

export interface Processed {
  readonly result: InputResult | 'as before';
  /** It rests on the assumption that no other input defines some name, which is still to be checked. */
  readonly isProvisional: boolean;
  /** The problems that the search for modules has met. Any input may have been the first to meet them. */
  readonly notes: readonly Diagnostic[];
}

export interface FinishedInputs {
  readonly outcomes: readonly Uint8Array[];
  readonly notes: readonly Diagnostic[];
}

export interface ReportWithSources extends Report {
  /** The text of each file, with `withSources`. */
  readonly sources?: ReadonlyMap<string, string>;
}

export type ModuleSteps<Result = ReportWithSources> = {
  plan(settings: { readonly keepsResults: boolean }): Promise<Plan>;
  process(input: InputTask, plan: Plan): Promise<Processed>;
  finish(inputs: FinishedInputs, plan: Plan): Promise<Result>;
};

function planOf(run: Run, jobName: string, keepsResults: boolean): Plan {
  const plan = { index: run.index, sizes: run.request.inputs.map(sizeOf) };
  const resultKeys = keepsResults ? resultKeysOf(run, jobName) : undefined;
  return resultKeys ? { ...plan, resultKeys, digests: run.inputs.files.map(digestOf) } : plan;
}

async function resultOf(run: Run, work: ModuleWork, task: InputTask, plan: Plan): Promise<Omit<Processed, 'notes'>> {
  const { position } = task;
  if (task.basis && (await stillHolds(run, task.basis))) return { result: 'as before', isProvisional: false };
  forgetBefore(run, position);
  const assumptions: LookUp[] = [];
  run.workspace.assumptions = isOnePiece(run.options) ? undefined : assumptions;
  const process = (): Promise<Outcome[]> => processInput(run, position, work);
  const { outcomes, basis } = plan.resultKeys
    ? await withBasis(run, position, process)
    : { outcomes: await process(), basis: basisOfAssumptions(assumptions) };
  run.workspace.assumptions = undefined;
  const names = run.namesOfInput(position) ?? [];
  const result = { outcomes: serialize(outcomes), outputSize: sizeOfOutcomes(outcomes), names, basis };
  return { result, isProvisional: assumptions.length > 0 };
}

async function reportOf(run: Run, work: ModuleWork, inputs: FinishedInputs): Promise<ReportWithSources> {
  const ofInputs = inputs.outcomes.flatMap((bytes): Outcome[] => deserialize(bytes));
  // This worker has counted only what it made itself.
  run.environment.meter.restartAt(sizeOfOutcomes(ofInputs));
  const outcomes = await finishInputs(run, ofInputs, work, inputs.notes);
  const report = assemble(outcomes);
  if (!run.options.withSources) return report;
  return { ...report, sources: new Map(outcomes.flatMap(({ source }) => (source ? [source] : []))) };
}

export function stepsOf(jobName: string, work: ModuleWork, request: Request, environment: Environment): ModuleSteps {
  let run: Run | undefined;
  let followed: Plan | undefined;
  const runFor = async (plan?: Plan): Promise<Run> => {
    run ??= await openRun({ ...request, options: { ...request.options, ...work.settings } }, environment, plan?.index);
    if (plan && plan !== followed) run.learnOfInputs(plan.digests, plan.names);
    followed = plan;
    return run;
  };
  return {
    plan: async ({ keepsResults }) => planOf(await runFor(), jobName, keepsResults),
    async process(task, plan) {
      const run = await runFor(plan);
      return { ...(await resultOf(run, work, task, plan)), notes: run.takeNotes() };
    },
    finish: async (inputs, plan) => reportOf(await runFor(plan), work, inputs),
  };
}
