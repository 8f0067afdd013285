/** Decodes the index values in the OID of a column's instance (RFC 2578 section 7.7). */
import { parseIntegerHint, parseOctetHint } from '../hints/parse.js';
import { renderInteger, renderOctets } from '../hints/render.js';
import { hull } from '../model/intervals.js';
import { chainOf, type ObjectReference, type Type } from '../model/model.js';
import { isInteger } from '../model/standard-names.js';
import type { IndexValue } from './json-types.js';

/** An InetAddress has no hint of its own: the InetAddressType before it says which applies (RFC 4001 section 4.1). */
const ADDRESS_HINTS: ReadonlyMap<string | undefined, string> = new Map(
  Object.entries({
    ipv4: '1d.1d.1d.1d',
    ipv6: '2x:',
    ipv4z: '1d.1d.1d.1d%4d',
    ipv6z: '2x:2x:2x:2x:2x:2x:2x:2x%4d',
    dns: '255a',
  }),
);

const isA = (type: Type, name: string): boolean => chainOf(type).some((named) => named.name === name);

/** How many arcs come before the value, and how many it has. */
function extentOf(
  { type: { base, bounds, hasKindArc }, implied }: ObjectReference,
  arcs: readonly number[],
): [skip: number, length: number] | undefined {
  if (isInteger(base) || base === 'Enumeration') return [0, 1];
  if (base === 'IpAddress') return [hasKindArc ? 1 : 0, 4];
  if (base === 'Unknown' || base === 'Choice') return undefined;
  const size = bounds && hull(bounds);
  if (size && size.low === size.high) return [0, Number(size.low)];
  return implied ? [0, arcs.length] : [1, arcs[0] ?? 0];
}

function show(type: Type, arcs: readonly number[], addressType: string | undefined): string | undefined {
  const { base, hint, labels } = type;
  if (base === 'ObjectIdentifier') return arcs.join('.');
  if (isInteger(base) || base === 'Enumeration') {
    const value = BigInt(arcs[0] ?? 0);
    const format = hint && parseIntegerHint(hint.format);
    return labels?.find((label) => label.value === value)?.name ?? (format ? renderInteger(format, value) : `${value}`);
  }
  if (arcs.some((arc) => arc > 255)) return undefined;
  if (base === 'IpAddress') return arcs.join('.');
  const byAddressType = isA(type, 'InetAddress') ? ADDRESS_HINTS.get(addressType) : undefined;
  const fallback = arcs.every((arc) => arc >= 0x20 && arc < 0x7f) ? '255a' : '1x:';
  const format = parseOctetHint(hint?.format ?? byAddressType ?? '') ?? parseOctetHint(fallback);
  return format && renderOctets(format, Uint8Array.from(arcs));
}

/** Stops at the first index that the arcs do not fit; `rest` is what is then left. */
export function decodeIndexes(
  indexes: readonly ObjectReference[],
  given: readonly number[],
): { values: IndexValue[]; rest: readonly number[] } {
  const values: IndexValue[] = [];
  let rest = given;
  let addressType: string | undefined;
  for (const index of indexes) {
    const [skip, length] = extentOf(index, rest) ?? [0, Infinity];
    const value =
      skip + length <= rest.length ? show(index.type, rest.slice(skip, skip + length), addressType) : undefined;
    if (value === undefined) break;
    if (isA(index.type, 'InetAddressType')) addressType = value;
    values.push({ name: index.name ?? null, value, arcs: rest.slice(0, skip + length).join('.') });
    rest = rest.slice(skip + length);
  }
  return { values, rest };
}
