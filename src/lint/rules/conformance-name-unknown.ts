import { quote } from '../../diagnostics/findings.js';
import { membersOf } from '../../smi/ast.js';
import { placedSections } from '../conformance.js';
import { isDeclared, nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2580 sections 3.1, 5.4 and 6.5 */
export const conformanceNameUnknown: Rule = (module, report) => {
  const lists = [
    ...nodesOf(module, 'group').map(({ definition }) => ({ about: module, names: membersOf(definition) ?? [] })),
    ...placedSections(module).map(({ about, section: { kind, subject, members = [] } }) => ({
      about,
      names: subject && kind !== 'MODULE' && kind !== 'SUPPORTS' ? [subject, ...members] : members,
    })),
  ];
  for (const { about, names } of lists) {
    // An outline may leave out what only conformance needs.
    if (!about || about.syntax.outline) continue;
    for (const { text, at } of names) {
      if (!about.nodeNamed(text) && !isDeclared(about, text) && !isDeclared(module, text))
        report('conformance-name-unknown', at, `${about.name} has nothing named ${quote(text)}`);
    }
  }
};
