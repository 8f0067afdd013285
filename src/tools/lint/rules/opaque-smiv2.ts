import { isLanguageModule } from '../../../translator/model/standard-names.js';
import { isSmiV2, writtenTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.9 */
export const opaqueSmiv2: Rule = (module, report) => {
  if (!isSmiV2(module) || isLanguageModule(module.name)) return;
  for (const syntax of writtenTypes(module)) {
    if (syntax.kind === 'simple' && syntax.name === 'Opaque')
      report('opaque-smiv2', syntax.at, 'Opaque is not meant for new definitions');
  }
};
