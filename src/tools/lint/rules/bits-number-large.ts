import { quote } from '../../../translator/diagnostics/findings.js';
import { MAX_BITS } from '../../../translator/model/intervals.js';
import { bitLabels } from '../labels.js';
import type { Rule } from '../rule.js';

const PORTABLE_BITS = 128n;

/** RFC 2578 section 7.1.4 */
export const bitsNumberLarge: Rule = (module, report) => {
  for (const { name, value, at } of bitLabels(module)) {
    if (value >= PORTABLE_BITS && value < MAX_BITS)
      report('bits-number-large', at, `the bit ${quote(name)} is beyond the first ${PORTABLE_BITS}`);
  }
};
