/** What a diagram shows: a box for each table and each group of scalars, and the arrows between them. */
import { groupBy } from '../../../translator/diagnostics/group-by.js';
import {
  compareOids,
  isLeaf,
  isOid,
  type Module,
  type ObjectReference,
  type OidNode,
  rowOf,
  type Type,
} from '../../../translator/model/model.js';

export interface Line {
  readonly name: string;
  readonly type: string;
  /** Undefined for a key that is no column of this table. */
  readonly object: OidNode | undefined;
  readonly isKey: boolean;
}

export interface Box {
  /** A stub stands for a box that is in another module, or in another part of the picture. */
  readonly kind: 'table' | 'scalars' | 'stub';
  /** The same for a box and its stubs. */
  readonly id: string;
  readonly title: string;
  readonly subtitle: string;
  readonly isOutdated: boolean;
  readonly lines: readonly Line[];
}

export interface Arrow {
  readonly kind: 'augments' | 'index';
  readonly from: Box;
  readonly to: Box;
  /** For an index: the key's position among the lines of `from`, and the name of its object in `to`. */
  readonly key?: { readonly line: number; readonly name: string };
}

export interface Diagram {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

const typeName = (type: Type | undefined): string => type?.parent?.name ?? type?.base ?? '';
const lineOf = (object: OidNode): Line => ({ name: object.name, type: typeName(object.type), object, isKey: false });
const byOid = (a: OidNode, b: OidNode): number => compareOids(a.position ?? '', b.position ?? '');
const tableOf = (row: OidNode): OidNode => (row.parent?.kind === 'table' ? row.parent : row);

/** A text and not the node, because a module that two others import may have been resolved twice. */
function boxIdOf(node: OidNode): string {
  const { module, kind, parent, parentOid } = node;
  if (kind === 'scalar') return `${module.name} scalars ${parentOid}`;
  const { name, position } = kind === 'column' && parent ? parent : node;
  return `${module.name} ${name} ${position}`;
}

/** `node` is any member of the box: a scalar, a column, a row, or a table that has no row. */
function titleOf(node: OidNode): string {
  if (node.kind === 'scalar') return node.parent?.name ?? 'scalars';
  return tableOf(node.kind === 'column' && node.parent ? node.parent : node).name;
}

function stubFor(node: OidNode): Box {
  const subtitle = node.module.name;
  return { kind: 'stub', id: boxIdOf(node), title: titleOf(node), subtitle, isOutdated: false, lines: [] };
}

/** The keys in the order of the INDEX, and then the other columns. */
function tableLines(indexes: readonly ObjectReference[], columns: readonly OidNode[]): Line[] {
  const others = new Set(columns);
  const keys = indexes.map(({ name, type, object }) => ({
    name: name ?? '(unnamed)',
    type: typeName(type),
    object: object && others.delete(object) ? object : undefined,
    isKey: true,
  }));
  return [...keys, ...[...others].map(lineOf)];
}

/** A row points at the row that it augments, or else at the tables of its keys. */
function arrowsOf(from: Box, row: OidNode, module: Module): Arrow[] {
  // A module may also add columns right under another module's row.
  const base = row.module === module ? row.baseRow : row;
  if (base) return [{ kind: 'augments', from, to: stubFor(base) }];
  return row.indexes.flatMap(({ object }, line) =>
    object && boxIdOf(object) !== from.id
      ? { kind: 'index', from, to: stubFor(object), key: { line, name: object.name } }
      : [],
  );
}

function membersByBox({ nodes }: Module): Map<string, [OidNode, ...OidNode[]]> {
  const isDrawn = (node: OidNode): boolean =>
    isLeaf(node) || node.kind === 'row' || (node.kind === 'table' && !rowOf(node));
  return groupBy(nodes.filter(isDrawn).sort(byOid), boxIdOf);
}

/** Each arrow ends at a stub. Whether the box itself can take its place is a matter of layout. */
export function diagramOf(modules: readonly Module[]): Diagram {
  const boxes: Box[] = [];
  const arrows: Arrow[] = [];
  for (const module of modules) {
    for (const [id, members] of membersByBox(module)) {
      const [first] = members;
      const row = first.kind === 'scalar' ? undefined : first.kind === 'column' ? first.parent : first;
      const position = row ? (tableOf(row).position ?? '') : first.parentOid;
      const box: Box = {
        kind: row ? 'table' : 'scalars',
        id,
        title: titleOf(first),
        subtitle: `${modules.length > 1 ? module.name : ''} ${isOid(position) ? position : ''}`.trim(),
        isOutdated: row !== undefined && row.status !== 'current',
        lines: tableLines(row?.indexes ?? [], members.filter(isLeaf)),
      };
      boxes.push(box);
      if (row) arrows.push(...arrowsOf(box, row, module));
    }
  }
  return { boxes, arrows };
}
