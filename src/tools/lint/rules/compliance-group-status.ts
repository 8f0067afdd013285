import { quote } from '../../../translator/diagnostics/findings.js';
import { groupsOf } from '../../../translator/model/conformance.js';
import { isOlder } from '../../../translator/model/model.js';
import { ofCompliances } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.1 */
export const complianceGroupStatus: Rule = (_module, report, parts) => {
  for (const part of ofCompliances(parts)) {
    const { name, status } = part.statement;
    for (const { text, at, node } of groupsOf(part)) {
      if (node && isOlder(node.status, status))
        report(
          'compliance-group-status',
          at,
          `${quote(name)} is ${status}, but the group ${quote(text)} is ${node.status}`,
        );
    }
  }
};
