/** The service's tables of a walk or a log, with a filter. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ValueTable } from '../../tools/formats/json-types.js';
import { Button, Empty, Filter, Scrolling } from '../ui/controls.js';

const ROWS_AT_FIRST = 50;
const TABLES_AT_FIRST = 30;

function TableView({ title, columns, rows, remark }: ValueTable): JSX.Element {
  const [length, setLength] = useState(ROWS_AT_FIRST);
  return (
    <div class="table">
      <h3>
        {title} <span class="faint">{remark}</span>
      </h3>
      {rows.length > 0 && (
        <Scrolling label={title}>
          <table>
            <thead>
              <tr>
                {columns.map((column, place) => (
                  <th key={place}>{column}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, length).map((row, position) => (
                <tr key={position}>
                  {row.map((value, place) => (
                    <td key={place}>{value}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        </Scrolling>
      )}
      {rows.length > length && <Button onClick={() => setLength(length * 4)}>Show more rows</Button>}
    </div>
  );
}

/** A table that matches by its values keeps only those rows, but a trap stays whole. */
function filtered(tables: readonly ValueTable[], wanted: string, areTraps: boolean): ValueTable[] {
  const matches = (texts: readonly string[]): boolean => texts.some((text) => text.toLowerCase().includes(wanted));
  return tables.flatMap((table, position) => {
    const title = areTraps ? `${position + 1}. ${table.title}` : table.title;
    if (matches([title, table.remark, ...table.columns])) return { ...table, title };
    const rows = table.rows.filter(matches);
    return rows.length === 0 ? [] : { ...table, title, rows: areTraps ? table.rows : rows };
  });
}

export function Tables({ tables, areTraps }: { tables: readonly ValueTable[]; areTraps: boolean }): JSX.Element {
  const [filter, setFilter] = useState('');
  const [length, setLength] = useState(TABLES_AT_FIRST);
  const shown = useMemo(() => filtered(tables, filter.trim().toLowerCase(), areTraps), [tables, filter]);
  if (tables.length === 0)
    return <Empty>{areTraps ? 'This log has no trap.' : 'No value of this walk is in a known module.'}</Empty>;
  const label = areTraps ? 'Filter by trap, sender or value' : 'Filter by table, column or value';
  return (
    <>
      <div class="bar">
        <Filter label={label} value={filter} onInput={setFilter} />
      </div>
      <Scrolling label="Tables" class="tables">
        {shown.slice(0, length).map((table) => (
          <TableView key={table.title} {...table} />
        ))}
        {shown.length === 0 && <p class="faint">Nothing matches the filter.</p>}
        {shown.length > length && <Button onClick={() => setLength(length * 4)}>Show more tables</Button>}
      </Scrolling>
    </>
  );
}
