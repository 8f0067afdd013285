/** What adding needs to know of one input. It holds no content, only what goes into the index, and that compressed. */

import type { EntryKey } from '../../modules/cache/store.js';
import { packModule } from '../../modules/cache/store-collection.js';
import { sha256 } from '../../modules/files/digest.js';
import type { Packed } from '../../modules/index/table.js';
import { contentOf, type Input, sizeOf, withoutModule } from '../../modules/inputs/inputs.js';
import { revisionOf } from '../../modules/module-source.js';
import { parseOrLiftFile } from '../../tools/lift/file.js';
import { type Diagnostic, toDiagnostics } from '../../translator/diagnostics/diagnostic.js';
import { type ParseSettings, whyUnreadable } from '../../translator/smi/parse.js';
import type { Environment } from '../environment.js';
import type { Request } from '../request.js';
import { totalSizeOf } from '../scheduler/chunks.js';
import { withScheduler } from '../scheduler/scheduler.js';

export interface PreparedInput {
  readonly modules: readonly { readonly key: EntryKey; readonly packed: Packed }[];
  readonly sha256: string;
  readonly diagnostics: readonly Diagnostic[];
}

const EVERY_FINDING = { strict: false, shows: () => true, maxDiagnostics: 1 };

export function bytesOf(input: Input): Uint8Array {
  const content = contentOf(input);
  return typeof content === 'string' ? Buffer.from(content) : content;
}

/** A module is stored whatever it imports and whatever faults it has, so that the order of adding never matters. */
function prepareForCache(input: Input, settings: ParseSettings): PreparedInput {
  const content = bytesOf(input);
  const parsed = parseOrLiftFile(input.name, content, settings);
  const diagnostics = parsed.modules.length === 0 ? [withoutModule(input, parsed)] : [];
  const modules: PreparedInput['modules'][number][] = [];
  for (const module of input.patched?.failed ? [] : parsed.modules) {
    const fault = whyUnreadable(module);
    if (fault) diagnostics.push(...toDiagnostics([fault], module.source, module.name, EVERY_FINDING));
    else
      modules.push({
        key: { name: module.name, revision: revisionOf(module) },
        packed: packModule(module, settings),
      });
  }
  // Names are slices of the file's text, and would keep all of it in memory.
  return structuredClone({ modules, sha256: sha256(content), diagnostics });
}

export const preparingJob = {
  name: 'prepare for the cache',
  stepsFor: ({ inputs, options }: Request, { limits }: Environment) => ({
    async prepare({ position }: { readonly position: number }): Promise<PreparedInput> {
      const input = inputs[position];
      if (!input) throw new RangeError(`there is no input ${position}`);
      return prepareForCache(input, { ...limits, encoding: options.encoding });
    },
  }),
};

/** In the order of the inputs. */
export async function prepareAll(
  inputs: readonly Input[],
  encoding: string | undefined,
  environment: Environment,
): Promise<PreparedInput[]> {
  const items = inputs.map((input, position) => ({ position, size: sizeOf(input) }));
  const prepared: PreparedInput[] = [];
  const progress = { done: 0, total: totalSizeOf(items), filesDone: 0 };
  await withScheduler(preparingJob, { inputs, named: [], options: { encoding } }, environment, (scheduler) =>
    scheduler.map('prepare', items, undefined, ({ position, size }, result) => {
      prepared[position] = result;
      progress.done += size;
      progress.filesDone++;
      environment.onProgress?.(progress);
    }),
  );
  return prepared;
}
