import { quote } from '../../../translator/diagnostics/findings.js';
import { groupsOf } from '../../../translator/model/conformance.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.8 */
export const groupUnref: Rule = (module, report, parts) => {
  const named = new Set(parts.flatMap(groupsOf).map(({ text }) => text));
  for (const { name, status, definition } of nodesOf(module, 'group')) {
    if (status !== 'obsolete' && !named.has(name))
      report('group-unref', definition.at, `no compliance statement names the group ${quote(name)}`);
  }
};
