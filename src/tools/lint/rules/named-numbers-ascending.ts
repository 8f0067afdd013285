import { quote } from '../../../translator/diagnostics/findings.js';
import { labelLists } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.6.1.1 */
export const namedNumbersAscending: Rule = (module, report) => {
  for (const labels of labelLists(module)) {
    const early = labels.find(({ value }, index) => value <= (labels[index - 1]?.value ?? value - 1n));
    if (early)
      report('named-numbers-ascending', early.at, `${quote(early.name)} has no higher value than the label before it`);
  }
};
