import { TRANSLATION_OPTIONS } from '../../src/jobs/options/table.ts';
import { openRun } from '../../src/jobs/run.ts';
import { call } from '../../src/library-call.ts';

/** Gives `use` a run on the sources, with the options that the library's `translate` takes. */
export function withRun(sources, given, use) {
  const job = {
    options: TRANSLATION_OPTIONS,
    run: async (modules, options, environment) => use(await openRun({ ...modules, options }, environment)),
  };
  return call(job, given, (read) => read(sources));
}
