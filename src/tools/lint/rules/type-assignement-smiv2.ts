import { quote } from '../../../translator/diagnostics/findings.js';
import { isStructured } from '../../../translator/model/model.js';
import { isLanguageModule } from '../../../translator/model/standard-names.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3584 section 2.1.1 */
export const typeAssignementSmiv2: Rule = (module, report) => {
  if (!isSmiV2(module) || isLanguageModule(module.name)) return;
  for (const { name, type, definition } of module.types) {
    if (definition.kind === 'type' && !isStructured(type))
      report('type-assignement-smiv2', definition.at, `${quote(name)} is a plain type assignment`);
  }
};
