import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2, labelLists } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 1155 section 3.2.1.1 */
export const enumZero: Rule = (module, report) => {
  if (isSmiV2(module)) return;
  for (const { name, value, at } of labelLists(module).flat())
    if (value === 0n) report('enum-zero', at, `SMIv1 forbids the value 0, which ${quote(name)} has`);
};
