import { isLanguageModule } from '../../../translator/model/standard-names.js';
import { isPib } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 4181 appendix C */
export const moduleNameSuffix: Rule = (module, report) => {
  if (isPib(module)) return;
  if (!isLanguageModule(module.name) && module.name !== 'SNMPv2-TC' && !module.name.endsWith('-MIB'))
    report('module-name-suffix', module.syntax.at, `${module.name} does not end in -MIB`);
};
