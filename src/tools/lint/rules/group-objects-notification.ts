import { quote } from '../../../translator/diagnostics/findings.js';
import { groupMembers } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 3.1 */
export const groupObjectsNotification: Rule = (module, report) => {
  for (const { group, member, at } of groupMembers(module)) {
    if (group.definition.kind === 'OBJECT-GROUP' && member.kind === 'notification')
      report(
        'group-objects-notification',
        at,
        `${quote(group.name)} is for objects, but ${quote(member.name)} is a notification`,
      );
  }
};
