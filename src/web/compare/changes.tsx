/** The changes by cause, each with its three verdicts. An entry of several changes opens to show them. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DiffReport } from '../../jobs/diff/report.js';
import type { Change } from '../../tools/diff/change.js';
import type { ChangeGroup } from '../../tools/diff/groups.js';
import { Fields, Scrolling } from '../ui/controls.js';
import { List } from '../ui/list.js';

const YANG = { breaking: 'breaks clients', compatible: 'compatible', none: 'same YANG' };
const SNMP = { breaking: 'breaks pollers', compatible: 'pollers work', none: 'same SNMP' };
const TONES = { breaking: 'error', compatible: 'ok', none: '', illegal: 'warning', legal: '' };

export interface Row {
  readonly change: Change;
  /** Set if the row stands for several changes. */
  readonly several?: { readonly group: ChangeGroup; readonly members: readonly Change[] };
  /** The message of its entry, which says more than that of a change. */
  readonly message?: string;
  readonly isMember?: boolean;
}

export const holds = ({ change, several }: Row, wanted: Change): boolean =>
  several?.members.includes(wanted) ?? change === wanted;

function cellsOf({ change, several, message = change.message }: Row) {
  const { smi, yang, snmp } = several?.group ?? change;
  const subject = several?.group.title ?? change.name ?? change.module;
  return { smi, yang, snmp, subject, message };
}

/** What a row says, and the names that its details add. */
function textOf(row: Row): string {
  const { smi, yang, snmp, subject, message } = cellsOf(row);
  const { module, code, movedNames = [], objects = [] } = row.change;
  return [YANG[yang], SNMP[snmp], smi, subject, message, module, code, ...movedNames, ...objects].join(' ');
}

/** Of an entry that the filter matches only in part, the changes are shown one by one. */
export function entriesOf({ changes, groups }: DiffReport, filter: string): Row[] {
  const wanted = filter.trim().toLowerCase();
  const matches = (row: Row): boolean => textOf(row).toLowerCase().includes(wanted);
  return groups.flatMap((group): Row[] => {
    const members = group.changes.flatMap((position) => changes[position] ?? []);
    const found = members.map((change) => ({ change })).filter(matches);
    const [change] = members;
    if (!change) return [];
    const whole = { change, message: group.message, ...(members.length > 1 && { several: { group, members } }) };
    return found.length === members.length || (found.length === 0 && matches(whole)) ? [whole] : found;
  });
}

function render(row: Row): JSX.Element {
  const { smi, yang, snmp, subject, message } = cellsOf(row);
  return (
    <>
      <span class="verdicts">
        <span class={`badge ${TONES[yang]}`}>{YANG[yang]}</span>
        <span class={`badge ${TONES[snmp]}`}>{SNMP[snmp]}</span>
        <span class={`badge ${TONES[smi]}`}>{smi}</span>
      </span>
      <b class="subject" title={row.change.module}>
        {subject}
      </b>
      <span class="grows">{message}</span>
    </>
  );
}

function Details({ change }: { change: Change }): JSX.Element {
  return (
    <Scrolling label="Change" class="explanation">
      <h3>{change.code}</h3>
      <p>{change.message}</p>
      <Fields
        fields={[
          ['Module', change.module],
          ['YANG', `${YANG[change.yang]} (${change.sections.yang})`],
          ['SNMP', SNMP[change.snmp]],
          ['SMI', `${change.smi} (${change.sections.smi})`],
          ['Path', change.path],
          ['Moved with it', change.movedNames?.join(', ')],
          ['Cause', change.cause?.name],
          ['Reaches', change.objects?.join(', ')],
        ]}
      />
    </Scrolling>
  );
}

interface ChangesProps {
  readonly entries: readonly Row[];
  readonly chosen: Change;
  readonly onChoose: (change: Change) => void;
}

export function Changes({ entries, chosen, onChoose }: ChangesProps): JSX.Element {
  const [open, setOpen] = useState<Row>();
  const [last, setLast] = useState<Row>();
  const rows = useMemo(() => {
    const members = open?.several?.members.map((change): Row => ({ change, isMember: true })) ?? [];
    return entries.flatMap((entry) => (entry === open ? [entry, ...members] : entry));
  }, [entries, open]);
  const current = last?.change === chosen && rows.includes(last) ? last : rows.find((row) => holds(row, chosen));
  const choose = (row: Row, isPressed: boolean): void => {
    if (isPressed && row.several) setOpen(row === open ? undefined : row);
    setLast(row);
    onChoose(row.change);
  };
  return (
    <div class="diagnostics">
      <List
        label="Changes"
        class="change-rows"
        wraps
        items={rows}
        chosen={current}
        render={render}
        onChoose={choose}
        nesting={(row) => ({ level: row.isMember ? 2 : 1, isOpen: row.several && row === open })}
      />
      <Details change={chosen} />
    </div>
  );
}
