import { storedBytes } from '../api.js';
import { contentsOf, textOf, workbench } from '../state/file-set.js';
import { type Request, useRequest } from '../ui/use-request.js';
import type { Entry } from './entries.js';
import type { Source } from './module-view.js';

const PASTED = 'pasted.mib';
const HINT = 'Paste a MIB, or drop files or a zip.';

export interface NamedSource extends Omit<Source, 'line'> {
  readonly name: string;
}

async function sourceOf(entry: Entry | undefined, key: string, signal: AbortSignal): Promise<NamedSource | undefined> {
  if (entry?.supplied) {
    const { name, partial } = entry.supplied;
    return partial ? undefined : { key, name, text: textOf(await storedBytes(name, signal)) };
  }
  const contents = await contentsOf(workbench.files.value);
  const file = entry?.file === undefined ? contents.values().next().value : contents.get(entry.file);
  if (!file && entry && contents.size > 0) return undefined;
  const name = file?.name ?? PASTED;
  const onEdit = file?.isPacked ? undefined : (text: string) => workbench.edit(name, text);
  return { key, name, text: file ? textOf(file.read()) : '', hint: HINT, onEdit };
}

/** It is read again only when another file is chosen or the files are replaced, so that typing is never disturbed. */
export function useSource(entry: Entry | undefined): Request<NamedSource> {
  const file = entry && (entry.file ?? entry.key);
  // Without an entry, the first file is shown.
  const isUsual = file === undefined || file === (workbench.files.value[0]?.name ?? PASTED);
  const key = `${workbench.generation.value} ${isUsual ? '' : file}`;
  return useRequest((signal) => sourceOf(entry, key, signal), key);
}
