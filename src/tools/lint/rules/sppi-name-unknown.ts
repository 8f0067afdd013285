import { quote } from '../../../translator/diagnostics/findings.js';
import { isDeclared, objectTypes } from '../queries.js';
import type { Rule } from '../rule.js';

const NAMING_OBJECTS = ['UNIQUENESS', 'PIB-REFERENCES', 'PIB-TAG'];

/** RFC 3159 sections 7.9 to 7.11 */
export const sppiNameUnknown: Rule = (module, report) => {
  for (const { keyword, items } of objectTypes(module).flatMap(({ policy }) => policy ?? [])) {
    for (const { text, at } of NAMING_OBJECTS.includes(keyword) ? items : []) {
      // A row that extends an imported one may list that row's attributes.
      const isKnown = isDeclared(module, text) || module.imports.some((imported) => imported.nodeNamed(text));
      if (!isKnown && !text.includes('.') && module.missing.length === 0)
        report('sppi-name-unknown', at, `${keyword} names ${quote(text)}, which is not defined`);
    }
  }
};
