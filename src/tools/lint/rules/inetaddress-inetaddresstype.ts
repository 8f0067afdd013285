import { quote } from '../../../translator/diagnostics/findings.js';
import { lacksCompanion } from '../addresses.js';
import { derivesFrom, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4001 section 4 */
export const inetaddressInetaddresstype: Rule = (module, report) => {
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'InetAddress') && lacksCompanion(node, ['InetAddressType']))
      report(
        'inetaddress-inetaddresstype',
        node.definition.at,
        `no InetAddressType before ${quote(node.name)} says what kind of address it is`,
      );
  }
};
