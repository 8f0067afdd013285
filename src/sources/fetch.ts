/** Downloads missing imports from the one address that the operator has set. */
import { isFailure, messageOf } from '../diagnostics/failure.js';
import { newestRevision } from '../model/revisions.js';
import { currentNameOf } from '../model/standard-names.js';
import type { ModuleSyntax } from '../smi/ast.js';
import { parseFile } from '../smi/parse.js';
import { type DownloadSettings, download } from './download.js';
import { type ModuleFile, type ModuleSource, NO_REVISION, type Note } from './module-source.js';
import { STORABLE_NAME } from './stores/folder-store.js';
import type { NewEntry, Store } from './stores/store.js';

export const DEFAULT_FETCH_URL = 'https://mibs.pysnmp.com/asn1/@mib@';

export interface FetchSettings extends DownloadSettings {
  /** `@mib@` stands for the module's name. */
  readonly url: string;
  readonly maxCount: number;
  readonly maxNesting: number;
}

export interface FetchedModule {
  readonly syntax: ModuleSyntax;
  readonly entry: NewEntry;
}

const fileNameOf = (name: string): string => `fetched:${name}`;

/** Each run has its own, because the limit on downloads is for one run. */
export class FetchSource implements ModuleSource {
  /** The modules that have been asked for. */
  count = 0;
  /** Why the last module that could not be stored was not. */
  storeFailure: string | undefined;

  constructor(
    private readonly settings: FetchSettings,
    private readonly store: Store | undefined,
    private readonly hidesPaths = false,
  ) {}

  moduleNames(): string[] {
    return [];
  }

  async filesOf(name: string, _revision: string | undefined, note: Note): Promise<ModuleFile[]> {
    if (!STORABLE_NAME.test(name) || currentNameOf(name)) return [];
    const fetched = await this.fetchModule(name, note);
    if (!fetched) return [];
    const { entry } = fetched;
    try {
      await this.store?.write(entry, false);
    } catch (error) {
      if (!isFailure(error, 'unavailable')) throw error;
      this.storeFailure = error.message;
      const cause = this.hidesPaths ? "the service's log has the cause" : error.message;
      note('cache-not-written', fileNameOf(name), `${name} was fetched but not kept: ${cause}`);
    }
    return [{ name: fileNameOf(name), read: () => entry.content }];
  }

  /** Does not store the module. If it gives none, a note says why. */
  async fetchModule(name: string, note: Note): Promise<FetchedModule | undefined> {
    const file = fileNameOf(name);
    let content: Uint8Array;
    try {
      content = await this.downloadInEitherCase(name);
    } catch (error) {
      note('fetch-failed', file, `${name} could not be fetched: ${messageOf(error)}`);
      return undefined;
    }
    const syntax = parseFile(file, content, this.settings).modules.find((candidate) => candidate.name === name);
    if (!syntax) {
      note('fetch-failed', file, `the reply for ${name} does not declare that module`);
      return undefined;
    }
    return { syntax, entry: { name, revision: newestRevision(syntax) ?? NO_REVISION, content, encoding: undefined } };
  }

  /** Some sites name their files in capitals: EtherLike-MIB is in ETHERLIKE-MIB. */
  private async downloadInEitherCase(name: string): Promise<Uint8Array> {
    const { url, maxCount } = this.settings;
    if (++this.count > maxCount)
      throw new Error(`more than ${maxCount} downloads, the limit that fetch-max-count sets`);
    const spellings = [...new Set([name, name.toUpperCase()])];
    for (const spelling of spellings) {
      const content = await download(new URL(url.replaceAll('@mib@', encodeURIComponent(spelling))), this.settings);
      if (content) return content;
    }
    throw new Error(`the server has no file ${spellings.join(' or ')} (404)`);
  }
}
