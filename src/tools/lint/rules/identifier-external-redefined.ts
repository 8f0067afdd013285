import { quote } from '../../../translator/diagnostics/findings.js';
import { SPPI_MODULE } from '../../../translator/model/standard-names.js';
import { externalDefinitions, ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1 */
export const identifierExternalRedefined: Rule = (module, report) => {
  // It defines the SMI's base types again, for SPPI.
  if (module.name === SPPI_MODULE) return;
  for (const { name, definition } of ownDefinitions(module)) {
    const other = externalDefinitions(module)
      .get(name.toLowerCase())
      ?.find((external) => external.name === name);
    if (other)
      report('identifier-external-redefined', definition.at, `${other.module.name} defines ${quote(name)} too`);
  }
};
