import { quote } from '../../../translator/diagnostics/findings.js';
import { notificationVariations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationSyntax: Rule = (_module, report, parts) => {
  for (const { subject, at, syntax } of notificationVariations(parts))
    if (syntax) report('variation-syntax', at, `the notification ${quote(subject.text)} cannot have SYNTAX`);
};
