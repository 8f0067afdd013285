/** The workbench: one list of modules sets the source, the result and the diagnostics. */
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { countOf } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { cacheChanges, workbench } from '../state/file-set.js';
import { change, type PageProps } from '../state/route.js';
import { Button, DropZone, Empty, Waiting } from '../ui/controls.js';
import { atLine, type Target } from '../ui/editor.js';
import { Split } from '../ui/split.js';
import { Tabs } from '../ui/tabs.js';
import { type Request, useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { Causes } from './causes.js';
import { DiagnosticsPane } from './diagnostics-pane.js';
import { entriesOf, type ListedModule, tallyOf } from './entries.js';
import { useDefinition } from './links.js';
import { ModuleList } from './module-list.js';
import { formatOf, ModuleView, viewIn } from './module-view.js';
import { options, setOptions } from './options.js';
import { shareDone } from './progress.js';
import { summaryOf, summaryOfZip, summaryTellsZip, type Translation, translationOf } from './requests.js';
import { SourceBar } from './source-bar.js';
import { showExample, Toolbar } from './toolbar.js';
import { useChosen } from './use-chosen.js';
import { useSource } from './use-source.js';

const TYPING_PAUSE_MS = 400;
const NO_ENTRIES: readonly ListedModule[] = [];

const add = (files: File[]): Promise<void> => workbench.add(files);

function WithoutResult({
  summary,
  translation,
  entry,
}: {
  summary: Request<unknown>;
  translation: Request<Translation>;
  entry: ListedModule | undefined;
}): JSX.Element {
  if (workbench.files.value.length === 0) {
    return (
      <Empty>
        <h2>SNMP MIBs to YANG</h2>
        <p>Paste a module, or drop a vendor's whole zip. The YANG appears here, linked to its source.</p>
        <Button onClick={showExample}>Try an example</Button>
      </Empty>
    );
  }
  if (!summary.value) return <Waiting request={summary} label="Translating" share={shareDone.value} />;
  if (!entry?.request) return <Empty>{entry?.diagnostics[0]?.message ?? 'Another file has the same module.'}</Empty>;
  if (translation.isBusy || translation.error) return <Waiting request={translation} label="Translating" />;
  if (!translation.value?.result)
    return <Empty>There is nothing to show in this format{entry.errors ? '; the diagnostics say why' : ''}.</Empty>;
  return (
    <Empty>
      <p>
        {entry.name} has {counted(countOf('error', translation.value.diagnostics), 'error')}, so its translation would
        not be whole.
      </p>
      <Button onClick={() => setOptions({ keepGoing: true })}>Show what could be translated</Button>
    </Empty>
  );
}

export function TranslatePage({ parameters }: PageProps): JSX.Element {
  const files = workbench.files.value;
  const { profile, strict, lint, keepGoing } = options.value;
  const generation = workbench.generation.value;
  const view = viewIn(parameters.view);
  const format = formatOf(view);
  const summary = useRequest(
    (signal) => summaryOf(files, signal),
    generation,
    [files, profile, strict, lint, keepGoing, cacheChanges.value],
    TYPING_PAUSE_MS,
  );
  const report = summary.value;
  const ofZip = useRequest(
    async (signal) => (files.length === 0 || summaryTellsZip(format) ? undefined : summaryOfZip(format, signal)),
    `${generation} ${format}`,
    [files, profile, strict, lint, keepGoing, cacheChanges.value],
    TYPING_PAUSE_MS,
  );
  const zip = summaryTellsZip(format) ? summary : ofZip;
  const entries = useMemo(() => (report ? entriesOf(report) : NO_ENTRIES), [report]);
  const { entry, held, hold } = useChosen(entries, parameters.module);
  const source = useSource(entry, held);
  const translation = useRequest(
    async (signal) => entry && translationOf(entry, format, signal),
    `${generation} ${entry?.key} ${format}`,
    [entry, options.value.extensionPrefix],
  );
  const { result } = translation.value ?? {};

  const [part, setPart] = useState('source');
  const [scope, setScope] = useState('module');
  const [pointed, setPointed] = useState<{ key: string; target: Target }>();
  // The source can be read before the reply says where to open it. Once the user types, that no longer matters.
  const opening = useRef({ line: 1, column: 1 });
  const named = useDefinition(result, entry?.key, parameters.name);
  if (held === undefined) opening.current = named ?? entry?.firstError ?? { line: entry?.line ?? 1, column: 1 };
  const { line, column } = opening.current;
  const start = useMemo(() => atLine(line, column), [source.value, parameters.module, parameters.name, line, column]);
  const choose = (chosen: ListedModule, isPressed: boolean): void => {
    hold(undefined);
    setPointed(undefined);
    setScope('module');
    change({ module: chosen.key, name: undefined }, !isPressed);
    if (isPressed) setPart(chosen.errors > 0 ? 'diagnostics' : 'result');
  };
  const goTo = (diagnostic: Diagnostic, isPressed: boolean): void => {
    const owner = entries.find(({ diagnostics }) => diagnostics.includes(diagnostic)) ?? entry;
    if (!owner) return;
    // The place belongs to the address, which typing does not change.
    const module = owner === entry ? parameters.module : owner.key;
    setPointed({ key: `${generation} ${module}`, target: atLine(diagnostic.line, diagnostic.column) });
    if (owner !== entry) {
      hold(undefined);
      change({ module, name: undefined }, !isPressed);
    }
    if (isPressed) setPart('source');
  };
  const edit = (text: string): void => {
    hold(source.value?.name);
    source.value?.onEdit?.(text);
  };

  const count = report?.diagnostics.length ?? 0;
  const parts = {
    modules: 'Modules',
    source: 'Source',
    result: 'Result',
    diagnostics: count > 0 ? `Faults (${count})` : 'Faults',
  };
  const withoutSource = entry?.supplied?.partial ? (
    <Empty>
      A built-in outline stands in for {entry.name}. It has only what other modules import most, and no descriptions.
      Add the real module to get all of it.
    </Empty>
  ) : source.isBusy || source.error ? (
    <Waiting request={source} label="Reading" />
  ) : !report ? (
    <Waiting request={summary} label="Reading" />
  ) : (
    <Empty>This file cannot be shown here.</Empty>
  );

  return (
    <DropZone class={`page shows-${part}`} onFiles={add}>
      <Toolbar format={format} isBusy={summary.isBusy} tally={zip.value && tallyOf(zip.value)} />
      {report && <Causes report={report} entries={entries} onFiles={add} onOpen={(error) => goTo(error, true)} />}
      <Tabs label="Pane" class="parts" tabs={parts} chosen={part} onChoose={setPart} />
      <Split label="Width of the list of modules" share={21}>
        <ModuleList entries={entries} chosen={entry} onChoose={choose} />
        <Split label="Height of the source and the result" share={67} stacked>
          <ModuleView
            sourceBar={<SourceBar entry={entry} source={source.value} />}
            source={
              source.value && {
                ...source.value,
                onEdit: source.value.onEdit && edit,
              }
            }
            sourceTarget={pointed?.key === `${generation} ${parameters.module}` ? pointed.target : start}
            view={view}
            result={result?.ok || keepGoing ? result : undefined}
            withoutSource={withoutSource}
            withoutResult={<WithoutResult summary={summary} translation={translation} entry={entry} />}
            onTurn={setPart}
          />
          {(count > 0 || Boolean(translation.value?.diagnostics.length) || part === 'diagnostics') && (
            <DiagnosticsPane
              all={report?.diagnostics}
              entry={entry}
              ofFormat={translation.value?.diagnostics}
              scope={scope}
              onScope={setScope}
              onChoose={goTo}
            />
          )}
        </Split>
      </Split>
    </DropZone>
  );
}
