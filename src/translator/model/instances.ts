/** How the arcs after a column's OID divide among the indexes of its row (RFC 2578 section 7.7). */
import { hull } from './intervals.js';
import type { ObjectReference, OidNode } from './model.js';
import { isInteger } from './standard-names.js';

export interface IndexArcs {
  readonly index: ObjectReference;
  /** The arcs of the value itself. */
  readonly value: readonly number[];
  /** With the length or the kind that goes before it. */
  readonly all: readonly number[];
}

export interface Division {
  /** One for each index, up to the first that the arcs do not fit. */
  readonly parts: readonly IndexArcs[];
  readonly rest: readonly number[];
}

/** A number of arcs; or `sized` if an arc for the length comes first, and `implied` if the value takes all that is left. */
export type Width = number | 'sized' | 'implied';

const IPV4_OCTETS = 4;
const IP_ADDRESS_KIND = 1;

/** Undefined for a type that is unknown. */
export function widthOf({ type: { base, bounds }, implied }: ObjectReference): Width | undefined {
  if (isInteger(base) || base === 'Enumeration') return 1;
  if (base === 'IpAddress') return IPV4_OCTETS;
  if (base === 'Unknown' || base === 'Choice') return undefined;
  const size = bounds && hull(bounds);
  if (size && size.low === size.high) return Number(size.low);
  return implied ? 'implied' : 'sized';
}

export const isNumeric = ({ type: { base } }: ObjectReference): boolean => isInteger(base) || base === 'Enumeration';

function take(index: ObjectReference, width: Width | undefined, arcs: readonly number[]): IndexArcs | undefined {
  if (width === undefined) return undefined;
  const skip = width === 'sized' || index.type.hasKindArc ? 1 : 0;
  const end = width === 'implied' ? arcs.length : skip + (width === 'sized' ? (arcs[0] ?? 0) : width);
  if (end > arcs.length) return undefined;
  const value = arcs.slice(skip, end);
  const isOfOctets = !isNumeric(index) && index.type.base !== 'ObjectIdentifier';
  return isOfOctets && value.some((arc) => arc > 255) ? undefined : { index, value, all: arcs.slice(0, end) };
}

/** `widthAfter` overrules what the types say, for a device that writes an index in another way. */
export function divideArcs(
  indexes: readonly ObjectReference[],
  arcs: readonly number[],
  widthAfter: (index: ObjectReference, before: readonly IndexArcs[]) => Width | undefined = widthOf,
): Division {
  const parts: IndexArcs[] = [];
  let rest = arcs;
  for (const index of indexes) {
    const part = take(index, widthAfter(index, parts), rest);
    if (!part) break;
    parts.push(part);
    rest = rest.slice(part.all.length);
  }
  return { parts, rest };
}

export const isComplete = ({ parts, rest }: Division, indexes: readonly ObjectReference[]): boolean =>
  parts.length === indexes.length && rest.length === 0;

/** The indexes of a row, or of a column's row. */
export const indexesOf = (node: OidNode): readonly ObjectReference[] =>
  (node.kind === 'column' ? node.parent : node)?.indexes ?? [];

/** The reverse of dividing: a value's arcs, after its length or kind. Undefined if the index cannot hold them. */
export function arcsOfIndex(index: ObjectReference, value: readonly number[]): readonly number[] | undefined {
  const width = widthOf(index);
  const before = width === 'sized' ? [value.length] : index.type.hasKindArc ? [IP_ADDRESS_KIND] : [];
  const part = take(index, width, [...before, ...value]);
  return part?.value.length === value.length ? part.all : undefined;
}
