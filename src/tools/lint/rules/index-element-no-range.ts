import { quote } from '../../../translator/diagnostics/findings.js';
import { indexElements } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.7 */
export const indexElementNoRange: Rule = (module, report) => {
  for (const { name, at, type, row } of indexElements(module)) {
    if (name && type.base === 'Integer32' && !type.bounds)
      report('index-element-no-range', at, `the index ${quote(name)} of ${quote(row.name)} has no range`);
  }
};
