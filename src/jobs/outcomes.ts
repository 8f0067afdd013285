/** What is said about one module, whatever the job. */
import type { Finding } from '../diagnostics/findings.js';
import type { Module } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import type { ModuleSyntax } from '../smi/ast.js';
import { formatModuleReference, type ModuleReference } from '../sources/module-source.js';
import type { Outcome } from './job.js';
import { sourcesOf } from './module-sources.js';
import { countOf, type ModuleResult } from './report.js';
import type { Run } from './run.js';

/** What a job does with the modules that it is given. */
export interface Processor {
  /** Runs before the first module is read. */
  prepare?(): Promise<void>;
  process(syntax: ModuleSyntax): Promise<Outcome>;
  /** Gets the outcomes of the given modules, and returns those of the whole job. */
  conclude?(outcomes: readonly Outcome[]): Promise<Outcome[]>;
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
  return {
    module: {
      name: module.name,
      revision: module.revisions[0]?.date ?? null,
      origin: run.workspace.originOf(syntax),
      ok: countOf('error', diagnostics) === 0,
      file: null,
      ...(run.job.summary && { sources: sourcesOf(module, run.workspace) }),
    },
    diagnostics,
    missing: importsAreAtFault ? [...closureOf(module)].flatMap(({ missing }) => missing) : module.missing,
    source: run.job.withSources ? [syntax.source.file, syntax.source.given] : undefined,
  };
}

export function notFound(run: Run, reference: ModuleReference, why: string): Outcome {
  const name = formatModuleReference(reference);
  const diagnostic = { ...run.aboutFile('module-not-found', name, `${name} ${why}`), cause: reference.name };
  return { diagnostics: [diagnostic], missing: [reference.name] };
}
