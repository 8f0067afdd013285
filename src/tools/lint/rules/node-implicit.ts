import { quote } from '../../../translator/diagnostics/findings.js';
import type { Rule } from '../rule.js';

/** RFC 2578 section 3.6 */
export const nodeImplicit: Rule = (module, report) => {
  const named = new Set(module.nodes.map(({ oid }) => oid));
  for (const { name, parentOid, parent, oid, kind, anchor, arcCount, definition } of module.nodes) {
    const underZero = kind === 'notification' && (parentOid.endsWith('.0') || definition.kind === 'TRAP-TYPE');
    if (!oid || parent || !anchor || anchor.arcCount >= arcCount - 1 || underZero || named.has(parentOid)) continue;
    named.add(parentOid);
    report('node-implicit', definition.at, `${parentOid}, the parent of ${quote(name)}, has no name`);
  }
};
