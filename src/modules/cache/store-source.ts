import { isFailure } from '../../translator/diagnostics/failure.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import type { IndexReader } from '../index/index-reader.js';
import type { ModuleFile, ModuleSource, Note } from '../module-source.js';
import { type EntryVersion, EVERY_ENTRY, labelOf, newestFirst, type Store, type StoredEntry } from './store.js';

export interface EntryCache {
  get(key: string): StoredEntry | undefined;
  set(key: string, entry: StoredEntry): unknown;
}

const indexes = new WeakMap<Store, IndexReader>();

/** The module cache as a place to look for imports, for one run. It notes what the run has depended on. */
export class StoreSource implements ModuleSource {
  /** The entries that there were for each name that was asked for. */
  readonly seen = new Map<string, EntryVersion[]>();
  /** The run depends on more than `seen`, because the store changed, was found damaged or was listed. */
  unsettled = false;

  constructor(
    private readonly store: Store,
    private readonly entries?: EntryCache,
  ) {}

  async moduleNames(): Promise<string[]> {
    // The result now depends on names that are not there yet.
    this.unsettled = true;
    return (await this.store.keys(undefined, EVERY_ENTRY)).map(({ name }) => name);
  }

  async indexReader(settings: ParseSettings): Promise<IndexReader> {
    this.unsettled = true;
    const [{ IndexReader }, { storeCollection }] = [
      await import('../index/index-reader.js'),
      await import('./store-collection.js'),
    ];
    const index = indexes.get(this.store) ?? new IndexReader(storeCollection(this.store, settings));
    indexes.set(this.store, index);
    return index;
  }

  async filesOf(name: string, revision: string | undefined, note: Note): Promise<ModuleFile[]> {
    const versions = this.seen.get(name) ?? (await this.store.versionsOf([name])).sort(newestFirst);
    this.seen.set(name, versions);
    for (const candidate of versions) {
      if (revision !== undefined && candidate.revision !== revision) continue;
      const entry = await this.read(candidate, note);
      if (entry?.version !== candidate.version) this.unsettled = true;
      if (entry)
        return [
          { name: `cache:${labelOf(entry)}`, key: entry.sha256, encoding: entry.encoding, read: () => entry.content },
        ];
    }
    return [];
  }

  private async read(wanted: EntryVersion, note: Note): Promise<StoredEntry | undefined> {
    const keyOf = (entry: EntryVersion): string => `${labelOf(entry)} ${entry.version}`;
    try {
      const entry = this.entries?.get(keyOf(wanted)) ?? (await this.store.get(wanted));
      if (entry) this.entries?.set(keyOf(entry), entry);
      return entry;
    } catch (error) {
      if (!isFailure(error, 'damaged')) throw error;
      note('cache-entry-damaged', `cache:${labelOf(wanted)}`, `${error.message}; add it again`);
      return undefined;
    }
  }
}
