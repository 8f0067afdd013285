import { quote } from '../../../translator/diagnostics/findings.js';
import { isSubtyped } from '../addresses.js';
import { derivesFrom, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4001 section 4 */
export const inetaddresstypeSubtyped: Rule = (module, report) => {
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'InetAddressType') && isSubtyped(node))
      report('inetaddresstype-subtyped', node.definition.at, `${quote(node.name)} allows only some kinds of address`);
  }
};
