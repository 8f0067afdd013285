import { quote } from '../../../translator/diagnostics/findings.js';
import { clausesOf } from '../../../translator/model/conformance.js';
import { isOlder } from '../../../translator/model/model.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.1 */
export const complianceObjectStatus: Rule = (_module, report, parts) => {
  for (const part of parts) {
    const { name, status } = part.statement;
    for (const { text, at, node } of clausesOf('OBJECT', part).map(({ subject }) => subject)) {
      if (node && isOlder(node.status, status))
        report(
          'compliance-object-status',
          at,
          `${quote(name)} is ${status}, but the object ${quote(text)} is ${node.status}`,
        );
    }
  }
};
