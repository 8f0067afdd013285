import { quote } from '../../../translator/diagnostics/findings.js';
import { MAX_BITS } from '../../../translator/model/intervals.js';
import { bitLabels } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.4 */
export const bitsNumberTooLarge: Rule = (module, report) => {
  for (const { name, value, at } of bitLabels(module)) {
    if (value >= MAX_BITS)
      report('bits-number-too-large', at, `no octet string is long enough to hold the bit ${quote(name)}`);
  }
};
