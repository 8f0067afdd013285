import { quote } from '../../../translator/diagnostics/findings.js';
import type { NamedType, OidNode } from '../../../translator/model/model.js';
import { ownDefinitions } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.2 */
export const identifierCaseMatch: Rule = (module, report) => {
  const seen = new Map<string, OidNode | NamedType>();
  for (const entry of ownDefinitions(module).sort((a, b) => a.definition.at - b.definition.at)) {
    const earlier = seen.get(entry.name.toLowerCase());
    if (!earlier) seen.set(entry.name.toLowerCase(), entry);
    else if (earlier.name !== entry.name) {
      report(
        'identifier-case-match',
        entry.definition.at,
        `only letter case tells ${quote(entry.name)} from ${quote(earlier.name)}`,
      );
      report('previous-definition', earlier.definition.at, `${quote(earlier.name)} is defined here`);
    }
  }
};
