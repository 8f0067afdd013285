/** RFC 7951 JSON as tables: one for each list, and one for the scalars of each container. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button, Empty, Filter, Scrolling } from '../ui/controls.js';
import { counted } from '../wording.js';

const ROWS_AT_FIRST = 50;
const TABLES_AT_FIRST = 30;

export type Members = Readonly<Record<string, unknown>>;

export interface Table {
  readonly path: string;
  readonly columns: readonly string[];
  readonly rows: readonly Members[];
  readonly remark?: string;
  /** What the filter finds it by, besides its heading. */
  readonly words: string;
}

export const withoutModule = (name: string): string => name.replace(/.*:/, '');
export const isInner = (value: unknown): value is object => typeof value === 'object' && value !== null;

function tablesIn(members: object, path: string): Table[] {
  const entries = Object.entries(members);
  const scalars = entries
    .filter(([, value]) => !isInner(value))
    .map(([name, value]) => ({ name: withoutModule(name), value }));
  const inner = entries.flatMap(([name, value]): Table[] => {
    const below = `${path}${path && ' / '}${withoutModule(name)}`;
    if (!Array.isArray(value)) return isInner(value) ? tablesIn(value, below) : [];
    const columns = new Set<string>();
    for (const row of value) for (const column in row) columns.add(column);
    const remark = counted(value.length, 'row');
    return [{ path: below, remark, columns: [...columns], rows: value, words: [...columns].join(' ') }];
  });
  const words = scalars.map(({ name }) => name).join(' ');
  return scalars.length > 0 ? [{ path, columns: ['name', 'value'], rows: scalars, words }, ...inner] : inner;
}

function TableView({ path, columns, rows, remark }: Table): JSX.Element {
  const [length, setLength] = useState(ROWS_AT_FIRST);
  return (
    <div class="table">
      <h3>
        {path} <span class="faint">{remark}</span>
      </h3>
      {rows.length > 0 && (
        <Scrolling label={path}>
          <table>
            <thead>
              <tr>
                {columns.map((column) => (
                  <th key={column}>{withoutModule(column)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {rows.slice(0, length).map((row, position) => (
                <tr key={position}>
                  {columns.map((column) => (
                    <td key={column}>{`${row[column] ?? ''}`}</td>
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

export function Tables({ json }: { json: string }): JSX.Element {
  const all = useMemo(() => tablesIn(JSON.parse(json), ''), [json]);
  if (all.length === 0) return <Empty>No value of this walk is in a module that the service has.</Empty>;
  return <TableList all={all} filterLabel="Filter by table or column" />;
}

export function TableList({ all, filterLabel }: { all: readonly Table[]; filterLabel: string }): JSX.Element {
  const [filter, setFilter] = useState('');
  const [length, setLength] = useState(TABLES_AT_FIRST);
  const wanted = filter.trim().toLowerCase();
  const shown = all.filter(({ path, remark = '', words }) =>
    `${path} ${remark} ${words}`.toLowerCase().includes(wanted),
  );
  return (
    <>
      <div class="bar">
        <Filter label={filterLabel} value={filter} onInput={setFilter} />
      </div>
      <Scrolling label="Tables" class="tables">
        {shown.slice(0, length).map((table) => (
          <TableView key={table.path} {...table} />
        ))}
        {shown.length > length && <Button onClick={() => setLength(length * 4)}>Show more tables</Button>}
      </Scrolling>
    </>
  );
}
