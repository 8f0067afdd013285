import { quote } from '../../diagnostics/findings.js';
import { allSections, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.8 */
export const groupUnref: Rule = (module, report) => {
  const sections = allSections(module);
  const named = new Set(
    sections.flatMap(({ subject, members = [] }) => [subject, ...members].map((word) => word?.text)),
  );
  for (const { name, status, definition } of nodesOf(module, 'group')) {
    if (status !== 'obsolete' && !named.has(name))
      report('group-unref', definition.at, `no compliance statement names the group ${quote(name)}`);
  }
};
