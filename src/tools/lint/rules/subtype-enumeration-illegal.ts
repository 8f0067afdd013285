import { quote } from '../../../translator/diagnostics/findings.js';
import { foreignLabels } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 9 */
export const subtypeEnumerationIllegal: Rule = (module, report) => {
  for (const { label, parent } of foreignLabels(module, 'Enumeration'))
    report(
      'subtype-enumeration-illegal',
      label.at,
      `${quote(parent.name)} has no label ${quote(label.name)} with the value ${label.value}`,
    );
};
