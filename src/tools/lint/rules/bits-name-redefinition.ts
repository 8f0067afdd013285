import { quote } from '../../../translator/diagnostics/findings.js';
import { repeatedLabels } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.4 */
export const bitsNameRedefinition: Rule = (module, report) => {
  for (const { name, at } of repeatedLabels(module, 'Bits'))
    report('bits-name-redefinition', at, `the label ${quote(name)} is given twice`);
};
