/** A pasted walk or log of traps as YANG data. It is read with the modules on the page Translate, and with those of the service. */

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { call, posting, queryOf, sentName } from '../api.js';
import { save } from '../browser.js';
import { cacheChanges, FileSet, formOf, workbench } from '../state/file-set.js';
import { kept } from '../state/kept.js';
import { notice } from '../state/notices.js';
import { change, type PageProps } from '../state/route.js';
import { textIn } from '../state/texts.js';
import { options } from '../translate/options.js';
import { modulesIn } from '../translate/requests.js';
import { Button, Check, CopyButton, DropZone, Empty, FileButton, Progress, Waiting } from '../ui/controls.js';
import { atLine, Editor, type Target } from '../ui/editor.js';
import { Missing } from '../ui/missing.js';
import { Split } from '../ui/split.js';
import { Tabs } from '../ui/tabs.js';
import { UndoButtons } from '../ui/undo.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';
import { convert, isOfTraps, pathOf, whyNoWalk } from './convert.js';
import { EXAMPLE_WALK } from './example.js';
import { LeftOut, TrapFaults } from './left-out.js';
import { Tables } from './tables.js';

const walks = new FileSet('walk');
const TYPING_PAUSE_MS = 400;
const PARTS = { source: 'Walk', result: 'Data', diagnostics: 'Left out' };

const choices = kept('walk-options', { widen: false, readable: true });

function choose(changed: Partial<typeof choices.value>): void {
  choices.value = { ...choices.value, ...changed };
}

const openWalk = (file: File): Promise<void> => walks.replaceWith([file], 'Your walk was replaced.');

/** The first walk among the files takes the place of the open one. MIBs join the open files, and all else is refused. */
async function open(files: File[]): Promise<void> {
  let refusal: string | undefined;
  let walk: File | undefined;
  // The files of a dropped folder are taken for MIBs.
  for (const file of files.filter(({ name }) => !name.includes('/'))) {
    refusal = await whyNoWalk(file);
    if (refusal !== undefined) continue;
    walk = file;
    break;
  }
  if (walk) await openWalk(walk);
  const others = files.filter((file) => file !== walk);
  if (others.length === 0) return;
  const { size } = await modulesIn(others, new AbortController().signal);
  if (size === 0) {
    const why = walk ? 'only one walk can be open, and the other files hold no MIB' : (refusal ?? 'it holds no MIB');
    throw new Error(`${others.at(-1)?.name} was not opened: ${why}`);
  }
  await workbench.add(others);
  notice.value ??= { text: `${counted(size, 'module')} added to your open files.` };
}

/** Net-SNMP writes `iso` for the first arc if it has no MIBs. */
const atSubtree = (oid: string): Target => ({
  offsetIn(doc) {
    const pattern = oid.replace(/[^\w-]/g, '\\$&').replace(/^1\\/, '(?:1|iso)\\');
    const at = doc.toString().search(new RegExp(String.raw`^\.?${pattern}(?!\d)`, 'm'));
    return at < 0 ? undefined : at;
  },
});

