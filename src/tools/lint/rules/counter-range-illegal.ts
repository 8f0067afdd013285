import { writtenTypes } from '../queries.js';
import type { Rule } from '../rule.js';

const UNRESTRICTABLE = ['Counter32', 'Counter64', 'TimeTicks'];

/** RFC 2578 section 9 */
export const counterRangeIllegal: Rule = (module, report) => {
  for (const { name, ranges, at } of writtenTypes(module).filter((syntax) => syntax.kind === 'simple')) {
    if (ranges && UNRESTRICTABLE.includes(name)) report('counter-range-illegal', at, `${name} cannot have a range`);
  }
};
