/** Converts the values of all walked objects into one tree. */
import { type SchemaNode, stepsTo } from '../../translator/mapping/layout.js';
import { compareOids } from '../../translator/model/model.js';
import { type Conversions, Leaf } from './leaf.js';
import { Table } from './table.js';
import type { DataNode } from './tree.js';
import type { Cell, Walked } from './values/cell.js';

function inSchemaOrder({ node: a }: DataNode, { node: b }: DataNode): number {
  if (a.module !== b.module) return a.module.name < b.module.name ? -1 : 1;
  return compareOids(a.position ?? '', b.position ?? '') || (a.name < b.name ? -1 : 1);
}

function treeOf(contents: readonly DataNode[]): DataNode[] {
  const roots: DataNode[] = [];
  const containers = new Map<SchemaNode, DataNode[]>();
  const childrenOf = (container: SchemaNode | undefined): DataNode[] => {
    const known = container ? containers.get(container) : roots;
    if (known || !container) return known ?? roots;
    const children: DataNode[] = [];
    containers.set(container, children);
    childrenOf(container.parent).push({ node: container, children });
    return children;
  };
  for (const content of contents) childrenOf(content.node.parent).push(content);
  for (const siblings of [roots, ...containers.values()]) siblings.sort(inSchemaOrder);
  return roots;
}

export function convertScalar({ leaf, type, cells }: Walked, shared: Conversions): DataNode | undefined {
  const { counts } = shared;
  let first: Cell | undefined;
  for (const cell of cells) {
    if (cell.suffix !== '0' && cell.suffix !== '')
      counts.reject('index-malformed', leaf, cell, 'the index of a scalar is 0');
    else if (first) counts.countRepeat(leaf, first, cell);
    else first = cell;
  }
  const value = first && new Leaf(leaf, type, shared).take(first);
  if (!first || value === undefined) return undefined;
  if (first.suffix === '') counts.note('value-mended', leaf, first, 'its OID lacks the .0 of a scalar');
  return { node: leaf, entry: { suffix: first.suffix, keyCount: 0, leaves: [leaf], sent: [first], values: [value] } };
}

/** `onTable` is called after each table. */
export function convertAll(walked: readonly Walked[], shared: Conversions, onTable?: () => void): DataNode[] {
  const contents: DataNode[] = [];
  const tables = new Map<SchemaNode, Table>();
  for (const one of walked.toSorted((a, b) => compareOids(a.leaf.position ?? '', b.leaf.position ?? ''))) {
    const { object, leaf, type, cells } = one;
    if (object.kind === 'scalar') {
      const scalar = convertScalar(one, shared);
      if (scalar) contents.push(scalar);
      continue;
    }
    const list = stepsTo(leaf).at(-2) ?? leaf;
    const table = tables.get(list) ?? new Table(list, object.parent?.indexes ?? [], shared, walked);
    tables.set(list, table);
    table.add(leaf, type, cells);
  }
  for (const [node, table] of tables) {
    const entries = table.finish();
    if (entries.length > 0) contents.push({ node, entries });
    onTable?.();
  }
  return treeOf(contents);
}
