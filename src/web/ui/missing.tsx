/** The offer to add or download the modules that were not found. */
import type { JSX } from 'preact';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { type Abilities, call, getJson } from '../api.js';
import { cacheChanges } from '../state/file-set.js';
import { counted } from '../wording.js';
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

interface MissingProps {
  readonly names: readonly string[];
  readonly onFiles: (files: File[]) => unknown;
}

/** The next step while modules are missing. It belongs in a zone that takes their files. */
export function GetMissing({ names, onFiles }: MissingProps): JSX.Element {
  const canFetch = useRequest((signal) => getJson<Abilities>('service', signal), undefined).value?.canFetch;
  const them = names.length === 1 ? 'it' : 'them';
  return (
    <div class="next-step">
      <p role="status">
        <b>
          {counted(names.length, 'module')} {names.length === 1 ? 'is' : 'are'} missing.
        </b>{' '}
        {canFetch ? `Download ${them}, or drop` : 'Drop'} {them} here:{' '}
        <span title={names.join(', ')}>{names.join(', ')}</span>
      </p>
      <FileButton onFiles={onFiles}>Add the files…</FileButton>
      {canFetch && (
        <Button primary onClick={() => download(names)}>
          Download {them}
        </Button>
      )}
    </div>
  );
}

/** Without names, it is not known which modules would help. */
export const Missing = (props: MissingProps): JSX.Element => (
  <DropZone class="advice" onFiles={props.onFiles}>
    {props.names.length > 0 ? (
      <GetMissing {...props} />
    ) : (
      <div class="next-step">
        <p role="status">
          <b>A MIB may be missing.</b> Drop the vendor's files or zip here.
        </p>
        <FileButton onFiles={props.onFiles}>Add MIBs…</FileButton>
      </div>
    )}
  </DropZone>
);