export function WalkPage({ parameters }: PageProps): JSX.Element {
  const view = parameters.view === 'json' ? 'json' : 'tables';
  const [walk] = walks.files.value;
  const generation = walks.generation.value;
  const modules = workbench.files.value;
  const { profile, extensionPrefix } = options.value;
  const { widen, readable } = choices.value;
  const [part, setPart] = useState('source');
  const [target, setTarget] = useState<Target>();
  const name = walk?.name ?? 'pasted.walk';
  const query = queryOf({ keepGoing: true, widen, profile, extensionPrefix });
  // The service may have this on by default.
  query.set('readable', `${readable}`);
  const post = async (signal?: AbortSignal): Promise<RequestInit> =>
    posting({ walk: walks.files.value, ...(await formOf(modules)) }, signal);

  const text = useRequest(async (signal) => (walk ? textIn(walk, undefined, signal) : ''), generation);
  const data = useRequest(
    async (signal) => walk && convert(query, await post(signal)),
    generation,
    [walk, modules, `${query}`, cacheChanges.value],
    TYPING_PAUSE_MS,
  );
  const report = data.value;
  const content = report?.content;
  const route = isOfTraps(report) ? 'traps' : 'data';
  const hasUnknown = (isOfTraps(report) ? report.traps : report?.values)?.unknown !== 0;
  const showLine = ({ file, line }: Diagnostic): void => {
    if (walk && file === sentName(walk)) setTarget(atLine(line));
  };

  return (
    <DropZone class={`page shows-${part}`} onFiles={open}>
      <div class="toolbar">
        <FileButton primary onFiles={open}>
          Open a walk or trap log…
        </FileButton>
        <FileButton onFiles={(files) => workbench.add(files)}>Add MIBs…</FileButton>
        <Button onClick={() => openWalk(new File([EXAMPLE_WALK], 'example.walk'))}>Example</Button>
        <Button disabled={!walk} onClick={() => walks.replaceWith([], 'Your walk was cleared.')}>
          Clear
        </Button>
        <UndoButtons set={walks} />
        <Check
          title="Keep values that do not fit their type, by deviations"
          checked={widen}
          onChange={(on) => choose({ widen: on })}
        >
          Widen
        </Check>
        <Check
          title="Show addresses, dates, floats and text as people read them, by deviations"
          checked={readable}
          onChange={(on) => choose({ readable: on })}
        >
          Readable
        </Check>
        <span class="grows faint wide-only">
          {data.isBusy && walk ? (
            <Progress label="Converting" />
          ) : (
            `It is read with the service's modules${modules.length > 0 ? `, and your ${counted(modules.length, 'open file')}` : ''}.`
          )}
        </span>
        <Button
          disabled={content === undefined}
          title="The data, with the YANG that it needs"
          onClick={async () =>
            save(`${route}.zip`, await (await call(pathOf(route, query), await post(), 'application/zip')).blob())
          }
        >
          Download zip
        </Button>
      </div>
      {report && (report.missing.length > 0 || hasUnknown) && (
        <Missing names={report.missing} onFiles={(files) => workbench.add(files)} />
      )}
      <Tabs label="Pane" class="parts" tabs={PARTS} chosen={part} onChoose={setPart} />
      <Split label="Height of the walk and the data" share={72} stacked>
        <Split label="Width of the walk" share={38}>
          <section class="pane" data-part="source" aria-label="Walk">
            <div class="bar">
              <h2 class="grows">{name}</h2>
              {walk && <span class="faint">A link to this page lacks your walk.</span>}
            </div>
            {text.value !== undefined && (
              <Editor
                key={generation}
                label="Walk"
                language="plain"
                text={text.value}
                hint="Paste what snmpwalk printed, or what snmptrapd logged."
                target={target}
                onEdit={(typed) => walks.edit(name, typed)}
              />
            )}
          </section>
          <section class="pane" data-part="result" aria-label="Data">
            <div class="bar">
              <Tabs
                label="Form of the data"
                tabs={{ tables: 'Tables', json: 'JSON' }}
                chosen={view}
                onChoose={(chosen) => change({ view: chosen })}
              />
              <span class="grows" />
              <CopyButton text={content === undefined ? undefined : () => content}>Copy JSON</CopyButton>
            </div>
            {content !== undefined ? (
              view === 'json' ? (
                <Editor label="JSON" language="json" text={content} />
              ) : (
                <Tables tables={report?.tables ?? []} areTraps={isOfTraps(report)} />
              )
            ) : !walk ? (
              <Empty>
                <h2>A device's values as YANG data</h2>
                <p>
                  Paste a walk, or the log of snmptrapd. Its values appear here as tables and as JSON, with all that was
                  unknown or rejected.
                </p>
              </Empty>
            ) : report ? (
              <Empty>{report.diagnostics[0]?.message}</Empty>
            ) : (
              <Waiting request={data} label="Converting" />
            )}
          </section>
        </Split>
        {isOfTraps(report) ? (
          <TrapFaults report={report} onDiagnostic={showLine} />
        ) : report ? (
          <LeftOut report={report} onDiagnostic={showLine} onUnknown={({ oid }) => setTarget(atSubtree(oid))} />
        ) : (
          part === 'diagnostics' && (
            <section class="pane" data-part="diagnostics" aria-label="Left out">
              <Empty>Values that are unknown or rejected are listed here.</Empty>
            </section>
          )
        )}
      </Split>
    </DropZone>
  );
}
