/** The job of translating: renders each module in the chosen format, and with `withImports` all that it needs. */

import { supportModule } from '../../modules/built-in/support-modules.js';
import type { Content, OutputFormat, Render } from '../../tools/formats/format.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { positionsOf } from '../../tools/formats/positions.js';
import { misleadingFindings } from '../../tools/lint/lint.js';
import { memoised } from '../../translator/model/memo.js';
import type { Module } from '../../translator/model/model.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { whyUnreadable } from '../../translator/smi/parse.js';
import type { Output } from '../environment.js';
import { type ModuleOutcome, modulesIn, type Outcome, outcomeOf } from '../reports/outcomes.js';
import { countOf } from '../reports/report.js';
import type { Run } from '../run.js';
import { deviceOf } from './device.js';
import { printWithin, tooLargeMessage } from './output-size.js';
import { notUnified, Unifier } from './unify.js';
import { checkHints, checkSelections, hintPatternsMatchedBy, selectionsMatchedBy } from './unmatched-entries.js';
import { WithheldImports } from './withheld-imports.js';
import { entryFor } from './yang-library.js';

/** If `alongside` names a module of the run, the user wants outputs that load together. */
function isTogether(run: Run): boolean {
  const { together, alongside, capabilities } = run.options;
  return together || capabilities.length > 0 || run.givenNames().some((name) => alongside.includes(name));
}

const withheldImportsOf = memoised((run: Run) => new WithheldImports(run));

const unifierOf = memoised((run: Run) => {
  const { printUnified } = FORMATS[run.options.format];
  return run.options.unified && printUnified ? new Unifier(run, printUnified) : undefined;
});

/** How the modules that were given are rendered. */
const renderOf = memoised(async (run: Run): Promise<Render> => {
  const { render, renderTogether } = FORMATS[run.options.format];
  if (!renderTogether || !isTogether(run)) return render;
  const { modules, settings } = await deviceOf(run);
  return renderTogether([...(await run.workspace.resolveAll(run.givenNames())), ...modules], settings);
});

function deliver(outcome: Outcome, output: Output, file: string, content: Content): Outcome {
  const ofDelivery = output.deliver(file, content);
  return {
    ...outcome,
    diagnostics: [...outcome.diagnostics, ...ofDelivery],
    ofDelivery,
    digest: output.digestOf(content),
  };
}

function deliverIfHeldBack(outcome: Outcome, output: Output | undefined): Outcome {
  if (!output || !outcome.module?.file || outcome.module.content === undefined) return outcome;
  const { content, ...module } = outcome.module;
  return deliver({ ...outcome, module }, output, outcome.module.file, content);
}

function emit(run: Run, outcome: ModuleOutcome, stem: string, content: Content): Outcome {
  const { revision } = outcome.module;
  const dated = run.options.revisionInName && revision ? `${stem}@${revision}` : stem;
  const file = `${dated}${FORMATS[run.options.format].ending}`;
  const named = { ...outcome, module: { ...outcome.module, file } };
  if (run.options.summary) return named;
  const { output } = run.environment;
  // What rests on an assumption may be made again, so it is held back until the end.
  if (output && !run.workspace.assumptions?.length) return deliver(named, output, file, content);
  return { ...named, module: { ...named.module, content: content.toString() } };
}

async function translateAs(run: Run, module: Module, format: OutputFormat, render: Render): Promise<Outcome> {
  const { options, workspace } = run;
  const keepGoing = options.keepGoing || options.writesFaultyModules;
  const { syntax } = module;
  const consulted = format.consults && (await workspace.resolveAll(format.consults(module)));
  const starts = options.positions ? new Map() : undefined;
  const { settings: ofRun } = await deviceOf(run);
  const settings = consulted || starts ? { ...ofRun, consulted, starts } : ofRun;
  const { name, findings: ofFormat, imports, supportModules, yang, print } = render(module, settings);
  const findings = [...ofFormat, ...misleadingFindings(module)];
  const outcome = outcomeOf(run, module, findings);
  if (!outcome.module.ok && (!keepGoing || whyUnreadable(syntax))) return outcome;

  const lacking = format.needsImports && !keepGoing ? withheldImportsOf(run).findingsFor(module, imports) : [];
  if (lacking.length > 0) return outcomeOf(run, module, [...findings, ...lacking]);
  const needed = [...imports.map((imported) => imported.name), ...supportModules];
  const unifier = unifierOf(run);
  if (unifier) return unifier.take(module, { ...outcome, imports: needed });
  const { maxOutputSize } = run.limits;
  const content = printWithin(maxOutputSize, print, options.summary ? undefined : run.environment.meter);
  if (content === undefined) {
    const message = tooLargeMessage(maxOutputSize);
    return outcomeOf(run, module, [...findings, { code: 'limit-exceeded', at: syntax.at, message }]);
  }
  const result = { ...outcome.module, ...(starts && { positions: positionsOf(module, content.toString(), starts) }) };
  return emit(run, { ...outcome, module: result, imports: needed, ...entryFor(run, yang) }, name, content);
}

