/** The keys in the arcs of an instance, as real agents write them. A look-up and a walk's data both read them here. */
import { isPlainText, parseOctetHint } from '../../translator/hints/parse.js';
import {
  divideArcs,
  type IndexArcs,
  isComplete,
  isNumeric,
  type Width,
  widthOf,
} from '../../translator/model/instances.js';
import { holdsNumber } from '../../translator/model/intervals.js';
import { isA, type ObjectReference, type Type } from '../../translator/model/model.js';

export interface IndexReading {
  /** One for each index. */
  readonly parts: readonly IndexArcs[];
  /** How the device's index differs from RFC 2578 section 7.7, if it does. */
  readonly mended?: string;
}

/** The octets of each InetAddressType that has a fixed number of them (RFC 4001 section 3). */
const ADDRESS_LENGTHS = [0, 4, 16, 8, 20];

const textHints = new WeakMap<Type, boolean>();

export function hasTextHint(type: Type): boolean {
  let isText = textHints.get(type);
  if (isText === undefined) {
    const hint = parseOctetHint(type.hint?.format ?? '');
    isText = hint !== undefined && isPlainText(hint);
    textHints.set(type, isText);
  }
  return isText;
}

/** Whether a string, with one character for each octet, is what a device would send for this type. */
export function fitsOctets(type: Type, octets: string): boolean {
  if (type.base !== 'Bits' && type.bounds && !holdsNumber(type.bounds, octets.length)) return false;
  return !hasTextHint(type) || /^[\t\n\r -~\x80-\xff]*\0*$/.test(octets);
}

function addressLength(index: ObjectReference, before: readonly IndexArcs[]): number | undefined {
  if (!isA(index.type, 'InetAddress')) return undefined;
  const kind = before.findLast((part) => isA(part.index.type, 'InetAddressType'))?.value[0];
  return kind === undefined ? undefined : ADDRESS_LENGTHS[kind];
}

const isString = (index: ObjectReference): boolean => !isNumeric(index) && index.type.base !== 'ObjectIdentifier';

function fits({ index, value }: IndexArcs, position: number, parts: readonly IndexArcs[]): boolean {
  const { type } = index;
  const [first = 0] = value;
  if (type.base === 'ObjectIdentifier') return value.length > 1 && first <= 2;
  if (type.base === 'Enumeration') return type.labels?.some((label) => Number(label.value) === first) ?? true;
  if (isNumeric(index)) return !type.bounds || holdsNumber(type.bounds, first);
  if (value.length !== (addressLength(index, parts.slice(0, position)) ?? value.length)) return false;
  // A length of 9, 10 or 13 before a text would pass for white space.
  return (
    fitsOctets(type, String.fromCharCode(...value)) && !(hasTextHint(type) && first === value.length - 1 && first < 32)
  );
}

interface Variant {
  readonly mended: string;
  readonly indexes?: readonly ObjectReference[];
  readonly arcs?: readonly number[];
  readonly width?: (index: ObjectReference, before: readonly IndexArcs[]) => Width | undefined;
}

/** One string has a length that it should not have, or lacks its length. */
function lengthVariants(index: ObjectReference, position: number, arcCount: number): Variant[] {
  if (isNumeric(index)) return [];
  const isSized = widthOf(index) === 'sized';
  const widths: Width[] = isSized ? Array.from({ length: arcCount }, (_, count) => count + 1) : ['sized'];
  return widths.map((width) => ({
    mended: `${index.name ?? 'a string'} is sent ${isSized ? 'without its length' : 'with a length'}`,
    width: (other, before) => (before.length === position ? width : widthOf(other)),
  }));
}

function variantsOf(indexes: readonly ObjectReference[], arcs: readonly number[], mayEndInZero: boolean): Variant[] {
  const variants = indexes.flatMap((index, position) => lengthVariants(index, position, arcs.length));
  variants.push({
    mended: 'its addresses are sent without their lengths',
    width: (index, before) => addressLength(index, before) ?? widthOf(index),
  });
  const address = indexes.find(({ type }) => type.hasKindArc);
  if (address)
    variants.push({
      mended: `${address.name ?? 'an address'} is sent without the 1 that marks an IP address`,
      indexes: indexes.map((index) => ({ ...index, type: { ...index.type, hasKindArc: false } })),
    });
  if (mayEndInZero && arcs.at(-1) === 0)
    variants.push({ mended: 'the index is followed by .0', arcs: arcs.slice(0, -1) });
  return variants;
}

/**
 * Undefined if the arcs are no index of this row. The values may still not fit their types. Another reading than the
 * RFC's counts only if it alone fits. `mayEndInZero` says that all the rows at hand end in `.0`.
 */
export function readIndex(
  indexes: readonly ObjectReference[],
  arcs: readonly number[],
  mayEndInZero: boolean,
): IndexReading | undefined {
  const division = divideArcs(indexes, arcs);
  const strict = isComplete(division, indexes) ? { parts: division.parts } : undefined;
  if (strict?.parts.every((part, position, parts) => !isString(part.index) || fits(part, position, parts)))
    return strict;
  const readings = new Map<string, IndexReading>();
  for (const { mended, width, ...variant } of variantsOf(indexes, arcs, mayEndInZero)) {
    const other = divideArcs(variant.indexes ?? indexes, variant.arcs ?? arcs, width);
    const { parts } = other;
    const keys = parts.map(({ value }) => value).join(' ');
    if (isComplete(other, indexes) && parts.every(fits) && !readings.has(keys)) readings.set(keys, { parts, mended });
  }
  const [only, second] = readings.values();
  return only && !second ? only : strict;
}

/** Whether the arcs are an index of this row, with keys that fit their types. */
export function isValidIndex(indexes: readonly ObjectReference[], arcs: readonly number[]): boolean {
  return readIndex(indexes, arcs, true)?.parts.every(fits) ?? false;
}
