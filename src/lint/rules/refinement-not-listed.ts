import { quote } from '../../diagnostics/findings.js';
import { membersOf } from '../../smi/ast.js';
import { complianceParts } from '../conformance.js';
import type { Rule } from '../rule.js';

/** RFC 2580 section 5.4.3 */
export const refinementNotListed: Rule = (module, report) => {
  for (const { about, mandatory, optional, refined } of complianceParts(module)) {
    const groups = [...mandatory, ...optional].map(({ text }) => about?.nodeNamed(text));
    // An unknown group may hold anything.
    if (!about || groups.includes(undefined)) continue;
    const listed = new Set(
      groups.flatMap((group) => (group && membersOf(group.definition)) ?? []).map(({ text }) => text),
    );
    for (const { text, at } of refined)
      if (!listed.has(text))
        report('refinement-not-listed', at, `${quote(text)} is in no group that this statement names`);
  }
};
