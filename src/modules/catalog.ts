/** Every place where imports are looked for, in order. */

import { deviceOutlines, partialOutlines, wholeModules, wholeOutlines } from './built-in/sources.js';
import { openStore } from './cache/open-store.js';
import type { Store } from './cache/store.js';
import { type EntryCache, StoreSource } from './cache/store-source.js';
import { type FetchSettings, FetchSource } from './downloads/fetch-source.js';
import { Unpacker } from './inputs/archives/unpack.js';
import type { InputLimits } from './inputs/inputs.js';
import type { ModuleSource, Place } from './module-source.js';
import type { Origin } from './origin.js';
import { FileListCache } from './search-path/file-list-cache.js';
import type { SearchFolders } from './search-path/search-folders.js';
import { searchPathSource } from './search-path/search-path.js';

/** Plain data, so that a worker can open the same catalog. */
export interface CatalogSettings {
  readonly folders: SearchFolders;
  /** Undefined when the module cache is off. */
  readonly store: string | undefined;
  /** Where the indexes of search paths are kept. Without it they are held in memory. */
  readonly indexDir?: string | undefined;
  readonly fetch: FetchSettings | undefined;
  readonly limits: InputLimits;
  /** Diagnostics go to someone who must not see the paths of this machine. */
  readonly hidesPaths?: boolean;
}

/** The catalog as one run sees it. */
export interface Sources {
  readonly inOrder: readonly Place[];
  readonly stored: StoreSource | undefined;
  readonly fetched: FetchSource | undefined;
}

/** A failed download is no news where a whole outline steps in. */
function quietWhereOutlined(source: FetchSource): ModuleSource {
  return {
    moduleNames: () => source.moduleNames(),
    rootIndex: (note) => source.rootIndex(note),
    filesOf: (name, revision, note) =>
      source.filesOf(name, revision, (code, file, message) => {
        if (code !== 'fetch-failed' || revision || !deviceOutlines.moduleNames().includes(name))
          note(code, file, message);
      }),
  };
}

export class Catalog {
  private readonly given: ModuleSource[];
  private readonly environment: ModuleSource[];
  private readonly system: ModuleSource[];
  private readonly used = new Set<string>();

  private constructor(
    readonly settings: CatalogSettings,
    readonly store: Store | undefined,
  ) {
    const { limits, hidesPaths, indexDir } = settings;
    const unpacker = new Unpacker(limits);
    const entries = (paths: readonly string[], isRequired = false): ModuleSource[] =>
      paths.map((path) => {
        const cache = indexDir === undefined ? undefined : new FileListCache(indexDir, path);
        const maxFileSize = limits.maxInputSize;
        return this.notingUse(searchPathSource(path, { maxFileSize, unpacker, isRequired, hidesPaths, cache }));
      });
    this.given = entries(settings.folders.given, true);
    this.environment = entries(settings.folders.environment);
    this.system = entries(settings.folders.system);
  }

  static async open(settings: CatalogSettings): Promise<Catalog> {
    return new Catalog(settings, settings.store === undefined ? undefined : await openStore(settings.store));
  }

  private notingUse(source: ModuleSource): ModuleSource {
    return {
      moduleNames: () => source.moduleNames(),
      indexPlace: (variant) => source.indexPlace?.(variant),
      filesOf: async (name, revision, note) => {
        const files = await source.filesOf(name, revision, note);
        for (const { path } of files) if (path) this.used.add(path);
        return files;
      },
    };
  }

  /** An isolated run sees nothing that depends on the machine. */
  sources(isolated: boolean, entries?: EntryCache): Sources {
    const store = isolated ? undefined : this.store;
    const stored = store && new StoreSource(store, entries);
    const fetched = this.settings.fetch && new FetchSource(this.settings.fetch, store, this.settings.hidesPaths);
    const places = (origin: Origin, ...sources: (ModuleSource | undefined)[]): Place[] =>
      sources.flatMap((source) => (source ? { origin, source } : []));
    const ofMachine = [
      ...places('path', ...this.environment),
      ...places('cache', stored),
      ...places('system', ...this.system),
    ];
    const inOrder: Place[] = [
      ...places('path', ...this.given),
      ...(isolated ? [] : ofMachine),
      ...places('outline', wholeOutlines),
      ...places('built-in', wholeModules),
      ...places('fetch', fetched && quietWhereOutlined(fetched)),
      ...places('outline', deviceOutlines),
      { origin: 'outline', source: partialOutlines, isPartial: true },
    ];
    return { inOrder, stored, fetched };
  }

  /** The files on the search path that modules have been taken from. */
  get usedPaths(): string[] {
    return [...this.used];
  }

  async close(): Promise<void> {
    await this.store?.close();
  }
}
