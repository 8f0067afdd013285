/** The metrics that count definitions by their kind. */
import {
  type Access,
  type Entity,
  type Module,
  type NamedType,
  type NodeKind,
  type OidNode,
  valueTypesOf,
} from '../../../translator/model/model.js';
import { baseNameOf } from '../../../translator/model/standard-names.js';
import { dedent } from '../../../translator/yang/prose.js';
import { type Column, percent, type Row, sum, table } from './tables.js';

const CATEGORY: Column = ['CATEGORY', 14];
const TOTAL: Column = ['TOTAL', 9];

/** The columns for the lengths of indexes and of rows. There are more if a module needs them. */
const INDEX_LENGTHS = 10;
const ROW_LENGTHS = 80;

const ACCESS_CLASSES: readonly (readonly Access[])[] = [
  ['read-write', 'read-create'],
  ['read-only'],
  ['accessible-for-notify'],
  ['not-accessible'],
];

/** SMIng's base types. The SMI has no floating point numbers, but readers count on the columns. */
const BASE_CLASSES: Readonly<Record<string, readonly string[]>> = {
  Int32: ['Integer32'],
  Uns32: ['Unsigned32', 'Counter32', 'Gauge32', 'TimeTicks'],
  Int64: ['Integer64'],
  Uns64: ['Unsigned64', 'Counter64'],
  OctSt: ['OctetString', 'Opaque', 'IpAddress'],
  ObjId: ['ObjectIdentifier'],
  Enums: ['Enumeration'],
  Bits: ['Bits'],
  Flo32: [],
  Flo64: [],
  Flo128: [],
};

const TEXTS = ['description', 'reference', 'units', 'displayHint'] as const;
const TEXT_COLUMNS: readonly Column[] = [
  CATEGORY,
  TOTAL,
  ['DESCRIPTION', 13],
  ['REFERENCE', 11],
  ['UNIT', 9],
  ['FORMAT', 9],
];

export const typesOf = (modules: readonly Module[]): NamedType[] => modules.flatMap(valueTypesOf);

export const nodesOf = (modules: readonly Module[], ...kinds: NodeKind[]): OidNode[] =>
  modules.flatMap(({ nodes }) => nodes.filter(({ kind }) => kinds.includes(kind)));

/** A row for each category, and one for all of them together with `unlisted`. */
function summarised<Item>(
  categories: Readonly<Record<string, readonly Item[]>>,
  cells: (items: readonly Item[]) => Row,
  unlisted: readonly Item[] = [],
): Row[] {
  const all = [...Object.values(categories).flat(), ...unlisted];
  return Object.entries({ ...categories, Summary: all }).map(([name, items]) => [`${name}:`, ...cells(items)]);
}

const share = <Item>(items: readonly Item[], counts: (item: Item) => boolean): string =>
  percent(items.filter(counts).length, items.length);

function lengths(title: string, values: readonly number[], least: number): string {
  const longest = values.reduce((most, value) => Math.max(most, value), least);
  const counts = Array.from({ length: longest }, () => 0);
  for (const value of values) if (value > 0) counts[value - 1] = (counts[value - 1] ?? 0) + 1;
  const columns = counts.map((_, index): Column => [`[${index + 1}]`, index === 0 ? 7 : 6]);
  const shares = counts.map((count) => percent(count, values.length));
  return table(title, [['CATEGORY', 10], ['TOTAL', 7], ...columns], [['Tables:', values.length, ...shares]]);
}

function averageLength(items: readonly Entity[], text: (typeof TEXTS)[number]): string {
  const sizes = items.flatMap(({ [text]: word }) => (word?.text ? Buffer.byteLength(dedent(word.text)) : []));
  return (sum(sizes) / Math.max(1, sizes.length)).toFixed(1);
}

export function definitionTables(modules: readonly Module[]): string[] {
  const of = (kind: NodeKind): OidNode[] => nodesOf(modules, kind);
  const rows = of('row');
  const leaves = { Columns: of('column'), Scalars: of('scalar') };
  const described = { Types: typesOf(modules), Tables: of('table'), ...leaves, Notifications: of('notification') };
  const augmenting = rows.filter(({ baseRow }) => baseRow).length;
  const indexed = rows.filter(({ baseRow, indexes }) => !baseRow && indexes.length > 0).length;
  return [
    table(
      'Definitions by status',
      [CATEGORY, TOTAL, ['CURRENT', 9], ['DEPRECATED', 12], ['OBSOLETE', 10]],
      summarised<Entity>({ ...described, Groups: of('group'), Compliances: of('compliance') }, (items) => [
        items.length,
        ...['current', 'deprecated', 'obsolete'].map((wanted) => share(items, ({ status }) => status === wanted)),
      ]),
    ),
    table(
      'Columns and scalars by access',
      [CATEGORY, TOTAL, ['READWRITE', 11], ['READONLY', 10], ['NOTIFY', 8], ['NOACCES', 9]],
      summarised(leaves, (items) => [
        items.length,
        ...ACCESS_CLASSES.map((accesses) => share(items, ({ access }) => accesses.some((one) => one === access))),
      ]),
    ),
    table(
      'Tables by kind of index; only SMIng has the last three',
      [CATEGORY, TOTAL, ...['INDEX', 'AUGMENT', 'REORDER', 'SPARSE', 'EXPAND'].map((kind): Column => [kind, 9])],
      [['Tables:', rows.length, ...[indexed, augmenting, 0, 0, 0].map((count) => percent(count, rows.length))]],
    ),
    lengths(
      'Tables by number of index objects',
      rows.map(({ indexes }) => indexes.length),
      INDEX_LENGTHS,
    ),
    lengths(
      'Tables by number of columns',
      rows.map(({ children }) => children.length),
      ROW_LENGTHS,
    ),
    table(
      'Definitions that have each text; the summary counts rows too',
      TEXT_COLUMNS,
      summarised<Entity>(
        described,
        (items) => [items.length, ...TEXTS.map((text) => share(items, (item) => item[text] !== undefined))],
        rows,
      ),
    ),
    table(
      'Average bytes of each text, where there is one',
      TEXT_COLUMNS,
      summarised<Entity>(
        described,
        (items) => [items.length, ...TEXTS.map((text) => averageLength(items, text))],
        rows,
      ),
    ),
    table(
      'Columns and scalars by base type',
      [['CATEGORY', 10], ...Object.keys(BASE_CLASSES).map((heading): Column => [heading, 6])],
      summarised(leaves, (items) =>
        Object.values(BASE_CLASSES).map((bases) =>
          share(items, ({ type }) => type !== undefined && bases.includes(baseNameOf(type))),
        ),
      ),
    ),
  ];
}
