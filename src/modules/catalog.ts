/** Every place where imports are looked for, in order. */

import { deviceOutlines, partialOutlines, wholeModules, wholeOutlines } from './built-in/sources.js';
import { openStore } from './cache/open-store.js';
import type { Store } from './cache/store.js';
import { StoreSource } from './cache/store-source.js';
import { type FetchSettings, FetchSource } from './downloads/fetch-source.js';
import { Unpacker } from './inputs/archives/unpack.js';
import type { InputLimits } from './inputs/inputs.js';
import type { MemoryCache, ModuleSource, Place } from './module-source.js';
import type { Origin } from './origin.js';
import { FileListCache } from './search-path/file-list-cache.js';
import type { SearchFolders } from './search-path/search-folders.js';
import { searchPathSource } from './search-path/search-path.js';
import type { View } from './view.js';
import { seenThrough } from './viewed-files.js';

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

export class Catalog {
  private readonly given: ModuleSource[];
  private readonly environment: ModuleSource[];
  private readonly system: ModuleSource[];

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
        return searchPathSource(path, { maxFileSize, unpacker, isRequired, hidesPaths, cache });
      });
    this.given = entries(settings.folders.given, true);
    this.environment = entries(settings.folders.environment);
    this.system = entries(settings.folders.system);
  }

  static async open(settings: CatalogSettings): Promise<Catalog> {
    return new Catalog(settings, settings.store === undefined ? undefined : await openStore(settings.store));
  }

  /** For one request. An isolated one sees nothing that depends on the machine. */
  placesFor(isolated: boolean, view: View, memory?: MemoryCache): Place[] {
    const store = isolated ? undefined : this.store;
    const stored = store && new StoreSource(store, view, memory);
    const fetched = this.settings.fetch && new FetchSource(this.settings.fetch, store, this.settings.hidesPaths);
    let count = 0;
    const changing = (origin: Origin, ...sources: (ModuleSource | undefined)[]): Place[] =>
      sources.flatMap((source) => (source ? seenThrough(view, { origin, source }, count++) : []));
    const ofMachine = [
      ...changing('path', ...this.environment),
      ...changing('cache', stored),
      ...changing('system', ...this.system),
    ];
    return [
      ...changing('path', ...this.given),
      ...(isolated ? [] : ofMachine),
      { origin: 'outline', source: wholeOutlines },
      { origin: 'built-in', source: wholeModules },
      ...changing('fetch', fetched),
      { origin: 'outline', source: deviceOutlines },
      { origin: 'outline', source: partialOutlines, isPartial: true },
    ];
  }

  async close(): Promise<void> {
    await this.store?.close();
  }
}
