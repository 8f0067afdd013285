import { quote } from '../../diagnostics/findings.js';
import { variations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2.3 */
export const variationAccessNotification: Rule = (module, report) => {
  for (const {
    subject,
    section: { access },
  } of variations(module)) {
    if (subject.kind === 'notification' && access && access.text !== 'not-implemented')
      report(
        'variation-access-notification',
        access.at,
        `the notification ${quote(subject.name)} cannot be ${quote(access.text)}`,
      );
  }
};
