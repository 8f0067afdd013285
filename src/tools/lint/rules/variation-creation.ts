import { quote } from '../../../translator/diagnostics/findings.js';
import { notificationVariations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationCreation: Rule = (_module, report, parts) => {
  for (const { subject, at, members } of notificationVariations(parts))
    if (members)
      report('variation-creation', at, `the notification ${quote(subject.text)} cannot have CREATION-REQUIRES`);
};
