import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';
import { isMisleading, oidsSharedWithImports, sharedOids } from '../shared-oids.js';

/** RFC 2578 section 3.6 */
export const oidRegistered: Rule = (module, report) => {
  for (const { first, second } of sharedOids(module).filter(isMisleading))
    report('oid-registered', second.definition.at, `${quote(second.name)} has the same OID as ${quote(first.name)}`);
  for (const { first, second } of oidsSharedWithImports(module)) {
    const message = `${quote(second.name)} has the same OID as ${quote(first.name)} in ${first.module.name}`;
    report('oid-registered', second.definition.at, message);
  }
};
