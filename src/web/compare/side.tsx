/** One side of a comparison: its files, and the source of the chosen change. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ChangePlace } from '../../tools/diff/change.js';
import { type FileSet, workbench } from '../state/file-set.js';
import { go } from '../state/route.js';
import { storedText, textIn, uploadOf } from '../state/texts.js';
import { DropZone, Empty, FileButton, Waiting } from '../ui/controls.js';
import { atLine, Editor } from '../ui/editor.js';
import { UndoButtons } from '../ui/undo.js';
import { useRequest } from '../ui/use-request.js';
import { counted } from '../wording.js';

interface SideProps {
  readonly name: 'old' | 'new';
  readonly set: FileSet;
  /** The module of the cache that stands in place of the files. */
  readonly cached: string | undefined;
  /** Null if the chosen change has no place on this side. */
  readonly place: ChangePlace | null | undefined;
}

async function textAt(file: string, files: readonly File[], signal: AbortSignal): Promise<string | undefined> {
  const [, stored] = /^(?:cache|built-in):(.*)/.exec(file) ?? [];
  if (stored) return storedText(stored, signal);
  const own = uploadOf(files, file);
  if (own) return textIn(own, file, signal);
  // It is an import, from the files on Translate.
  const edit = workbench.editOf(file);
  const upload = uploadOf(workbench.files.value, file);
  return edit ? edit.content.text() : upload && textIn(upload, file, signal);
}

export function Side({ name, set, cached, place }: SideProps): JSX.Element {
  const files = set.files.value;
  const source = useRequest(
    async (signal) => (place ? textAt(place.file, files, signal) : undefined),
    `${set.generation.value} ${place?.file}`,
  );
  const target = useMemo(() => (place ? atLine(place.line) : undefined), [place]);
  const open = async (given: File[]): Promise<void> => {
    await set.replaceWith(given, `The ${name} files were replaced.`);
    go('compare');
  };
  const described = cached ?? (files.length > 1 ? counted(files.length, 'file') : files[0]?.name);
  const title = name === 'old' ? 'Old' : 'New';
  return (
    <section class="pane" data-part={name} aria-label={title}>
      <DropZone class="fills" onFiles={open}>
        <div class="bar">
          <h2>{title}</h2>
          <span class="grows faint" title={place?.file}>
            {place?.file.replace(/^cache:/, '') ?? described}
          </span>
          {!cached && <UndoButtons set={set} />}
          <FileButton primary={!described} onFiles={open}>
            Open {name}…
          </FileButton>
        </div>
        {source.value !== undefined ? (
          <Editor label={`${title} source`} language="smi" text={source.value} target={target} />
        ) : place && (source.isBusy || source.error) ? (
          <Waiting request={source} label="Reading" />
        ) : (
          <Empty>
            {place
              ? 'This file cannot be shown here.'
              : place === null
                ? `The ${name} side does not have this.`
                : (described ?? `Drop the ${name} module, folder or zip here.`)}
          </Empty>
        )}
      </DropZone>
    </section>
  );
}
