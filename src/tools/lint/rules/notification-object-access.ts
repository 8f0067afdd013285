import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 8.1 */
export const notificationObjectAccess: Rule = (module, report) => {
  for (const { name, objects } of nodesOf(module, 'notification')) {
    for (const { object, at } of objects)
      if (object?.access === 'not-accessible')
        report('notification-object-access', at, `${quote(name)} lists ${quote(object.name)}, which is not-accessible`);
  }
};
