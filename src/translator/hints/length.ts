/** How many characters a value of so many octets has once it is formatted (RFC 6643 section 5.1). */
import { type Interval, merge } from '../model/intervals.js';
import { type OctetHint, type OctetSpec, widestField } from './parse.js';

const characters = (text: string): number => [...text].length;

function narrowestField({ format }: OctetSpec, octets: number, wholeValue: boolean): number {
  if (format === 'a') return octets;
  // A field that cuts a UTF-8 character in two drops it.
  if (format === 't') return wholeValue ? Math.ceil(octets / 4) : 0;
  return Math.min(octets, 1);
}

function extent(hint: OctetHint, size: number): { least: number; most: number } {
  let least = 0;
  let most = 0;
  let left = size;
  for (const [index, spec] of hint.entries()) {
    if (left === 0) break;
    const isLast = index === hint.length - 1;
    const separator = characters(spec.separator);
    const whole = spec.length === 0 ? 1 : Math.min(Math.floor(left / spec.length), isLast ? Infinity : 1);
    const partial = isLast || whole === 0 ? left - whole * spec.length : 0;
    const alone = hint.length === 1 && size <= spec.length;
    left -= whole * spec.length + partial;
    const separators = separator * (whole + Math.sign(partial) - Number(left === 0));
    least += whole * narrowestField(spec, spec.length, alone) + narrowestField(spec, partial, alone);
    most += whole * widestField(spec.format, spec.length) + widestField(spec.format, partial) + separators;
    // After a field that may show nothing, a separator may be the last character, and be dropped.
    if (!hint.some(({ format }) => format === 't')) least += separators;
  }
  return { least, most };
}

/** Undefined when the hint has a repeat count, which makes the length depend on the value. */
export function formattedLength(hint: OctetHint, sizes: readonly Interval[]): Interval[] | undefined {
  if (hint.some(({ repeats }) => repeats)) return undefined;
  if (sizes.some(({ high }) => high > BigInt(2 ** 32))) return undefined;
  const firstLength = BigInt(hint[0]?.length ?? 0);
  return merge(
    sizes.map(({ low, high }) => {
      // The least grows with the size, except where UTF-8 text first spills into a second field.
      const spills = low <= firstLength && high > firstLength ? [firstLength + 1n] : [];
      const least = Math.min(...[low, ...spills].map((size) => extent(hint, Number(size)).least));
      return { low: BigInt(least), high: BigInt(extent(hint, Number(high)).most) };
    }),
  );
}
