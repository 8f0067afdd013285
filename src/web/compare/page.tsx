/** Two uploads or two cached revisions, side by side, with the changes that break YANG clients first. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { DiffReport, SideDiagnostic } from '../../jobs/diff/report.js';
import type { Change } from '../../tools/diff/change.js';
import { modulePath, posting, queryOf, reportFrom, storedBytes } from '../api.js';
import { cacheChanges, FileSet, formOf, workbench } from '../state/file-set.js';
import type { PageProps } from '../state/route.js';
import { options } from '../translate/options.js';
import { Check, Empty, Filter, Waiting } from '../ui/controls.js';
import { Diagnostics } from '../ui/diagnostics.js';
import { Missing } from '../ui/missing.js';
import { Split } from '../ui/split.js';
import { Tabs } from '../ui/tabs.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { Changes, entriesOf, holds } from './changes.js';
import { Side } from './side.js';

const SIDES = { old: new FileSet('old'), new: new FileSet('new') };
const PARTS = { changes: 'Changes', old: 'Old', new: 'New' };

function summaryOf({ changes, textChanges, modules, notCompared }: DiffReport): string {
  const breaking = changes.filter(({ yang }) => yang === 'breaking').length;
  const pollers = changes.filter(({ snmp }) => snmp === 'breaking').length;
  const illegal = changes.filter(({ smi }) => smi === 'illegal').length;
  return [
    `${counted(changes.length, 'change')} in ${counted(modules.length, 'module')}`,
    `${breaking} breaking for clients`,
    `${pollers} for pollers`,
    `${illegal} illegal`,
    counted(textChanges, 'changed text'),
    ...(notCompared.length > 0 ? [`${counted(notCompared.length, 'definition')} not compared`] : []),
  ].join(' · ');
}

const fromCache = async (reference: string, signal: AbortSignal): Promise<File[]> => [
  new File([await storedBytes(reference, signal)], `cache:${reference}`),
];

export function ComparePage({ parameters: { module, from, to } }: PageProps): JSX.Element {
  const [old, new_] = [SIDES.old.files.value, SIDES.new.files.value];
  const { profile } = options.value;
  const [texts, setTexts] = useState(false);
  const [filter, setFilter] = useState('');
  const [part, setPart] = useState('changes');
  const [scope, setScope] = useState<string>();
  const [current, setCurrent] = useState<Change>();
  const [fault, setFault] = useState<SideDiagnostic>();
  const cached = { old: from ? `${module}@${from}` : `${module}`, new: to ? `${module}@${to}` : `${module}` };
  const isReady = Boolean(module) || (old.length > 0 && new_.length > 0);
  const compare = async (signal: AbortSignal): Promise<DiffReport | undefined> => {
    if (!isReady) return undefined;
    const { file: imports, patch: importsPatch } = await formOf(workbench.files.value);
    const post = (sides: Record<string, readonly File[]>): Promise<DiffReport> =>
      reportFrom(`diff?${queryOf({ texts, profile, module })}`, posting({ ...sides, imports, importsPatch }, signal));
    if (!module) return post({ old, new: new_ });
    const query = queryOf({ from, to, texts, profile });
    const report = await reportFrom<DiffReport>(`${modulePath(module)}/diff?${query}`, { signal });
    if (report.missing.length === 0 || imports.length === 0) return report;
    // Only a POST can take the open files along.
    return post({ old: await fromCache(cached.old, signal), new: await fromCache(cached.new, signal) });
  };
  const diff = useRequest(compare, [module, from, to, SIDES.old.generation.value, SIDES.new.generation.value].join(), [
    texts,
    profile,
    cacheChanges.value,
    workbench.files.value,
  ]);
  const report = diff.value;
  const entries = useMemo(() => (report ? entriesOf(report, filter) : []), [report, filter]);
  const errors = useMemo(() => report?.diagnostics.filter(({ severity }) => severity === 'error') ?? [], [report]);
  const showsErrors = errors.length > 0 && (scope ? scope === 'errors' : report?.changes.length === 0);
  const chosen = current && entries.some((entry) => holds(entry, current)) ? current : entries[0]?.change;
  const placeOn = (side: 'old' | 'new') =>
    showsErrors ? (fault?.side === side ? fault : undefined) : (chosen?.cause ?? chosen)?.[side];

  const list = !isReady ? (
    <Empty>
      <h2>What does a new revision break?</h2>
      <p>
        Open the old and the new modules. Each change gets three verdicts: whether it breaks YANG clients, whether it
        breaks pollers, and whether the SMI allows it. Two revisions in the cache can be compared from there.
      </p>
    </Empty>
  ) : !report ? (
    <Waiting request={diff} label="Comparing" />
  ) : showsErrors ? (
    <Diagnostics diagnostics={errors} onChoose={(one) => setFault(errors.find((error) => error === one))} />
  ) : chosen ? (
    <Changes entries={entries} chosen={chosen} onChoose={setCurrent} />
  ) : (
    <Empty>
      {filter
        ? 'No change matches.'
        : errors.length > 0
          ? 'No change was found in what could be read.'
          : 'Nothing has changed that matters to a client.'}
    </Empty>
  );
  return (
    <div class={`page shows-${part}`}>
      {report && report.missing.length > 0 && (
        <Missing names={report.missing} onFiles={(files) => workbench.add(files)} />
      )}
      <Tabs label="Pane" class="parts" tabs={PARTS} chosen={part} onChoose={setPart} />
      <Split label="Height of the changes" share={42} stacked>
        <section class="pane" data-part="changes" aria-label="Changes">
          {report && (
            <div class="bar">
              {errors.length > 0 && (
                <Tabs
                  label="Show"
                  tabs={{ changes: 'Changes', errors: counted(errors.length, 'error') }}
                  chosen={showsErrors ? 'errors' : 'changes'}
                  onChoose={setScope}
                />
              )}
              <span class="grows wraps" role="status">
                {summaryOf(report)}
                {errors.length > 0 && <span class="error"> · what has errors was not compared in full</span>}
              </span>
              <Check title="List the changes to descriptions too" checked={texts} onChange={setTexts}>
                Texts
              </Check>
              <span class="narrow">
                <Filter label="Filter changes" value={filter} onInput={setFilter} />
              </span>
            </div>
          )}
          {list}
        </section>
        <Split label="Width of the old side" share={50}>
          <Side name="old" set={SIDES.old} cached={module && cached.old} place={placeOn('old')} />
          <Side name="new" set={SIDES.new} cached={module && cached.new} place={placeOn('new')} />
        </Split>
      </Split>
    </div>
  );
}
