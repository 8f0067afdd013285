import { quote } from '../../../translator/diagnostics/findings.js';
import { lacksCompanion } from '../addresses.js';
import { derivesFrom, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2579 section 2 */
export const taddressTdomain: Rule = (module, report) => {
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'TAddress') && lacksCompanion(node, ['TDomain'], 'anywhere'))
      report('taddress-tdomain', node.definition.at, `no TDomain says what kind of address ${quote(node.name)} is`);
  }
};
