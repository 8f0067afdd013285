import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.7 */
export const indexElementNotAccessible: Rule = (module, report) => {
  for (const { name, children, definition } of nodesOf(module, 'row')) {
    if (children.length > 0 && children.every(({ access }) => access === 'not-accessible'))
      report('index-element-not-accessible', definition.at, `no column of ${quote(name)} is accessible`);
  }
};
