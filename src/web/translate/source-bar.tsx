import type { JSX } from 'preact';
import { sentName } from '../api.js';
import { baseName, save } from '../browser.js';
import { type Edit, formOf, savedName, workbench } from '../state/file-set.js';
import { Button } from '../ui/controls.js';
import type { ListedModule } from './entries.js';
import type { NamedSource } from './use-source.js';

async function savePatch(): Promise<void> {
  const [patch] = (await formOf(workbench.files.value)).patch;
  if (!patch) throw new Error('Your edits change no line, so there is no patch to save.');
  save(patch.name, patch);
}

function EditControls({ edit }: { edit: Edit }): JSX.Element {
  return (
    <>
      <span class="badge">edited</span>
      <Button title="Save this file with your changes" onClick={() => save(savedName(edit), edit.content)}>
        Save
      </Button>
      <Button title="Save all your edits as a patch, for --patch or the project file" onClick={savePatch}>
        Save patch
      </Button>
      <Button title="Go back to the file as you opened it" onClick={() => workbench.revert(edit.name)}>
        Revert
      </Button>
    </>
  );
}

export function SourceBar({
  entry,
  source,
}: {
  entry: ListedModule | undefined;
  source: NamedSource | undefined;
}): JSX.Element {
  const { upload, name = entry?.name ?? '' } = source ?? {};
  const isInArchive = upload !== undefined && name !== sentName({ name: upload });
  const title = isInArchive ? name : (upload ?? name);
  const edit = upload === undefined ? undefined : workbench.editOf(name);
  return (
    <>
      <h2 class="grows" title={title}>
        {baseName(title)}
      </h2>
      {entry?.supplied && <span class="badge">{entry.supplied.origin}</span>}
      {edit ? <EditControls edit={edit} /> : isInArchive && <span class="badge">in an archive</span>}
      {!(edit && isInArchive) && upload !== undefined && workbench.files.value.length > 1 && (
        <Button title={`Take ${upload} off the page`} onClick={() => workbench.close(upload)}>
          Close
        </Button>
      )}
    </>
  );
}
