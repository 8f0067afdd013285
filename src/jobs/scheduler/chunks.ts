/** Cuts a list of inputs into the portions that workers take. */

export interface Sized {
  /** In bytes of input. */
  readonly size: number;
}

/** A task of this size takes about a tenth of a second. Between tasks, progress shows and a worker can be given back. */
const CHUNK_BYTES = 1_000_000;

export const totalSizeOf = (items: readonly Sized[]): number => items.reduce((total, { size }) => total + size, 0);

/** `roomFor` gets the bytes that are still to be cut, and gives those of the next group. */
function cut<Item extends Sized>(items: readonly Item[], roomFor: (left: number) => number): Item[][] {
  const groups: Item[][] = [];
  let left = totalSizeOf(items);
  let room = -1;
  for (const item of items) {
    if (item.size > room) {
      groups.push([]);
      room = roomFor(left);
    }
    groups.at(-1)?.push(item);
    room -= item.size;
    left -= item.size;
  }
  return groups;
}

/**
 * A worker takes a stretch of neighbouring inputs, and does it chunk by chunk. Inputs with like names tend to share
 * their imports, which the worker then parses once. The stretches grow shorter, so that the workers finish together.
 */
export function stretchesOf<Item extends Sized>(items: readonly Item[], workers: number): Item[][][] {
  return cut(items, (left) => left / (2 * workers)).map((stretch) => cut(stretch, () => CHUNK_BYTES));
}
