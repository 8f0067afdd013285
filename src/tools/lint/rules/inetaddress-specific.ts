import { quote } from '../../../translator/diagnostics/findings.js';
import { nodesOf } from '../queries.js';
import type { Rule } from '../rule.js';

const ONE_KIND = /^InetAddress(?:IPv[46]z?|DNS)$/;

/** RFC 4001 section 4 */
export const inetaddressSpecific: Rule = (module, report) => {
  for (const { name, type, definition } of nodesOf(module, 'scalar', 'column')) {
    if (type?.parent && ONE_KIND.test(type.parent.name))
      report('inetaddress-specific', definition.at, `${quote(name)} is tied to ${type.parent.name}`);
  }
};
