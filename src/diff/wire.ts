/** What an SNMP message shows of a definition: its OID, the tag and the numbers of its values, and what they mean. */
import { type Interval, joinAdjacent, within } from '../model/intervals.js';
import { type BaseType, isA, isLeaf, type OidNode, type Type } from '../model/model.js';
import { isInteger, isOctets, limitsOf } from '../model/standard-names.js';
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
const decimalsOf = ({ hint }: Type): number => Number(/^d-(\d+)$/.exec(hint?.format ?? '')?.[1] ?? 0);

/** The standard conventions that make a gauge of a counter, or a counter of a gauge. */
const OTHER_MEANINGS = ['CounterBasedGauge64', 'ZeroBasedCounter32'];

/** Whether the same number stands for another quantity. */
export const changesMeaning = (old: Type, new_: Type): boolean =>
  decimalsOf(old) !== decimalsOf(new_) || OTHER_MEANINGS.some((name) => isA(old, name) !== isA(new_, name));
