/** Downloads missing imports from the one address that the operator has set. */
import { messageOf } from '../diagnostics/failure.js';
import { newestRevision } from '../model/revisions.js';
import { currentNameOf } from '../model/standard-names.js';
import { parseFile } from '../smi/parse.js';
import { type ModuleFile, type ModuleSource, NO_REVISION, type Note } from './module-source.js';
import { STORABLE_NAME } from './stores/folder-store.js';
import type { Store } from './stores/store.js';

export const DEFAULT_FETCH_URL = 'https://mibs.pysnmp.com/asn1/@mib@';

export interface FetchSettings {
  /** `@mib@` stands for the module's name. */
  readonly url: string;
  readonly timeoutSeconds: number;
  readonly maxSize: number;
  readonly maxCount: number;
  readonly maxNesting: number;
}

/** For one run, which is what the count is limited for. */
export class FetchSource implements ModuleSource {
  count = 0;

  constructor(
    private readonly settings: FetchSettings,
    private readonly store: Store | undefined,
  ) {}

  moduleNames(): string[] {
    return [];
  }

  async filesOf(name: string, _revision: string | undefined, note: Note): Promise<ModuleFile[]> {
    if (!STORABLE_NAME.test(name) || currentNameOf(name)) return [];
    const file = `fetched:${name}`;
    let content: Uint8Array | undefined;
    try {
      content = await this.download(name);
    } catch (error) {
      note('fetch-failed', file, `${name} could not be fetched: ${this.describe(error)}`);
    }
    if (!content) return [];
    const module = parseFile(file, content, this.settings).modules.find((candidate) => candidate.name === name);
    if (!module) {
      note('fetch-failed', file, `the reply for ${name} does not declare that module`);
      return [];
    }
    await this.store?.write(
      { name, revision: newestRevision(module) ?? NO_REVISION, content, encoding: undefined },
      false,
    );
    return [{ name: file, read: () => content }];
  }

  /** Undefined if the server does not have it. */
  private async download(name: string): Promise<Uint8Array | undefined> {
    const { url, timeoutSeconds, maxSize, maxCount } = this.settings;
    if (++this.count > maxCount)
      throw new Error(`more than ${maxCount} downloads, the limit that fetch-max-count sets`);
    // fetch refuses a password in the address, and would quote it in its error.
    const address = new URL(url.replaceAll('@mib@', encodeURIComponent(name)));
    const credentials =
      address.username && Buffer.from(decodeURIComponent(`${address.username}:${address.password}`)).toString('base64');
    address.username = '';
    address.password = '';
    const headers: Record<string, string> = credentials ? { authorization: `Basic ${credentials}` } : {};
    const reply = await fetch(address, { headers, signal: AbortSignal.timeout(timeoutSeconds * 1000) });
    if (!reply.ok || !reply.body) {
      await reply.body?.cancel();
      if (reply.status === 404) return undefined;
      throw new Error(`the server answered ${reply.status}`);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of reply.body as AsyncIterable<Uint8Array>) {
      size += chunk.length;
      if (size > maxSize) throw new Error(`it is larger than ${maxSize} bytes, the limit that fetch-max-size sets`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  private describe(error: unknown): string {
    const { name, cause } = error as Error;
    return name === 'TimeoutError'
      ? `no reply in ${this.settings.timeoutSeconds} s, the limit that fetch-timeout sets`
      : messageOf(cause ?? error);
  }
}
