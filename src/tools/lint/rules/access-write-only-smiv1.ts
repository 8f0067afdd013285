import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';

/** RFC 3584 section 2.1.1 */
export const accessWriteOnlySmiv1: Rule = (module, report) => {
  for (const { name, definition } of module.nodes) {
    const access = definition.kind === 'OBJECT-TYPE' ? definition.access : undefined;
    if (access?.text === 'write-only') report('access-write-only-smiv1', access.at, `${quote(name)} is write-only`);
  }
};
