import type { SearchResult } from '../../tools/formats/json-types.js';
import type { Job } from '../job.js';
import { SEARCH_OPTIONS } from '../options/table.js';
import type { Modules } from '../run.js';
import { searchFor } from './search.js';

export const searchJob: Job<typeof SEARCH_OPTIONS, { modules: Modules; query: string }, SearchResult> = {
  options: SEARCH_OPTIONS,
  async run({ modules, query }, options, host) {
    const run = await host.runOn(modules, options);
    const found = await searchFor(run, query, options);
    host.options.onNotes?.(run.takeNotes());
    return found;
  },
};
