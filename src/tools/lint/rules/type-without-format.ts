import { quote } from '../../../translator/diagnostics/findings.js';
import { isInteger, isLanguageModule, isOctets } from '../../../translator/model/standard-names.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.6.3 */
export const typeWithoutFormat: Rule = (module, report) => {
  for (const { name, type, definition } of module.types) {
    const showable = isInteger(type.base) || isOctets(type.base) || type.base === 'IpAddress';
    const hinted = type.hint?.owner.displayHint !== undefined;
    if (showable && !hinted && !isLanguageModule(module.name))
      report('type-without-format', definition.at, `${quote(name)} has no DISPLAY-HINT`);
  }
};
