import { SPPI_MODULE } from '../../../translator/model/standard-names.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3 */
export const moduleIdentityMissing: Rule = (module, report) => {
  if (!isSmiV2(module) || module.name === SPPI_MODULE) return;
  if (!module.identity && !/^SNMPv2-(?:SMI|TC|CONF)$/.test(module.name))
    report('module-identity-missing', module.syntax.at, `${module.name} is SMIv2, and has no MODULE-IDENTITY`);
};
