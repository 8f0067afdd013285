import type { JSX } from 'preact';
import { workbench } from '../state/file-set.js';
import { Button } from '../ui/controls.js';
import type { Entry } from './entries.js';
import type { NamedSource } from './use-source.js';

export function SourceBar({
  entry,
  source,
}: {
  entry: Entry | undefined;
  source: NamedSource | undefined;
}): JSX.Element {
  const upload = source?.upload;
  const path = source?.isEditable ? upload : source?.name;
  return (
    <>
      <h2 class="grows" title={path}>
        {path?.replace(/.*\//, '') ?? entry?.name}
      </h2>
      {entry?.supplied ? (
        <span class="badge">{entry.supplied.origin}</span>
      ) : (
        source && !source.isEditable && <span class="badge">in an archive, read-only</span>
      )}
      {upload !== undefined && workbench.files.value.length > 1 && (
        <Button title={`Take ${upload} off the page`} onClick={() => workbench.close(upload)}>
          Close
        </Button>
      )}
    </>
  );
}
