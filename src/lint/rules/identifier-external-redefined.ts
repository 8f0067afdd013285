import { quote } from '../../diagnostics/findings.js';
import { externalDefinitions, ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.1 */
export const identifierExternalRedefined: Rule = (module, report) => {
  for (const { name, definition } of ownDefinitions(module)) {
    const other = externalDefinitions(module)
      .get(name.toLowerCase())
      ?.find((external) => external.name === name);
    if (other)
      report('identifier-external-redefined', definition.at, `${other.module.name} defines ${quote(name)} too`);
  }
};
