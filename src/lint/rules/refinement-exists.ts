import { quote } from '../../diagnostics/findings.js';
import { complianceParts } from '../conformance.js';
import { repeatsIn } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.3 */
export const refinementExists: Rule = (module, report) => {
  for (const { refined } of complianceParts(module)) {
    for (const { text, at } of repeatsIn(refined, (word) => word.text))
      report('refinement-exists', at, `${quote(text)} is already refined`);
  }
};
