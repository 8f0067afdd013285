import { documentationOf } from '../../../translator/smi/ast.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.4 */
export const statusInvalidSmiv2: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { status } of module.syntax.definitions.map(documentationOf)) {
    if (status?.text === 'mandatory' || status?.text === 'optional')
      report('status-invalid-smiv2', status.at, `SMIv2 has no status ${status.text}`);
  }
};
