/** Reads the text of each value, now that its object is known. */

import type { Evidence } from '../../tools/data/readings/evidence.js';
import { CellReader } from '../../tools/data/readings/read-cells.js';
import type { Cell, Walked } from '../../tools/data/values/cell.js';
import { isByName } from '../../tools/data/values/varbind.js';
import { quote } from '../../translator/diagnostics/findings.js';
import type { Chosen } from './choose-modules.js';
import type { Names } from './names.js';

async function withOidInNumbers(cell: Cell, names: Names): Promise<Cell> {
  const value = await names.inNumbers(cell.text);
  if (typeof value === 'object' && !value.hasUnknownOctets) return { ...cell, text: value.oid, doubt: value.doubt };
  const fault =
    value === 'unknown' ? `no known module defines ${quote(cell.text)}` : 'its index is not printed in full';
  return { ...cell, fault: `${fault}; walk with -On` };
}

export async function readValues(chosen: readonly Chosen[], evidence: Evidence, names: Names): Promise<Walked[]> {
  const readers = chosen.map((one) => ({ one, reader: new CellReader(one.object, one.type, evidence) }));
  for (const { one, reader } of readers) reader.observe(one.cells);
  const walked = readers.map(({ one: { object, leaf, type, cells }, reader }) => ({
    object,
    leaf,
    type,
    cells: reader.read(cells),
  }));
  for (const { cells } of walked)
    for (const [place, cell] of cells.entries())
      if (cell.kind === 'ObjectIdentifier' && isByName(cell.text)) cells[place] = await withOidInNumbers(cell, names);
  return walked;
}
