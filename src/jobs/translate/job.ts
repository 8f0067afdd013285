import type { Job } from '../job.js';
import { READING_OPTIONS, TRANSLATION_OPTIONS } from '../options/table.js';
import { type ModuleJob, Pipeline } from '../pipeline.js';
import type { Report } from '../reports/report.js';
import type { Modules } from '../run.js';
import { Translator } from './translate.js';

export const translateJob: ModuleJob<typeof TRANSLATION_OPTIONS> = {
  name: 'translate',
  options: TRANSLATION_OPTIONS,
  async start(modules, options, host) {
    const run = await host.runOn(modules, options);
    return Pipeline.start(run, new Translator(run), translateJob.name);
  },
  run: async (...given) => (await translateJob.start(...given)).report(),
};

/** The content of each module is its model as JSON, as far as it could be resolved. */
export const modelJob: Job<typeof READING_OPTIONS, Modules, Report> = {
  options: READING_OPTIONS,
  run: async (modules, options, host) =>
    (await translateJob.start(modules, { ...options, format: 'json', keepGoing: true }, host)).report(),
};
