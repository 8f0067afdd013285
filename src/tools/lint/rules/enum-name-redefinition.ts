import { quote } from '../../../translator/diagnostics/findings.js';
import { repeatedLabels } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.1 */
export const enumNameRedefinition: Rule = (module, report) => {
  for (const { name, at } of repeatedLabels(module, 'Enumeration'))
    report('enum-name-redefinition', at, `the label ${quote(name)} is given twice`);
};
