/** The public API. What is exported here stays in every later version. */

import { loadService } from './http/load-service.js';
import { dataJob } from './jobs/data/job.js';
import type { DataReport } from './jobs/data/report.js';
import { takeWalk } from './jobs/data/walk-input.js';
import { diffJob } from './jobs/diff/job.js';
import type { DiffReport } from './jobs/diff/report.js';
import { lintJob } from './jobs/lint/job.js';
import { lookUpJob } from './jobs/look-up/job.js';
import type { Report } from './jobs/reports/report.js';
import { searchJob } from './jobs/search/job.js';
import { modelJob, translateJob } from './jobs/translate/job.js';
import { trapsJob } from './jobs/traps/job.js';
import type { TrapsReport } from './jobs/traps/report.js';
import { asChunks, call, isContent } from './library-call.js';
import { FOR_OLD_SIDE } from './modules/inputs/patches/patches.js';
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
  TrapsOptions,
} from './public-types.js';
import type { LookupResult, MibModule, SearchResult, SubtreeResult } from './tools/formats/json-types.js';
import { Mib2yangError } from './translator/diagnostics/failure.js';

export type { DataReport, UnknownSubtree } from './jobs/data/report.js';
export type { ComparedModule, DiffReport, ModuleOnSide, SideDiagnostic } from './jobs/diff/report.js';
export type { Cause, ModuleResult, Report } from './jobs/reports/report.js';
export type { TrapsReport } from './jobs/traps/report.js';
export type * from './public-types.js';
export type { AcceptedEntry } from './tools/diff/accepted.js';
export type { Change, ChangePlace, SmiVerdict, YangVerdict } from './tools/diff/change.js';
export type { ChangeGroup } from './tools/diff/groups.js';
export type * from './tools/formats/json-types.js';
export type { Diagnostic, Severity } from './translator/diagnostics/diagnostic.js';
export { type FailureKind, Mib2yangError } from './translator/diagnostics/failure.js';

/** Faults in the modules are in the report. It rejects, with a `Mib2yangError`, only when the call itself fails. */
export function translate(sources: Source | readonly Source[], options: TranslateOptions = {}): Promise<Report> {
  return call(translateJob, options, (read) => read(sources));
}

/** The report with every rule, and no output. */
export function lint(sources: Source | readonly Source[], options: LintOptions = {}): Promise<Report> {
  return call(lintJob, options, (read) => read(sources));
}

export interface ParseResult extends Omit<Report, 'modules'> {
  /** Also those with errors, as far as they could be resolved. */
  readonly modules: readonly MibModule[];
}

/** The resolved model of each module, as plain data. */
export async function parse(sources: Source | readonly Source[], options: ReadOptions = {}): Promise<ParseResult> {
  const report = await call(modelJob, options, (read) => read(sources));
  const modules = report.modules.flatMap(({ content }): MibModule[] => (content ? [JSON.parse(content)] : []));
  return { ...report, modules };
}

/** Every definition at or below a name or an OID. */
export function lookup(oidOrName: string, options: LookupOptions & { subtree: true }): Promise<SubtreeResult>;
/** The definition that a name or an OID stands for. It rejects with the kind `not-found` if there is none. */
export function lookup(oidOrName: string, options?: LookupOptions & { subtree?: false }): Promise<LookupResult>;
export function lookup(
  oidOrName: string,
  options: LookupOptions & { subtree?: boolean },
): Promise<LookupResult | SubtreeResult>;
export function lookup(
  oidOrName: string,
  { sources = [], ...options }: LookupOptions = {},
): Promise<LookupResult | SubtreeResult> {
  return call(lookUpJob, options, async (read) => ({
    modules: await read(sources),
    query: oidOrName,
  }));
}

/** The definitions that have every word, as part of the name or as a word of the description. */
export async function search(words: string, { sources = [], ...options }: SearchOptions = {}): Promise<SearchResult> {
  if (typeof words !== 'string') throw new Mib2yangError('usage', 'the words to search for must be text');
  return call(searchJob, options, async (read) => ({ modules: await read(sources), query: words }));
}

/** A device's values as YANG data. `walk` is the text or the bytes of what snmpwalk printed, or of a recording. */
export async function data(
  walk: string | Uint8Array,
  { sources = [], ...options }: DataOptions = {},
): Promise<DataReport> {
  if (!isContent(walk)) throw new Mib2yangError('usage', 'the walk must be text or bytes');
  return call(dataJob, options, async (read, limits) => ({
    walk: await takeWalk('walk', walk, limits.maxWalkSize),
    modules: await read(sources),
  }));
}

/**
 * Each trap of snmptrapd's log as a line with its YANG notification. `log` may be a stream that never ends. `onTrap` then
 * gets each line as it comes, and no more is read until its promise is settled.
 */
export async function traps(
  log: string | Uint8Array | AsyncIterable<string | Uint8Array>,
  { sources = [], onTrap, onDiagnostic, ...options }: TrapsOptions = {},
): Promise<TrapsReport> {
  if (!isContent(log) && !log?.[Symbol.asyncIterator])
    throw new Mib2yangError('usage', 'the log must be text, bytes or a stream');
  return call(trapsJob, options, async (read) => ({
    name: 'log',
    log: asChunks(log),
    modules: await read(sources),
    onTrap,
    onDiagnostic,
  }));
}

/** What changed from the old modules to the new ones, and whether that is legal in a MIB and safe for YANG clients. */
export function diff(
  oldSources: Source | readonly Source[],
  newSources: Source | readonly Source[],
  options: DiffOptions = {},
): Promise<DiffReport> {
  return call(diffJob, options, async (read) => ({
    old: await read(oldSources, FOR_OLD_SIDE),
    new: await read(newSources),
  }));
}

/** The web service, to mount in an Express application or to give to `http.createServer`. */
export function createApp(options: AppOptions = {}): App {
  return loadService().embeddedApp(options);
}
