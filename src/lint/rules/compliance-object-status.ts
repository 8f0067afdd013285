import { quote } from '../../diagnostics/findings.js';
import { isOlder } from '../../model/model.js';
import { complianceParts } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.1 */
export const complianceObjectStatus: Rule = (module, report) => {
  for (const { compliance, about, refined } of complianceParts(module)) {
    for (const { text, at } of refined) {
      const status = about?.nodeNamed(text)?.status;
      if (status && isOlder(status, compliance.status))
        report(
          'compliance-object-status',
          at,
          `${quote(compliance.name)} is ${compliance.status}, but the object ${quote(text)} is ${status}`,
        );
    }
  }
};
