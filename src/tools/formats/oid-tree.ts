/** The tree of OIDs, drawn as smidump's format `tree` draws it. */

import { isLeaf, isOid, type Module, type OidNode } from '../../translator/model/model.js';
import { closureOf } from '../../translator/model/resolve.js';
import { membersOf, syntaxOf } from '../../translator/smi/ast.js';
import { type Output, printed } from '../../translator/yang/output.js';
import type { OutputFormat } from './format.js';
import { boundedView } from './format.js';
import { ACCESSES, STATUS_FLAGS } from './smidump/notation.js';
import { typeNameOf } from './smidump/types.js';

const ROOT_NAMES = ['ccitt', 'iso', 'joint-iso-ccitt'];

/** A place in the tree, with the definitions that the drawn modules have for it. */
interface Place {
  readonly arc: string;
  readonly position: string;
  readonly nodes: OidNode[];
  readonly children: Map<string, Place>;
}

/** One line of the drawing. */
interface Item {
  readonly place: Place;
  readonly node: OidNode | undefined;
  /** A place with several definitions has a line for each, and its children under the last. */
  readonly hasChildren: boolean;
}

/** The roots of the tree. A name whose OID is unknown is one too, as `?acme`. */
function buildTree(modules: readonly Module[]): Place[] {
  const top: Place = { arc: '', position: '', nodes: [], children: new Map() };
  for (const node of modules.flatMap(({ nodes }) => nodes)) {
    let place = top;
    for (const arc of (node.position ?? `?${node.name}`).split('.')) {
      const position = place === top ? arc : `${place.position}.${arc}`;
      const child = place.children.get(arc) ?? { arc, position, nodes: [], children: new Map() };
      place.children.set(arc, child);
      place = child;
    }
    // Two modules may say the same.
    if (!place.nodes.some(({ name }) => name === node.name)) place.nodes.push(node);
  }
  return childrenOf(top);
}

const orderOf = ({ position, arc }: Place): number => (isOid(position) || position !== arc ? Number(arc) : 2 ** 32);
const childrenOf = ({ children }: Place): Place[] => [...children.values()].sort((a, b) => orderOf(a) - orderOf(b));

/** The drawing starts at the first definition or fork. */
function startOf(root: Place): Place {
  let place = root;
  while (place.nodes.length === 0 && place.children.size === 1) place = childrenOf(place)[0] ?? place;
  return place;
}

/** What the imported modules call the places on the way. */
function importedNodes(modules: readonly Module[]): Map<string | undefined, OidNode> {
  const known = new Map<string | undefined, OidNode>();
  for (const { nodes } of new Set(modules.flatMap((module) => [...closureOf(module)])))
    for (const node of nodes) if (!known.has(node.position)) known.set(node.position, node);
  return known;
}

function typeName(node: OidNode | undefined): string {
  return node?.type && isLeaf(node) ? typeNameOf(node.module, node.type, syntaxOf(node.definition)) : '';
}

/** A row's index, or a notification's objects. */
function listOf({ kind, module, indexes, definition }: OidNode): string {
  if (kind === 'notification') return ` [${(membersOf(definition) ?? []).map(({ text }) => text).join(',')}]`;
  if (kind !== 'row') return '';
  const keys = indexes.map(
    ({ name, type, implied }) => (implied ? '*' : '') + (name ?? typeNameOf(module, type, undefined)),
  );
  return ` [${keys.join(',')}]`;
}

function labelOf({ node, place }: Item, number: string, typeWidth: number): string {
  if (!node) return `${ROOT_NAMES.find((_, arc) => place.position === `${arc}`) ?? ' '}(${number})`;
  const label = `${node.name}(${number})${listOf(node)}`;
  if (!isLeaf(node)) return label;
  return ` ${ACCESSES[node.access ?? 'not-accessible'].flags} ${typeName(node).padEnd(typeWidth)} ${label}`;
}

function draw(output: Output, root: Place, itemsAt: (place: Place) => Item[]): void {
  const pending: { text: string; children: Item[]; margin: string }[] = [];
  const childItems = ({ place, hasChildren }: Item): Item[] => (hasChildren ? childrenOf(place).flatMap(itemsAt) : []);
  for (const item of itemsAt(root).reverse())
    pending.push({ text: `--${labelOf(item, root.position, 0)}`, children: childItems(item), margin: '  ' });
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { text, children, margin } = next;
    output.line(text);
    const typeWidth = children.reduce((widest, { node }) => Math.max(widest, typeName(node).length), 0);
    for (const [index, item] of [...children.entries()].reverse()) {
      const followsLeaf = [children[index - 1]?.node, item.node].every((node) => node && isLeaf(node));
      const line = `${margin}${STATUS_FLAGS[item.node?.status ?? 'current']}--${labelOf(item, item.place.arc, typeWidth)}`;
      pending.push({
        text: followsLeaf ? line : `${margin}|\n${line}`,
        children: childItems(item),
        margin: `${margin}${index === children.length - 1 ? ' ' : '|'}  `,
      });
    }
  }
}

/** The definitions of all the modules, as one tree. */
function writeOidTree(output: Output, modules: readonly Module[]): void {
  const imported = importedNodes(modules);
  const itemsAt = (place: Place): Item[] => {
    const nodes = place.nodes.length > 0 ? place.nodes : [imported.get(place.position)];
    return nodes.map((node, index) => ({ place, node, hasChildren: index === nodes.length - 1 }));
  };
  output.line(`# ${modules.map(({ name }) => name).join(', ')} registration tree`);
  for (const root of buildTree(modules)) {
    output.line('');
    draw(output, startOf(root), itemsAt);
  }
}

export const oidTree: OutputFormat = {
  ...boundedView('.oid-tree', (module) => ({ findings: [], write: (output) => writeOidTree(output, [module]) })),
  printUnified: (modules) => printed((output) => writeOidTree(output, modules)).toString(),
};
