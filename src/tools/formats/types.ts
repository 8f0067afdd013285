import {
  chainOf,
  isLeaf,
  isStructured,
  type Module,
  type NamedType,
  type OidNode,
  qualifiedName,
  type Type,
} from '../../translator/model/model.js';
import { baseNameOf } from '../../translator/model/standard-names.js';
import { type OutputFormat, view } from './format.js';
import { type Branch, drawOutline } from './outline.js';
import { ownRestriction } from './smi-text.js';

/** The derivation tree: base types, the named types that the module defines or uses, and in parentheses the objects that restrict them. */
function printTypes(modules: readonly Module[]): string {
  const [only] = modules.length === 1 ? modules : [];
  const nameOf = (entry: NamedType | OidNode): string => (entry.module === only ? entry.name : qualifiedName(entry));
  const roots: Branch[] = [];
  const branches = new Map<string | NamedType | OidNode, Branch[]>();
  const branchUnder = (siblings: Branch[], key: string | NamedType | OidNode, label: () => string): Branch[] => {
    const known = branches.get(key);
    if (known) return known;
    const children: Branch[] = [];
    branches.set(key, children);
    siblings.push({ label: label(), children: () => children });
    return children;
  };
  const describe = (named: NamedType): string => {
    const hint = named.displayHint;
    return [nameOf(named), ownRestriction(named.type), hint && JSON.stringify(hint.text)].filter(Boolean).join(' ');
  };
  const placeUnder = (type: Type): Branch[] => {
    const chain = chainOf(type).reverse();
    const base = chain[0] && baseNameOf(type) === chain[0].name ? chain[0].name : (chain[0]?.type ?? type).base;
    return chain.reduce(
      (siblings, named) => branchUnder(siblings, named, () => describe(named)),
      branchUnder(roots, base, () => base),
    );
  };
  for (const named of modules.flatMap((module) => module.types))
    if (!isStructured(named.type)) branchUnder(placeUnder(named.type), named, () => describe(named));
  for (const node of modules.flatMap((module) => module.nodes)) {
    if (!node.type || !isLeaf(node)) continue;
    const siblings = placeUnder(node.type);
    const restriction = ownRestriction(node.type);
    if (restriction) branchUnder(siblings, node, () => `(${nameOf(node)}) ${restriction}`);
  }
  return drawOutline(modules.map(({ name }) => name).join(', '), roots);
}

export const types: OutputFormat = { ...view('.types', (module) => printTypes([module])), printUnified: printTypes };
