/** Sorts the values of a table's columns into rows, by their index. */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Leaf } from './leaf.js';
import type { Cell } from './values/cell.js';
import type { ValueCounts } from './values/value-counts.js';

export interface Column {
  readonly leaf: Leaf;
  readonly cells: readonly Cell[];
}

/** It holds only the values that it has, since a table may have many columns and few values. */
export interface Row {
  readonly suffix: string;
  readonly hasUnknownOctets: boolean;
  /** Other rows are printed with the same index, and only the order of the lines tells them apart. */
  readonly isPairedByOrder: boolean;
  readonly leaves: Leaf[];
  readonly cells: Cell[];
}

export const BLUR_ADVICE = 'snmpwalk prints a dot for each octet that is no character; walk with -On or -Ob';

export const cellIn = ({ leaves, cells }: Row, leaf: Leaf | undefined): Cell | undefined =>
  leaf && cells[leaves.indexOf(leaf)];

/**
 * Rows whose keys print alike come in the same order in each column. That pairs their values only if the column has
 * all of these rows.
 */
function blurredRows(columns: readonly Column[], counts: ValueCounts): Row[] {
  const groups = columns.flatMap(({ leaf, cells }) => {
    const blurred = cells.filter(({ hasUnknownOctets }) => hasUnknownOctets);
    return [...groupBy(blurred, ({ suffix }) => suffix)].map(([suffix, alike]) => ({ suffix, leaf, alike }));
  });
  return [...groupBy(groups, ({ suffix }) => suffix)].flatMap(([suffix, ofColumns]) => {
    const length = ofColumns.reduce((most, { alike }) => Math.max(most, alike.length), 0);
    const rows = Array.from(
      { length },
      (): Row => ({ suffix, hasUnknownOctets: true, isPairedByOrder: length > 1, leaves: [], cells: [] }),
    );
    const why = `${length} rows are printed with this index, and the column lacks some of them. ${BLUR_ADVICE}`;
    for (const { leaf, alike } of ofColumns)
      for (const [place, cell] of alike.entries()) {
        const row = alike.length === length ? rows[place] : counts.reject('index-unreadable', leaf.node, cell, why);
        row?.leaves.push(leaf);
        row?.cells.push(cell);
      }
    return rows;
  });
}

/** Each row has its values in the order of the columns. */
export function rowsOf(columns: readonly Column[], counts: ValueCounts): Row[] {
  const rows = new Map<string, Row>();
  let hasBlurred = false;
  for (const { leaf, cells } of columns)
    for (const cell of cells) {
      const { suffix, hasUnknownOctets } = cell;
      hasBlurred ||= hasUnknownOctets;
      if (hasUnknownOctets) continue;
      let row = rows.get(suffix);
      if (!row) {
        row = { suffix, hasUnknownOctets, isPairedByOrder: false, leaves: [], cells: [] };
        rows.set(suffix, row);
      }
      const earlier = row.leaves.at(-1) === leaf ? row.cells.at(-1) : undefined;
      if (earlier) counts.countRepeat(leaf.node, earlier, cell);
      else {
        row.leaves.push(leaf);
        row.cells.push(cell);
      }
    }
  return hasBlurred ? [...rows.values(), ...blurredRows(columns, counts)] : [...rows.values()];
}
