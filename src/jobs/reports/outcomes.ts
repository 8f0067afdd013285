/** What is said about one module, whatever the job, and how that adds up to a report. */

import { formatModuleReference, type ModuleReference } from '../../modules/module-source.js';
import { type Code, isCode } from '../../translator/diagnostics/codes.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import type { Finding } from '../../translator/diagnostics/findings.js';
import type { Module } from '../../translator/model/model.js';
import { closureOf } from '../../translator/model/resolve.js';
import type { LibraryEntry } from '../../translator/yang/library.js';
import type { Run } from '../run.js';
import { causesOf } from './causes.js';
import { sourcesOf } from './module-sources.js';
import type { ModuleResult, Report } from './report.js';

/** What came of one module, or of a file without any. */
export interface Outcome {
  readonly module?: ModuleResult;
  readonly diagnostics: readonly Diagnostic[];
  /** Those of `diagnostics` that concern its output file, as `--check` finds them. */
  readonly ofDelivery?: readonly Diagnostic[];
  /** The SHA-256 of what was delivered, if results are kept. */
  readonly digest?: string | undefined;
  readonly missing?: readonly string[];
  /** The modules that its output imports. */
  readonly imports?: readonly string[];
  /** It was written only because another output imports it. */
  readonly isImport?: boolean;
  /** Only with the option `yangLibrary`, and if a YANG module was written. */
  readonly entry?: LibraryEntry;
  readonly yangLibrary?: string | undefined;
  readonly source?: readonly [file: string, text: string] | undefined;
  /** It was read, but `module` or a newer revision ruled it out. */
  readonly passedOver?: boolean;
  /** The entries of options that it matches. */
  readonly matched?: readonly string[];
}

export const matchedIn = (outcomes: readonly Outcome[]): Set<string> =>
  new Set(outcomes.flatMap(({ matched }) => matched ?? []));

export const modulesIn = (outcomes: readonly Outcome[]): string[] =>
  outcomes.flatMap(({ module, passedOver }) => (module && !passedOver ? module.name : []));

export function assemble(outcomes: readonly Outcome[]): Report {
  const processed = new Set(
    outcomes.flatMap(({ module, passedOver }) => (module && !passedOver ? `${module.name}@${module.revision}` : [])),
  );
  const diagnostics = outcomes.flatMap(({ diagnostics }) => diagnostics);
  const missing = [...new Set(outcomes.flatMap(({ missing }) => missing ?? []))].sort();
  const yangLibrary = outcomes.find((outcome) => outcome.yangLibrary)?.yangLibrary;
  return {
    modules: outcomes.flatMap(({ module, passedOver }) =>
      !module || (passedOver && processed.has(`${module.name}@${module.revision}`)) ? [] : module,
    ),
    diagnostics,
    missing,
    causes: causesOf({ diagnostics, missing }),
    ...(yangLibrary && { yangLibrary }),
  };
}

export interface ModuleOutcome extends Outcome {
  readonly module: ModuleResult;
}

/** A module's faults, with those that the job has found in it, and no output. */
export function outcomeOf(run: Run, module: Module, more: readonly Finding[] = []): ModuleOutcome {
  const { syntax } = module;
  const findings = [...syntax.findings, ...module.findings, ...more];
  const diagnostics = run.diagnosticsOf(syntax, findings);
  const importsAreAtFault = findings.some(({ code }) => code === 'import-unresolved' || code === 'import-withheld');
  const capabilities = module.nodes.filter(({ kind }) => kind === 'capabilities').map(({ name }) => name);
  const isPartial = syntax.outline === 'partial';
  return {
    module: {
      name: module.name,
      revision: isPartial ? null : (module.revisions[0]?.date ?? null),
      origin: run.workspace.originOf(syntax),
      ...(isPartial && { partial: true }),
      ...(capabilities.length > 0 && { capabilities }),
      ok: !diagnostics.some(({ severity, known }) => severity === 'error' || known),
      file: null,
      ...(run.options.summary && { sources: sourcesOf(module, run.workspace) }),
    },
    diagnostics,
    matched: run.ignored.matchedBy(findings, module.name),
    missing: importsAreAtFault ? [...closureOf(module)].flatMap(({ missing }) => missing) : module.missing,
    source: run.options.withSources ? [syntax.source.file, syntax.source.given] : undefined,
  };
}

export function notFound(run: Run, reference: ModuleReference, why: string): Outcome {
  const name = formatModuleReference(reference);
  const diagnostic = { ...run.aboutFile('module-not-found', name, `${name} ${why}`), cause: reference.name };
  return { diagnostics: [diagnostic], missing: [reference.name] };
}

/** Applies `ignore` to what is said about whole files, and warns of its entries that do nothing. */
export function concludeIgnoring(run: Run, outcomes: readonly Outcome[], canFind: (code: Code) => boolean): Outcome[] {
  if (run.options.ignore.length === 0) return [...outcomes];
  const { ignored } = run;
  const unmatched = ignored.unmatched(matchedIn(outcomes), modulesIn(outcomes), canFind);
  const advice = ignored.advice(outcomes.flatMap(({ diagnostics }) => diagnostics));
  const warnings = [
    ...unmatched.map((entry) =>
      run.aboutFile(
        'name-not-needed',
        entry,
        `the option ignore names ${entry}, which does not occur; remove that entry`,
      ),
    ),
    ...[...advice].map(([entry, message]) => run.aboutFile('option-ignored', entry, message)),
  ].filter(({ code }) => isCode(code) && run.shows(code));
  const isKept = ({ code, module }: Diagnostic): boolean =>
    module !== null || !isCode(code) || !ignored.hides(code, null);
  return [...outcomes, { diagnostics: warnings }].map((outcome) => ({
    ...outcome,
    diagnostics: outcome.diagnostics.filter(isKept),
  }));
}

export async function checkPins(run: Run): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const pin of run.pins)
    if (!(await run.workspace.find(pin.name)))
      outcomes.push(notFound(run, pin, 'is pinned, but that revision was not found'));
  return outcomes;
}
