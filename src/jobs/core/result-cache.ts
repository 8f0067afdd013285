/**
 * The result of an input is used again if its text and the options are the same, and everything that was looked up
 * for it still gives the same answer: each module, found or not, and the inputs that may define a name that it lacks.
 */
import { sha256 } from '../../modules/files/digest.js';
import { digestOf } from '../../modules/module-source.js';
import type { LookUp } from '../../modules/workspace.js';
import { memoised } from '../../translator/model/memo.js';
import type { Outcome } from '../reports/outcomes.js';
import type { Run } from '../run.js';
import { isOnePiece } from './inputs.js';

/** What a result depends on, beside its key. */
export interface Basis {
  /** Each with its answer, or the digest of that. */
  readonly lookUps: readonly (readonly [lookUp: LookUp, answer: string])[];
  /** The files that were delivered, and must still be there. */
  readonly files: readonly (readonly [file: string, digest: string])[];
}

const answersOf = memoised((_: Run) => new Map<string, Promise<string>>());

function answerTo(run: Run, lookUp: LookUp): Promise<string> {
  // The answer about a name changes when the names of all inputs become known.
  if ('defined' in lookUp) return run.workspace.answerTo(lookUp);
  const key = JSON.stringify(lookUp);
  const answer = answersOf(run).get(key) ?? run.workspace.answerTo(lookUp).then(sha256);
  answersOf(run).set(key, answer);
  return answer;
}

/** One for each input. Undefined if the options make each output depend on all the others. */
export function resultKeysOf(run: Run, jobName: string): string[] | undefined {
  const { request, options, limits, index } = run;
  if (isOnePiece(options) || options.positions) return undefined;
  const settings = sha256(
    JSON.stringify([jobName, request.named, options, limits, run.environment.output !== undefined]),
  );
  return run.inputs.files.map((file, position) => {
    const { content, size, stamp, ...input } = request.inputs[position] ?? {};
    return sha256(JSON.stringify([settings, input, index.declared[position], digestOf(file)]));
  });
}

export async function stillHolds(run: Run, { lookUps, files }: Basis): Promise<boolean> {
  // In order, so that nothing is looked for that a full run would not look for.
  for (const [lookUp, answer] of lookUps) if ((await answerTo(run, lookUp)) !== answer) return false;
  return files.every(([file, digest]) => run.environment.output?.has(file, digest));
}

/** Does the work for an input, and notes what it depends on. There is no basis if that cannot be checked later. */
export async function withBasis(
  run: Run,
  position: number,
  work: () => Promise<Outcome[]>,
): Promise<{ outcomes: Outcome[]; basis: Basis | undefined }> {
  const { result: outcomes, lookUps } = await run.workspace.traced(work);
  // A fault of the output file says nothing about the next run's.
  if (!lookUps || outcomes.some(({ ofDelivery }) => ofDelivery?.length)) return { outcomes, basis: undefined };
  const own = (run.index.declared[position] ?? []).map((name) => ({ name, revision: undefined }));
  const answered: [LookUp, string][] = [];
  for (const lookUp of [...own, ...lookUps]) answered.push([lookUp, await answerTo(run, lookUp)]);
  const files = outcomes.flatMap(({ module, digest }) =>
    module?.file && digest ? [[module.file, digest] as const] : [],
  );
  // Names are slices of their file's text, and only a copy lets go of that.
  return { outcomes, basis: structuredClone({ lookUps: answered, files }) };
}

/** For a result that is not kept beyond its request: it holds if no input turns out to define those names. */
export const basisOfAssumptions = (assumptions: readonly LookUp[]): Basis =>
  structuredClone({ lookUps: assumptions.map((lookUp) => [lookUp, ''] as const), files: [] });
