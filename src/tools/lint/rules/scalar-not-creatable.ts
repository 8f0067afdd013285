import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.3 */
export const scalarNotCreatable: Rule = (module, report) => {
  for (const { name, access, parent, definition } of nodesOf(module, 'scalar')) {
    if (parent && access === 'read-create')
      report('scalar-not-creatable', definition.at, `the scalar ${quote(name)} is read-create`);
  }
};
