import { quote } from '../../../translator/diagnostics/findings.js';
import { hull } from '../../../translator/model/intervals.js';
import { isInteger } from '../../../translator/model/standard-names.js';
import { indexElements } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.7 */
export const indexElementRangeNegative: Rule = (module, report) => {
  for (const { name, at, type } of indexElements(module)) {
    if (name && isInteger(type.base) && type.bounds && hull(type.bounds).low < 0n)
      report('index-element-range-negative', at, `the index ${quote(name)} can be negative`);
  }
};
