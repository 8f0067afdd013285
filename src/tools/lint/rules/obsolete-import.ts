import { quote } from '../../../translator/diagnostics/findings.js';
import { SMI_TYPES, STANDARD_HOME } from '../../../translator/model/standard-names.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3584 section 2.1.1 */
export const obsoleteImport: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { module: from, symbols } of module.syntax.imports) {
    if (!/^RFC-?1(?:065|155|158|212|213)\b/.test(from.text)) continue;
    for (const { text, at } of symbols) {
      const home = SMI_TYPES.has(text) || text === 'OBJECT-TYPE' ? 'SNMPv2-SMI' : STANDARD_HOME.get(text);
      if (home) report('obsolete-import', at, `${quote(text)} is better taken from ${home} than from ${from.text}`);
    }
  }
};
