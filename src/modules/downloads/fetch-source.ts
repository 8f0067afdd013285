/** Downloads missing imports from the one address that the operator has set. */

import { isFailure, messageOf } from '../../translator/diagnostics/failure.js';
import { currentNameOf } from '../../translator/model/standard-names.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { parseFile } from '../../translator/smi/parse.js';
import { deviceOutlines } from '../built-in/sources.js';
import { STORABLE_NAME } from '../cache/folder-store.js';
import type { NewEntry, Store } from '../cache/store.js';
import { type ModuleFile, type ModuleSource, type Note, revisionOf } from '../module-source.js';
import { RootIndex } from '../root-index.js';
import { type DownloadSettings, download, isTimeout } from './download.js';

export const DEFAULT_FETCH_URL = 'https://mibs.pysnmp.com/asn1/@mib@';

export interface FetchSettings extends DownloadSettings {
  /** `@mib@` stands for the module's name. */
  readonly url: string;
  /** A CSV file that says at which OID each module starts. */
  readonly indexUrl?: string | undefined;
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
  /** The files that have been asked for. */
  count = 0;
  /** Why the last module that could not be stored was not. */
  storeFailure: string | undefined;
  private replies = 0;
  /** Why each of these sites is asked no more. */
  private readonly deadSites = new Map<string, string>();
  private roots: Promise<RootIndex | undefined> | undefined;

  constructor(
    private readonly settings: FetchSettings,
    private readonly store: Store | undefined,
    private readonly hidesPaths = false,
  ) {}

  moduleNames(): string[] {
    return [];
  }

  async filesOf(name: string, revision: string | undefined, note: Note): Promise<ModuleFile[]> {
    if (!STORABLE_NAME.test(name) || currentNameOf(name)) return [];
    // A failed download is no news where a whole outline steps in.
    const isOutlined = !revision && deviceOutlines.moduleNames().includes(name);
    const fetched = await this.fetchModule(name, isOutlined ? () => undefined : note);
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

  rootIndex(note: Note): Promise<RootIndex | undefined> {
    this.roots ??= this.downloadIndex().catch((error) => {
      note('fetch-failed', 'fetch-index', `the file that fetch-index names could not be fetched: ${messageOf(error)}`);
      return undefined;
    });
    return this.roots;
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
    return { syntax, entry: { name, revision: revisionOf(syntax), content, encoding: undefined } };
  }

  /** Some sites name their files in capitals: EtherLike-MIB is in ETHERLIKE-MIB. */
  private async downloadInEitherCase(name: string): Promise<Uint8Array> {
    this.countDownload();
    const spellings = [...new Set([name, name.toUpperCase()])];
    for (const spelling of spellings) {
      const content = await this.downloadUnlessDead(
        this.settings.url.replaceAll('@mib@', encodeURIComponent(spelling)),
      );
      if (content) return content;
    }
    throw new Error(`the server has no file ${spellings.join(' or ')} (404)`);
  }

  private async downloadIndex(): Promise<RootIndex | undefined> {
    const { indexUrl } = this.settings;
    if (indexUrl === undefined) return undefined;
    this.countDownload();
    const content = await this.downloadUnlessDead(indexUrl);
    if (!content) throw new Error('the server has no such file (404)');
    const roots = RootIndex.fromCsv(new TextDecoder().decode(content));
    if (roots.isEmpty) throw new Error('it has no line of the form MODULE,OID');
    return roots;
  }

  private countDownload(): void {
    const { maxCount } = this.settings;
    if (++this.count > maxCount)
      throw new Error(`more than ${maxCount} downloads, the limit that fetch-max-count sets`);
  }

  /** A site counts as dead once a download has timed out while no other got its reply. */
  private async downloadUnlessDead(url: string): Promise<Uint8Array | undefined> {
    const address = new URL(url);
    const reason = this.deadSites.get(address.origin);
    if (reason) throw new Error(`the site was not asked again after an earlier failure: ${reason}`);
    const repliesBefore = this.replies;
    try {
      const content = await download(address, this.settings);
      this.replies++;
      return content;
    } catch (error) {
      if (isTimeout(error) && this.replies === repliesBefore) this.deadSites.set(address.origin, messageOf(error));
      throw error;
    }
  }
}
