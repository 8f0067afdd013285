import { quote } from '../../../translator/diagnostics/findings.js';
import { groupMembers } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 3.1 */
export const complianceMemberNotLocal: Rule = (module, report) => {
  for (const { group, member, at } of groupMembers(module)) {
    if (member.module !== module)
      report(
        'compliance-member-not-local',
        at,
        `${quote(group.name)} lists ${quote(member.name)}, which belongs to ${member.module.name}`,
      );
  }
};
