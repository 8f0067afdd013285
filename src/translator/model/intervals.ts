/** Sets of integers, exact at any size. */

export interface Interval {
  readonly low: bigint;
  readonly high: bigint;
}

export const INT32: Interval = { low: -(2n ** 31n), high: 2n ** 31n - 1n };
export const UINT32: Interval = { low: 0n, high: 2n ** 32n - 1n };
export const INT64: Interval = { low: -(2n ** 63n), high: 2n ** 63n - 1n };
export const UINT64: Interval = { low: 0n, high: 2n ** 64n - 1n };
/** RFC 2578 section 7.1.2 */
export const OCTETS: Interval = { low: 0n, high: 65535n };
export const MAX_BITS = OCTETS.high * 8n;

/** Sorts, and joins intervals that overlap. Those that only touch stay apart, as they were written. */
export function merge(intervals: readonly Interval[]): Interval[] {
  const sorted = [...intervals].sort((a, b) => (a.low < b.low ? -1 : a.low > b.low ? 1 : 0));
  const merged: Interval[] = [];
  for (const next of sorted) {
    const last = merged[merged.length - 1];
    if (!last || next.low > last.high) merged.push(next);
    else if (next.high > last.high) merged[merged.length - 1] = { low: last.low, high: next.high };
  }
  return merged;
}

/** Also joins the intervals of a merged set that only touch: `1..4 | 5` is `1..5`. */
export function joinAdjacent(intervals: readonly Interval[]): readonly Interval[] {
  if (intervals.length < 2) return intervals;
  const widened = intervals.map(({ low, high }) => ({ low, high: high + 1n }));
  return merge(widened).map(({ low, high }) => ({ low, high: high - 1n }));
}

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);

export function intersect(some: readonly Interval[], others: readonly Interval[]): Interval[] {
  return some
    .flatMap((a) => others.map((b) => ({ low: larger(a.low, b.low), high: smaller(a.high, b.high) })))
    .filter(({ low, high }) => low <= high);
}

/** The smallest interval that holds a merged, non-empty set. */
export function hull(intervals: readonly Interval[]): Interval {
  return { low: intervals[0]?.low ?? 0n, high: intervals.at(-1)?.high ?? 0n };
}

export const holds = (outer: Interval, inner: Interval): boolean => inner.low >= outer.low && inner.high <= outer.high;

/** Whether each of `inner` lies in a single one of `outer`, as YANG tools demand of a restriction. Both are merged. */
export function within(inner: readonly Interval[], outer: readonly Interval[]): boolean {
  let index = 0;
  return inner.every((interval) => {
    let candidate = outer[index];
    while (candidate && candidate.high < interval.low) candidate = outer[++index];
    return candidate !== undefined && holds(candidate, interval);
  });
}

/** `1..4 | 9`, as both SMI and YANG write it. */
export function formatIntervals(intervals: readonly Record<keyof Interval, bigint | string>[]): string {
  return intervals.map(({ low, high }) => (low === high ? `${low}` : `${low}..${high}`)).join(' | ');
}

export const holdsNumber = (intervals: readonly Interval[], number: bigint | number): boolean =>
  intervals.some(({ low, high }) => low <= number && number <= high);
