/** Decodes the index values in the OID of a column's instance (RFC 2578 section 7.7). */

import { parseIntegerHint, parseOctetHint } from '../../translator/hints/parse.js';
import { renderInteger, renderOctets } from '../../translator/hints/render.js';
import { bitPositions } from '../../translator/model/bits.js';
import { divideArcs } from '../../translator/model/instances.js';
import { isA, type ObjectReference, type Type } from '../../translator/model/model.js';
import { isInteger } from '../../translator/model/standard-names.js';
import type { IndexValue } from '../formats/json-types.js';
import { readIndex } from './read-index.js';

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

/** The labels of the bits that are set, and the number of any that has none. Bit 0 is the first octet's highest. */
function showBits({ labels }: Type, octets: readonly number[]): string {
  return bitPositions(octets)
    .map((bit) => labels?.find(({ value }) => Number(value) === bit)?.name ?? bit)
    .join(' ');
}

function show(type: Type, arcs: readonly number[], addressType: string | undefined): string | undefined {
  const { base, hint, labels } = type;
  if (base === 'ObjectIdentifier') return arcs.join('.');
  if (isInteger(base) || base === 'Enumeration') {
    const value = BigInt(arcs[0] ?? 0);
    const format = hint && parseIntegerHint(hint.format);
    return labels?.find((label) => label.value === value)?.name ?? (format ? renderInteger(format, value) : `${value}`);
  }
  if (base === 'Bits') return showBits(type, arcs);
  if (base === 'IpAddress') return arcs.join('.');
  const byAddressType = isA(type, 'InetAddress') ? ADDRESS_HINTS.get(addressType) : undefined;
  const fallback = arcs.every((arc) => arc >= 0x20 && arc < 0x7f) ? '255a' : '1x:';
  const format = parseOctetHint(hint?.format ?? byAddressType ?? '') ?? parseOctetHint(fallback);
  return format && renderOctets(format, Uint8Array.from(arcs));
}

/** If the arcs are no whole index, the values go up to the first index that they do not fit. */
export function decodeIndexes(
  indexes: readonly ObjectReference[],
  given: readonly number[],
): { indexes: IndexValue[]; complete: boolean; mended?: string } {
  const reading = readIndex(indexes, given, true);
  let addressType: string | undefined;
  const values = (reading ?? divideArcs(indexes, given)).parts.map(({ index, value: arcs, all }) => {
    const value = show(index.type, arcs, addressType) ?? '';
    if (isA(index.type, 'InetAddressType')) addressType = value;
    return { name: index.name ?? null, value, arcs: all.join('.') };
  });
  return { indexes: values, complete: reading !== undefined, ...(reading?.mended && { mended: reading.mended }) };
}
