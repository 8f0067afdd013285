/** The one way from inputs to outcomes: it decides which modules a job gets, and hands each to the job's function. */
import { noModuleAmong, withoutModule } from '../../modules/inputs/inputs.js';
import { formatModuleReference, revisionOf } from '../../modules/module-source.js';
import { textOf } from '../../modules/workspace.js';
import { type Code, isError } from '../../translator/diagnostics/codes.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { newestRevision } from '../../translator/model/revisions.js';
import { CORE_MODULES } from '../../translator/model/standard-names.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { duplicateFinding } from '../duplicate-modules.js';
import { checkPins, concludeIgnoring, modulesIn, notFound, type Outcome } from '../reports/outcomes.js';
import { countOf } from '../reports/report.js';
import type { ReportSettings, Request } from '../request.js';
import type { Run } from '../run.js';

/** What a job does with the modules that it is given. */
export interface ModuleWork {
  readonly settings?: ReportSettings;
  /** Whether it looks for faults with this code. Only then can it tell that an entry of `ignore` is needless. */
  readonly canFind?: (code: Code) => boolean;
  process(run: Run, syntax: ModuleSyntax): Promise<Outcome>;
  /** Gets the outcomes of the given modules, and returns those of the whole job. */
  conclude?(run: Run, outcomes: readonly Outcome[]): Promise<Outcome[]>;
}

/** These options settle the output of all modules at once. */
export const isOnePiece = ({ together, alongside, unified, capabilities }: Request['options']): boolean =>
  Boolean(together || unified || alongside?.length || capabilities?.length);

function passOver(run: Run, syntax: ModuleSyntax, ok: boolean): Outcome {
  const origin = run.workspace.originOf(syntax);
  const module = { name: syntax.name, revision: newestRevision(syntax), origin, ok, file: null };
  return { module, diagnostics: [], passedOver: true };
}

async function skipIfDuplicate(run: Run, syntax: ModuleSyntax): Promise<Outcome | undefined> {
  const chosen = await run.workspace.find(syntax.name, run.options.revisionInName ? revisionOf(syntax) : undefined);
  if (!chosen || chosen === syntax) return undefined;
  if (textOf(chosen) === textOf(syntax)) return { diagnostics: [] };
  const findings = [duplicateFinding(syntax, chosen)];
  const diagnostics = run.diagnosticsOf(syntax, findings);
  const matched = run.ignored.matchedBy(findings, syntax.name);
  return { ...passOver(run, syntax, countOf('error', diagnostics) === 0), diagnostics, matched };
}

async function processIfSelected(run: Run, syntax: ModuleSyntax, work: ModuleWork): Promise<Outcome> {
  return run.selects(syntax.name) ? work.process(run, syntax) : passOver(run, syntax, !syntax.findings.some(isError));
}

/** Inputs are independent of one another, so any worker may do any of them. */
export async function processInput(run: Run, position: number, work: ModuleWork): Promise<Outcome[]> {
  const { request, inputs, index, workspace } = run;
  const [input, file, declared = []] = [request.inputs[position], inputs.files[position], index.declared[position]];
  if (!input || !file) return [];
  const isNeededAgain = (name: string): boolean =>
    index.imported.has(name) || CORE_MODULES.includes(name) || inputs.filesOf(name).length > 1;
  const parsed = workspace.parse(file, isOnePiece(run.options) || declared.length > 1 || declared.some(isNeededAgain));
  if (parsed.modules.length === 0) return [{ diagnostics: [withoutModule(input, parsed)] }];
  const outcomes: Outcome[] = [];
  for (const syntax of parsed.modules) {
    const { name } = syntax;
    const isDuplicated = inputs.filesOf(name).length > 1 || declared.indexOf(name) !== declared.lastIndexOf(name);
    // Resolved as its importers will get it, it need not be resolved again for them.
    if (!isDuplicated && index.imported.has(name) && run.selects(name)) await workspace.resolveShared(name);
    const skipped = isDuplicated ? await skipIfDuplicate(run, syntax) : undefined;
    outcomes.push(skipped ?? (await processIfSelected(run, syntax, work)));
  }
  return outcomes;
}

/** `done` has the names that need no further outcome, and gets those that are processed here. */
async function processNamed(run: Run, done: Set<string>, work: ModuleWork): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const reference of new Map(run.request.named.map((named) => [formatModuleReference(named), named])).values()) {
    const { name, revision } = reference;
    if (done.has(name) && !(run.options.revisionInName && revision)) continue;
    const syntax = await run.workspace.findWhole(name, revision);
    const why = `is no file, and no module of that name${revision ? ' and revision' : ''} was found`;
    outcomes.push(syntax ? await processIfSelected(run, syntax, work) : notFound(run, reference, why));
    done.add(name);
  }
  return outcomes;
}

/** Each once, and in the same order however the inputs were shared out. */
function inOneOrder(notes: readonly Diagnostic[]): Diagnostic[] {
  const byText = new Map(notes.map((note) => [`${note.file}\n${note.message}`, note]));
  return [...byText].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, note]) => note);
}

/** Adds the named modules, and what the job itself adds. `notes` are those that have been taken from runs so far. */
export async function finishInputs(
  run: Run,
  ofInputs: readonly Outcome[],
  work: ModuleWork,
  notes: readonly Diagnostic[] = [],
): Promise<Outcome[]> {
  const done = new Set(modulesIn(ofInputs));
  const outcomes = [...ofInputs, ...(await processNamed(run, done, work))];
  for (const name of run.options.module)
    if (!done.has(name)) outcomes.push(notFound(run, { name, revision: undefined }, 'is not among the modules given'));
  outcomes.push(...(await checkPins(run)));
  if (!outcomes.some(({ module, diagnostics }) => module || countOf('error', diagnostics) > 0))
    outcomes.push({ diagnostics: [noModuleAmong(run.request.inputs)] });
  const all = (await work.conclude?.(run, outcomes)) ?? outcomes;
  // An input that also lies on the search path has its own diagnostic.
  const inputNames = new Set(run.request.inputs.map(({ name }) => name));
  const others = [...notes, ...run.takeNotes()].filter(({ file }) => !inputNames.has(file));
  return concludeIgnoring(run, [...all, { diagnostics: inOneOrder(others) }], work.canFind ?? (() => false));
}
