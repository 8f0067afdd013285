import type { JSX } from 'preact';
import { save } from '../browser.js';
import { EXAMPLE } from '../example.js';
import { workbench } from '../state/file-set.js';
import { go } from '../state/route.js';
import { Button, CopyButton, FileButton, Progress } from '../ui/controls.js';
import { OptionControls, options } from './options.js';
import { curlForAll, zipOfAll } from './requests.js';

export async function showExample(): Promise<void> {
  await workbench.replaceWith([new File([EXAMPLE], 'EXAMPLE-TANK-MIB.txt')], 'The example has replaced your files.');
  go('translate');
}

async function clear(): Promise<void> {
  await workbench.replaceWith([], 'Your files were cleared.');
  go('translate');
}

export function Toolbar({
  format,
  isBusy,
  hasErrors,
}: {
  format: string;
  isBusy: boolean;
  hasErrors: boolean;
}): JSX.Element {
  const hasFiles = workbench.files.value.length > 0;
  const isBlocked = hasErrors && !options.value.keepGoing;
  return (
    <div class="toolbar">
      <FileButton primary onFiles={(files) => workbench.add(files)}>
        Open files…
      </FileButton>
      <Button onClick={showExample}>Example</Button>
      <Button disabled={!hasFiles} onClick={clear}>
        Clear
      </Button>
      {workbench.canUndo && (
        <Button title="Bring back the files that were here before" onClick={() => workbench.undo()}>
          Undo
        </Button>
      )}
      <OptionControls />
      <span class="grows">
        {isBusy && hasFiles && <Progress label={options.value.lint ? 'Linting' : 'Translating'} />}
      </span>
      <Button
        disabled={!hasFiles || isBlocked}
        title={isBlocked ? 'Mend the errors, or tick “Keep going”' : 'Every module, with all that it imports'}
        onClick={async () => save(`${format}.zip`, await zipOfAll(format))}
      >
        Download zip
      </Button>
      <span class="wide-only">
        <CopyButton text={hasFiles ? () => curlForAll(format) : undefined}>Copy curl</CopyButton>
      </span>
    </div>
  );
}
