/** Questions about addresses that need a second object to say what kind they are. */
import { memoised } from '../../translator/model/memo.js';
import type { Module, OidNode, Type } from '../../translator/model/model.js';
import { syntaxOf } from '../../translator/smi/ast.js';

const typeNameOf = (type: Type | undefined): string => type?.parent?.name ?? '';

/** For each parent, the lowest last arc at which the module has an object of each named type. */
const firstUses = memoised((module: Module) => {
  const byParent = new Map<OidNode, Map<string, number>>();
  for (const { parent, type, lastArc } of module.nodes) {
    if (!parent) continue;
    const arcs = byParent.get(parent) ?? new Map<string, number>();
    const name = typeNameOf(type);
    byParent.set(parent, arcs.set(name, Math.min(lastArc, arcs.get(name) ?? lastArc)));
  }
  return byParent;
});

/** Whether no object of one of these types is in the INDEX of an address's row, or among its siblings. */
export function lacksCompanion(
  { module, parent, lastArc, type }: OidNode,
  typeNames: readonly string[],
  place: 'before' | 'anywhere' = 'before',
): boolean {
  // A module's own type of the same name has its own rules.
  if (!parent || type?.parent?.module === module) return false;
  if (parent.indexes.some((index) => typeNames.includes(typeNameOf(index.type)))) return false;
  const limit = place === 'before' ? lastArc : Infinity;
  return !typeNames.some((name) => (firstUses(module).get(parent)?.get(name) ?? Infinity) < limit);
}

export function isSubtyped({ definition }: OidNode): boolean {
  const syntax = syntaxOf(definition);
  return syntax?.kind === 'simple' && (syntax.labels !== undefined || syntax.ranges !== undefined);
}
