import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const accessRowIllegal: Rule = (module, report) => {
  for (const { name, access, definition } of nodesOf(module, 'row')) {
    if (access && access !== 'not-accessible')
      report('access-row-illegal', definition.at, `the row ${quote(name)} is ${access}`);
  }
};
