/** The values of one list: gathered in any order, and converted row by row in the order of the index. */
import type { SchemaNode } from '../mapping/layout.js';
import { compareOids, type ObjectReference, type Type } from '../model/model.js';
import type { Scalar } from './convert.js';
import { KeyReader } from './keys.js';
import { type Cell, type Conversions, Leaf } from './leaf.js';
import type { Example, Fault } from './value-counts.js';
import type { SnmpValue } from './varbind.js';

export interface ListData {
  /** The keys first. */
  readonly columns: readonly SchemaNode[];
  /** Each row has a value, or none, for each column. */
  readonly rows: readonly (readonly (Scalar | undefined)[])[];
}

interface Row {
  readonly suffix: string;
  readonly hasUnknownOctets: boolean;
  /** By the column's place in `Table.leaves`. */
  readonly cells: (Cell | undefined)[];
}

const DOT = '.';

/** Whether Net-SNMP would print these octets as the index that it did print. */
const isPrintedAs = (octets: string, printed: string): boolean => octets.replace(/[^ -~]/g, DOT) === printed;

export class Table {
  /** The keys, and then the other columns as they are met. */
  private readonly leaves: Leaf[];
  private readonly places = new Map<SchemaNode, number>();
  private readonly rows = new Map<string, Row>();
  private readonly keys: readonly Leaf[];
  private readonly keyReader: KeyReader;

  constructor(
    private readonly list: SchemaNode,
    private readonly indexes: readonly ObjectReference[],
    private readonly shared: Conversions,
    /** Every table of the walk. */
    private readonly all: ReadonlyMap<SchemaNode, Table>,
  ) {
    this.keys = list.keys.flatMap((key, position) =>
      indexes[position] ? new Leaf(key, indexes[position].type, shared) : [],
    );
    this.leaves = [...this.keys];
    for (const [place, key] of list.keys.entries()) this.places.set(key, place);
    this.keyReader = new KeyReader(indexes, this.keys);
  }

  add(column: SchemaNode, type: Type, suffix: string, cell: Cell, hasUnknownOctets: boolean): void {
    const place = this.places.get(column) ?? this.leaves.push(new Leaf(column, type, this.shared)) - 1;
    this.places.set(column, place);
    let id = suffix;
    // Several rows can blur to one index. They come in the same order in each column.
    while (hasUnknownOctets && this.rows.get(id)?.cells[place]) id += '+';
    let row = this.rows.get(id);
    if (!row) {
      row = { suffix, hasUnknownOctets, cells: [] };
      this.rows.set(id, row);
    }
    const earlier = row.cells[place];
    if (earlier) this.shared.counts.countRepeat(column, earlier, cell);
    else row.cells[place] = cell;
  }

  finish(): ListData {
    const { keys, leaves } = this;
    const inSchemaOrder = (a: Leaf, b: Leaf): number => compareOids(a.node.position ?? '', b.node.position ?? '');
    const others = leaves.slice(keys.length).sort(inSchemaOrder);
    const places = others.map((leaf) => leaves.indexOf(leaf));
    const seen = new Set<string>();
    const rows: (Scalar | undefined)[][] = [];
    for (const row of [...this.rows.values()].sort((a, b) => compareOids(a.suffix, b.suffix))) {
      const values: (Scalar | undefined)[] | undefined = this.keysOf(row, seen);
      if (!values) continue;
      for (const place of places) {
        const cell = row.cells[place];
        values.push(cell && leaves[place]?.take(cell));
      }
      if (values.some((value) => value !== undefined)) rows.push(values);
    }
    return { columns: [...keys, ...others].map(({ node }) => node), rows };
  }

  /** Counts the values of the key columns. If the row is rejected, it counts all of its values. */
  private keysOf(row: Row, seen: Set<string>): Scalar[] | undefined {
    const reading = row.suffix === '' ? undefined : this.keyReader.read(row.suffix.split('.').map(Number));
    if (!reading) return this.rejectRow(row, 'index-malformed', "the arcs do not fit the row's INDEX");
    const sent = row.hasUnknownOctets ? this.withRealOctets(row, reading.values) : reading.values;
    const values: Scalar[] = [];
    for (const [position, key] of this.keys.entries()) {
      const value = sent[position] && this.keyValue(row, key, sent[position]);
      if (value === undefined) return undefined;
      values.push(value);
    }
    const identity = this.keys.length > 0 ? JSON.stringify(values) : row.suffix;
    if (seen.has(identity)) return this.rejectRow(row, 'index-malformed', 'another row has the same keys');
    seen.add(identity);
    if (reading.mended) this.noteRow(row, 'value-mended', reading.mended);
    for (const [position, key] of this.keys.entries()) this.countKeyColumn(key, row.cells[position], values[position]);
    return values;
  }

