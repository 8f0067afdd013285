import { quote } from '../../../translator/diagnostics/findings.js';
import { isLeaf } from '../../../translator/model/model.js';
import { groupMembers } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 3.1 */
export const groupMemberInvalid: Rule = (module, report) => {
  for (const { group, member, at } of groupMembers(module)) {
    if (member.kind !== 'notification' && (!isLeaf(member) || member.access === 'not-accessible'))
      report(
        'group-member-invalid',
        at,
        `${quote(group.name)} lists ${quote(member.name)}, which has no accessible value`,
      );
  }
};
