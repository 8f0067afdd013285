import { quote } from '../../../translator/diagnostics/findings.js';
import { clausesOf, groupsOf, resolveMembers } from '../../../translator/model/conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.3 */
export const refinementNotListed: Rule = (_module, report, parts) => {
  for (const part of parts) {
    const groups = groupsOf(part).map(({ node }) => node);
    // An unknown group may hold anything.
    if (!part.module || !groups.every((group) => group !== undefined)) continue;
    const listed = new Set(groups.flatMap(resolveMembers).map(({ text }) => text));
    for (const { subject } of clausesOf('OBJECT', part))
      if (!listed.has(subject.text))
        report('refinement-not-listed', subject.at, `${quote(subject.text)} is in no group that this statement names`);
  }
};
