import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 appendix C */
export const rowNameTableName: Rule = (module, report) => {
  for (const { name, parent, definition } of nodesOf(module, 'row')) {
    if (parent?.kind !== 'table' || !parent.name.endsWith('Table') || !name.endsWith('Entry')) continue;
    if (!name.startsWith(parent.name.replace(/Table$/, '')))
      report('row-name-table-name', definition.at, `${quote(name)} is not named after its table ${quote(parent.name)}`);
  }
};
