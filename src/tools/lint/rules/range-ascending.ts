import { typeUses } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 11.1 */
export const rangeAscending: Rule = (module, report) => {
  for (const { ranges, sizes } of typeUses(module)) {
    const parts = ranges ?? sizes ?? [];
    const early = parts.find(({ low }, index) => {
      const previous = parts[index - 1]?.low;
      return typeof low === 'bigint' && typeof previous === 'bigint' && low < previous;
    });
    if (early) report('range-ascending', early.at, 'this range belongs before the one that it follows');
  }
};
