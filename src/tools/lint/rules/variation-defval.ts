import { quote } from '../../../translator/diagnostics/findings.js';
import { notificationVariations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationDefval: Rule = (_module, report, parts) => {
  for (const { subject, at, defaultValue } of notificationVariations(parts))
    if (defaultValue) report('variation-defval', at, `the notification ${quote(subject.text)} cannot have DEFVAL`);
};
