import { quote } from '../../../translator/diagnostics/findings.js';
import { sequencesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const sequenceMissingColumn: Rule = (module, report) => {
  for (const { row, members, at } of sequencesOf(module)) {
    const listed = new Set(members.map(({ name }) => name.text));
    for (const { name } of row.children)
      if (!listed.has(name)) report('sequence-missing-column', at, `this SEQUENCE lacks the column ${quote(name)}`);
  }
};
