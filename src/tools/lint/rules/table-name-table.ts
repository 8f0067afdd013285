import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 appendix C */
export const tableNameTable: Rule = (module, report) => {
  for (const { name, definition } of nodesOf(module, 'table'))
    if (!name.endsWith('Table'))
      report('table-name-table', definition.at, `the table ${quote(name)} does not end in Table`);
};
