import { quote } from '../../../translator/diagnostics/findings.js';
import { isOlder } from '../../../translator/model/model.js';
import { ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.4 */
export const typeStatusObsolete: Rule = (module, report) => {
  for (const { name, status, type, definition } of ownDefinitions(module)) {
    if (type?.parent?.status === 'obsolete' && isOlder(type.parent.status, status))
      report(
        'type-status-obsolete',
        definition.at,
        `${quote(name)} is ${status}, but its type ${quote(type.parent.name)} is obsolete`,
      );
  }
};
