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
  readonly isMember?: boolean;
}

export const holds = ({ change, several }: Row, wanted: Change): boolean =>
  several?.members.includes(wanted) ?? change === wanted;

/** Of an entry that the filter matches only in part, the changes are shown one by one. */
export function entriesOf({ changes, groups }: DiffReport, filter: string): Row[] {
  const wanted = filter.trim().toLowerCase();
  const matches = ({ module, name, code }: Change): boolean =>
    `${module} ${name} ${code}`.toLowerCase().includes(wanted);
  return groups.flatMap((group): Row[] => {
    const members = group.changes.flatMap((position) => changes[position] ?? []).filter(matches);
    const [change] = members;
    const isWhole = members.length > 1 && members.length === group.changes.length;
    return change && isWhole ? [{ change, several: { group, members } }] : members.map((one) => ({ change: one }));
  });
}

function render({ change, several }: Row): JSX.Element {
  const { module, name } = change;
  const { smi, yang, snmp, message } = several?.group ?? change;
  return (
    <>
      <span class="verdicts">
        <span class={`badge ${TONES[yang]}`}>{YANG[yang]}</span>
        <span class={`badge ${TONES[snmp]}`}>{SNMP[snmp]}</span>
        <span class={`badge ${TONES[smi]}`}>{smi}</span>
      </span>
      <b class="subject" title={module}>
        {several?.group.title ?? name ?? module}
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
