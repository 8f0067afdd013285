/** Data as tables for people. Unlike the data, they have the values that were left out, and hex in place of base64. */

import { plural } from '../../translator/diagnostics/findings.js';
import { type SchemaNode, stepsTo } from '../../translator/mapping/layout.js';
import type { ValueTable } from '../formats/json-types.js';
import { exactText } from './readable/addresses.js';
import type { Trap } from './traps/print-trap.js';
import { type DataNode, entriesIn, type ListEntry } from './tree.js';
import type { Walked } from './values/cell.js';
import { firstLineOf, show, type ValueCounts } from './values/value-counts.js';
import { bytesOf } from './values/varbind.js';

/** Converted values, with what was noted about them. */
export interface NotedValues {
  readonly tree: readonly DataNode[];
  readonly walked: readonly Walked[];
  readonly notes: NonNullable<ValueCounts['notes']>;
  readonly isReadable: boolean;
}

interface Row {
  readonly values: Map<SchemaNode, string>;
  readonly notes: Map<SchemaNode, string>;
}

/** Without `readable`, text that the data has in base64 stays so. */
function valuesOf({ leaves, values, sent }: ListEntry, isReadable: boolean): [SchemaNode, string][] {
  return leaves.flatMap((leaf, place): [SchemaNode, string][] => {
    const [value, octets = ''] = [values[place], sent[place]?.text];
    if (value === undefined) return [];
    if (typeof value !== 'string' || value !== bytesOf(octets).toString('base64')) return [[leaf, `${value}`]];
    const text = exactText(octets);
    if (text === undefined) return [[leaf, `0x${bytesOf(octets).toString('hex')}`]];
    return [[leaf, isReadable ? text : value]];
  });
}

/** The rows of each list by their index. The scalars of a container, or an object of a trap, are one row. */
function rowsByParent({ tree, walked, notes, isReadable }: NotedValues): Map<SchemaNode, Map<string, Row>> {
  const parents = new Map<SchemaNode, Map<string, Row>>();
  const rowOf = (leaf: SchemaNode, suffix: string): Row => {
    const parent = stepsTo(leaf).at(-2) ?? leaf;
    const rows = parents.get(parent) ?? new Map<string, Row>();
    const key = parent.keyword === 'list' ? suffix : '';
    const row = rows.get(key) ?? { values: new Map(), notes: new Map() };
    parents.set(parent, rows.set(key, row));
    return row;
  };
  for (const entry of entriesIn(tree)) {
    const values = valuesOf(entry, isReadable);
    const row = values[0] && rowOf(values[0][0], entry.suffix);
    for (const [leaf, value] of values) row?.values.set(leaf, value);
  }
  for (const { leaf, cells } of walked)
    for (const cell of cells) {
      const note = notes.get(cell);
      if (note === undefined) continue;
      const row = rowOf(leaf, cell.suffix);
      if (!row.values.has(leaf)) row.values.set(leaf, show(firstLineOf(cell)));
      row.notes.set(leaf, note);
    }
  return parents;
}

/** Each row ends with its note. That column is left out if it would be empty. */
function tableOf(title: string, remark: string, columns: string[], rows: string[][]): ValueTable {
  if (rows.some((row) => row.at(-1))) return { title, remark, columns: [...columns, 'note'], rows };
  return { title, remark, columns, rows: rows.map((row) => row.slice(0, -1)) };
}

const namesAndValues = (rows: Iterable<Row>): string[][] =>
  [...rows].flatMap(({ values, notes }) =>
    [...values].map(([leaf, value]) => [leaf.name, value, notes.get(leaf) ?? '']),
  );

/** One table for each list, and one for the scalars of each container. */
export function tablesOfWalk(converted: NotedValues): ValueTable[] {
  return [...rowsByParent(converted)].map(([parent, byIndex]) => {
    const title = stepsTo(parent)
      .map(({ name }) => name)
      .join(' / ');
    const rows = [...byIndex.values()];
    if (parent.keyword !== 'list') return tableOf(title, '', ['name', 'value'], namesAndValues(rows));
    const leaves = [...new Set(rows.flatMap(({ values }) => [...values.keys()]))];
    const cellsOf = ({ values, notes }: Row): string[] => [
      ...leaves.map((leaf) => values.get(leaf) ?? ''),
      [...notes].map(([leaf, note]) => `${leaf.name}: ${note}`).join('\n'),
    ];
    return tableOf(
      title,
      plural(rows.length, 'row'),
      leaves.map(({ name }) => name),
      rows.map(cellsOf),
    );
  });
}

export function tableOfTrap({ about, time, notification, unknown }: Trap, converted: NotedValues): ValueTable {
  const known = namesAndValues([...rowsByParent(converted).values()].flatMap((rows) => [...rows.values()]));
  // Each object of a notification repeats the keys of its row, so a name with one value is shown once.
  const distinct = new Map<string, string[]>();
  for (const row of known) {
    const key = JSON.stringify(row.slice(0, 2));
    if (!distinct.get(key)?.at(-1)) distinct.set(key, row);
  }
  const noted = new Set([...converted.notes.keys()].map(({ oid }) => oid));
  const others = unknown
    .filter(({ oid }) => !noted.has(oid))
    .map(({ oid, name, text, reason }) => [name ?? oid, text, reason]);
  const title = notification ? `${notification.node.module.name}:${notification.node.name}` : 'Unknown trap';
  const remark = `${about.agent ? `from ${about.agent} ` : ''}at ${time}`;
  return tableOf(title, remark, ['name', 'value'], [...distinct.values(), ...others]);
}
