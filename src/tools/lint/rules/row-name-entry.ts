import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 appendix C */
export const rowNameEntry: Rule = (module, report) => {
  for (const { name, definition } of nodesOf(module, 'row'))
    if (!name.endsWith('Entry'))
      report('row-name-entry', definition.at, `the row ${quote(name)} does not end in Entry`);
};
