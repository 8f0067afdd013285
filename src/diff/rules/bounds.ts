import { formatIntervals, type Interval, joinAdjacent } from '../../model/intervals.js';
import type { Type } from '../../model/model.js';
import { isInteger, isOctets, limitsOf } from '../../model/standard-names.js';
import { ownTypes, syntaxClauses } from '../own-syntax.js';
import type { TypeRule } from '../rule.js';
import { describe } from '../subject.js';

/** The numbers or sizes of a type, however they are written. */
export const allowedBy = ({ base, bounds }: Type): readonly Interval[] =>
  joinAdjacent(bounds ?? (isInteger(base) || isOctets(base) ? [limitsOf(base)] : []));

/** RFC 2578 section 10.2 allows no other range or size, not even a wider one. */
export const bounds: TypeRule = (old, new_, report) => {
  const types = ownTypes(old, new_, 'bounds');
  if (!types) return;
  const [before, after] = types.map((type) => formatIntervals(allowedBy(type)) || 'none');
  if (before === after) return;
  const what = isOctets(types[0].base) ? 'size' : 'range';
  report(
    `${what}-changed`,
    `the ${what} of ${describe(new_)} went from ${before} to ${after}`,
    syntaxClauses(old, new_),
  );
};
