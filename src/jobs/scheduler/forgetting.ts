/** Bounds the memory of a batch: an input is let go of once the last input that imports it is done. */

import { CORE_MODULES } from '../../translator/model/standard-names.js';
import type { Run } from '../run.js';
import { sizeOf } from './threads.js';

/** Finding what to forget looks at every module that is kept, so it waits for this much input. */
const BYTES_BETWEEN_ROUNDS = 400_000;

/** Returns a function to call with the position of each input, in rising order, before that input is processed. */
export function forgetterFor({ job, inputs, index, workspace }: Run): (position: number) => void {
  // These options settle the output of all modules at once.
  if (job.options.together || job.options.alongside.length > 0) return () => undefined;
  const positions = new Map(inputs.files.map((file, position) => [file, position]));
  let bytes = 0;
  return (next) => {
    if (bytes > BYTES_BETWEEN_ROUNDS) {
      const isImportedLater = (name: string): boolean =>
        (index.imported.get(name) ?? -1) >= next || CORE_MODULES.includes(name);
      workspace.keepOnly((file) => {
        const position = positions.get(file) ?? Infinity;
        return position >= next || (index.declared[position] ?? []).some(isImportedLater);
      });
      bytes = 0;
    }
    const input = job.inputs[next];
    bytes += input ? sizeOf(input) : 0;
  };
}
