/** The one way from inputs to a report: it decides which modules a job gets, and hands each to the job's processor. */

import { noModuleAmong, withoutModule } from '../modules/inputs/inputs.js';
import { formatModuleReference, revisionOf } from '../modules/module-source.js';
import { textOf } from '../modules/workspace.js';
import { isError } from '../translator/diagnostics/codes.js';
import type { Diagnostic } from '../translator/diagnostics/diagnostic.js';
import { newestRevision } from '../translator/model/revisions.js';
import { CORE_MODULES } from '../translator/model/standard-names.js';
import type { ModuleSyntax } from '../translator/smi/ast.js';
import { duplicateFinding } from './duplicate-modules.js';
import type { Host, Job, RunOptions } from './job.js';
import { KeptResults } from './kept-results.js';
import type { OptionTable } from './options/kinds.js';
import { assemble, checkPins, notFound, type Outcome, type Processor } from './reports/outcomes.js';
import { countOf, type Report } from './reports/report.js';
import type { Modules, Run } from './run.js';

/** A job that takes its inputs one by one, so that a batch can share them out among threads. */
export interface ModuleJob<Table extends OptionTable> extends Job<Table, Modules, Report> {
  /** A thread finds the job by it. */
  readonly name: string;
  start(modules: Modules, options: RunOptions, host: Host): Promise<Pipeline>;
}

/** Each once, and in the same order however the inputs were shared out. */
function inOneOrder(notes: readonly Diagnostic[]): Diagnostic[] {
  const byText = new Map(notes.map((note) => [`${note.file}\n${note.message}`, note]));
  return [...byText].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, note]) => note);
}

export class Pipeline {
  private constructor(
    readonly run: Run,
    private readonly processor: Processor,
    private readonly kept: KeptResults | undefined,
  ) {}

  /** `keptAs` names a job whose outcomes are all that it does, so that they can be kept. */
  static async start(run: Run, processor: Processor, keptAs?: string): Promise<Pipeline> {
    await processor.prepare?.();
    return new Pipeline(run, processor, keptAs === undefined ? undefined : KeptResults.of(run, keptAs));
  }

  /** Does the whole job on the calling thread. */
  async report(): Promise<Report> {
    const outcomes: Outcome[][] = [];
    for (const position of this.run.job.inputs.keys()) outcomes.push(await this.processInput(position));
    return assemble(await this.finish(outcomes.flat()));
  }

  /** Inputs are independent of one another, so several threads may share them out. */
  async processInput(position: number): Promise<Outcome[]> {
    const work = (): Promise<Outcome[]> => this.processFile(position);
    const outcomes = (await this.keptOutcomes(position)) ?? (await (this.kept?.keep(position, work) ?? work()));
    return [...outcomes, { diagnostics: this.run.takeNotes(), isOfSearch: true }];
  }

  /** Those of an earlier run, if they still hold. */
  async keptOutcomes(position: number): Promise<readonly Outcome[] | undefined> {
    const outcomes = await this.kept?.get(position);
    if (outcomes) this.run.surroundings.meter.countOutcomes(outcomes);
    return outcomes;
  }

  private async processFile(position: number): Promise<Outcome[]> {
    const { job, inputs, index, workspace } = this.run;
    const [input, file, declared = []] = [job.inputs[position], inputs.files[position], index.declared[position]];
    if (!input || !file) return [];
    const isNeededAgain = (name: string): boolean =>
      index.imported.has(name) || CORE_MODULES.includes(name) || inputs.filesOf(name).length > 1;
    const parsed = workspace.parse(file, declared.length > 1 || declared.some(isNeededAgain));
    if (parsed.modules.length === 0) return [{ diagnostics: [withoutModule(input, parsed)] }];
    const outcomes: Outcome[] = [];
    for (const syntax of parsed.modules) {
      const { name } = syntax;
      const isDuplicated = inputs.filesOf(name).length > 1 || declared.indexOf(name) !== declared.lastIndexOf(name);
      // Resolved as its importers will get it, it need not be resolved again for them.
      if (!isDuplicated && index.imported.has(name) && this.run.selects(name)) await workspace.resolveShared(name);
      outcomes.push((isDuplicated && (await this.skipIfDuplicate(syntax))) || (await this.processIfSelected(syntax)));
    }
    return outcomes;
  }

  /** Adds the named modules, and what the job itself adds, to the outcomes of the inputs. */
  async finish(ofInputs: readonly Outcome[]): Promise<Outcome[]> {
    const { run } = this;
    const done = new Set(ofInputs.flatMap(({ module, passedOver }) => (module && !passedOver ? module.name : [])));
    const outcomes = [...ofInputs, ...(await this.processNamed(done))];
    for (const name of run.job.options.module)
      if (!done.has(name))
        outcomes.push(notFound(run, { name, revision: undefined }, 'is not among the modules given'));
    outcomes.push(...(await checkPins(run)));
    if (!outcomes.some(({ module, diagnostics }) => module || countOf('error', diagnostics) > 0))
      outcomes.push({ diagnostics: [noModuleAmong(run.job.inputs)] });
    const all = (await this.processor.conclude?.(outcomes)) ?? outcomes;
    const notes = [
      ...all.flatMap(({ diagnostics, isOfSearch }) => (isOfSearch ? diagnostics : [])),
      ...run.takeNotes(),
    ];
    return [...all.filter(({ isOfSearch }) => !isOfSearch), { diagnostics: inOneOrder(notes) }];
  }

  /** `done` has the names that need no further outcome, and gets those that are processed here. */
  private async processNamed(done: Set<string>): Promise<Outcome[]> {
    const { job, workspace } = this.run;
    const outcomes: Outcome[] = [];
    for (const reference of new Map(job.named.map((named) => [formatModuleReference(named), named])).values()) {
      const { name, revision } = reference;
      if (done.has(name) && !(job.options.revisionInName && revision)) continue;
      const syntax = await workspace.findWhole(name, revision);
      const why = `is no file, and no module of that name${revision ? ' and revision' : ''} was found`;
      outcomes.push(syntax ? await this.processIfSelected(syntax) : notFound(this.run, reference, why));
      done.add(name);
    }
    return outcomes;
  }

  private async skipIfDuplicate(syntax: ModuleSyntax): Promise<Outcome | undefined> {
    const { job, workspace } = this.run;
    const ownRevision = revisionOf(syntax);
    const chosen = await workspace.find(syntax.name, job.options.revisionInName ? ownRevision : undefined);
    if (!chosen || chosen === syntax) return undefined;
    if (textOf(chosen) === textOf(syntax)) return { diagnostics: [] };
    const diagnostics = this.run.diagnosticsOf(syntax, [duplicateFinding(syntax, chosen)]);
    return { ...this.passOver(syntax, countOf('error', diagnostics) === 0), diagnostics };
  }

  private async processIfSelected(syntax: ModuleSyntax): Promise<Outcome> {
    if (this.run.selects(syntax.name)) return this.processor.process(syntax);
    return this.passOver(syntax, !syntax.findings.some(isError));
  }

  private passOver(syntax: ModuleSyntax, ok: boolean): Outcome {
    const origin = this.run.workspace.originOf(syntax);
    const module = { name: syntax.name, revision: newestRevision(syntax), origin, ok, file: null };
    return { module, diagnostics: [], passedOver: true };
  }
}
