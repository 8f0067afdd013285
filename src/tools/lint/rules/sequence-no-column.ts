import { quote } from '../../../translator/diagnostics/findings.js';
import { sequencesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const sequenceNoColumn: Rule = (module, report) => {
  for (const { row, members } of sequencesOf(module)) {
    const columns = new Set(row.children.map(({ name }) => name));
    for (const { name } of members)
      if (!columns.has(name.text))
        report('sequence-no-column', name.at, `${quote(name.text)} is no column of ${quote(row.name)}`);
  }
};
