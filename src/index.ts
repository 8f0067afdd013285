/** The public API. What is exported here stays in every later version. */
import { createRequire } from 'node:module';
import { packageFile } from './package-files.js';
import type { App, AppOptions, Source, TranslateOptions } from './public-types.js';
import { withJob } from './service/library-call.js';
import { TRANSLATION_OPTIONS } from './service/options.js';
import { Pipeline } from './service/pipeline.js';
import type { Report } from './service/report.js';

export type { Diagnostic, Severity } from './diagnostics/diagnostic.js';
export { type FailureKind, Mib2yangError } from './diagnostics/failure.js';
export type * from './public-types.js';
export type { ModuleResult, Report } from './service/report.js';

/** Faults in the modules are in the report. It rejects, with a `Mib2yangError`, only when the call itself fails. */
export function translate(sources: Source | readonly Source[], options: TranslateOptions = {}): Promise<Report> {
  return withJob(sources, options, TRANSLATION_OPTIONS, (job, library) =>
    new Pipeline(job, { sources: library.sources().inOrder }).run(),
  );
}

/** The web service, to mount in an Express application or to give to `http.createServer`. */
export function createApp(options: AppOptions = {}): App {
  // A bundle of its own, so that Express is loaded only for those who call this.
  const { embeddedApp } = createRequire(import.meta.url)(
    packageFile('dist/embedded.cjs'),
  ) as typeof import('./http/embedded.js');
  return embeddedApp(options);
}
