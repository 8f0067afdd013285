/** The job of translating: renders each module in the chosen format, and with `withImports` all that it needs. */

import { supportModule } from '../../modules/built-in/support-modules.js';
import { sha256 } from '../../modules/files/digest.js';
import type { Content, OutputFormat, Render } from '../../tools/formats/format.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { positionsOf } from '../../tools/formats/positions.js';
import { misleadingFindings } from '../../tools/lint/lint.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { whyUnreadable } from '../../translator/smi/parse.js';
import { type ModuleOutcome, type Outcome, outcomeOf, type Processor } from '../reports/outcomes.js';
import type { Run } from '../run.js';
import { printWithin, tooLargeMessage } from './output-size.js';
import { notUnified, Unifier } from './unify.js';
import { WithheldImports } from './withheld-imports.js';

/** If `alongside` names a module of the run, the user wants outputs that load together. */
function isTogether(run: Run): boolean {
  const { together, alongside } = run.job.options;
  return together || run.givenNames().some((name) => alongside.includes(name));
}

export class Translator implements Processor {
  private readonly format: OutputFormat;
  private readonly withheld: WithheldImports;
  private readonly unifier: Unifier | undefined;
  private render: Render;

  constructor(
    private readonly run: Run,
    private readonly rules: { readonly keepGoing: boolean } = run.job.options,
  ) {
    this.format = FORMATS[run.job.options.format];
    this.render = this.format.render;
    this.withheld = new WithheldImports(run);
    const { printUnified } = this.format;
    this.unifier = run.job.options.unified && printUnified ? new Unifier(run, printUnified) : undefined;
  }

  async prepare(): Promise<void> {
    const { renderTogether } = this.format;
    if (!renderTogether || !isTogether(this.run)) return;
    this.render = renderTogether(await this.run.workspace.resolveAll(this.run.givenNames()), this.run.job.options);
  }

  process(syntax: ModuleSyntax): Promise<Outcome> {
    return this.translate(syntax, this.format, this.render);
  }

  async conclude(outcomes: readonly Outcome[]): Promise<Outcome[]> {
    const { hint, ignoreHint, withImports, unified } = this.run.job.options;
    const added: Outcome[] = [];
    for (const type of ignoreHint) added.push(await this.checkHinted('ignore-hint', type));
    for (const given of hint) added.push(await this.checkHinted('hint', given.replace(/=.*/s, '')));
    if (withImports) added.push(...(await this.translateImports(outcomes)));
    if (unified && !this.unifier) added.push(notUnified(this.run));
    const all = [...outcomes, ...added];
    return this.unifier?.deliver(all) ?? [...all, this.checkFileNames(all)];
  }

  private async translate(syntax: ModuleSyntax, format: OutputFormat, render: Render): Promise<Outcome> {
    const { run } = this;
    const { options } = run.job;
    const module = await run.workspace.resolve(syntax);
    const consulted = format.consults && (await run.workspace.resolveAll(format.consults(module)));
    const starts = options.positions ? new Map() : undefined;
    const settings = consulted || starts ? { ...options, consulted, starts } : options;
    const { name, findings: ofFormat, imports, supportModules, print } = render(module, settings);
    const findings = [...ofFormat, ...misleadingFindings(module)];
    const outcome = outcomeOf(run, module, findings);
    if (!outcome.module.ok && (!this.rules.keepGoing || whyUnreadable(syntax))) return outcome;

    const lacking = format.needsImports && !this.rules.keepGoing ? this.withheld.findingsFor(module, imports) : [];
    if (lacking.length > 0) return outcomeOf(run, module, [...findings, ...lacking]);
    const needed = [...imports.map((imported) => imported.name), ...supportModules];
    if (this.unifier) return this.unifier.take(module, { ...outcome, imports: needed });
    const { maxOutputSize } = run.job.limits;
    const content = printWithin(maxOutputSize, print, run.job.summary ? undefined : run.surroundings.meter);
    if (content === undefined) {
      const message = tooLargeMessage(maxOutputSize);
      return outcomeOf(run, module, [...findings, { code: 'limit-exceeded', at: syntax.at, message }]);
    }
    const result = { ...outcome.module, ...(starts && { positions: positionsOf(module, content.toString(), starts) }) };
    return this.emit({ ...outcome, module: result, imports: needed }, name, content);
  }

  private async translateImports(ofGiven: readonly Outcome[]): Promise<Outcome[]> {
    const { importFormat } = this.format;
    const reported = new Set(ofGiven.flatMap(({ module, passedOver }) => (module && !passedOver ? module.name : [])));
    const wanted = new Set(ofGiven.flatMap(({ imports }) => imports ?? []));
    const outcomes: Outcome[] = [];
    // The set grows as it is walked.
    for (const name of wanted) {
      if (reported.has(name) && !importFormat) continue;
      const outcome = await this.translateImport(name, importFormat ?? this.format);
      outcomes.push(reported.has(name) ? { ...outcome, diagnostics: outcome.ofDelivery ?? [] } : outcome);
      for (const further of outcome.imports ?? []) wanted.add(further);
    }
    return outcomes;
  }

  private async translateImport(name: string, format: OutputFormat): Promise<Outcome> {
    const support = supportModule(name);
    const syntax = support ? undefined : await this.run.workspace.find(name);
    if (syntax) return this.translate(syntax, format, format.render);
    if (!support || !format.printSupport) return { diagnostics: [] };
    const module = { name, revision: support.revision, origin: support.origin, ok: true, file: null };
    return this.emit({ module, diagnostics: [] }, name, format.printSupport(support, this.run.job.options.indent));
  }

  private emit(outcome: ModuleOutcome, stem: string, content: Content): Outcome {
    const { revision } = outcome.module;
    const dated = this.run.job.options.revisionInName && revision ? `${stem}@${revision}` : stem;
    const file = `${dated}${this.format.ending}`;
    const { deliver, kept, isDelivered } = this.run.surroundings;
    if (!deliver) return { ...outcome, module: { ...outcome.module, file, content: content.toString() } };
    const ofDelivery = deliver(file, content);
    const diagnostics = [...outcome.diagnostics, ...ofDelivery];
    const digest = kept && isDelivered && { digest: sha256(content) };
    return { ...outcome, module: { ...outcome.module, file }, diagnostics, ofDelivery, ...digest };
  }

  private async checkHinted(option: string, type: string): Promise<Outcome> {
    const [module = '', name] = type.split('::');
    const syntax = await this.run.workspace.find(module);
    if (syntax?.definitions.some((definition) => definition.name === name)) return { diagnostics: [] };
    const message = `the option ${option} names ${type}, which was not found`;
    return { diagnostics: [this.run.aboutFile('name-not-needed', type, message)] };
  }

  private checkFileNames(outcomes: readonly Outcome[]): Outcome {
    const firstSpelling = new Map<string, string>();
    const diagnostics = outcomes.flatMap(({ module }) => {
      if (!module?.file) return [];
      const { file } = module;
      const first = firstSpelling.get(file.toLowerCase()) ?? file;
      firstSpelling.set(file.toLowerCase(), first);
      const message = `${file} and ${first} differ only in letter case; Windows and macOS keep only one of them`;
      return first === file ? [] : this.run.aboutFile('file-name-clash', file, message);
    });
    return { diagnostics };
  }
}
