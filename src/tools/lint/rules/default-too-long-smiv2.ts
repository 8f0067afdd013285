import { quote } from '../../../translator/diagnostics/findings.js';
import { defaultsOf } from '../default-values.js';
import { isSmiV2 } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.9 */
export const defaultTooLongSmiv2: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  for (const { name, type, value } of defaultsOf(module)) {
    if (type.base === 'ObjectIdentifier' && value.form === 'set')
      report('default-too-long-smiv2', value.at, `the DEFVAL of ${quote(name)} is a list of arcs, not a name`);
  }
};
