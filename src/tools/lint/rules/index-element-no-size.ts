import { quote } from '../../../translator/diagnostics/findings.js';
import { isOctets } from '../../../translator/model/standard-names.js';
import { indexElements } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.6.6 */
export const indexElementNoSize: Rule = (module, report) => {
  for (const { name, at, type, row } of indexElements(module)) {
    const unlimited = type.base === 'ObjectIdentifier' || (isOctets(type.base) && !type.bounds);
    if (name && unlimited)
      report(
        'index-element-no-size',
        at,
        `nothing limits the length of the index ${quote(name)} of ${quote(row.name)}`,
      );
  }
};
