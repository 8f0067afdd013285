/** The changes by cause, each with its three verdicts. An entry of several changes opens to show them. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Change } from '../../diff/change.js';
import { describe, describeGroup, type Group, gravestOf, modulesOf } from '../../diff/groups.js';
import { Fields, Scrolling } from '../ui/controls.js';
import { List } from '../ui/list.js';

const YANG = { breaking: 'breaks clients', compatible: 'compatible', none: 'same YANG' };
const SNMP = { breaking: 'breaks pollers', compatible: 'pollers work', none: 'same SNMP' };
const TONES = { breaking: 'error', compatible: 'ok', none: '', illegal: 'warning', legal: '' };

interface Row {
  readonly change: Change;
  readonly group: Group;
  readonly level: 1 | 2;
}

const standsForSeveral = ({ group, level }: Row): boolean => level === 1 && group.length > 1;

function render(row: Row): JSX.Element {
  const { module, name } = row.change;
  const { smi, yang, snmp } = standsForSeveral(row) ? gravestOf(row.group) : row.change;
  return (
    <>
      <span class="verdicts">
        <span class={`badge ${TONES[yang]}`}>{YANG[yang]}</span>
        <span class={`badge ${TONES[snmp]}`}>{SNMP[snmp]}</span>
        <span class={`badge ${TONES[smi]}`}>{smi}</span>
      </span>
      <b class="subject" title={module}>
        {standsForSeveral(row) ? modulesOf(row.group) : (name ?? module)}
      </b>
      <span class="grows">{standsForSeveral(row) ? describeGroup(row.group) : describe(row.change)}</span>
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
  readonly groups: readonly Group[];
  readonly chosen: Change;
  readonly onChoose: (change: Change) => void;
}

export function Changes({ groups, chosen, onChoose }: ChangesProps): JSX.Element {
  const [open, setOpen] = useState<Group>();
  const [level, setLevel] = useState(1);
  const rows = useMemo(
    () =>
      groups.flatMap((group): Row[] => [
        { change: group[0], group, level: 1 },
        ...(group === open ? group.map((change): Row => ({ change, group, level: 2 })) : []),
      ]),
    [groups, open],
  );
  const current =
    rows.find((row) => row.change === chosen && row.level === level) ??
    rows.find(({ group }) => group.includes(chosen));
  const choose = (row: Row, isPressed: boolean): void => {
    if (isPressed && standsForSeveral(row)) setOpen(row.group === open ? undefined : row.group);
    setLevel(row.level);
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
        nesting={(row) => ({ level: row.level, isOpen: standsForSeveral(row) ? row.group === open : undefined })}
      />
      <Details change={chosen} />
    </div>
  );
}
