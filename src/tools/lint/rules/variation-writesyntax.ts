import { quote } from '../../../translator/diagnostics/findings.js';
import { notificationVariations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationWritesyntax: Rule = (_module, report, parts) => {
  for (const { subject, at, writeSyntax } of notificationVariations(parts))
    if (writeSyntax)
      report('variation-writesyntax', at, `the notification ${quote(subject.text)} cannot have WRITE-SYNTAX`);
};