  private keyValue(row: Row, key: Leaf, sent: SnmpValue): Scalar | undefined {
    const conversion = key.try(sent);
    if ('value' in conversion) return conversion.value;
    const why = `the key ${key.node.name} does not fit, as ${conversion.misfit}`;
    const widened = key.widen(sent);
    if (widened === undefined) this.rejectRow(row, 'value-rejected', why);
    else this.noteRow(row, 'value-widened', why);
    return widened;
  }

  /** Takes a blurred key from its own column, if that was walked. Any other source is only likely, and is warned of. */
  private withRealOctets(row: Row, blurred: readonly SnmpValue[]): SnmpValue[] {
    return blurred.map((value, position) => {
      if (value.kind !== 'OctetString' || !value.text.includes(DOT)) return value;
      const cell = row.cells[position];
      const own = cell && this.keys[position]?.valueIn(cell);
      if (own?.kind === 'OctetString' && isPrintedAs(own.text, value.text)) return own;
      this.noteRow(
        row,
        'index-blurred',
        'snmpwalk prints a dot for each octet that is no character; walk with -On or -Ob',
      );
      return this.fromOuterRow(row, position, value.text) ?? value;
    });
  }

  /**
   * The keys before a blurred one may point to a row of another table, as an ifIndex does. If just one value of that row
   * has the key's format and would be printed as the key was, it is the key. Dots alone are no evidence.
   */
  private fromOuterRow({ suffix }: Row, position: number, printed: string): SnmpValue | undefined {
    const format = this.indexes[position]?.type.hint?.format;
    if (format === undefined || /^\.*$/.test(printed) || this.rows.has(`${suffix}+`)) return undefined;
    const isOuter = ({ indexes }: Table): boolean =>
      indexes.length === position && indexes.every(({ object }, place) => object === this.indexes[place]?.object);
    const [only, rival] = [...this.all.values()]
      .filter(isOuter)
      .flatMap((outer) => outer.valuesAbove(suffix, format))
      .filter(({ kind, text }) => kind === 'OctetString' && isPrintedAs(text, printed));
    return rival ? undefined : only;
  }

  /** The values of one format in the row whose index `suffix` starts with. */
  private valuesAbove(suffix: string, format: string): SnmpValue[] {
    const arcs = suffix.split('.');
    const cells = arcs.map((_, end) => this.rows.get(arcs.slice(0, end).join('.'))).find(Boolean)?.cells ?? [];
    return this.leaves.flatMap((leaf, place) => {
      const cell = cells[place];
      return cell && leaf.type.hint?.format === format ? leaf.valueIn(cell) : [];
    });
  }

  /** The arcs win over a column that disagrees with them. */
  private countKeyColumn(key: Leaf, cell: Cell | undefined, fromArcs: Scalar | undefined): void {
    if (!cell) return;
    const { counts } = this.shared;
    const shown = key.valueIn(cell);
    const conversion = key.try(shown);
    counts.converted++;
    if (('value' in conversion ? conversion.value : shown.text).toString() !== `${fromArcs}`)
      counts.note('value-mended', key.node, {
        line: cell.line,
        shown,
        why: "the row's index says otherwise, and is used",
      });
  }

  private exampleOf({ suffix }: Row, { line }: Cell, why: string): Example {
    return { line, shown: suffix, why };
  }

  private noteRow(row: Row, fault: Fault, why: string): void {
    for (const cell of row.cells) if (cell) this.shared.counts.note(fault, this.list, this.exampleOf(row, cell, why));
  }

  private rejectRow(row: Row, fault: Fault, why: string): undefined {
    for (const cell of row.cells) if (cell) this.shared.counts.reject(fault, this.list, this.exampleOf(row, cell, why));
    return undefined;
  }
}
