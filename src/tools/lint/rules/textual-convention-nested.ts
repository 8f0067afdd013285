import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';

/** RFC 2579 section 3.5 */
export const textualConventionNested: Rule = (module, report) => {
  for (const { name, type, definition } of module.types) {
    if (definition.kind === 'TEXTUAL-CONVENTION' && type.parent?.definition.kind === 'TEXTUAL-CONVENTION')
      report(
        'textual-convention-nested',
        definition.at,
        `${quote(name)} builds on ${quote(type.parent.name)}, which is a convention too`,
      );
  }
};
