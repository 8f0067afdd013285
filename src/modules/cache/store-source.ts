import { isFailure } from '../../translator/diagnostics/failure.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import type { IndexReader } from '../index/index-reader.js';
import type { MemoryCache, ModuleFile, ModuleSource, Note } from '../module-source.js';
import type { View } from '../view.js';
import {
  type EntryVersion,
  EVERY_ENTRY,
  fingerprint,
  labelOf,
  newestFirst,
  type Store,
  type StoredEntry,
} from './store.js';

/** The names in the module cache that a reply depends on. `fingerprint` changes when one of their entries does. */
export interface CacheDependencies {
  readonly names: readonly string[];
  readonly fingerprint: string;
}

const VERSIONS = 'versions in the cache';
const UNSETTLED = 'depends on more than the versions';
const BYTES_PER_ENTRY = 1000;

/** Undefined if the request has listed the cache, or has found it changing or damaged. */
export function cacheDependenciesIn(view: View): CacheDependencies | undefined {
  if (view.about(UNSETTLED).size > 0) return undefined;
  const versions = view.about<EntryVersion[]>(VERSIONS);
  return { names: [...versions.keys()], fingerprint: fingerprint([...versions.values()].flat()) };
}

const indexes = new WeakMap<Store, IndexReader>();

/** The module cache as a place to look for imports, for one request. Its view gets what the request has depended on. */
export class StoreSource implements ModuleSource {
  private readonly files = new Map<string, ModuleFile | undefined>();

  constructor(
    private readonly store: Store,
    private readonly view: View,
    private readonly memory: MemoryCache | undefined,
  ) {}

  async moduleNames(): Promise<string[]> {
    // The result now depends on names that are not there yet.
    this.noteUnsettled();
    return (await this.store.keys(undefined, EVERY_ENTRY)).map(({ name }) => name);
  }

  async indexReader(settings: ParseSettings): Promise<IndexReader> {
    this.noteUnsettled();
    const [{ IndexReader }, { storeCollection }] = [
      await import('../index/index-reader.js'),
      await import('./store-collection.js'),
    ];
    const index = indexes.get(this.store) ?? new IndexReader(storeCollection(this.store, settings));
    indexes.set(this.store, index);
    return index;
  }

  async filesOf(name: string, revision: string | undefined, note: Note): Promise<ModuleFile[]> {
    const ask = async (): Promise<EntryVersion[]> => (await this.store.versionsOf([name])).sort(newestFirst);
    for (const candidate of await this.view.remember(VERSIONS, name, ask)) {
      if (revision !== undefined && candidate.revision !== revision) continue;
      const label = labelOf(candidate);
      if (!this.files.has(label)) this.files.set(label, await this.fileOf(candidate, note));
      const file = this.files.get(label);
      if (file) return [file];
    }
    return [];
  }

  private noteUnsettled(): void {
    this.view.add([UNSETTLED, '', true]);
  }

  private async fileOf(wanted: EntryVersion, note: Note): Promise<ModuleFile | undefined> {
    const entry = await this.read(wanted, note);
    if (entry?.version !== wanted.version) this.noteUnsettled();
    return entry && { name: `cache:${labelOf(entry)}`, encoding: entry.encoding, read: () => entry.content };
  }

  private async read(wanted: EntryVersion, note: Note): Promise<StoredEntry | undefined> {
    const keyOf = (entry: EntryVersion): string => `entry ${labelOf(entry)} ${entry.version}`;
    try {
      const entry = (this.memory?.get(keyOf(wanted)) as StoredEntry | undefined) ?? (await this.store.get(wanted));
      if (entry) this.memory?.set(keyOf(entry), entry, { size: entry.content.length + BYTES_PER_ENTRY });
      return entry;
    } catch (error) {
      if (!isFailure(error, 'damaged')) throw error;
      note('cache-entry-damaged', `cache:${labelOf(wanted)}`, `${error.message}; add it again`);
      return undefined;
    }
  }
}
