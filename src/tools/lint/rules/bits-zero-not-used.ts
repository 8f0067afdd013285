import { labelledTypes } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.4 */
export const bitsZeroNotUsed: Rule = (module, report) => {
  for (const { base, labels, at } of labelledTypes(module)) {
    if (base === 'Bits' && !labels.some(({ value }) => value === 0n))
      report('bits-zero-not-used', at, 'no label names bit 0');
  }
};
