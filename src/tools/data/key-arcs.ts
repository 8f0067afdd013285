/** The reverse of converting a key: the arcs of an index, from its value as YANG writes it. */

import { parseOctetHint } from '../../translator/hints/parse.js';
import { readOctets } from '../../translator/hints/read.js';
import type { ValueSpace } from '../../translator/mapping/value-space.js';
import { arcsOfIndex, isNumeric } from '../../translator/model/instances.js';
import type { ObjectReference, Type } from '../../translator/model/model.js';
import { MAX_ARCS } from '../../translator/model/model.js';
import { bytesOf, dottedArcs, octetsOfText } from './values/varbind.js';

const TRUTH_VALUES: ReadonlyMap<string, number> = new Map([
  ['true', 1],
  ['false', 2],
]);

/** No OID has room for a higher bit. */
const MAX_BITS = 8 * MAX_ARCS;

function numberOfLabel({ base, labels, members }: ValueSpace, name: string): number | undefined {
  if (base === 'boolean') return TRUTH_VALUES.get(name);
  const own = [...labels].find(([, label]) => label === name)?.[0];
  return own ?? members.flatMap((member) => numberOfLabel(member, name) ?? [])[0];
}

/** There are octets enough for every named bit, set or not (RFC 3417 section 8). */
function octetsOfBits(space: ValueSpace, text: string): number[] | undefined {
  const highest = [...space.labels.keys()].reduce((a, b) => Math.max(a, b), 0);
  if (highest >= MAX_BITS) return undefined;
  const octets = new Array<number>((highest >> 3) + 1).fill(0);
  for (const name of text.split(' ').filter(Boolean)) {
    const bit = numberOfLabel(space, name);
    if (bit === undefined) return undefined;
    octets[bit >> 3] = (octets[bit >> 3] ?? 0) | (0x80 >> (bit & 7));
  }
  return octets;
}

function octetsOfBase64(text: string): number[] | undefined {
  const bytes = Buffer.from(text, 'base64');
  return bytes.toString('base64') === text ? [...bytes] : undefined;
}

function octetsOfString({ hint }: Type, { names }: ValueSpace, text: string): number[] | undefined {
  const isAddress = names.includes('phys-address') || names.includes('mac-address');
  const format = parseOctetHint(isAddress ? '1x:' : (hint?.format ?? ''));
  const octets = format ? readOctets(format, octetsOfText(text)) : octetsOfText(text);
  return octets === undefined ? undefined : [...bytesOf(octets)];
}

function valueArcs(index: ObjectReference, space: ValueSpace, text: string): number[] | undefined {
  const { type } = index;
  if (isNumeric(index)) return dottedArcs(`${numberOfLabel(space, text) ?? text}`);
  if (type.base === 'IpAddress' || type.base === 'ObjectIdentifier') return dottedArcs(text);
  if (space.base === 'bits') return octetsOfBits(space, text);
  return space.base === 'binary' ? octetsOfBase64(text) : octetsOfString(type, space, text);
}

/** `space` is that of the index's key leaf. Undefined if the text is no value of it. */
export function arcsOfKey(index: ObjectReference, space: ValueSpace, text: string): readonly number[] | undefined {
  const value = valueArcs(index, space, text);
  return value && arcsOfIndex(index, value);
}