export async function translateModule(run: Run, syntax: ModuleSyntax): Promise<Outcome> {
  const render = await renderOf(run);
  const module = await run.workspace.resolve(syntax);
  const outcome = await translateAs(run, module, FORMATS[run.options.format], render);
  return {
    ...outcome,
    matched: [...(outcome.matched ?? []), ...hintPatternsMatchedBy(run, module), ...selectionsMatchedBy(run, module)],
  };
}

async function translateImport(run: Run, name: string, format: OutputFormat): Promise<Outcome> {
  const support = supportModule(name);
  const syntax = support ? undefined : await run.workspace.find(name);
  if (syntax) return translateAs(run, await run.workspace.resolve(syntax), format, format.render);
  if (!support || !format.printSupport) return { diagnostics: [] };
  const module = { name, revision: support.revision, origin: support.origin, ok: true, file: null };
  const outcome = { module, diagnostics: [], ...entryFor(run, support.yang) };
  return emit(run, outcome, name, format.printSupport(support, run.options.indent));
}

async function translateImports(run: Run, ofGiven: readonly Outcome[]): Promise<Outcome[]> {
  const format = FORMATS[run.options.format];
  const reported = new Set(modulesIn(ofGiven));
  const wanted = new Set(ofGiven.flatMap(({ imports }) => imports ?? []));
  const outcomes: Outcome[] = [];
  // The set grows as it is walked.
  for (const name of wanted) {
    if (reported.has(name) && !format.importFormat) continue;
    const outcome = await translateImport(run, name, format.importFormat ?? format);
    outcomes.push(
      reported.has(name) ? { ...outcome, diagnostics: outcome.ofDelivery ?? [] } : { ...outcome, isImport: true },
    );
    for (const further of outcome.imports ?? []) wanted.add(further);
  }
  return outcomes;
}

/** The modules of the option `capabilities` that were not given, and its deviations. */
async function translateDevice(run: Run, ofGiven: readonly Outcome[]): Promise<Outcome[]> {
  const { modules, problems, deviations } = await deviceOf(run);
  const given = modulesIn(ofGiven);
  const outcomes = [...problems];
  for (const { name, syntax } of modules) if (!given.includes(name)) outcomes.push(await translateModule(run, syntax));
  const format = FORMATS[run.options.format];
  const { printSupport } = format.importFormat ?? format;
  if (!deviations || !printSupport) return outcomes;

  const { yang, imports, supportModules } = deviations;
  const needed = [...imports.map(({ name }) => name), ...supportModules];
  const ofNeeded = ofGiven.filter(({ module }) => [...modules, ...imports].some(({ name }) => name === module?.name));
  const ok = [...ofNeeded, ...outcomes].every(({ diagnostics }) => countOf('error', diagnostics) === 0);
  const module = { name: yang.name, revision: null, origin: 'input' as const, ok, file: null };
  if (!ok && !run.options.keepGoing) return [...outcomes, { module, diagnostics: [] }];
  const content = printSupport({ yang }, run.options.indent);
  return [
    ...outcomes,
    emit(run, { module, diagnostics: [], imports: needed, ...entryFor(run, yang) }, yang.name, content),
  ];
}

function checkFileNames(run: Run, outcomes: readonly Outcome[]): Outcome {
  const firstSpelling = new Map<string, string>();
  const diagnostics = outcomes.flatMap(({ module }) => {
    if (!module?.file) return [];
    const { file } = module;
    const first = firstSpelling.get(file.toLowerCase()) ?? file;
    firstSpelling.set(file.toLowerCase(), first);
    const message = `${file} and ${first} differ only in letter case; Windows and macOS keep only one of them`;
    return first === file ? [] : run.aboutFile('file-name-clash', file, message);
  });
  return { diagnostics };
}

/** Gets the outcomes of the given modules, and returns those of the whole translation. */
export async function concludeTranslation(run: Run, ofGiven: readonly Outcome[]): Promise<Outcome[]> {
  const { withImports, unified } = run.options;
  const unifier = unifierOf(run);
  const outcomes = [...ofGiven, ...(await translateDevice(run, ofGiven))];
  const added = [await checkHints(run, outcomes), checkSelections(run, outcomes)];
  if (withImports) added.push(...(await translateImports(run, outcomes)));
  if (unified && !unifier) added.push(notUnified(run));
  const all = [...outcomes.map((outcome) => deliverIfHeldBack(outcome, run.environment.output)), ...added];
  return unifier?.deliver(all) ?? [...all, checkFileNames(run, all)];
}
