/** From the characters of a formatted string back to its octets. It undoes RFC 6643 section 5.1. */
import { formattedLength } from '../../translator/hints/length.js';
import { parseOctetHint } from '../../translator/hints/parse.js';
import { hintPattern } from '../../translator/hints/pattern.js';
import { formatIntervals, type Interval } from '../../translator/model/intervals.js';
import type { RangeSyntax } from '../../translator/smi/ast.js';

const MAX_OCTETS = 65535n;

/** The least size that passes a test which all greater sizes pass too. */
function leastSize(passes: (size: bigint) => boolean): bigint {
  let [low, high] = [0n, MAX_OCTETS];
  while (low < high) {
    const middle = (low + high) / 2n;
    if (passes(middle)) high = middle;
    else low = middle + 1n;
  }
  return low;
}

/** Whether the hint gives this pattern at some size. Sizes matter to a pattern only where a field ends. */
export function isPatternOfHint(pattern: string, format: string | undefined): boolean {
  const hint = format === undefined ? undefined : parseOctetHint(format);
  if (!hint || hintPattern(hint, 0, Infinity) === undefined) return false;
  const ends = [0];
  for (const { length } of hint) ends.push((ends.at(-1) ?? 0) + length);
  return ends.some((least) => [...ends, Infinity].some((most) => hintPattern(hint, least, most) === pattern));
}

/** Undefined unless some sizes give exactly these lengths. */
export function sizesOf(lengths: readonly RangeSyntax[], format: string): readonly RangeSyntax[] | undefined {
  // Plain text has a character for each octet, or fewer.
  if (/^\d+[at]$/.test(format)) return lengths;
  const hint = parseOctetHint(format);
  if (!hint) return undefined;
  const lengthOf = (size: bigint): Interval | undefined => formattedLength(hint, [{ low: size, high: size }])?.[0];
  const sizes: RangeSyntax[] = [];
  for (const { low, high, at } of lengths) {
    if (typeof low === 'string' || typeof high === 'string') return undefined;
    const size = {
      low: leastSize((octets) => (lengthOf(octets)?.low ?? 0n) >= low),
      high: leastSize((octets) => (lengthOf(octets)?.high ?? 0n) >= high),
    };
    const again = size.low <= size.high ? formattedLength(hint, [size]) : undefined;
    if (!again || formatIntervals(again) !== formatIntervals([{ low, high }])) return undefined;
    sizes.push({ ...size, at });
  }
  return sizes;
}
