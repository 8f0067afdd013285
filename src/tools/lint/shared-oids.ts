/** Finds the definitions of a module that have one OID, or that of an imported one. */
import { memoised } from '../../translator/model/memo.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import { currentNameOf } from '../../translator/model/standard-names.js';
import { isConformance, isNotification } from '../../translator/smi/ast.js';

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

/** By the parent's OID and the last arc. Siblings share the first as one string, which is then hashed only once. */
const registrationsOf = memoised((module: Module) => {
  const byParent = new Map<string, Map<number, OidNode>>();
  for (const node of module.nodes) {
    if (node.oid === undefined || !isRegistration(node)) continue;
    const siblings = byParent.get(node.parentOid) ?? new Map<number, OidNode>();
    byParent.set(node.parentOid, siblings);
    if (!siblings.has(node.lastArc)) siblings.set(node.lastArc, node);
  }
  return byParent;
});

/** Those that IMPORTS names, and those that an OID value starts from all the same. */
function importedModules(module: Module): Set<Module> {
  const named = new Set(module.syntax.imports.flatMap(({ module: { text } }) => [text, currentNameOf(text)]));
  const modules = new Set(module.imports.filter(({ name }) => named.has(name)));
  for (const { anchor } of module.nodes) if (anchor && anchor.module !== module) modules.add(anchor.module);
  return modules;
}

/** Pairs each registration with that of an imported module at its OID, which comes first. */
export function oidsSharedWithImports(module: Module): SharedOid[] {
  const pairs = new Map<OidNode, SharedOid>();
  for (const imported of importedModules(module)) {
    const registered = registrationsOf(imported);
    for (const second of module.nodes) {
      const first = registered.get(second.parentOid)?.get(second.lastArc);
      // Under one name it is one definition, which a newer module has taken over.
      if (first && first.name !== second.name && isRegistration(second)) pairs.set(second, { first, second });
    }
  }
  return [...pairs.values()];
}
