/** The query parameters of each route, by its `operationId`. `npm run docs` writes them into openapi.yaml. */

import { type Check, choiceOf, flag, list, text } from '../../jobs/options/kinds.js';
import {
  DATA_OPTIONS,
  DIFF_OPTIONS,
  LINT_OPTIONS,
  LISTING_OPTIONS,
  LOOKUP_OPTIONS,
  SEARCH_OPTIONS,
  STORING_OPTIONS,
  TRANSLATION_OPTIONS,
  TRAPS_OPTIONS,
} from '../../jobs/options/table.js';
import { STORABLE_NAME } from '../../modules/cache/folder-store.js';
import { parseModuleReference } from '../../modules/module-source.js';
import { FORMATS } from '../../tools/formats/formats.js';

const A_REVISION: Check = {
  expected: 'YYYY-MM-DD or none',
  accepts: (value) => parseModuleReference(`A@${value}`)?.revision !== undefined,
};
const A_NAME: Check = { expected: "a module's name", accepts: (value) => STORABLE_NAME.test(value) };
const { module: _, ...ONE_MODULE_DIFF } = DIFF_OPTIONS;

const summary = flag(
  'give only the report, without content and with the `sources` of each module; its status is 200 whatever the faults',
);

const tables = flag('add `tables` to the report: the values as people read them, with a note on each that has a fault');

const search = { q: text('parts of a name, or words of a description; it must be given', 'words'), ...SEARCH_OPTIONS };

export const QUERIES = {
  translate: {
    ...TRANSLATION_OPTIONS,
    partial: flag('in spite of errors, give the modules that have none; the zip also holds the report'),
    store: flag("also put the body's modules into the module cache, as `POST /v1/modules` does"),
    replace: STORING_OPTIONS.replace,
    summary,
  },
  data: { ...DATA_OPTIONS, tables },
  traps: { ...TRAPS_OPTIONS, tables },
  diff: DIFF_OPTIONS,
  diffRevisions: {
    from: text('the old revision, which must be given', 'revision', A_REVISION),
    to: text('the new revision; without it, the newest', 'revision', A_REVISION),
    ...ONE_MODULE_DIFF,
  },
  lint: { ...LINT_OPTIONS, summary },
  texts: { file: text('give only this file, named as a report names it', 'name'), encoding: LINT_OPTIONS.encoding },
  fetchModules: { module: list('download this module, with all that it imports', 'name', A_NAME) },
  lookup: LOOKUP_OPTIONS,
  search,
  lookupInBody: LOOKUP_OPTIONS,
  searchInBody: search,
  addModules: STORING_OPTIONS,
  getModule: {
    ...TRANSLATION_OPTIONS,
    format: choiceOf('what to write; `mib` gives the stored bytes', { ...FORMATS, mib: undefined }),
  },
  listModules: {
    ...LISTING_OPTIONS,
    after: text('the `next` of the page before', 'name@revision', {
      expected: 'NAME@REVISION',
      accepts: (value) => parseModuleReference(value)?.revision !== undefined,
    }),
  },
};
