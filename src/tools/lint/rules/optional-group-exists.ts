import { quote } from '../../../translator/diagnostics/findings.js';
import { groupsOf } from '../../../translator/model/conformance.js';
import { ofCompliances } from '../conformance.js';
import { repeatsIn } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.2 */
export const optionalGroupExists: Rule = (_module, report, parts) => {
  for (const part of ofCompliances(parts)) {
    for (const { text, at } of repeatsIn(groupsOf(part), (group) => group.text))
      report('optional-group-exists', at, `the group ${quote(text)} is already named`);
  }
};
