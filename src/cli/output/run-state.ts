/** What an incremental run leaves for the next one. Every entry is checked before it is used, so an old file is harmless. */

import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { ResultCache } from '../../jobs/scheduler/protocol.js';
import { sha256 } from '../../modules/files/digest.js';
import { removeOldFiles } from '../../modules/files/files.js';
import { packageFile } from '../../modules/files/package-files.js';
import { replaceFile } from '../../modules/files/temporary-files.js';
import { KEPT_FOR_MS } from '../../modules/search-path/file-list-cache.js';

const ENDING = '.state';
const DIGEST_LENGTH = 64;

export class RunState implements ResultCache {
  private readonly path: string;
  /** Two builds of one version may differ, so this stands for the version. */
  private readonly program = sha256(readFileSync(packageFile('dist/command.cjs')));
  private readonly earlier: ReadonlyMap<string, object>;
  private readonly used = new Map<string, object>();

  /** Runs with the same `purpose` replace one another's state. */
  constructor(folder: string, purpose: string) {
    this.path = join(folder, `${sha256(purpose).slice(0, DIGEST_LENGTH / 2)}${ENDING}`);
    this.earlier = this.read();
  }

  get(key: string): object | undefined {
    const value = this.used.get(key) ?? this.earlier.get(key);
    if (value) this.used.set(key, value);
    return value;
  }

  set(key: string, value: object): void {
    this.used.set(key, value);
  }

  /** Keeps only what this run has used or made. */
  save(): void {
    const bytes = serialize(this.used);
    mkdirSync(dirname(this.path), { recursive: true });
    replaceFile(this.path, Buffer.concat([Buffer.from(this.checksumOf(bytes)), bytes]));
    removeOldFiles(dirname(this.path), (name) => /^[\da-f]{32}\.state$/.test(name), KEPT_FOR_MS);
  }

  private checksumOf(bytes: Uint8Array): string {
    return sha256(this.program + sha256(bytes));
  }

  /** A file that is absent, damaged or of another build is an empty one. */
  private read(): ReadonlyMap<string, object> {
    try {
      const content = readFileSync(this.path);
      const bytes = content.subarray(DIGEST_LENGTH);
      return content.toString('latin1', 0, DIGEST_LENGTH) === this.checksumOf(bytes) ? deserialize(bytes) : new Map();
    } catch {
      return new Map();
    }
  }
}
