/** RFC 7950 section 11 on types: the values may grow, but the syntax and the meaning must stay. */

import { quote } from '../../../translator/diagnostics/findings.js';
import { INTEGER_LIMITS, type ValueSpace } from '../../../translator/mapping/value-space.js';
import { WELL_KNOWN_LIMITS } from '../../../translator/mapping/well-known-types.js';
import {
  formatIntervals,
  type Interval,
  intersect,
  joinAdjacent,
  UINT64,
  within,
} from '../../../translator/model/intervals.js';
import { breaking, compatible, type Difference } from './difference.js';

/** The types of RFC 6991 that only say more exactly what another type holds. */
const REFINES: ReadonlyMap<string, string> = new Map([
  ['zero-based-counter32', 'counter32'],
  ['zero-based-counter64', 'counter64'],
  ['timestamp', 'timeticks'],
  ['as-number', 'uint32'],
]);

/** A type with no limits of its own allows a length of up to 64 bits. */
const limitsOf = (base: string): Interval => INTEGER_LIMITS.get(base) ?? WELL_KNOWN_LIMITS.get(base) ?? UINT64;

function baseOf({ base }: ValueSpace): string {
  const name = base.replace(/.*:/, '');
  return REFINES.get(name) ?? name;
}

const boundsOf = (space: ValueSpace): readonly Interval[] =>
  joinAdjacent(space.bounds.reduce(intersect, [limitsOf(baseOf(space))]));

function* compareBounds(old: ValueSpace, new_: ValueSpace): Iterable<Difference> {
  const [before, after] = [boundsOf(old), boundsOf(new_)];
  const show = (bounds: readonly Interval[]): string => formatIntervals(bounds).replace(`${UINT64.high}`, 'max');
  if (within(before, after) && within(after, before)) return;
  const detail = `allows ${show(after)} instead of ${show(before)}`;
  yield within(before, after) ? compatible('bounds', detail) : breaking('bounds', detail);
}

/** Whether one pattern takes all that another does is not worked out, so a new one breaks unless it is known to. */
function* comparePatterns(old: ValueSpace, new_: ValueSpace, isKnownWider: boolean): Iterable<Difference> {
  const hasOwn = (space: ValueSpace, other: ValueSpace): boolean =>
    space.patterns.some(({ source }) => !other.patterns.some((pattern) => pattern.source === source));
  if (hasOwn(new_, old) && !isKnownWider) yield breaking('pattern', 'has a new pattern');
  else if (hasOwn(old, new_)) yield compatible('pattern', 'has a wider pattern');
}

type Labels = ValueSpace['labels'];

/** The leaves of one convention share its labels, so each pair of lists is compared once. */
const labelDifferences = new WeakMap<Labels, WeakMap<Labels, Difference[]>>();

function differencesOf(old: Labels, new_: Labels): Difference[] {
  const missingFrom = (labels: Labels, other: Labels): string =>
    [...other].flatMap(([value, name]) => (labels.get(value) === name ? [] : `${name}(${value})`)).join(', ');
  const [lost, added] = [missingFrom(new_, old), missingFrom(old, new_)];
  return [
    ...(lost ? [breaking('label-lost', `no longer has ${quote(lost)}`)] : []),
    ...(added ? [compatible('label-added', `now has ${quote(added)}`)] : []),
  ];
}

function compareLabels({ labels: old }: ValueSpace, { labels: new_ }: ValueSpace): Difference[] {
  if (old.size === 0 && new_.size === 0) return [];
  const known = labelDifferences.get(old) ?? new WeakMap<Labels, Difference[]>();
  const differences = known.get(new_) ?? differencesOf(old, new_);
  labelDifferences.set(old, known.set(new_, differences));
  return differences;
}

function compareMember(old: ValueSpace, new_: ValueSpace, hasWiderPattern: boolean): Difference[] {
  if (baseOf(old) !== baseOf(new_)) return [breaking('base', `is of type ${new_.base} instead of ${old.base}`)];
  return [...compareBounds(old, new_), ...comparePatterns(old, new_, hasWiderPattern), ...compareLabels(old, new_)];
}

const membersOf = (space: ValueSpace): readonly ValueSpace[] =>
  space.members.length > 0 ? space.members.flatMap(membersOf) : [space];

export function compareValues(old: ValueSpace, new_: ValueSpace, hasWiderPattern: boolean): Difference[] {
  const [before, after] = [membersOf(old), membersOf(new_)];
  const differences = before.flatMap((member) => {
    const alike = after.filter((other) => baseOf(other) === baseOf(member));
    const outcomes = (alike.length > 0 ? alike : [new_]).map((other) => compareMember(member, other, hasWiderPattern));
    return outcomes.find((found) => found.every(({ verdict }) => verdict !== 'breaking')) ?? outcomes[0] ?? [];
  });
  if (after.length > before.length) differences.push(compatible('bounds', 'allows values of a further type'));
  if (old.names[0] !== new_.names[0]) differences.push(compatible('type-name', `names the type ${new_.names[0]}`));
  return differences;
}
