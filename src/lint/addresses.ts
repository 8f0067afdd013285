/** Questions about addresses that need a second object to say what kind they are. */
import type { OidNode } from '../model/model.js';
import { syntaxOf } from '../smi/ast.js';

/** Whether no object of one of these types is in the INDEX of an address's row, or among its siblings. */
export function lacksCompanion(
  address: OidNode,
  typeNames: readonly string[],
  place: 'before' | 'anywhere' = 'before',
): boolean {
  const { parent, lastArc } = address;
  if (!parent) return false;
  const isCompanion = ({ type }: Pick<OidNode, 'type'>): boolean => typeNames.includes(type?.parent?.name ?? '');
  // A parent in another module does not list this module's objects as its children.
  const siblings =
    parent.module === address.module ? parent.children : address.module.nodes.filter((node) => node.parent === parent);
  return (
    !parent.indexes.some(isCompanion) &&
    !siblings.some((sibling) => isCompanion(sibling) && (place === 'anywhere' || sibling.lastArc < lastArc))
  );
}

export function isSubtyped({ definition }: OidNode): boolean {
  const syntax = syntaxOf(definition);
  return syntax?.kind === 'simple' && (syntax.labels !== undefined || syntax.ranges !== undefined);
}
