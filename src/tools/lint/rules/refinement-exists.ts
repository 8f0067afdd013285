import { quote } from '../../../translator/diagnostics/findings.js';
import { clausesOf } from '../../../translator/model/conformance.js';
import { repeatsIn } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.3 */
export const refinementExists: Rule = (_module, report, parts) => {
  for (const part of parts) {
    for (const { subject } of repeatsIn(clausesOf('OBJECT', part), (clause) => clause.subject.text))
      report('refinement-exists', subject.at, `${quote(subject.text)} is already refined`);
  }
};
