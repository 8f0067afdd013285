import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 3584 section 2.1.2 */
export const trap: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { kind, name, at } of module.syntax.definitions) {
    if (kind === 'TRAP-TYPE') report('trap', at, `${quote(name)} is a TRAP-TYPE, which SMIv2 does not have`);
  }
};
