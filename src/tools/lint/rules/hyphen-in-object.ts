import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1 */
export const hyphenInObject: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { name, definition, inline } of module.nodes) {
    if (name.includes('-') && !inline && name !== 'mib-2')
      report('hyphen-in-object', definition.at, `${quote(name)} has a hyphen`);
  }
};
