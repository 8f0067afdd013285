import { quote } from '../../../translator/diagnostics/findings.js';
import { externalDefinitions, ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.2 */
export const identifierExternalCaseMatch: Rule = (module, report) => {
  for (const { name, definition } of ownDefinitions(module)) {
    const other = externalDefinitions(module)
      .get(name.toLowerCase())
      ?.find((external) => external.name !== name);
    if (other)
      report(
        'identifier-external-case-match',
        definition.at,
        `only letter case tells ${quote(name)} from ${other.module.name}::${other.name}`,
      );
  }
};
