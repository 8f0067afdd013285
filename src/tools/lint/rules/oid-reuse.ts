import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { isRegistration, sharedOids } from '../shared-oids.js';

/** RFC 2578 section 3.6 */
export const oidReuse: Rule = (module, report) => {
  for (const { first, second } of sharedOids(module)) {
    if (!isRegistration(first) && !isRegistration(second))
      report('oid-reuse', second.definition.at, `${quote(second.name)} is another name for ${quote(first.name)}`);
  }
};
