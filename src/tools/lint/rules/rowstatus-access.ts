import { quote } from '../../../translator/diagnostics/findings.js';
import { derivesFrom, isSmiV2, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2579 section 2 */
export const rowstatusAccess: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const node of nodesOf(module, 'scalar', 'column')) {
    if (derivesFrom(node, 'RowStatus') && node.access !== 'read-create')
      report('rowstatus-access', node.definition.at, `${quote(node.name)} is a RowStatus, but not read-create`);
  }
};
