import { quote } from '../../../translator/diagnostics/findings.js';
import { isSmiV2, writtenTypes } from '../queries.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 7.1.12 */
export const sequenceSubtype: Rule = (module, report) => {
  if (!isSmiV2(module)) return;
  const members = writtenTypes(module).flatMap((syntax) => (syntax.kind === 'sequence' ? syntax.members : []));
  for (const { name, type } of members) {
    if (type.kind === 'simple' && (type.ranges || type.sizes || type.labels))
      report('sequence-subtype', type.at, `the SEQUENCE restricts the type of ${quote(name.text)}`);
  }
};
