import { STYLE } from '../../translator/diagnostics/codes/style.js';
import { moduleJob } from '../core/core.js';
import type { Job } from '../job.js';
import { readOptions } from '../options/kinds.js';
import { READING_OPTIONS, TRANSLATION_OPTIONS } from '../options/table.js';
import type { Report } from '../reports/report.js';
import type { Modules } from '../request.js';
import { concludeTranslation, translateModule } from './translate.js';
import { deliverLibrary } from './yang-library.js';

export const translateJob = moduleJob('translate', TRANSLATION_OPTIONS, {
  canFind: (code) => !(code in STYLE),
  process: translateModule,
  async conclude(run, outcomes) {
    const all = await concludeTranslation(run, outcomes);
    return [...all, deliverLibrary(run, all)];
  },
});

/** The content of each module is its model as JSON, as far as it could be resolved. */
export const modelJob: Job<typeof READING_OPTIONS, Modules, Report> = {
  options: READING_OPTIONS,
  run: (modules, options, environment) =>
    translateJob.run(
      modules,
      readOptions(TRANSLATION_OPTIONS, { format: 'json', keepGoing: true }, options),
      environment,
    ),
};
