import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.10 */
export const lastSubidZero: Rule = (module, report) => {
  for (const { name, parent, oid, lastArc, definition } of nodesOf(
    module,
    'scalar',
    'column',
    'table',
    'row',
    'notification',
  )) {
    if ((oid || parent) && lastArc === 0)
      report('last-subid-zero', definition.at, `the OID of ${quote(name)} ends in 0`);
  }
};
