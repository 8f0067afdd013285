import { refuseFailedPatches } from '../../modules/inputs/patches/patches.js';
import type { SearchResult } from '../../tools/formats/json-types.js';
import type { Job } from '../job.js';
import { SEARCH_OPTIONS } from '../options/table.js';
import type { Modules } from '../request.js';
import { openRun } from '../run.js';
import { searchFor } from './answer.js';

export const searchJob: Job<typeof SEARCH_OPTIONS, { modules: Modules; query: string }, SearchResult> = {
  options: SEARCH_OPTIONS,
  async run({ modules, query }, options, environment) {
    refuseFailedPatches(modules.inputs);
    const run = await openRun({ ...modules, options }, environment);
    const found = await searchFor(run, query, options);
    environment.onNotes?.(run.takeNotes());
    return found;
  },
};
