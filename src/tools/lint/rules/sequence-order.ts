import { quote } from '../../../translator/diagnostics/findings.js';
import { sequencesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const sequenceOrder: Rule = (module, report) => {
  for (const { row, members } of sequencesOf(module)) {
    const misplaced = members.find(
      ({ name }, index) => row.children[index] !== undefined && row.children[index].name !== name.text,
    );
    if (misplaced)
      report(
        'sequence-order',
        misplaced.name.at,
        `${quote(misplaced.name.text)} is not in its place among the columns of ${quote(row.name)}`,
      );
  }
};
