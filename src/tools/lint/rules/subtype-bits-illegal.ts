import { quote } from '../../../translator/diagnostics/findings.js';
import { foreignLabels } from '../labels.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 9 */
export const subtypeBitsIllegal: Rule = (module, report) => {
  for (const { label, parent } of foreignLabels(module, 'Bits'))
    report(
      'subtype-bits-illegal',
      label.at,
      `${quote(parent.name)} has no label ${quote(label.name)} with the value ${label.value}`,
    );
};
