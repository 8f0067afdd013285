import { quote } from '../../../translator/diagnostics/findings.js';
import { isOlder } from '../../../translator/model/model.js';
import { groupMembers } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 3.2 */
export const groupObjectStatus: Rule = (module, report) => {
  for (const { group, member, at } of groupMembers(module)) {
    if (isOlder(member.status, group.status))
      report(
        'group-object-status',
        at,
        `${quote(group.name)} is ${group.status}, but its member ${quote(member.name)} is ${member.status}`,
      );
  }
};
