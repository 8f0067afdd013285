import type { JSX } from 'preact';
import { baseName, save } from '../browser.js';
import { isEdit, workbench } from '../state/file-set.js';
import { Button } from '../ui/controls.js';
import type { ListedModule } from './entries.js';
import type { NamedSource } from './use-source.js';

function EditControls({ edit }: { edit: File }): JSX.Element {
  const name = baseName(edit.name);
  return (
    <>
      <span class="badge">edited</span>
      <Button title="Save this file with your changes" onClick={() => save(name, edit)}>
        Save
      </Button>
      <Button
        title="Go back to the file in the archive"
        onClick={() => workbench.close(edit.name, `Your changes to ${name} were dropped.`)}
      >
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
  const files = workbench.files.value;
  const { upload, path } = source ?? {};
  const title = path ?? source?.name ?? entry?.name ?? '';
  const edit = files.find((file) => file.name === path && isEdit(file, files));
  return (
    <>
      <h2 class="grows" title={title}>
        {baseName(title)}
      </h2>
      {entry?.supplied && <span class="badge">{entry.supplied.origin}</span>}
      {edit ? <EditControls edit={edit} /> : upload !== path && <span class="badge">in an archive</span>}
      {!edit && upload !== undefined && files.length > 1 && (
        <Button title={`Take ${upload} off the page`} onClick={() => workbench.close(upload)}>
          Close
        </Button>
      )}
    </>
  );
}
