import { quote } from '../../diagnostics/findings.js';
import { variations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2 */
export const variationDefval: Rule = (module, report) => {
  for (const { subject, section } of variations(module)) {
    if (subject.kind === 'notification' && section.defaultValue)
      report('variation-defval', section.at, `the notification ${quote(subject.name)} cannot have DEFVAL`);
  }
};
