/** The job of comparing two sets of modules. Each has its own run, and so finds its imports on its own side first. */

import { isDeepStrictEqual } from 'node:util';
import { type Input, indexInputs, inputSource } from '../../modules/inputs/inputs.js';
import type { Change } from '../../tools/diff/change.js';
import { compareModules, joinDiffs, type ModuleDiff } from '../../tools/diff/compare.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Module } from '../../translator/model/model.js';
import type { Environment } from '../environment.js';
import type { Job } from '../job.js';
import { DIFF_OPTIONS, type DiffOptions } from '../options/table.js';
import { BYTES_PER_RECORD, type OutputMeter } from '../output-meter.js';
import { causesOf } from '../reports/causes.js';
import { assemble } from '../reports/outcomes.js';
import { countOf, type Report } from '../reports/report.js';
import type { Modules } from '../request.js';
import type { Run } from '../run.js';
import { openRun } from '../run.js';
import type { ComparedModule, DiffReport, ModuleOnSide, SideDiagnostic, SideName } from './report.js';
import { reviewed, type UnreviewedReport } from './review.js';
import { sortErrors } from './shared-errors.js';
import { Side } from './side.js';
import { hidesModules, Unread } from './unread.js';

/** Its quotes, comma and indentation. */
const BYTES_PER_LISTED_NAME = 12;

const describe = (module: Module | undefined): ModuleOnSide | null =>
  module ? { file: module.syntax.source.file, revision: module.revisions[0]?.date ?? null } : null;

const diagnosticsOf = (report: Report, side: SideName): SideDiagnostic[] =>
  report.diagnostics.map((diagnostic) => ({ ...diagnostic, side }));

const sizeOf = (changes: readonly Change[]): number =>
  changes.reduce((sum, { message }) => sum + BYTES_PER_RECORD + message.length, 0);

/** The changes of a type share one list of objects in memory, but a reply repeats it for each. */
function countObjects({ changes }: DiffReport, meter: OutputMeter): void {
  for (const [objects = [], sharing] of groupBy(changes, (change) => change.objects))
    meter.count(sharing.length * objects.reduce((sum, name) => sum + name.length + BYTES_PER_LISTED_NAME, 0));
}

/** Two files with one module each are meant as a pair, whatever the modules are called. */
const isOneModule = ({ request }: Run, { modules }: Report): boolean =>
  modules.length === 1 && !request.inputs.some(({ incidental }) => incidental);

const shapingOptions = ({ options: { profile, patterns, hint, ignoreHint, assumeOid } }: Run): unknown[] => [
  profile,
  patterns,
  hint,
  ignoreHint,
  assumeOid,
];

/** A project that is just being added has no past, and that is no fault. */
const holdsNothing = (run: Run): boolean =>
  run.givenNames().length === 0 && run.request.inputs.every(({ incidental }) => incidental);

async function diffOf(
  oldRun: Run,
  newRun: Run,
  { texts, keepGoing }: DiffOptions,
  isPast: boolean,
): Promise<UnreviewedReport> {
  const [old, new_] = [new Side(oldRun), new Side(newRun)];
  const ofOldSide = isDeepStrictEqual(shapingOptions(oldRun), shapingOptions(newRun)) ? undefined : oldRun.options;
  const settings = { ...newRun.options, texts, ofOldSide };
  const diffs: ModuleDiff[] = [];
  const modules: ComparedModule[] = [];
  const compare = (before: Module | undefined, after: Module | undefined): void => {
    const name = (after ?? before)?.name;
    if (name === undefined) return;
    const diff = compareModules(before, after, settings);
    // Each module that uses a changed type holds the changes of that type again.
    for (const { changes } of [diff, ...diff.effects]) newRun.environment.meter.count(sizeOf(changes));
    diffs.push(structuredClone(diff));
    modules.push(structuredClone({ name, old: describe(before), new: describe(after) }));
    if (before) old.waiting.delete(before.name);
    if (after) new_.waiting.delete(after.name);
  };
  const compareIfBothHave = (name: string): void => {
    const [before, after] = [old.waiting.get(name), new_.waiting.get(name)];
    if (before && after) compare(before, after);
  };

  for (const name of newRun.givenNames()) {
    await old.read(name);
    await new_.read(name);
    compareIfBothHave(name);
  }
  const oldReport = isPast && holdsNothing(oldRun) ? assemble([]) : await old.finish();
  const newReport = await new_.finish();
  for (const name of [...new_.waiting.keys()]) compareIfBothHave(name);
  if (isOneModule(oldRun, oldReport) && isOneModule(newRun, newReport))
    compare([...old.waiting.values()][0], [...new_.waiting.values()][0]);

  const diagnostics = [...diagnosticsOf(oldReport, 'old'), ...diagnosticsOf(newReport, 'new')];
  const unread = { old: new Unread(oldReport.diagnostics), new: new Unread(newReport.diagnostics) };
  const uncompared: string[] = [];
  const isTrulyAbsent = ({ name, syntax }: Module, side: SideName): boolean => {
    const error = unread[side].errorInPlaceOf(name, syntax.source.file);
    if (!error && !unread[side].isIncomplete) return true;
    if (error) diagnostics.push({ ...error, side });
    uncompared.push(name);
    return false;
  };
  for (const module of [...old.waiting.values()]) if (isTrulyAbsent(module, 'new')) compare(module, undefined);
  for (const module of [...new_.waiting.values()]) if (isTrulyAbsent(module, 'old')) compare(undefined, module);

  const { changes, textChanges } = joinDiffs(diffs);
  const missing = [...new Set([...oldReport.missing, ...newReport.missing])].sort();
  const errors = sortErrors(diagnostics, new Map([...old.faults, ...new_.faults]));
  // Nobody can correct the past, so its errors fail the run only if they hide modules.
  const unpardoned = diagnostics.filter((error) => !isPast || error.side === 'new' || hidesModules(error));
  const failingErrors = keepGoing ? errors.unshared : unpardoned;
  return {
    failed: countOf('error', failingErrors) > 0,
    changes,
    textChanges,
    modules: modules.sort((a, b) => (a.name < b.name ? -1 : 1)),
    uncompared: uncompared.sort(),
    notCompared: diffs.flatMap((diff) => diff.notCompared),
    sharedErrors: errors.shared,
    diagnostics,
    missing,
    causes: causesOf({ diagnostics, missing }),
  };
}

export interface Sides {
  readonly old: Modules;
  readonly new: Modules;
  /** Files that are not compared. Both sides look there for an import that they lack. */
  readonly imports?: readonly Input[];
  /** Set if the old side is an earlier state of the same project, with its own options and imports. */
  readonly past?: { readonly options: DiffOptions; readonly environment: Environment };
}

export const diffJob: Job<typeof DIFF_OPTIONS, Sides, DiffReport> = {
  options: DIFF_OPTIONS,
  async run({ past, imports = [], ...sides }, options, environment) {
    if (imports.length > 0) {
      const { catalog, view, memory } = environment;
      const source = inputSource(imports, indexInputs(imports));
      environment.places = [{ origin: 'path', source }, ...catalog.placesFor(options.isolated, view, memory)];
    }
    const oldRun = await openRun({ ...sides.old, options: past?.options ?? options }, past?.environment ?? environment);
    const newRun = await openRun({ ...sides.new, options }, environment);
    const report = reviewed(await diffOf(oldRun, newRun, options, past !== undefined), options);
    countObjects(report, environment.meter);
    return report;
  },
};
