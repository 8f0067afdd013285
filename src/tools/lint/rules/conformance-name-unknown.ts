import { quote } from '../../../translator/diagnostics/findings.js';
import { resolveMembers } from '../../../translator/model/conformance.js';
import { isDeclared, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 sections 3.1, 5.4 and 6.5 */
export const conformanceNameUnknown: Rule = (module, report, parts) => {
  const lists = [
    { about: module, names: nodesOf(module, 'group').flatMap(resolveMembers) },
    ...parts.map(({ module: about, groups, clauses }) => ({
      about,
      names: [...groups, ...clauses.flatMap(({ subject, members = [] }) => [subject, ...members])],
    })),
  ];
  for (const { about, names } of lists) {
    // An outline may leave out what only conformance needs.
    if (!about || about.syntax.outline) continue;
    for (const { text, at, node } of names) {
      if (!node && !isDeclared(about, text) && !isDeclared(module, text))
        report('conformance-name-unknown', at, `${about.name} has nothing named ${quote(text)}`);
    }
  }
};
