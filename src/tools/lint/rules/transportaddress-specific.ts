import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

const ONE_KIND = /^TransportAddress(?:IPv[46]z?|Dns|Local)$/;

/** RFC 3419 section 3 */
export const transportaddressSpecific: Rule = (module, report) => {
  for (const { name, type, definition } of nodesOf(module, 'scalar', 'column')) {
    if (type?.parent && ONE_KIND.test(type.parent.name))
      report('transportaddress-specific', definition.at, `${quote(name)} is tied to ${type.parent.name}`);
  }
};
