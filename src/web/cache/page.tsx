/** The module cache. Any module that the service has can be shown here, a built-in one too. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Report } from '../../jobs/reports/report.js';
import { call, modulePath, queryOf, reportFrom } from '../api.js';
import { save } from '../browser.js';
import { cacheChanges, workbench } from '../state/file-set.js';
import { action } from '../state/notices.js';
import { change, go, type PageProps } from '../state/route.js';
import { storedText, typedFile } from '../state/texts.js';
import { useDefinition } from '../translate/links.js';
import { formatOf, ModuleView, viewIn } from '../translate/module-view.js';
import { options } from '../translate/options.js';
import { Button, DropZone, Empty, FileButton, Filter, Progress, Waiting } from '../ui/controls.js';
import { atLine } from '../ui/editor.js';
import { List } from '../ui/list.js';
import { Missing } from '../ui/missing.js';
import { Split } from '../ui/split.js';
import { Tabs } from '../ui/tabs.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { addToCache, type Listed, labelOf, listAll, openOnTranslate, removeFromCache } from './changes.js';

const PARTS = { modules: 'Modules', source: 'Source', result: 'Result' };

const render = ({ name, revision, size }: Listed): JSX.Element => (
  <>
    <span class="grows" title={name}>
      {name}
    </span>
    {size === undefined ? <span class="error">damaged</span> : <span class="faint">{revision ?? 'no revision'}</span>}
  </>
);

interface StoredProps extends PageProps {
  readonly reference: string;
  /** Its entry, and the other revisions of its name. */
  readonly entry: Listed | undefined;
  readonly others: readonly Listed[];
  readonly onTurn: (part: string) => void;
}

function Stored({ parameters, reference, entry, others, onTurn }: StoredProps): JSX.Element {
  const view = viewIn(parameters.view);
  const format = formatOf(view);
  const { profile, extensionPrefix } = options.value;
  const address = `${modulePath(reference)}?${queryOf({ format, profile, extensionPrefix, keepGoing: true })}`;
  const stored = useRequest((signal) => storedText(reference, signal), reference, [cacheChanges.value]);
  const text = stored.value;
  const report = useRequest((signal) => reportFrom<Report>(`${address}&positions=true`, { signal }), address, [
    cacheChanges.value,
  ]);
  const [name = ''] = reference.split('@');
  const [result] = report.value?.modules ?? [];
  const missing = report.value?.missing ?? [];
  const { line = 1, column } = useDefinition(result, reference, parameters.name) ?? {};
  const target = useMemo(() => atLine(line, column), [reference, parameters.name, line, column]);
  const other = others.findLast((one) => entry && labelOf(one) < labelOf(entry)) ?? others.at(-1);

  const edit = async (): Promise<void> => {
    await openOnTranslate(typedFile(text ?? '', name));
    go('translate', { module: name });
  };
  const download = async (): Promise<void> =>
    save(`${name}.zip`, await (await call(`${address}&withImports=true`, {}, 'application/zip')).blob());
  const compare = (): void => {
    const [from, to] = [entry, other].map((one) => one?.revision ?? '').sort();
    go('compare', { module: name, from: from || 'none', to });
  };
  const remove = async (): Promise<void> => {
    if (!entry || !(await removeFromCache(labelOf(entry)))) return;
    go('cache');
    onTurn('modules');
    cacheChanges.value++;
  };
  const sourceBar = (
    <>
      <h2 class="grows">{reference}</h2>
      {result && result.origin !== 'cache' && <span class="badge">{result.origin}</span>}
      {result?.ok === false && (
        <span class="badge error" title="The result is not whole. Open the module to see why.">
          has errors
        </span>
      )}
      <Button disabled={!text} title="Add it to the page Translate" onClick={edit}>
        Open
      </Button>
      {entry && other && (
        <Button title={`Compare it with ${labelOf(other)}`} onClick={compare}>
          Compare
        </Button>
      )}
      {entry && <Button onClick={remove}>Remove</Button>}
    </>
  );
  return (
    <ModuleView
      sourceBar={sourceBar}
      source={text === undefined ? undefined : { key: reference, text }}
      sourceTarget={target}
      view={view}
      result={result}
      advice={missing.length > 0 && <Missing names={missing} onFiles={addToCache} />}
      zipButton={<Button onClick={download}>Download zip{result?.ok === false && ' (with gaps)'}</Button>}
      withoutSource={<Waiting request={stored} label="Reading" />}
      withoutResult={
        report.value ? (
          <Empty>{report.value.diagnostics[0]?.message}</Empty>
        ) : (
          <Waiting request={report} label="Translating" />
        )
      }
      onTurn={onTurn}
    />
  );
}

