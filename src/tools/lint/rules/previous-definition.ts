import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1 */
export const previousDefinition: Rule = (module, report) => {
  for (const { name, definition } of module.nodes) {
    const first = module.nodeNamed(name)?.definition;
    if (first && first !== definition) report('previous-definition', first.at, `${quote(name)} is first defined here`);
  }
};
