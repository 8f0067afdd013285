/** What a walk holds beyond the data: the values that were rejected, and those that no module defines. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DataReport, UnknownSubtree } from '../../jobs/data/report.js';
import type { TrapsReport } from '../../jobs/traps/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { Empty } from '../ui/controls.js';
import { Diagnostics } from '../ui/diagnostics.js';
import { List } from '../ui/list.js';
import { Tabs } from '../ui/tabs.js';
import { counted } from '../wording.js';

interface LeftOutProps {
  readonly report: DataReport;
  readonly onDiagnostic: (diagnostic: Diagnostic) => void;
  readonly onUnknown: (subtree: UnknownSubtree) => void;
}

const render = ({ oid, under, count, module, neededBy }: UnknownSubtree): JSX.Element => (
  <>
    <span class="place">{counted(count, 'value')}</span>
    <b>{oid}</b>
    {module && (
      <span class="needed">
        {neededBy} needs {module}
      </span>
    )}
    <span class="grows faint">{under && `under ${under}`}</span>
  </>
);

interface TrapFaultsProps extends Pick<LeftOutProps, 'onDiagnostic'> {
  readonly report: TrapsReport;
}

/** What is unknown in a trap is shown with that trap. */
export function TrapFaults({ report: { traps, diagnostics }, onDiagnostic }: TrapFaultsProps): JSX.Element {
  return (
    <section class="pane" data-part="diagnostics" aria-label="Left out">
      <div class="bar low">
        <h2 class="grows">
          {traps.unknown.toLocaleString('en')} unknown, {traps.unreadable.toLocaleString('en')} unreadable
        </h2>
        <span class="faint counts" role="status">
          {traps.converted.toLocaleString('en')} of {counted(traps.total, 'trap')} converted
        </span>
      </div>
      {diagnostics.length > 0 ? (
        <Diagnostics diagnostics={diagnostics} onChoose={onDiagnostic} />
      ) : (
        <Empty>Every trap has become a notification.</Empty>
      )}
    </section>
  );
}

export function LeftOut({
  report: { values, unknown, diagnostics },
  onDiagnostic,
  onUnknown,
}: LeftOutProps): JSX.Element {
  const [choice, setChoice] = useState<string>();
  const [chosen, setChosen] = useState<UnknownSubtree>();
  const tab = choice ?? (diagnostics.length === 0 && unknown.length > 0 ? 'unknown' : 'rejected');
  const choose = (subtree: UnknownSubtree): void => {
    setChosen(subtree);
    onUnknown(subtree);
  };
  const tabs = {
    rejected: `${values.rejected.toLocaleString('en')} rejected`,
    unknown: `${values.unknown.toLocaleString('en')} unknown`,
  };
  return (
    <section class="pane" data-part="diagnostics" aria-label="Left out">
      <div class="bar low">
        <Tabs label="Left out" tabs={tabs} chosen={tab} onChoose={setChoice} />
        <span class="grows" />
        <span class="faint counts" role="status">
          {values.converted.toLocaleString('en')} of {counted(values.total, 'value')} converted
        </span>
      </div>
      {tab === 'rejected' &&
        (diagnostics.length > 0 ? (
          <Diagnostics diagnostics={diagnostics} onChoose={onDiagnostic} />
        ) : (
          <Empty>Every value fits its type.</Empty>
        ))}
      {tab === 'unknown' &&
        (unknown.length > 0 ? (
          <List
            label="Subtrees that no module defines"
            class="unknown-rows"
            items={unknown}
            chosen={chosen}
            render={render}
            onChoose={choose}
          />
        ) : (
          <Empty>Every value is in a known module.</Empty>
        ))}
    </section>
  );
}
