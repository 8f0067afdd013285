import {
  formatIntervals,
  holds,
  hull,
  INT64,
  type Interval,
  intersect,
  joinAdjacent,
  merge,
  UINT64,
} from '../model/intervals.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { INTEGER_LIMITS } from './value-space.js';

/** Ranges that touch are written as one, because yuma crashes on them. */
export const rangeArgument = (ranges: readonly Interval[]): string => formatIntervals(joinAdjacent(ranges));

/** The smallest YANG integer that holds the ranges. */
export function integerType(ranges: readonly Interval[], description?: string): Statement {
  const extent = hull(ranges);
  const name = [...INTEGER_LIMITS].find(([, limits]) => holds(limits, extent))?.[0];
  if (name)
    return statement('type', name, [statement('range', rangeArgument(ranges), [optional('description', description)])]);
  const parts = [{ low: INT64.low, high: -1n }, UINT64]
    .map((half) => merge(intersect(ranges, [half])))
    .filter((part) => part.length > 0);
  if (parts.length === 0)
    return statement('type', 'int64', [statement('range', 'min..max', [optional('description', description)])]);
  const members = parts.map((part) => integerType(part, description));
  return members.length === 1 && members[0] ? members[0] : statement('type', 'union', members);
}
