import { formatIntervals } from '../../../translator/model/intervals.js';
import { isOctets } from '../../../translator/model/standard-names.js';
import { GUIDELINES_SECTION } from '../codes.js';
import { convertedBounds } from '../conversion.js';
import { ownTypes, syntaxClauses } from '../own-syntax.js';
import type { TypeRule } from '../rule.js';
import { describe } from '../subject.js';
import { allowedBy, haveSameLimits } from '../wire.js';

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
    undefined,
    haveSameLimits(old, new_) ? { allowedBy: GUIDELINES_SECTION } : convertedBounds(old, new_),
  );
};
