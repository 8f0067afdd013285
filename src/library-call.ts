/** Turns the arguments of a library function into a call of its job. */

import { catalogSettings } from './jobs/catalog-settings.js';
import { withEnvironment } from './jobs/environment.js';
import type { Job } from './jobs/job.js';
import { type OptionTable, readOptions } from './jobs/options/kinds.js';
import { CATALOG_SETTINGS, LIBRARY_OPTIONS, LIMITS, type Limits, READING_OPTIONS } from './jobs/options/table.js';
import type { Modules } from './jobs/request.js';
import { bytesInMemory, type Chunks, chunksOf } from './modules/inputs/archives/chunks.js';
import { unpackArchives } from './modules/inputs/archives/unpack.js';
import { checkInputSize, type Input } from './modules/inputs/inputs.js';
import { applyPatches, type PatchSettings } from './modules/inputs/patches/patches.js';
import type { Patch } from './modules/inputs/patches/read-patch.js';
import { type ModuleReference, readModuleReference } from './modules/module-source.js';
import type { LibraryOptions, PatchSource, Source } from './public-types.js';
import { Mib2yangError } from './translator/diagnostics/failure.js';

export const isContent = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || value instanceof Uint8Array;

export async function* asChunks(source: string | Uint8Array | AsyncIterable<string | Uint8Array>): Chunks {
  for await (const piece of isContent(source) ? [source] : source)
    yield* chunksOf(bytesInMemory(typeof piece === 'string' ? Buffer.from(piece) : piece));
}

/** A caller without types may give anything. */
function fieldsOf(source: Source, usualName: string): { name: string; content: unknown; module: unknown } {
  const fields: Record<string, unknown> = isContent(source) ? { content: source } : (source ?? {});
  const { name = usualName, text, content = text, module } = fields;
  return { name: String(name), content, module };
}

async function readSources(sources: Source | readonly Source[], limits: Limits): Promise<Modules> {
  const inputs: Input[] = [];
  const named: ModuleReference[] = [];
  for (const [index, source] of (Array.isArray(sources) ? sources : [sources]).entries()) {
    const { name, content, module } = fieldsOf(source, `source-${index + 1}`);
    if (typeof module === 'string') {
      named.push(readModuleReference(module));
    } else if (isContent(content)) {
      // Bytes may be an archive, and are checked when that is known.
      if (typeof content === 'string') checkInputSize(name, content.length, limits);
      inputs.push({ name, content });
    } else {
      throw new Mib2yangError(
        'usage',
        `source ${index + 1} must be text, bytes, { name, text }, { name, content } or { module }`,
      );
    }
  }
  return { inputs: await unpackArchives(inputs, limits), named };
}

function readPatches(given: PatchSource | readonly PatchSource[], limits: Limits): Patch[] {
  return [given].flat().map((patch, index) => {
    const { name, content } = fieldsOf(patch, `patch-${index + 1}`);
    if (!isContent(content))
      throw new Mib2yangError('usage', `patch ${index + 1} must be text, bytes, { name, text } or { name, content }`);
    checkInputSize(name, content.length, limits);
    return { name, content };
  });
}

/** Reads sources, and applies the call's patches to them. */
type SourceReader = (sources: Source | readonly Source[], settings?: PatchSettings) => Promise<Modules>;

/** `options` may have the job's own options, and those of every function. */
export async function call<Table extends OptionTable, Inputs, Result>(
  job: Job<Table, Inputs, Result>,
  options: LibraryOptions,
  readInputs: (read: SourceReader, limits: Limits) => Promise<Inputs>,
): Promise<Result> {
  const { patch, ...given } = options;
  const values = readOptions({ ...job.options, ...LIBRARY_OPTIONS }, given);
  const limits = readOptions(LIMITS, {}, values);
  const patches = readPatches(patch ?? [], limits);
  const { encoding } = readOptions({ encoding: READING_OPTIONS.encoding }, {}, values);
  const read: SourceReader = async (sources, patching) => {
    const { inputs, named } = await readSources(sources, limits);
    return { inputs: await applyPatches(inputs, patches, { encoding, ...patching }), named };
  };
  const inputs = await readInputs(read, limits);
  const settings = { limits, catalog: catalogSettings(readOptions(CATALOG_SETTINGS, {}, values), limits) };
  return withEnvironment(settings, {}, (environment) =>
    job.run(inputs, readOptions(job.options, {}, values), environment),
  );
}
