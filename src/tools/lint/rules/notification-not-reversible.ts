import { quote } from '../../../translator/diagnostics/findings.js';
import { SNMP_TRAPS } from '../../../translator/model/oids.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 8.5 */
export const notificationNotReversible: Rule = (module, report) => {
  for (const { name, oid, parentOid, definition } of nodesOf(module, 'notification')) {
    if (oid && !parentOid.endsWith('.0') && parentOid !== SNMP_TRAPS)
      report('notification-not-reversible', definition.at, `${quote(name)} does not stand under an arc 0`);
  }
};
