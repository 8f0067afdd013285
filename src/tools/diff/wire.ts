/** What an SNMP message shows of a definition: its OID, the tag and the numbers of its values, and what they mean. */
import { type Interval, intersect, joinAdjacent, UINT64, within } from '../../translator/model/intervals.js';
import {
  type BaseType,
  isA,
  isLeaf,
  MAX_ARCS,
  type ObjectReference,
  type OidNode,
  type Type,
} from '../../translator/model/model.js';
import { isInteger, isOctets, limitsOf } from '../../translator/model/standard-names.js';
import { isNode, type Subject } from './subject.js';

/** RFC 2578 sections 7.1.1, 7.1.4 and 7.1.11: these are encoded alike. */
const SAME_TAG_AS: Partial<Record<BaseType, BaseType>> = {
  Enumeration: 'Integer32',
  Bits: 'OctetString',
  Gauge32: 'Unsigned32',
};

export const tagOf = ({ base }: Type): BaseType => SAME_TAG_AS[base] ?? base;

/** Whether an agent sends it under its own OID. */
export const isSent = (subject: Subject): subject is OidNode =>
  isNode(subject) && (isLeaf(subject) || subject.kind === 'notification');

export const isIndex = (subject: Subject): boolean =>
  isNode(subject) && subject.parent?.indexes.some(({ object }) => object === subject) === true;

/** The numbers or sizes of a type, however they are written. */
export const allowedBy = ({ base, bounds }: Type): readonly Interval[] =>
  joinAdjacent(bounds ?? (isInteger(base) || isOctets(base) ? [limitsOf(base)] : []));

/** RFC 2578 section 7.7: an index is a part of an OID, so it is never negative, and no longer than one. */
export function possibleValuesOf(subject: Subject): readonly Interval[] {
  if (!subject.type) return [];
  const allowed = allowedBy(subject.type);
  if (!isIndex(subject)) return allowed;
  return intersect(allowed, [isOctets(subject.type.base) ? { low: 0n, high: BigInt(MAX_ARCS) } : UINT64]);
}

/** RFC 4181 section 4.9: whether the two differ at most in a limit that held anyway. */
export function haveSameLimits(old: Subject, new_: Subject): boolean {
  const [before, after] = [possibleValuesOf(old), possibleValuesOf(new_)];
  return within(before, after) && within(after, before);
}

/** Whether the new list starts with the objects of the old one, whatever they are called now. */
export function startsWithSame(old: readonly ObjectReference[], new_: readonly ObjectReference[]): boolean {
  return old.every(({ name, object, implied }, index) => {
    const other = new_[index];
    const isSame = name === other?.name || (object?.oid !== undefined && object.oid === other?.object?.oid);
    return isSame && implied === other?.implied;
  });
}

export const haveSameIndex = ({ indexes: before }: OidNode, { indexes: after }: OidNode): boolean =>
  before.length === after.length && startsWithSame(before, after);

function numbersOf(type: Type): readonly Interval[] {
  const labelled = (type.labels ?? []).map(({ value }) => ({ low: BigInt(value), high: BigInt(value) }));
  return joinAdjacent([...allowedBy(type), ...labelled].sort((a, b) => Number(a.low - b.low)));
}

/** Whether the new type takes every value of the old one, whatever their labels. */
export function keepsValues(old: Type, new_: Type): boolean {
  // The numbers of bits are not sizes.
  if ((old.base === 'Bits') !== (new_.base === 'Bits')) return old.base === 'Bits';
  return within(numbersOf(old), numbersOf(new_));
}

/** RFC 2579 section 3.1: `d-2` puts the decimal point before the last two digits. */
export const decimalsOf = ({ hint }: Type): number => Number(/^d-(\d+)$/.exec(hint?.format ?? '')?.[1] ?? 0);

/** The standard conventions that make a gauge of a counter, or a counter of a gauge. */
const OTHER_MEANINGS = ['CounterBasedGauge64', 'ZeroBasedCounter32'];

/** Whether the same number surely stands for another quantity. A type with no hint may have its scale in its text. */
export const changesMeaning = (old: Type, new_: Type): boolean =>
  (old.hint !== undefined && new_.hint !== undefined && decimalsOf(old) !== decimalsOf(new_)) ||
  OTHER_MEANINGS.some((name) => isA(old, name) !== isA(new_, name));
