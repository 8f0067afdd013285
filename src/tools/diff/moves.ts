/** Which definitions have a new OID of their own, and which only move with a node above them. */
import type { OidNode } from '../../translator/model/model.js';
import type { Matching } from './match.js';
import { isNode, type Subject } from './subject.js';

const unknownRootOf = ({ oid, position }: OidNode): string | undefined => (oid ? undefined : position?.split('.')[0]);

function hasMoved(old: OidNode, new_: OidNode): boolean {
  if (!old.position || !new_.position) return false;
  return old.position !== new_.position && unknownRootOf(old) === unknownRootOf(new_);
}

/** The node of the same module under which it keeps its place. */
function keptUnder(old: OidNode, new_: OidNode, { successors }: Matching): OidNode | undefined {
  return [old.parent, old.anchor].find((above) => {
    const successor = above && successors.get(above);
    if (!above?.position || !successor || !isNode(successor) || above.arcCount >= old.arcCount) return false;
    return new_.position === `${successor.position}${old.position?.slice(above.position.length)}`;
  });
}

/** Goes up from a node that has moved, for as long as its OID is written alike on both sides. */
export function causeOfMove(old: OidNode, new_: OidNode): [old: OidNode, new_: OidNode] {
  const [from, to] = [old.anchor, new_.anchor];
  if (!from?.oid || !to?.oid || from.name !== to.name) return [old, new_];
  const hasSameArcs = old.oid?.slice(from.oid.length) === new_.oid?.slice(to.oid.length);
  return hasSameArcs ? causeOfMove(from, to) : [old, new_];
}

/** The old definitions that move with each one that has a new OID of its own. */
export function movesOf(matching: Matching): Map<Subject, Subject[]> {
  const moved = new Map<OidNode, OidNode | undefined>();
  for (const [old, new_] of matching.successors)
    if (isNode(old) && isNode(new_) && hasMoved(old, new_)) moved.set(old, keptUnder(old, new_, matching));
  const moves = new Map<Subject, Subject[]>();
  for (const [node, above] of moved) if (!above) moves.set(node, []);
  for (const node of moved.keys()) {
    let top = node;
    for (let above = moved.get(top); above; above = moved.get(top)) top = above;
    if (top !== node && !node.inline) moves.get(top)?.push(node);
  }
  return moves;
}
