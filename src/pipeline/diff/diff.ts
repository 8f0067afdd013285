/** The job of comparing two sets of modules. Each has its own run, and so finds its imports on its own side first. */
import { basename } from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { compareModules, joinDiffs, type ModuleDiff } from '../../diff/compare.js';
import type { Module } from '../../model/model.js';
import type { Report } from '../report.js';
import type { Run } from '../run.js';
import type { DiffReport, SideDiagnostic } from './report.js';
import { Side } from './side.js';

/** A fault of the other side that may be why it lacks this module. */
function faultHiding({ syntax }: Module, other: Report): Diagnostic | undefined {
  const isNamesake = (file: string): boolean => basename(file) === basename(syntax.source.file);
  return other.diagnostics.find(
    ({ severity, module, file }) => isNamesake(file) || (severity === 'error' && module === null),
  );
}

/** A file that holds no module is passed over, unless it holds one on the other side. */
function diagnosticsOf(
  report: Report,
  side: SideDiagnostic['side'],
  hiding: ReadonlySet<Diagnostic>,
): SideDiagnostic[] {
  return report.diagnostics.map((found) => ({
    ...found,
    side,
    severity: hiding.has(found) ? 'error' : found.severity,
  }));
}

/** Two files with one module each are meant as a pair, whatever the modules are called. */
const isOneModule = ({ job }: Run, { modules }: Report): boolean =>
  modules.length === 1 && !job.inputs.some(({ incidental }) => incidental);

export async function diffOf(oldRun: Run, newRun: Run, texts: boolean): Promise<DiffReport> {
  const [old, new_] = [await Side.open(oldRun), await Side.open(newRun)];
  const settings = { ...newRun.job.options, texts };
  const diffs: ModuleDiff[] = [];
  const compare = (before: Module | undefined, after: Module | undefined): void => {
    diffs.push(structuredClone(compareModules(before, after, settings)));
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
  const [oldReport, newReport] = [await old.finish(), await new_.finish()];
  for (const name of [...new_.waiting.keys()]) compareIfBothHave(name);
  if (isOneModule(oldRun, oldReport) && isOneModule(newRun, newReport))
    compare([...old.waiting.values()][0], [...new_.waiting.values()][0]);

  const hiding = new Set<Diagnostic>();
  const isTrulyAbsent = (module: Module, other: Report): boolean => {
    const fault = faultHiding(module, other);
    if (fault) hiding.add(fault);
    return !fault;
  };
  for (const module of [...old.waiting.values()]) if (isTrulyAbsent(module, newReport)) compare(module, undefined);
  for (const module of [...new_.waiting.values()]) if (isTrulyAbsent(module, oldReport)) compare(undefined, module);
  return {
    ...joinDiffs(diffs),
    diagnostics: [...diagnosticsOf(oldReport, 'old', hiding), ...diagnosticsOf(newReport, 'new', hiding)],
    missing: [...new Set([...oldReport.missing, ...newReport.missing])].sort(),
  };
}
