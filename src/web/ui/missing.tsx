/** One notice for all the imports that were not found. */
import type { JSX } from 'preact';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Abilities, call, getJson } from '../api.js';
import { cacheChanges } from '../state/file-set.js';
import { plural } from '../wording.js';
import { Button, DropZone, FileButton } from './controls.js';
import { useRequest } from './use-request.js';

/** The service's usual limit on downloads for one request is 100, and these have imports of their own. */
const NAMES_AT_ONCE = 20;

async function download(names: readonly string[]): Promise<void> {
  const failures: Diagnostic[] = [];
  try {
    for (let from = 0; from < names.length; from += NAMES_AT_ONCE) {
      const query = new URLSearchParams(names.slice(from, from + NAMES_AT_ONCE).map((name) => ['module', name]));
      failures.push(...(await (await call(`fetch?${query}`, { method: 'POST' })).json()).diagnostics);
    }
  } finally {
    cacheChanges.value++;
  }
  const [first, ...others] = failures;
  if (first) throw new Error(`${first.message}${others.length > 0 ? ` (and ${others.length} more)` : ''}`);
}

export function Missing({
  names,
  onFiles,
}: {
  names: readonly string[];
  onFiles: (files: File[]) => unknown;
}): JSX.Element {
  const abilities = useRequest((signal) => getJson<Abilities>('service', signal), undefined);
  const them = names.length === 1 ? 'it' : 'them';
  return (
    <DropZone class="missing" onFiles={onFiles}>
      <p role="status">
        <b>
          {plural(names.length, 'import')} {names.length === 1 ? 'is' : 'are'} missing.
        </b>{' '}
        Drop {them} here: <span title={names.join(', ')}>{names.join(', ')}</span>
      </p>
      <FileButton onFiles={onFiles}>Add the files…</FileButton>
      {abilities.value?.canFetch && (
        <Button primary onClick={() => download(names)}>
          Download {them}
        </Button>
      )}
    </DropZone>
  );
}
