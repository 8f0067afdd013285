/** Gathers the values of a walk under their objects, and then converts them into one tree. */
import { type SchemaNode, stepsTo } from '../mapping/layout.js';
import { compareOids, type Module, type OidNode, type Type } from '../model/model.js';
import type { Scalar } from './convert.js';
import { type Cell, type Conversions, Leaf } from './leaf.js';
import { type ListData, Table } from './table.js';

/** An object that has a place in the data. */
export interface Target {
  readonly object: OidNode;
  readonly leaf: SchemaNode;
  readonly type: Type;
  /** The object's OID and a dot. */
  readonly prefix: string;
}

export type DataNode =
  | { readonly node: SchemaNode; readonly children: DataNode[] }
  | { readonly node: SchemaNode; readonly value: Scalar }
  | ({ readonly node: SchemaNode } & ListData);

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

export class Collector {
  /** The modules whose objects got values. */
  readonly modules = new Set<Module>();
  private readonly scalars = new Map<Target, Cell>();
  private readonly tables = new Map<SchemaNode, Table>();
  private readonly tablesByColumn = new Map<Target, Table>();

  constructor(private readonly shared: Conversions) {}

  /** `oid` is that of the instance, in numbers. */
  add(target: Target, oid: string, cell: Cell, hasUnknownOctets = false): void {
    const suffix = oid.slice(target.prefix.length);
    if (target.object.kind === 'scalar') this.addScalar(target, suffix, cell);
    else this.tableOf(target).add(target.leaf, target.type, suffix, cell, hasUnknownOctets);
  }

  finish(): DataNode[] {
    const byPlace = (a: SchemaNode, b: SchemaNode): number => compareOids(a.position ?? '', b.position ?? '');
    const scalars = [...this.scalars]
      .sort(([a], [b]) => byPlace(a.leaf, b.leaf))
      .flatMap(([{ leaf, type }, cell]) => {
        const value = new Leaf(leaf, type, this.shared).take(cell);
        return value === undefined ? [] : { node: leaf, value };
      });
    const lists = [...this.tables]
      .sort(([a], [b]) => byPlace(a, b))
      .map(([node, table]) => ({ node, ...table.finish() }));
    return treeOf([...scalars, ...lists.filter(({ rows }) => rows.length > 0)]);
  }

  private addScalar(target: Target, suffix: string, cell: Cell): void {
    const { counts } = this.shared;
    const earlier = this.scalars.get(target);
    this.modules.add(target.object.module);
    if (suffix !== '0')
      counts.reject('index-malformed', target.leaf, {
        line: cell.line,
        shown: suffix,
        why: 'the index of a scalar is 0',
      });
    else if (earlier) counts.countRepeat(target.leaf, earlier, cell);
    else this.scalars.set(target, cell);
  }

  private tableOf(target: Target): Table {
    const known = this.tablesByColumn.get(target);
    if (known) return known;
    const list = stepsTo(target.leaf).at(-2) ?? target.leaf;
    const table =
      this.tables.get(list) ?? new Table(list, target.object.parent?.indexes ?? [], this.shared, this.tables);
    this.tables.set(list, table);
    this.tablesByColumn.set(target, table);
    this.modules.add(target.object.module);
    return table;
  }
}
