/** The one way from inputs to a report, for the command line, the service and the library. */
import { CODES, type Code } from '../diagnostics/codes.js';
import { type Diagnostic, fileDiagnostic, type ReportingRules, toDiagnostics } from '../diagnostics/diagnostic.js';
import type { Finding } from '../diagnostics/findings.js';
import {
  formatModuleReference,
  type ModuleFile,
  type ModuleReference,
  type ModuleSource,
  NO_REVISION,
  parseModuleReference,
} from '../library/module-source.js';
import { type ParseAids, textOf, Workspace } from '../library/workspace.js';
import { lintModule } from '../lint/lint.js';
import { extensionModule } from '../mapping/extension-modules.js';
import { closureOf } from '../model/resolve.js';
import { newestRevision } from '../model/revisions.js';
import { CORE_MODULES } from '../model/standard-names.js';
import type { ModuleSyntax } from '../smi/ast.js';
import type { LookupResult } from '../views/json-types.js';
import { type Content, FORMATS } from './formats.js';
import { type Input, type InputIndex, InputSource, indexInputs, noModuleAmong, withoutModule } from './inputs.js';
import { assemble, type Job, type Outcome } from './job.js';
import { lookUp } from './lookup.js';
import type { Format } from './options.js';
import { countOf, type ModuleResult, type Report } from './report.js';

export interface Surroundings extends ParseAids {
  readonly sources: readonly ModuleSource[];
  /** Takes each file as soon as it is printed, and says what is wrong with that. The report then has no content. */
  readonly deliver?: ((file: string, content: Content) => readonly Diagnostic[]) | undefined;
}

export class Pipeline {
  readonly workspace: Workspace;
  /** With `withSources`, once the run has finished: the text of each file, by its name. */
  readonly sources = new Map<string, string>();
  private readonly inputs: InputSource;
  private readonly rules: ReportingRules;
  /** What the sources had to say, until it goes into an outcome. */
  readonly notes: Diagnostic[] = [];
  private readonly pins: ModuleReference[];

  constructor(
    private readonly job: Job,
    private readonly surroundings: Surroundings,
    private readonly index: InputIndex = indexInputs(job.inputs),
  ) {
    const { options, limits } = job;
    this.inputs = new InputSource(job.inputs, index);
    this.rules = {
      strict: options.strict,
      maxDiagnostics: limits.maxDiagnostics,
      shows: (code) => isShown(code, job),
    };
    this.pins = options.pin.flatMap((pin) => parseModuleReference(pin) ?? []);
    const settings = {
      ...limits,
      encoding: options.encoding,
      pins: new Map(this.pins.map(({ name, revision }) => [name, revision])),
    };
    const note = (code: Code, file: string, message: string): void =>
      void this.notes.push(fileDiagnostic(code, file, message, options.strict));
    this.workspace = new Workspace([this.inputs, ...surroundings.sources], settings, note, surroundings);
  }

  async run(): Promise<Report> {
    const outcomes: Outcome[] = [];
    for (let position = 0; position < this.job.inputs.length; position++) {
      for (const outcome of await this.processInput(position)) outcomes.push(outcome);
    }
    return this.finish(outcomes);
  }

  lookUp(query: string): Promise<LookupResult> {
    const { module: selected } = this.job.options;
    const named = this.job.named.map(({ name }) => name);
    return lookUp(query, this.workspace, async () =>
      selected.length > 0 ? selected : [...new Set([...named, ...(await this.workspace.moduleNames())])],
    );
  }

