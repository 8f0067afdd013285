/** Turns the arguments of a library function into a job, and opens the catalog for it. */
import { Mib2yangError } from './diagnostics/failure.js';
import type { SearchResult } from './formats/json-types.js';
import { Catalog } from './jobs/catalog.js';
import { catalogSettings } from './jobs/catalog-settings.js';
import { convertWalk } from './jobs/data/data.js';
import type { DataReport } from './jobs/data/report.js';
import { takeWalk } from './jobs/data/walk-input.js';
import { diffOf } from './jobs/diff/diff.js';
import type { DiffReport } from './jobs/diff/report.js';
import type { Job } from './jobs/job.js';
import { Run } from './jobs/run.js';
import { searchFor } from './jobs/search/search.js';
import { type OptionTable, readOptions, type ValuesOf } from './options/kinds.js';
import {
  DATA_OPTIONS,
  DIFF_OPTIONS,
  LIBRARY_OPTIONS,
  LINT_OPTIONS,
  type Limits,
  PAGE_OPTIONS,
  SEARCH_OPTIONS,
  TRANSLATION_OPTIONS,
  type TranslationOptions,
  translationFor,
} from './options/table.js';
import type { DataOptions, DiffOptions, SearchOptions, Source } from './public-types.js';
import { unpackArchives } from './sources/archives/unpack.js';
import { checkInputSize, type Input } from './sources/inputs.js';
import { type ModuleReference, readModuleReference } from './sources/module-source.js';

const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array;

async function readSources(
  sources: Source | readonly Source[],
  limits: Limits,
): Promise<Pick<Job, 'inputs' | 'named'>> {
  const inputs: Input[] = [];
  const named: ModuleReference[] = [];
  for (const [index, source] of (Array.isArray(sources) ? sources : [sources]).entries()) {
    const {
      name = `source-${index + 1}`,
      text,
      content = text,
      module,
    } = isContent(source) ? { content: source } : (source ?? {});
    if (typeof module === 'string') {
      named.push(readModuleReference(module));
    } else if (isContent(content)) {
      // Bytes may be an archive, and are checked when that is known.
      if (typeof content === 'string') checkInputSize(name, content.length, limits);
      inputs.push({ name: String(name), content });
    } else {
      throw new Mib2yangError(
        'usage',
        `source ${index + 1} must be text, bytes, { name, text }, { name, content } or { module }`,
      );
    }
  }
  return { inputs: await unpackArchives(inputs, limits), named };
}

/** `table` has the options that this function takes, beside those of every function. `fixed` has those that it sets itself. */
export async function withJob<Result>(
  kind: Job['kind'],
  sources: Source | readonly Source[],
  given: object,
  table: OptionTable,
  use: (run: Run) => Promise<Result>,
  fixed: Partial<TranslationOptions> = {},
): Promise<Result> {
  const values = readOptions({ ...table, ...LIBRARY_OPTIONS }, given);
  const options: TranslationOptions = readOptions(TRANSLATION_OPTIONS, fixed, values);
  const { ignore } = readOptions(LINT_OPTIONS, {}, values);
  const job = { kind, ...(await readSources(sources, values)), options, limits: values, ignore };
  return withRun(job, values, use);
}

async function withRun<Result>(
  job: Job,
  values: ValuesOf<typeof LIBRARY_OPTIONS>,
  use: (run: Run) => Promise<Result>,
): Promise<Result> {
  const catalog = await Catalog.open(catalogSettings(values, values));
  try {
    return await use(new Run(job, { places: catalog.sources(job.options.isolated).inOrder }));
  } finally {
    await catalog.close();
  }
}

export async function callData(
  content: string | Uint8Array,
  { sources = [], ...given }: DataOptions,
): Promise<DataReport> {
  if (!isContent(content)) throw new Mib2yangError('usage', 'the walk must be text or bytes');
  const values = readOptions({ ...DATA_OPTIONS, ...LIBRARY_OPTIONS }, given);
  const walk = await takeWalk('walk', content, values.maxWalkSize);
  const job: Job = {
    kind: 'translate',
    ...(await readSources(sources, values)),
    options: translationFor(values),
    limits: values,
  };
  return withRun(job, values, (run) => convertWalk(run, walk, values));
}

export function callDiff(
  old: Source | readonly Source[],
  new_: Source | readonly Source[],
  given: DiffOptions,
): Promise<DiffReport> {
  return withJob('resolve', old, given, DIFF_OPTIONS, async (oldRun) => {
    const { job, surroundings } = oldRun;
    const newRun = new Run({ ...job, ...(await readSources(new_, job.limits)) }, surroundings);
    return diffOf(oldRun, newRun, readOptions(DIFF_OPTIONS, { texts: given.texts, failOn: given.failOn }));
  });
}

export async function callSearch(words: string, { sources = [], ...given }: SearchOptions): Promise<SearchResult> {
  if (typeof words !== 'string') throw new Mib2yangError('usage', 'the words to search for must be text');
  const page = readOptions(PAGE_OPTIONS, { limit: given.limit, offset: given.offset });
  return withJob('resolve', sources, given, SEARCH_OPTIONS, (run) => searchFor(run, words, page));
}
