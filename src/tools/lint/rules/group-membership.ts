import { quote } from '../../../translator/diagnostics/findings.js';
import { resolveMembers } from '../../../translator/model/conformance.js';
import { isSmiV2, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 sections 3.1 and 4.1 */
export const groupMembership: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  const grouped = new Set(
    nodesOf(module, 'group')
      .flatMap(resolveMembers)
      .map(({ text }) => text),
  );
  for (const { name, access, definition } of nodesOf(module, 'scalar', 'column', 'notification')) {
    if (access !== 'not-accessible' && !grouped.has(name))
      report('group-membership', definition.at, `${quote(name)} is in no conformance group`);
  }
};
