/** Something that can keep what is derived from it. */
export interface HasMemo {
  readonly memo: Map<unknown, unknown>;
}

/**
 * Computes a value once for each owner. The value lives in the owner: in a WeakMap it would outlast
 * every quick garbage collection, and take its whole module along.
 */
export function memoised<Owner extends HasMemo, Value>(compute: (owner: Owner) => Value): (owner: Owner) => Value {
  return (owner) => {
    if (!owner.memo.has(compute)) owner.memo.set(compute, compute(owner));
    return owner.memo.get(compute) as Value;
  };
}
