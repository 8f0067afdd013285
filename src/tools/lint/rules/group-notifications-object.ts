import { quote } from '../../../translator/diagnostics/findings.js';
import { isLeaf } from '../../../translator/model/model.js';
import { groupMembers } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 4.1 */
export const groupNotificationsObject: Rule = (module, report) => {
  for (const { group, member, at } of groupMembers(module)) {
    if (group.definition.kind === 'NOTIFICATION-GROUP' && isLeaf(member))
      report(
        'group-notifications-object',
        at,
        `${quote(group.name)} is for notifications, but ${quote(member.name)} is an object`,
      );
  }
};
