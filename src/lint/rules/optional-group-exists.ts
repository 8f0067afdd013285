import { quote } from '../../diagnostics/findings.js';
import { complianceParts } from '../conformance.js';
import { repeatsIn } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.2 */
export const optionalGroupExists: Rule = (module, report) => {
  for (const { mandatory, optional } of complianceParts(module)) {
    for (const { text, at } of repeatsIn([...mandatory, ...optional], (word) => word.text))
      report('optional-group-exists', at, `the group ${quote(text)} is already named`);
  }
};