export function CachePage({ parameters }: PageProps): JSX.Element {
  const { module: reference } = parameters;
  const list = useRequest(listAll, undefined, [cacheChanges.value]);
  const [filter, setFilter] = useState('');
  const [part, setPart] = useState(reference ? 'source' : 'modules');
  const [isAdding, setAdding] = useState(false);
  const all = list.value ?? [];
  const wanted = filter.trim().toLowerCase();
  const shown = useMemo(() => all.filter((one) => labelOf(one).toLowerCase().includes(wanted)), [list.value, wanted]);
  const namesakes = all.filter(({ name }) => name === reference?.split('@')[0]);
  const entry = namesakes.find((one) => labelOf(one) === reference);

  const add = async (files: readonly File[]): Promise<void> => {
    setAdding(true);
    await action(() => addToCache(files))();
    setAdding(false);
  };
  const choose = (chosen: Listed, isPressed: boolean): void => {
    change({ module: labelOf(chosen), name: undefined }, !isPressed);
    if (isPressed) setPart('result');
  };
  // A search still leads here, to a built-in module.
  if (list.value === null) {
    const side = part === 'modules' ? 'source' : part;
    return (
      <div class={`page shows-${side}`}>
        {reference && (
          <Tabs
            label="Pane"
            class="parts"
            tabs={{ source: PARTS.source, result: PARTS.result }}
            chosen={side}
            onChoose={setPart}
          />
        )}
        {reference ? (
          <Stored parameters={parameters} reference={reference} entry={undefined} others={[]} onTurn={setPart} />
        ) : (
          <Empty>This service runs without a module cache.</Empty>
        )}
      </div>
    );
  }
  return (
    <DropZone class={`page shows-${reference ? part : 'modules'}`} onFiles={add}>
      <div class="toolbar">
        <FileButton primary onFiles={add}>
          Add files…
        </FileButton>
        <Button
          disabled={workbench.files.value.length === 0}
          title="Those on the page Translate"
          onClick={() => add(workbench.files.value)}
        >
          Add the open files
        </Button>
        <span class="grows faint wide-only">What is here serves everyone's imports, searches and walks.</span>
        {isAdding && <Progress label="Adding" />}
      </div>
      {reference && <Tabs label="Pane" class="parts" tabs={PARTS} chosen={part} onChoose={setPart} />}
      <Split label="Width of the list of cached modules" share={24}>
        <section class="pane" data-part="modules" aria-label="Cached modules">
          <div class="bar">
            <Filter label="Filter by name or revision" value={filter} onInput={setFilter} />
          </div>
          {shown.length > 0 ? (
            <List
              label="Cached modules"
              class="module-rows"
              items={shown}
              chosen={entry}
              render={render}
              onChoose={choose}
            />
          ) : list.value ? (
            <Empty>{all.length > 0 ? 'No module matches.' : 'The cache is empty.'}</Empty>
          ) : (
            <Waiting request={list} label="Listing" />
          )}
          {all.length > 0 && (
            <p class="foot" role="status">
              {wanted && `${shown.length} of `}
              {counted(all.length, 'module')}
            </p>
          )}
        </section>
        {reference ? (
          <Stored
            parameters={parameters}
            reference={reference}
            entry={entry}
            others={namesakes.filter((one) => one !== entry)}
            onTurn={setPart}
          />
        ) : (
          <section class="pane" data-part="source" aria-label="Module">
            <Empty>
              <h2>The module cache</h2>
              <p>
                Drop modules or an archive here, and nobody has to send them again. Choose one to see its source and its
                YANG.
              </p>
            </Empty>
          </section>
        )}
      </Split>
    </DropZone>
  );
}
