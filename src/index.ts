/** The public API. What is exported here stays in every later version. */

import type { LookupResult, MibModule, SearchResult } from './formats/json-types.js';
import { loadService } from './http/load-service.js';
import type { DataReport } from './jobs/data/report.js';
import type { DiffReport } from './jobs/diff/report.js';
import { lookUp } from './jobs/look-up/look-up.js';
import { reportOf } from './jobs/pipeline.js';
import type { Report } from './jobs/report.js';
import { callData, callDiff, callSearch, withJob } from './library-call.js';
import { LINT_OPTIONS, LOOKUP_OPTIONS, READING_OPTIONS, TRANSLATION_OPTIONS } from './options/table.js';
import type {
  App,
  AppOptions,
  DataOptions,
  DiffOptions,
  LintOptions,
  LookupOptions,
  ReadOptions,
  SearchOptions,
  Source,
  TranslateOptions,
} from './public-types.js';

export type { Diagnostic, Severity } from './diagnostics/diagnostic.js';
export { type FailureKind, Mib2yangError } from './diagnostics/failure.js';
export type { Change, ChangePlace, SmiVerdict, YangVerdict } from './diff/change.js';
export type * from './formats/json-types.js';
export type { DataReport, UnknownSubtree } from './jobs/data/report.js';
export type { ComparedModule, DiffReport, ModuleOnSide, SideDiagnostic } from './jobs/diff/report.js';
export type { Cause, ModuleResult, Report } from './jobs/report.js';
export type * from './public-types.js';

/** Faults in the modules are in the report. It rejects, with a `Mib2yangError`, only when the call itself fails. */
export function translate(sources: Source | readonly Source[], options: TranslateOptions = {}): Promise<Report> {
  return withJob('translate', sources, options, TRANSLATION_OPTIONS, reportOf);
}

/** The report with every rule, and no output. */
export function lint(sources: Source | readonly Source[], options: LintOptions = {}): Promise<Report> {
  return withJob('lint', sources, options, LINT_OPTIONS, reportOf);
}

export interface ParseResult extends Omit<Report, 'modules'> {
  /** Also those with errors, as far as they could be resolved. */
  readonly modules: readonly MibModule[];
}

/** The resolved model of each module, as plain data. */
export async function parse(sources: Source | readonly Source[], options: ReadOptions = {}): Promise<ParseResult> {
  const asData = { format: 'json', keepGoing: true } as const;
  const report = await withJob('translate', sources, options, READING_OPTIONS, reportOf, asData);
  const modules = report.modules.flatMap(({ content }): MibModule[] => (content ? [JSON.parse(content)] : []));
  return { ...report, modules };
}

/** The definition that a name or an OID stands for. It rejects with the kind `not-found` if there is none. */
export function lookup(oidOrName: string, { sources = [], ...options }: LookupOptions = {}): Promise<LookupResult> {
  return withJob('resolve', sources, options, LOOKUP_OPTIONS, (run) => lookUp(run, oidOrName));
}

/** The definitions that have every word, as part of the name or as a word of the description. */
export function search(words: string, options: SearchOptions = {}): Promise<SearchResult> {
  return callSearch(words, options);
}

/** A device's values as YANG data. `walk` is the text or the bytes of what snmpwalk printed, or of a recording. */
export function data(walk: string | Uint8Array, options: DataOptions = {}): Promise<DataReport> {
  return callData(walk, options);
}

/** What changed from the old modules to the new ones, and whether that is legal in a MIB and safe for YANG clients. */
export function diff(
  oldSources: Source | readonly Source[],
  newSources: Source | readonly Source[],
  options: DiffOptions = {},
): Promise<DiffReport> {
  return callDiff(oldSources, newSources, options);
}

/** The web service, to mount in an Express application or to give to `http.createServer`. */
export function createApp(options: AppOptions = {}): App {
  return loadService().embeddedApp(options);
}
