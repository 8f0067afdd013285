import type { OidNode } from '../../model/model.js';
import type { Comparison, Rule } from '../rule.js';
import { describe, isNode } from '../subject.js';

/** Whether it keeps its place under a node of the same module, whose own move is reported. */
function movesAlong(old: OidNode, new_: OidNode, { successors }: Comparison): boolean {
  return [old.parent, old.anchor].some((above) => {
    const successor = above && successors.get(above);
    if (!above?.position || !successor || !isNode(successor)) return false;
    return new_.position === `${successor.position}${old.position?.slice(above.position.length)}`;
  });
}

const unknownRootOf = ({ oid, position }: OidNode): string | undefined => (oid ? undefined : position?.split('.')[0]);

/** RFC 2578 section 10.2: a new OID is a new definition, and the old one must stay. */
export const oid: Rule = (old, new_, report, comparison) => {
  if (!isNode(old) || !isNode(new_) || !old.position || !new_.position || old.position === new_.position) return;
  if (unknownRootOf(old) !== unknownRootOf(new_) || movesAlong(old, new_, comparison)) return;
  const [from, to] = [old.position, new_.position].map((position) => position.replace('?', ''));
  report('oid-changed', `${describe(new_)} moved from ${from} to ${to}`);
};
