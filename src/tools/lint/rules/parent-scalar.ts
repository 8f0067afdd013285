import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.10 */
export const parentScalar: Rule = (module, report) => {
  for (const { name, parent, definition } of nodesOf(module, 'scalar')) {
    if (parent && parent.kind !== 'node' && parent.kind !== 'identity')
      report('parent-scalar', definition.at, `${quote(name)} is under the ${parent.kind} ${quote(parent.name)}`);
  }
};
