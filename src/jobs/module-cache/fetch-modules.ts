/** Fills the module cache from the fetch URL, with modules and all that they import. */

import { namesBeforeFetching } from '../../modules/built-in/sources.js';
import { STORABLE_NAME } from '../../modules/cache/folder-store.js';
import { type EntryKey, type NewEntry, newestFirst, type Store } from '../../modules/cache/store.js';
import { type FetchSettings, FetchSource } from '../../modules/downloads/fetch-source.js';
import type { Note } from '../../modules/module-source.js';
import { parseOrLiftFile } from '../../tools/lift/file.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';
import { ignoring, isFailure } from '../../translator/diagnostics/failure.js';
import { dependenciesOf } from '../../translator/model/dependencies.js';
import { currentNameOf } from '../../translator/model/standard-names.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import type { Job } from '../job.js';
import { required } from './module-cache.js';
import { mapSeveralAtOnce } from './several-at-once.js';

const DOWNLOADS_AT_A_TIME = 4;

export interface Obtained extends EntryKey {
  /** `cached` if it was there already. */
  readonly status: 'fetched' | 'cached';
}

export interface Fetching {
  readonly modules: readonly Obtained[];
  /** An error for each module that could not be had. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface FetchingInputs {
  readonly names: readonly string[];
  readonly from: FetchSettings;
  readonly onFetched?: (done: number, total: number) => void;
}

interface Found extends Obtained {
  readonly syntax: ModuleSyntax;
}

const needsFetching = (name: string): boolean =>
  STORABLE_NAME.test(name) && !namesBeforeFetching().includes(name) && !currentNameOf(name);

/** A damaged entry counts as absent, so that fetching mends it. */
async function findCached(name: string, store: Store, maxNesting: number): Promise<Found | undefined> {
  const [newest] = (await store.versionsOf([name])).sort(newestFirst);
  const entry = newest && (await store.get(newest).catch(ignoring('damaged')));
  if (!entry) return undefined;
  const { modules } = parseOrLiftFile(name, entry.content, { encoding: entry.encoding, maxNesting });
  const syntax = modules.find((module) => module.name === name);
  return syntax && { name, revision: entry.revision, status: 'cached', syntax };
}

async function storeUnlessThere(store: Store, entry: NewEntry): Promise<void> {
  if (await store.write(entry, false)) return;
  try {
    await store.get(entry);
  } catch (error) {
    if (!isFailure(error, 'damaged')) throw error;
    await store.write(entry, true);
  }
}

/** Keeping the modules is the whole job here, so a cache that cannot be written ends it. */
async function fetchModules({ names, from: settings, onFetched }: FetchingInputs, store: Store): Promise<Fetching> {
  const source = new FetchSource(settings, store);
  const modules: Obtained[] = [];
  const diagnostics: Diagnostic[] = [];
  /** Each name, with the first module that was seen to import it. */
  const wanted = new Map<string, string | undefined>(names.map((name) => [name, undefined]));

  async function fetchAndStore(name: string): Promise<Found | undefined> {
    const importer = wanted.get(name);
    const note: Note = (code, file, message) =>
      void diagnostics.push(fileDiagnostic(code, file, importer ? `${message}; ${importer} needs it` : message, true));
    const fetched = await source.fetchModule(name, note);
    if (!fetched) return undefined;
    await storeUnlessThere(store, fetched.entry);
    return { name, revision: fetched.entry.revision, status: 'fetched', syntax: fetched.syntax };
  }

  async function obtain(name: string): Promise<void> {
    const found = (await findCached(name, store, settings.maxNesting)) ?? (await fetchAndStore(name));
    if (found) {
      modules.push({ name, revision: found.revision, status: found.status });
      for (const next of dependenciesOf(found.syntax).filter(needsFetching))
        if (!wanted.has(next)) wanted.set(next, name);
    }
    onFetched?.(modules.length + diagnostics.length, wanted.size);
  }

  // Each round takes the imports that the round before it found.
  for (let taken = 0; taken < wanted.size; ) {
    const round = [...wanted.keys()].slice(taken);
    taken = wanted.size;
    await mapSeveralAtOnce(round, DOWNLOADS_AT_A_TIME, obtain);
  }
  return {
    modules: modules.sort((a, b) => (a.name < b.name ? -1 : 1)),
    diagnostics: diagnostics.sort((a, b) => (a.file < b.file ? -1 : 1)),
  };
}

export const fetchJob: Job<Record<never, never>, FetchingInputs, Fetching> = {
  options: {},
  run: (inputs, _, { catalog }) => fetchModules(inputs, required(catalog.store)),
};
