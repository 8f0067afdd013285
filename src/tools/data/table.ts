/** The values of one list: gathered in any order, and converted row by row in the order of the index. */

import type { SchemaNode } from '../../translator/mapping/layout.js';
import { type IndexArcs, isNumeric } from '../../translator/model/instances.js';
import { compareOids, type ObjectReference, type Type } from '../../translator/model/model.js';
import { readIndex } from '../look-up/read-index.js';
import { DottedKeyRestorer } from './dotted-keys.js';
import { type Conversions, Leaf } from './leaf.js';
import { BLUR_ADVICE, type Column, cellIn, type Row, rowsOf } from './rows.js';
import type { ListEntry } from './tree.js';
import type { Cell, Walked } from './values/cell.js';
import type { Scalar } from './values/convert.js';
import type { Fault } from './values/value-counts.js';
import type { SnmpValue } from './values/varbind.js';

/** A row whose index has been read. */
interface Keyed {
  readonly row: Row;
  /** Its real arcs, which a walk by name may not show. */
  readonly suffix: string;
  readonly parts: readonly IndexArcs[];
  readonly mended: string | undefined;
}

function keyValue({ index, value: arcs }: IndexArcs): SnmpValue {
  const { base } = index.type;
  if (base === 'IpAddress' || base === 'ObjectIdentifier') return { kind: base, text: arcs.join('.') };
  if (isNumeric(index)) return { kind: 'Integer32', text: `${BigInt(arcs[0] ?? 0)}` };
  return { kind: 'OctetString', text: String.fromCharCode(...arcs) };
}

export class Table {
  private readonly keys: readonly Leaf[];
  private readonly columns = new Map<SchemaNode, Column>();
  private readonly blurredKeys: DottedKeyRestorer;

  constructor(
    private readonly list: SchemaNode,
    private readonly indexes: readonly ObjectReference[],
    private readonly shared: Conversions,
    /** Every object of the walk. */
    walked: readonly Walked[],
  ) {
    this.blurredKeys = new DottedKeyRestorer(indexes, walked);
    this.keys = list.keys
      .map((key, position) => indexes[position] && new Leaf(key, indexes[position].type, shared))
      .filter((key) => key !== undefined);
  }

  add(node: SchemaNode, type: Type, cells: readonly Cell[]): void {
    const leaf = this.keys.find((key) => key.node === node) ?? new Leaf(node, type, this.shared);
    this.columns.set(node, { leaf, cells });
  }

  finish(): ListEntry[] {
    const columns = [...this.columns.values()];
    columns.sort((a, b) => compareOids(a.leaf.node.position ?? '', b.leaf.node.position ?? ''));
    const rows = rowsOf(columns, this.shared.counts);
    const allEndInZero = rows.every(({ suffix }) => suffix.endsWith('.0'));
    const keyed = rows.map((row) => this.withKeys(row, allEndInZero)).filter((row) => row !== undefined);
    const seen = new Set<string>();
    keyed.sort((a, b) => compareOids(a.suffix, b.suffix));
    return keyed.map((row) => this.convert(row, seen)).filter((entry) => entry !== undefined);
  }

  private withKeys(row: Row, allEndInZero: boolean): Keyed | undefined {
    const { suffix } = row;
    // Without an INDEX, a list has no key, and any arcs tell its rows apart.
    if (suffix !== '' && this.indexes.length === 0) return { row, suffix, parts: [], mended: undefined };
    const reading = suffix === '' ? undefined : readIndex(this.indexes, suffix.split('.').map(Number), allEndInZero);
    if (!reading) return this.rejectRow(row, 'index-malformed', "the arcs do not fit the row's INDEX");
    const { mended } = reading;
    if (!row.hasUnknownOctets) return { row, suffix, parts: reading.parts, mended };
    const ownColumns = this.keys.map((key) => cellIn(row, key));
    const restored = this.blurredKeys.restore(reading.parts, ownColumns, !row.isPairedByOrder);
    if (!restored) return this.rejectRow(row, 'index-unreadable', BLUR_ADVICE);
    const { parts, isCertain } = restored;
    if (!isCertain || (row.isPairedByOrder && row.cells.length > 1)) this.noteRow(row, 'index-uncertain', BLUR_ADVICE);
    return { row, suffix: parts.flatMap(({ all }) => all).join('.'), parts, mended };
  }

  /** Counts every value of the row. */
  private convert({ row, suffix, parts, mended }: Keyed, seen: Set<string>): ListEntry | undefined {
    const { keys } = this;
    const sent = parts.map(keyValue);
    const values: Scalar[] = [];
    for (const [position, key] of keys.entries()) {
      const value = sent[position] && this.convertKey(row, key, sent[position]);
      if (value === undefined) return undefined;
      values.push(value);
    }
    const identity = keys.length > 0 ? JSON.stringify(values) : suffix;
    if (seen.has(identity)) return this.rejectRow(row, 'index-malformed', 'another row has the same keys');
    seen.add(identity);
    if (mended) this.noteRow(row, 'index-mended', mended);
    const leaves = keys.map(({ node }) => node);
    for (const [place, leaf] of row.leaves.entries()) {
      const cell = row.cells[place];
      const position = keys.indexOf(leaf);
      const value = cell && (position < 0 ? leaf.take(cell) : this.countKeyColumn(leaf, cell, values[position]));
      if (!cell || value === undefined) continue;
      sent.push(cell);
      leaves.push(leaf.node);
      values.push(value);
    }
    return values.length > 0 ? { suffix, keyCount: keys.length, leaves, sent, values } : undefined;
  }

  private convertKey(row: Row, key: Leaf, sent: SnmpValue): Scalar | undefined {
    const conversion = key.try(sent);
    if ('value' in conversion) {
      if (conversion.mended && sent.kind === 'OctetString') this.noteRow(row, 'index-mended', conversion.mended);
      return conversion.value;
    }
    const why = `the key ${key.node.name} does not fit, as ${conversion.misfit}`;
    const widened = key.widen(sent);
    if (widened === undefined) this.rejectRow(row, 'index-rejected', why);
    else this.noteRow(row, 'index-widened', why);
    return widened;
  }

  /** The arcs win over a column that disagrees with them. */
  private countKeyColumn(key: Leaf, cell: Cell, fromArcs: Scalar | undefined): undefined {
    const { counts } = this.shared;
    const conversion = key.try(cell);
    counts.converted++;
    if (('value' in conversion ? conversion.value : cell.text).toString() !== `${fromArcs}`)
      counts.note('value-mended', key.node, cell, "the row's index says otherwise, and is used");
  }

  private noteRow({ cells }: Row, fault: Fault, why: string): void {
    for (const cell of cells) this.shared.counts.note(fault, this.list, cell, why);
  }

  private rejectRow({ cells }: Row, fault: Fault, why: string): undefined {
    for (const cell of cells) this.shared.counts.reject(fault, this.list, cell, why);
  }
}
