import { isLanguageModule } from '../../../translator/model/standard-names.js';
import { isSmiV2, writtenTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 section 4.6.1.1 */
export const integerMisuse: Rule = (module, report) => {
  if (!isSmiV2(module) || isLanguageModule(module.name) || module.name === 'SNMPv2-TC') return;
  for (const syntax of writtenTypes(module)) {
    if (syntax.kind === 'simple' && syntax.name === 'INTEGER' && !syntax.labels)
      report('integer-misuse', syntax.at, 'without labels, SMIv2 prefers Integer32 to INTEGER');
  }
};
