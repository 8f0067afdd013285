import { sentName, storedBytes } from '../api.js';
import { contentsOf, textOf, workbench } from '../state/file-set.js';
import { type Request, useRequest } from '../ui/use-request.js';
import type { ListedModule } from './entries.js';
import type { Source } from './module-view.js';

const PASTED = 'pasted.mib';
const HINT = 'Paste a MIB, or drop files or a zip.';

export interface NamedSource extends Omit<Source, 'onEdit'> {
  /** As the service names it. */
  readonly name: string;
  /** The open file that it is, or is in. An import that the service has supplied has none. */
  readonly upload?: string;
  /** Where an edit is kept. Without it, the text is read-only. */
  readonly path?: string;
}

async function sourceOf(
  entry: ListedModule | undefined,
  name: string,
  key: string,
  signal: AbortSignal,
): Promise<NamedSource | undefined> {
  if (entry?.supplied)
    return entry.supplied.partial ? undefined : { key, name, text: textOf(await storedBytes(name, signal)) };
  const contents = await contentsOf(workbench.files.value);
  const file = contents.get(name) ?? (entry ? undefined : contents.values().next().value);
  if (file)
    return {
      key,
      name: file.name,
      upload: file.upload,
      path: file.path,
      text: textOf(file.read()),
      hint: HINT,
    };
  return workbench.files.value.length > 0 ? undefined : { key, name, upload: name, path: name, text: '', hint: HINT };
}

/** It is read again only when another file is chosen or the files are replaced, so that typing is never disturbed. */
export function useSource(entry: ListedModule | undefined, held: string | undefined): Request<NamedSource> {
  const [first] = workbench.files.value;
  const name = held ?? entry?.file ?? entry?.name ?? (first ? sentName(first) : PASTED);
  const key = `${workbench.generation.value} ${entry?.supplied ? 'supplied' : 'open'} ${name}`;
  return useRequest((signal) => sourceOf(entry, name, key, signal), key);
}