  /** Inputs are independent of one another, so several threads may share them out. */
  async processInput(position: number): Promise<Outcome[]> {
    const file = this.inputs.files[position] as ModuleFile;
    const needed = (name: string): boolean =>
      this.index.imported.has(name) || CORE_MODULES.includes(name) || this.inputs.filesOf(name).length > 1;
    const declared = this.index.declared[position] ?? [];
    const parsed = this.workspace.parse(file, declared.length > 1 || declared.some(needed));
    if (parsed.modules.length === 0)
      return [{ diagnostics: [withoutModule(this.job.inputs[position] as Input, parsed)] }];
    const outcomes: Outcome[] = [];
    for (const syntax of parsed.modules) {
      const rivalled =
        this.inputs.filesOf(syntax.name).length > 1 ||
        declared.indexOf(syntax.name) !== declared.lastIndexOf(syntax.name);
      outcomes.push((rivalled && (await this.loseToRival(syntax))) || (await this.processIfSelected(syntax)));
    }
    return [...outcomes, { diagnostics: this.notes.splice(0) }];
  }

  /** Adds the named modules and the imports to the outcomes of the inputs. */
  async finish(ofInputs: readonly Outcome[]): Promise<Report> {
    const { named, options } = this.job;
    const outcomes = [...ofInputs];
    const done = new Set(outcomes.flatMap(({ module, passedOver }) => (module && !passedOver ? module.name : [])));
    for (const reference of new Map(named.map((reference) => [formatModuleReference(reference), reference])).values()) {
      if (done.has(reference.name) && !(options.revisionInName && reference.revision)) continue;
      const syntax = await this.workspace.find(reference.name, reference.revision);
      outcomes.push(
        syntax
          ? await this.processIfSelected(syntax)
          : notFound(
              reference,
              `is no file, and no module of that name${reference.revision ? ' and revision' : ''} was found`,
            ),
      );
      done.add(reference.name);
    }
    for (const name of options.module)
      if (!done.has(name)) outcomes.push(notFound({ name, revision: undefined }, 'is not among the modules given'));
    for (const pin of this.pins)
      if (!(await this.workspace.find(pin.name)))
        outcomes.push(notFound(pin, 'is pinned, but that revision was not found'));
    for (const type of options.ignoreHint) outcomes.push(await this.checkHintedType(type));
    if (!outcomes.some(({ module, diagnostics }) => module || countOf('error', diagnostics) > 0)) {
      outcomes.push({ diagnostics: [noModuleAmong(this.job.inputs)] });
    }
    if (options.withImports) await this.addImports(outcomes, done);
    for (const { source } of outcomes) if (source) this.sources.set(...source);
    return assemble([...outcomes, { diagnostics: this.notes }]);
  }

  private async checkHintedType(type: string): Promise<Outcome> {
    const [module, name] = type.split('::') as [string, string];
    const syntax = await this.workspace.find(module);
    if (syntax?.definitions.some((definition) => definition.name === name)) return { diagnostics: [] };
    const message = `the option ignore-hint names ${type}, which was not found`;
    return { diagnostics: [fileDiagnostic('name-not-needed', type, message, this.job.options.strict)] };
  }

  private async addImports(outcomes: Outcome[], reported: ReadonlySet<string>): Promise<void> {
    const { format } = this.job.options;
    const { importFormat = format } = FORMATS[format];
    const emitted = new Set(importFormat === format ? reported : []);
    // The list grows as it is walked.
    for (const { imports = [] } of outcomes) {
      for (const name of imports) {
        if (emitted.has(name)) continue;
        emitted.add(name);
        const outcome = await this.processImport(name, importFormat);
        outcomes.push(reported.has(name) ? { ...outcome, diagnostics: [] } : outcome);
      }
    }
  }

  private async loseToRival(syntax: ModuleSyntax): Promise<Outcome | undefined> {
    const revision = newestRevision(syntax);
    const winner = await this.workspace.find(
      syntax.name,
      this.job.options.revisionInName ? (revision ?? NO_REVISION) : undefined,
    );
    if (!winner || winner === syntax) return undefined;
    if (textOf(winner) === textOf(syntax)) return { diagnostics: [] };
    const message = `${syntax.name} is also in ${winner.source.file}; that one, of revision ${newestRevision(winner) ?? NO_REVISION}, is used`;
    const diagnostics = toDiagnostics(
      [{ code: 'module-repeated', at: syntax.at, message }],
      syntax.source,
      syntax.name,
      this.rules,
    );
    return {
      module: { name: syntax.name, revision, ok: countOf('error', diagnostics) === 0, file: null },
      diagnostics,
      passedOver: true,
    };
  }

