/**
 * The outcomes of an input are used again if its text and the options are the same, and everything that was looked up
 * for it still gives the same answer: each module, found or not, and the inputs that may define a name that it lacks.
 */
import { sha256 } from '../modules/files/digest.js';
import type { Kept, KeptValue } from '../modules/kept.js';
import type { LookUp } from '../modules/workspace.js';
import type { Outcome } from './reports/outcomes.js';
import type { Run } from './run.js';

interface KeptResult extends KeptValue {
  readonly outcomes: readonly Outcome[];
  /** Each with the digest of its answer. */
  readonly lookUps: readonly (readonly [lookUp: LookUp, answer: string])[];
}

const BYTES_PER_ITEM = 400;

function sizeOf(outcomes: readonly Outcome[], lookUps: number): number {
  const sizes = outcomes.map(
    ({ module, diagnostics, source }) =>
      (module?.content?.length ?? 0) + (source?.[1].length ?? 0) + diagnostics.length * BYTES_PER_ITEM,
  );
  return sizes.reduce((sum, size) => sum + size, (lookUps + 1) * BYTES_PER_ITEM);
}

export class KeptResults {
  private readonly answers = new Map<string, Promise<string>>();
  private readonly settings: string;

  private constructor(
    private readonly run: Run,
    private readonly kept: Kept,
    jobName: string,
  ) {
    const { inputs, index, ...settings } = run.job;
    this.settings = sha256(JSON.stringify([jobName, settings, run.surroundings.deliver !== undefined]));
  }

  /** Undefined if there is nowhere to keep them, or if the options make each output depend on all the others. */
  static of(run: Run, jobName: string): KeptResults | undefined {
    const { together, alongside, unified, positions } = run.job.options;
    const { kept } = run.surroundings;
    return kept && !together && !unified && !positions && alongside.length === 0
      ? new KeptResults(run, kept, jobName)
      : undefined;
  }

  async get(position: number): Promise<readonly Outcome[] | undefined> {
    const known = (await this.kept.get(this.keyOf(position))) as KeptResult | undefined;
    if (!known) return undefined;
    // In order, so that nothing is looked for that a full run would not look for.
    for (const [lookUp, answer] of known.lookUps) if ((await this.answerTo(lookUp)) !== answer) return undefined;
    const { isDelivered } = this.run.surroundings;
    const isThere = ({ module, digest }: Outcome): boolean =>
      !digest || !module?.file || isDelivered?.(module.file, digest) === true;
    return known.outcomes.every(isThere) ? known.outcomes : undefined;
  }

  /** Does the work, and keeps its result. */
  async keep(position: number, work: () => Promise<Outcome[]>): Promise<Outcome[]> {
    const { result, lookUps } = await this.run.workspace.traced(work);
    // A fault of the output file says nothing about the next run's.
    if (!lookUps || result.some(({ ofDelivery }) => ofDelivery?.length)) return result;
    const own = (this.run.index.declared[position] ?? []).map((name) => ({ name, revision: undefined }));
    const answered: [LookUp, string][] = [];
    for (const lookUp of [...own, ...lookUps]) answered.push([lookUp, await this.answerTo(lookUp)]);
    // Names and messages are slices of their file's text, and only a copy lets go of that.
    const value: KeptResult = structuredClone({
      outcomes: result,
      lookUps: answered,
      size: sizeOf(result, answered.length),
    });
    this.kept.set(this.keyOf(position), value);
    return result;
  }

  private keyOf(position: number): string {
    const { job, inputs, index, workspace } = this.run;
    const { content, size, stamp, ...input } = job.inputs[position] ?? {};
    const file = inputs.files[position];
    return sha256(JSON.stringify([this.settings, input, index.declared[position], file && workspace.digests.of(file)]));
  }

  private answerTo(lookUp: LookUp): Promise<string> {
    const key = JSON.stringify(lookUp);
    const answer = this.answers.get(key) ?? this.run.workspace.answerTo(lookUp).then(sha256);
    this.answers.set(key, answer);
    return answer;
  }
}
