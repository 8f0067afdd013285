import { sentName } from '../api.js';
import { PASTED, workbench } from '../state/file-set.js';
import { isTyped, storedText, textIn, uploadOf } from '../state/texts.js';
import { type Request, useRequest } from '../ui/use-request.js';
import type { ListedModule } from './entries.js';
import type { Source } from './module-view.js';

const HINT = 'Paste a MIB, or drop files or a zip.';

export interface NamedSource extends Source {
  /** As the service names it. */
  readonly name: string;
  /** The open file that it is, or is in. An import that the service has supplied has none. */
  readonly upload?: string;
}

/** A file from disk gets an edit. Whoever empties the only file starts a new one. */
function takeTyping(upload: string, name: string, original: string | undefined, text: string): void {
  const files = workbench.files.value;
  const file = files.find((one) => one.name === upload);
  const isNew = file && name === sentName(file) && (original === '' || (text === '' && files.length === 1));
  if (!file || isTyped(file) || isNew) workbench.edit(upload, text);
  else workbench.correct(name, original, text);
}

async function sourceOf(
  entry: ListedModule | undefined,
  name: string,
  key: string,
  signal: AbortSignal,
): Promise<NamedSource | undefined> {
  if (entry?.supplied) {
    const text = entry.supplied.partial ? undefined : await storedText(name, signal);
    return text === undefined ? undefined : { key, name, text };
  }
  const files = workbench.files.value;
  const file = uploadOf(files, name);
  const original = file ? await textIn(file, name, signal) : files.length === 0 ? '' : undefined;
  const text = (await workbench.editOf(name)?.content.text()) ?? original;
  if (text === undefined) return undefined;
  const upload = file?.name ?? name;
  return { key, name, upload, text, hint: HINT, onEdit: (typed) => takeTyping(upload, name, original, typed) };
}

/** It is read again only when another file is chosen or the files are replaced, so that typing is never disturbed. */
export function useSource(entry: ListedModule | undefined, held: string | undefined): Request<NamedSource> {
  const [first] = workbench.files.value;
  const name = held ?? entry?.file ?? entry?.name ?? (first ? sentName(first) : PASTED);
  const key = `${workbench.generation.value} ${entry?.supplied ? 'supplied' : 'open'} ${name}`;
  return useRequest((signal) => sourceOf(entry, name, key, signal), key);
}
