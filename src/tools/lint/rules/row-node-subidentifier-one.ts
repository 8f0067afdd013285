import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.10 */
export const rowNodeSubidentifierOne: Rule = (module, report) => {
  for (const { name, parent, lastArc, definition } of nodesOf(module, 'row')) {
    if (parent?.kind === 'table' && lastArc !== 1)
      report(
        'row-node-subidentifier-one',
        definition.at,
        `the row ${quote(name)} is number ${lastArc} under its table, not 1`,
      );
  }
};
