import { documentationOf } from '../../../translator/smi/ast.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 1212 section 4.1.3 */
export const statusInvalidSmiv1: Rule = (module, report) => {
  if (isSmiV2(module)) return;
  for (const { status } of module.syntax.definitions.map(documentationOf)) {
    if (status?.text === 'current') report('status-invalid-smiv1', status.at, 'SMIv1 has no status current');
  }
};
