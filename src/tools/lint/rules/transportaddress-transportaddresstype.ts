import { quote } from '../../../translator/diagnostics/findings.js';
import { lacksCompanion } from '../addresses.js';
import { derivesFrom, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3419 section 3 */
export const transportaddressTransportaddresstype: Rule = (module, report) => {
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'TransportAddress') && lacksCompanion(node, ['TransportAddressType', 'TransportDomain']))
      report(
        'transportaddress-transportaddresstype',
        node.definition.at,
        `no TransportAddressType or TransportDomain before ${quote(node.name)} says what kind of address it is`,
      );
  }
};
