import { quote } from '../../diagnostics/findings.js';
import { variations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationSyntax: Rule = (module, report) => {
  for (const { subject, section } of variations(module)) {
    if (subject.kind === 'notification' && section.syntax)
      report('variation-syntax', section.at, `the notification ${quote(subject.name)} cannot have SYNTAX`);
  }
};
