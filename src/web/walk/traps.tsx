/** The lines that `traps` writes, as one table of values for each trap. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { Empty } from '../ui/controls.js';
import { isInner, type Members, type Table, TableList, withoutModule } from './tables.js';

interface TrapLine {
  readonly agent?: string;
  /** Only a trap that no module defines has it here. */
  readonly eventTime?: string;
  readonly 'ietf-restconf:notification'?: Members;
  readonly data?: Members;
  readonly unknown?: readonly { oid: string; text: string; reason: string }[];
}

const leavesIn = (members: object): { name: string; value: unknown }[] =>
  Object.entries(members).flatMap(([name, value]) =>
    isInner(value) ? leavesIn(value) : { name: withoutModule(name), value },
  );

/** Each object of a notification repeats the keys of its row, so a name with one value is shown once. */
const distinctLeavesIn = (members: object): Members[] => [
  ...new Map(leavesIn(members).map((leaf) => [JSON.stringify(leaf), leaf])).values(),
];

function tableOf(line: string, position: number): Table {
  const trap: TrapLine = JSON.parse(line);
  const { eventTime = trap.eventTime, ...notification } = trap['ietf-restconf:notification'] ?? {};
  const [name = 'Unknown trap'] = Object.keys(notification);
  const unknown = (trap.unknown ?? []).map(({ oid, text, reason }) => ({ name: oid, value: text, note: reason }));
  const rows = [...distinctLeavesIn(notification), ...leavesIn(trap.data ?? {}), ...unknown];
  return {
    path: `${position + 1}. ${name}`,
    remark: `${trap.agent ? `from ${trap.agent} ` : ''}at ${eventTime}`,
    columns: ['name', 'value', ...(unknown.length > 0 ? ['note'] : [])],
    rows,
    words: rows.flatMap((row) => Object.values(row)).join(' '),
  };
}

export function Traps({ lines }: { lines: string }): JSX.Element {
  const tables = useMemo(() => lines.split('\n').filter(Boolean).map(tableOf), [lines]);
  if (tables.length === 0) return <Empty>This log has no trap.</Empty>;
  return <TableList all={tables} filterLabel="Filter by trap, sender or value" />;
}
