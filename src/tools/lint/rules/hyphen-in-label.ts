import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2, labelLists } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.1 */
export const hyphenInLabel: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { name, at } of labelLists(module).flat())
    if (name.includes('-')) report('hyphen-in-label', at, `the label ${quote(name)} has a hyphen`);
};
