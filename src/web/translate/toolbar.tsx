import type { JSX } from 'preact';
import { save } from '../browser.js';
import { EXAMPLE } from '../example.js';
import { workbench } from '../state/file-set.js';
import { go } from '../state/route.js';
import { typedFile } from '../state/texts.js';
import { Button, CopyButton, FileButton, Progress } from '../ui/controls.js';
import { UndoButtons } from '../ui/undo.js';
import { counted } from '../wording.js';
import type { Tally } from './entries.js';
import { OptionControls, options } from './options.js';
import { shareDone } from './progress.js';
import { curlForZip, zipOf } from './requests.js';

export async function showExample(): Promise<void> {
  await workbench.replaceWith([typedFile(EXAMPLE, 'EXAMPLE-TANK-MIB.txt')], 'The example has replaced your files.');
  go('translate');
}

async function clear(): Promise<void> {
  await workbench.replaceWith([], 'Your files were cleared.');
  go('translate');
}

interface ToolbarProps {
  readonly format: string;
  readonly isBusy: boolean;
  /** What the zip would hold, once that is known. */
  readonly tally: Tally | undefined;
}

function Downloads({ format, tally }: Omit<ToolbarProps, 'isBusy'>): JSX.Element {
  const { keepGoing } = options.value;
  const download = async (withRest: boolean): Promise<void> => save(`${format}.zip`, await zipOf(format, withRest));
  const hasRest = tally && tally.written < tally.total;
  const count =
    tally &&
    (hasRest
      ? `${tally.written.toLocaleString('en')} of ${tally.total.toLocaleString('en')}`
      : counted(tally.total, 'module'));
  const gaps = tally?.withGaps ? `, ${tally.withGaps.toLocaleString('en')} with gaps` : '';
  return (
    <span class="downloads">
      <Button
        disabled={workbench.files.value.length === 0 || tally?.written === 0}
        title={`${keepGoing ? 'All that can be translated' : 'The modules without errors'}, with all that they import`}
        onClick={() => download(keepGoing)}
      >
        Download zip{count && ` (${count}${gaps})`}
      </Button>
      {hasRest && !keepGoing && (
        <Button
          title="Also the modules with errors, without what could not be translated"
          onClick={() => download(true)}
        >
          Download all, with gaps
        </Button>
      )}
    </span>
  );
}

export function Toolbar({ format, isBusy, tally }: ToolbarProps): JSX.Element {
  const hasFiles = workbench.files.value.length > 0;
  return (
    <div class="toolbar">
      <FileButton primary onFiles={(files) => workbench.add(files)}>
        Open files…
      </FileButton>
      <Button onClick={showExample}>Example</Button>
      <Button disabled={!hasFiles} onClick={clear}>
        Clear
      </Button>
      <UndoButtons set={workbench} />
      <OptionControls />
      <span class="grows">
        {isBusy && hasFiles && (
          <Progress label={options.value.lint ? 'Linting' : 'Translating'} share={shareDone.value} />
        )}
      </span>
      <Downloads format={format} tally={tally} />
      <span class="wide-only">
        <CopyButton text={hasFiles ? () => curlForZip(format) : undefined}>Copy curl</CopyButton>
      </span>
    </div>
  );
}
