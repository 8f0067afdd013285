/** Finds the definitions of a module that have one OID. */
import { memoised } from '../model/memo.js';
import type { Module, OidNode } from '../model/model.js';
import { isConformance, isNotification } from '../smi/ast.js';

interface SharedOid {
  readonly first: OidNode;
  readonly second: OidNode;
}

/** A macro registers its OID, which only one may do. An assignment just names it (RFC 2578 section 3.6). */
export const isRegistration = ({ inline, definition: { kind } }: OidNode): boolean =>
  !inline && kind !== 'OBJECT IDENTIFIER' && kind !== 'broken';

const isTranslated = (node: OidNode): boolean => isRegistration(node) && !isConformance(node.definition.kind);
const carriesData = ({ inline, definition }: OidNode): boolean =>
  !inline && (definition.kind === 'OBJECT-TYPE' || isNotification(definition));

export const isMisleading = ({ first, second }: SharedOid): boolean =>
  isTranslated(first) && isTranslated(second) && (carriesData(first) || carriesData(second));

/** Under an unknown root, two values that are written alike still are the same OID. */
function placeOf({ oid, inline, definition }: OidNode): string | undefined {
  if (oid !== undefined || inline) return oid;
  const [start, ...arcs] = definition.oid ?? [];
  if (!start?.name || arcs.some(({ number }) => number === undefined)) return undefined;
  return [start.name, ...arcs.map(({ number }) => number)].join('.');
}

const weightOf = (node: OidNode): number =>
  Number(isRegistration(node)) + Number(isTranslated(node)) + Number(carriesData(node));

/** Siblings in ascending order share no OID. Most are, and leaving them out spares hashing every OID. */
function nodesOutOfOrder({ nodes }: Module): OidNode[] {
  const lastArcs = new Map<string, number>();
  const disordered = new Set<string>();
  for (const { parentOid, lastArc } of nodes) {
    if (lastArc <= (lastArcs.get(parentOid) ?? -1)) disordered.add(parentOid);
    lastArcs.set(parentOid, lastArc);
  }
  return disordered.size === 0 ? [] : nodes.filter(({ parentOid }) => disordered.has(parentOid));
}

/** Pairs each node with the weightiest earlier one at its OID, so that a plain name hides no clash of objects. */
export const sharedOids = memoised((module: Module): SharedOid[] => {
  const holders = new Map<string, OidNode>();
  const pairs: SharedOid[] = [];
  for (const node of nodesOutOfOrder(module)) {
    const place = placeOf(node);
    if (place === undefined || node.inline) continue;
    const first = holders.get(place);
    if (!first || weightOf(node) > weightOf(first)) holders.set(place, node);
    // A repeated name has its own warning.
    if (first && first.name !== node.name) pairs.push({ first, second: node });
  }
  return pairs;
});
