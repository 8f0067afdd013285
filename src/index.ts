/** The public API. What is exported here stays in every later version. */

import { loadService } from './http/load-service.js';
import type { Library } from './library/library.js';
import type {
  App,
  AppOptions,
  LintOptions,
  LookupOptions,
  ReadOptions,
  Source,
  TranslateOptions,
} from './public-types.js';
import type { Job } from './service/job.js';
import { withJob } from './service/library-call.js';
import { LINT_OPTIONS, LOOKUP_OPTIONS, READING_OPTIONS, TRANSLATION_OPTIONS } from './service/options.js';
import { Pipeline } from './service/pipeline.js';
import type { Report } from './service/report.js';
import type { LookupResult, MibModule } from './views/json-types.js';

export type { Diagnostic, Severity } from './diagnostics/diagnostic.js';
export { type FailureKind, Mib2yangError } from './diagnostics/failure.js';
export type * from './public-types.js';
export type { ModuleResult, Report } from './service/report.js';
export type * from './views/json-types.js';

const pipelineOf = (job: Job, library: Library): Pipeline => new Pipeline(job, { sources: library.sources().inOrder });
const run = (job: Job, library: Library): Promise<Report> => pipelineOf(job, library).run();

/** Faults in the modules are in the report. It rejects, with a `Mib2yangError`, only when the call itself fails. */
export function translate(sources: Source | readonly Source[], options: TranslateOptions = {}): Promise<Report> {
  return withJob(sources, options, TRANSLATION_OPTIONS, run);
}

/** The report with every rule, and no output. */
export function lint(sources: Source | readonly Source[], options: LintOptions = {}): Promise<Report> {
  return withJob(sources, options, LINT_OPTIONS, run);
}

export interface ParseResult extends Omit<Report, 'modules'> {
  /** Also those with errors, as far as they could be resolved. */
  readonly modules: readonly MibModule[];
}

/** The resolved model of each module, as plain data. */
export function parse(sources: Source | readonly Source[], options: ReadOptions = {}): Promise<ParseResult> {
  return withJob(sources, options, READING_OPTIONS, async (job, library) => {
    const report = await run({ ...job, options: { ...job.options, format: 'json', keepGoing: true } }, library);
    return {
      ...report,
      modules: report.modules.flatMap(({ content }) => (content ? [JSON.parse(content) as MibModule] : [])),
    };
  });
}

/** The definition that a name or an OID stands for. It rejects with the kind `not-found` if there is none. */
export function lookup(oidOrName: string, { sources = [], ...options }: LookupOptions = {}): Promise<LookupResult> {
  return withJob(sources, options, LOOKUP_OPTIONS, (job, library) => pipelineOf(job, library).lookUp(oidOrName));
}

/** The web service, to mount in an Express application or to give to `http.createServer`. */
export function createApp(options: AppOptions = {}): App {
  return loadService().embeddedApp(options);
}
