/** Bounds the memory of a large run: an input is let go of once the last input that imports it is done. */
import { sizeOf } from '../../modules/inputs/inputs.js';
import { memoised } from '../../translator/model/memo.js';
import { CORE_MODULES } from '../../translator/model/standard-names.js';
import type { Run } from '../run.js';
import { isOnePiece } from './inputs.js';

/** Finding what to forget looks at every module that is kept, so it waits for this much input. */
const BYTES_BETWEEN_ROUNDS = 400_000;

const stateOf = memoised(({ inputs }: Run) => ({
  positions: new Map(inputs.files.map((file, position) => [file, position])),
  bytes: 0,
}));

/** Call it before each input is processed. What turns out to be needed after all is parsed again. */
export function forgetBefore(run: Run, next: number): void {
  const { request, options, index, workspace } = run;
  if (isOnePiece(options)) return;
  const state = stateOf(run);
  if (state.bytes > BYTES_BETWEEN_ROUNDS) {
    const isImportedLater = (name: string): boolean =>
      (index.imported.get(name) ?? -1) >= next || CORE_MODULES.includes(name);
    workspace.keepOnly((file) => {
      const position = state.positions.get(file) ?? Infinity;
      return position >= next || (index.declared[position] ?? []).some(isImportedLater);
    });
    state.bytes = 0;
  }
  const input = request.inputs[next];
  state.bytes += input ? sizeOf(input) : 0;
}
