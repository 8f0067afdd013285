import { quote } from '../../../translator/diagnostics/findings.js';
import { isStructured } from '../../../translator/model/model.js';
import { typeUses } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.6.3 */
export const typeUnref: Rule = (module, report) => {
  const used = new Set(typeUses(module).map(({ name }) => name));
  for (const { name, type, definition } of module.types) {
    if (!isStructured(type) && !used.has(name))
      report('type-unref', definition.at, `nothing in this module uses ${quote(name)}`);
  }
};
