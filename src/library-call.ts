/** Turns the arguments of a library function into a call of its job. */

import { catalogSettings } from './jobs/catalog-settings.js';
import { withEnvironment } from './jobs/environment.js';
import type { Job } from './jobs/job.js';
import { type OptionTable, readOptions } from './jobs/options/kinds.js';
import { CATALOG_SETTINGS, LIBRARY_OPTIONS, LIMITS, type Limits } from './jobs/options/table.js';
import type { Modules } from './jobs/request.js';
import { bytesInMemory, type Chunks, chunksOf } from './modules/inputs/archives/chunks.js';
import { unpackArchives } from './modules/inputs/archives/unpack.js';
import { checkInputSize, type Input } from './modules/inputs/inputs.js';
import { type ModuleReference, readModuleReference } from './modules/module-source.js';
import type { Source } from './public-types.js';
import { Mib2yangError } from './translator/diagnostics/failure.js';

export const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array;

export async function* asChunks(source: string | Uint8Array | AsyncIterable<string | Uint8Array>): Chunks {
  for await (const piece of isContent(source) ? [source] : source)
    yield* chunksOf(bytesInMemory(typeof piece === 'string' ? Buffer.from(piece) : piece));
}

export async function readSources(sources: Source | readonly Source[], limits: Limits): Promise<Modules> {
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

/** `given` may have the job's own options, and those of every function. */
export async function call<Table extends OptionTable, Inputs, Result>(
  job: Job<Table, Inputs, Result>,
  given: object,
  readInputs: (limits: Limits) => Promise<Inputs>,
): Promise<Result> {
  const values = readOptions({ ...job.options, ...LIBRARY_OPTIONS }, given);
  const limits = readOptions(LIMITS, {}, values);
  const inputs = await readInputs(limits);
  const settings = { limits, catalog: catalogSettings(readOptions(CATALOG_SETTINGS, {}, values), limits) };
  return withEnvironment(settings, {}, (environment) =>
    job.run(inputs, readOptions(job.options, {}, values), environment),
  );
}
