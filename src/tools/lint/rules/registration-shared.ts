import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { isMisleading, isRegistration, sharedOids } from '../shared-oids.js';

/** RFC 2578 section 3.6 */
export const registrationShared: Rule = (module, report) => {
  for (const pair of sharedOids(module)) {
    const { first, second } = pair;
    if (isRegistration(first) && isRegistration(second) && !isMisleading(pair))
      report(
        'registration-shared',
        second.definition.at,
        `${quote(second.name)} has the same OID as ${quote(first.name)}`,
      );
  }
};
