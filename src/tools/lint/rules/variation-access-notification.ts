import { quote } from '../../../translator/diagnostics/findings.js';
import { notificationVariations } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 6.5.2.3 */
export const variationAccessNotification: Rule = (_module, report, parts) => {
  for (const { subject, access } of notificationVariations(parts)) {
    if (access && access.text !== 'not-implemented')
      report(
        'variation-access-notification',
        access.at,
        `the notification ${quote(subject.text)} cannot be ${quote(access.text)}`,
      );
  }
};
