import { quote } from '../../../translator/diagnostics/findings.js';
import { ASN1_TYPES, MACRO_NAMES } from '../../../translator/model/standard-names.js';
import type { Rule } from '../rule.js';

/** The macros of SMIv2 that each of its modules defines. */
const MACROS_OF: ReadonlyMap<string, readonly string[]> = new Map([
  ['SNMPv2-SMI', ['MODULE-IDENTITY', 'OBJECT-IDENTITY', 'OBJECT-TYPE', 'NOTIFICATION-TYPE']],
  ['SNMPv2-TC', ['TEXTUAL-CONVENTION']],
  ['SNMPv2-CONF', ['OBJECT-GROUP', 'NOTIFICATION-GROUP', 'MODULE-COMPLIANCE', 'AGENT-CAPABILITIES']],
]);

/** RFC 2578 section 3.2. The translation needs neither kind of import, so only lint looks at them. */
export const importNotExported: Rule = (module, report) => {
  for (const { module: from, symbols } of module.syntax.imports) {
    const macros = MACROS_OF.get(from.text);
    for (const { text, at } of symbols) {
      if (ASN1_TYPES.has(text) || (MACRO_NAMES.has(text) && macros && !macros.includes(text)))
        report('import-not-exported', at, `${quote(from.text)} does not define ${text}`);
    }
  }
};
