import { quote } from '../../../translator/diagnostics/findings.js';
import { isSubtyped } from '../addresses.js';
import { derivesFrom, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3419 section 3 */
export const transportaddresstypeSubtyped: Rule = (module, report) => {
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'TransportAddressType') && isSubtyped(node))
      report(
        'transportaddresstype-subtyped',
        node.definition.at,
        `${quote(node.name)} allows only some kinds of address`,
      );
  }
};
