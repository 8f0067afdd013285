import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const accessTableIllegal: Rule = (module, report) => {
  for (const { name, access, definition } of nodesOf(module, 'table')) {
    if (access && access !== 'not-accessible')
      report('access-table-illegal', definition.at, `the table ${quote(name)} is ${access}`);
  }
};