  private async processIfSelected(syntax: ModuleSyntax): Promise<Outcome> {
    const { module: selected } = this.job.options;
    if (selected.length === 0 || selected.includes(syntax.name)) return this.process(syntax);
    const ok = !syntax.findings.some(({ code }) => CODES[code].severity === 'error');
    return {
      module: { name: syntax.name, revision: newestRevision(syntax), ok, file: null },
      diagnostics: [],
      passedOver: true,
    };
  }

  private async processImport(name: string, format: Format): Promise<Outcome> {
    const { indent } = this.job.options;
    const support = extensionModule(name);
    if (!support) return this.process((await this.workspace.find(name)) as ModuleSyntax, format);
    const content = FORMATS[format].printSupport?.(support.yang, indent);
    if (content === undefined) return { diagnostics: [] };
    const { revision } = support;
    return this.emit({ name, revision, ok: true }, name, content, { diagnostics: [] });
  }

  private async process(syntax: ModuleSyntax, format = this.job.options.format): Promise<Outcome> {
    const { options, lint, withSources } = this.job;
    const module = await this.workspace.resolve(syntax);
    const rendering = FORMATS[format].render(module, options);
    const findings = withoutRepeats([
      ...syntax.findings,
      ...module.findings,
      ...rendering.findings,
      ...(lint ? lintModule(module) : []),
    ]);
    const diagnostics = toDiagnostics(findings, syntax.source, syntax.name, this.rules);
    const ok = countOf('error', diagnostics) === 0;
    const needsMore = findings.some(({ code }) => code === 'import-unresolved');
    const missing = needsMore ? [...closureOf(module)].flatMap((member) => member.missing) : module.missing;
    const result = { name: syntax.name, revision: module.revisions[0]?.date ?? null, ok };
    const unreadable = findings.some(({ code }) => code === 'line-breaks-lost');
    const source = withSources ? ([syntax.source.file, syntax.source.given] as const) : undefined;
    if (lint || (!ok && (!options.keepGoing || unreadable)))
      return { module: { ...result, file: null }, diagnostics, missing, source };

    const imports = [
      ...rendering.imports.map(({ name }) => name),
      ...rendering.supportModules.filter((name) => extensionModule(name)),
    ];
    return this.emit(result, rendering.name, rendering.print(), { diagnostics, missing, imports, source });
  }

  private emit(result: Omit<ModuleResult, 'file'>, stem: string, content: Content, outcome: Outcome): Outcome {
    const { revisionInName, format } = this.job.options;
    const file = `${stem}${revisionInName && result.revision ? `@${result.revision}` : ''}${FORMATS[format].ending}`;
    const { deliver } = this.surroundings;
    if (!deliver) return { ...outcome, module: { ...result, file, content: content.toString() } };
    return {
      ...outcome,
      module: { ...result, file },
      diagnostics: [...outcome.diagnostics, ...deliver(file, content)],
    };
  }
}

function isShown(code: Code, { options, lint }: Job): boolean {
  const { severity, level } = CODES[code];
  if (lint ? lint.ignore.includes(code) : severity === 'info') return false;
  return level <= options.level || (options.strict && severity === 'warning');
}

/** An object that is written out in several places would report its faults at each. */
function withoutRepeats(findings: readonly Finding[]): Finding[] {
  return [
    ...new Map(findings.map((finding) => [`${finding.at} ${finding.code} ${finding.message}`, finding])).values(),
  ];
}

function notFound(reference: ModuleReference, why: string): Outcome {
  const name = formatModuleReference(reference);
  return { diagnostics: [fileDiagnostic('module-not-found', name, `${name} ${why}`)], missing: [reference.name] };
}
