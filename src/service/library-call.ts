/** Turns the arguments of a library function into a job, and opens the library for it. */
import { Mib2yangError } from '../diagnostics/failure.js';
import { Library } from '../library/library.js';
import { type ModuleReference, readModuleReference } from '../library/module-source.js';
import { Run } from '../pipeline/run.js';
import type { Source } from '../public-types.js';
import { unpackArchives } from './archives.js';
import { checkInputSize, type Input } from './inputs.js';
import type { Job } from './job.js';
import { librarySettings } from './library-settings.js';
import { type OptionTable, readOptions } from './option-kinds.js';
import {
  LIBRARY_SETTINGS,
  LIMITS,
  LINT_OPTIONS,
  type Limits,
  TRANSLATION_OPTIONS,
  type TranslationOptions,
} from './options.js';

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
  const values = readOptions({ ...table, ...LIBRARY_SETTINGS, ...LIMITS }, given);
  const options: TranslationOptions = readOptions(TRANSLATION_OPTIONS, fixed, values);
  const { ignore } = readOptions(LINT_OPTIONS, {}, values);
  const job = { kind, ...(await readSources(sources, values)), options, limits: values, ignore };
  const library = await Library.open(librarySettings(values, values));
  try {
    return await use(new Run(job, { places: library.sources(options.isolated).inOrder }));
  } finally {
    await library.close();
  }
}
