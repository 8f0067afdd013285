/**
 * The module cache as a folder: `modules/NAME~CASE/REVISION.mib`. Each file is one comment line with the
 * format and a checksum, then the bytes as given. It needs no lock: a file is complete before it gets its name.
 */
import { type BigIntStats, constants, promises as disk, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { errorCode, Mib2yangError, messageOf } from '../../diagnostics/failure.js';
import { statIfThere } from '../files.js';
import {
  type Entry,
  type EntryKey,
  type EntryVersion,
  type NewEntry,
  STORE_FORMAT,
  type Store,
  sha256,
  verified,
} from './store.js';

const HEADER = /^-- mib2yang module cache, format (\d+)(?:, sha256 ([\da-f]{64}))?(?:, encoding ([\w:.-]+))?[^\n]*\n/;
const ENTRY_FILE = /^(\d{4}-\d\d-\d\d|none)\.mib$/;
const TEMPORARY_PREFIX = '.writing-';
const ABANDONED_AFTER_MS = 3_600_000;

/** A file name may have 255 bytes, and the suffix needs some of them. */
export const STORABLE_NAME = /^\w[\w.-]{0,159}$/;

/** The suffix marks the lower-case letters, so that names which differ only in case never share a folder. */
function folderName(name: string): string {
  const bits = [...name].map((letter) => (letter === letter.toUpperCase() ? 0 : 1));
  return `${name}~${BigInt(`0b${bits.reverse().join('')}`).toString(16)}`;
}

const versionOf = ({ ino, size, mtimeNs }: BigIntStats): string => `${ino}-${size}-${mtimeNs}`;
const isAbsent = (error: unknown): boolean => errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';

function unavailable(error: unknown): Mib2yangError {
  return error instanceof Mib2yangError
    ? error
    : new Mib2yangError('unavailable', `the module cache (store) cannot be used: ${messageOf(error)}`);
}

/** Returns `otherwise` if the file or folder is not there. */
async function attempt<Result>(action: () => Promise<Result>, otherwise: Result): Promise<Result> {
  try {
    return await action();
  } catch (error) {
    if (isAbsent(error)) return otherwise;
    throw unavailable(error);
  }
}

async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await disk.open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

export class FolderStore implements Store {
  private readonly modules: string;

  constructor(root: string) {
    this.modules = resolve(root, 'modules');
  }

  async versionsOf(names: readonly string[]): Promise<EntryVersion[]> {
    // Synchronous: every request comes here, and a look at a folder costs less than a trip to the thread pool.
    return attempt(async () => names.flatMap((name) => this.entriesOf(name)), []);
  }

  get({ name, revision }: EntryKey): Promise<Entry | undefined> {
    return attempt(async () => {
      if (!STORABLE_NAME.test(name)) return undefined;
      const file = await disk.open(this.pathOf({ name, revision }), 'r');
      const [stats, bytes] = await Promise.all([file.stat({ bigint: true }), file.readFile()]).finally(() =>
        file.close(),
      );
      const [header = '', format = '0', sha256 = '', encoding] = HEADER.exec(bytes.toString('latin1', 0, 400)) ?? [];
      return verified(
        { name, revision, version: versionOf(stats), content: bytes.subarray(header.length), sha256, encoding },
        Number(format),
      );
    }, undefined);
  }

  async write(entry: NewEntry, replace: boolean): Promise<boolean> {
    const path = this.pathOf(entry);
    const folder = dirname(path);
    const temporary = join(folder, `${TEMPORARY_PREFIX}${process.pid}-${Math.random().toString(36).slice(2)}`);
    const header = `-- mib2yang module cache, format ${STORE_FORMAT}, sha256 ${sha256(entry.content)}${entry.encoding ? `, encoding ${entry.encoding}` : ''}\n`;
    try {
      const firstMade = (await disk.mkdir(folder, { recursive: true })) ?? folder;
      const file = await disk.open(temporary, 'wx');
      try {
        await file.writeFile(Buffer.concat([Buffer.from(header), entry.content]));
        await file.sync();
      } finally {
        await file.close();
      }
      // Unlike rename, link fails if another process was first.
      await (replace ? disk.rename : disk.link)(temporary, path);
      for (
        let level = folder;
        level.length >= dirname(firstMade).length && level !== dirname(level);
        level = dirname(level)
      )
        await syncFolder(level);
      await this.sweep(folder);
      return true;
    } catch (error) {
      if (errorCode(error) === 'EEXIST' && statIfThere(path)) return false;
      throw unavailable(error);
    } finally {
      await disk.rm(temporary, { force: true }).catch(() => undefined);
    }
  }

  remove(key: EntryKey): Promise<boolean> {
    return attempt(async () => {
      if (!STORABLE_NAME.test(key.name)) return false;
      await disk.unlink(this.pathOf(key));
      await syncFolder(dirname(this.pathOf(key)));
      return true;
    }, false);
  }

  keys(after: EntryKey | undefined, limit: number): Promise<EntryKey[]> {
    return attempt(async () => {
      const names = (await disk.readdir(this.modules)).map((folder) => folder.replace(/~[\da-f]+$/, ''));
      const keys: EntryKey[] = [];
      for (const name of [...new Set(names)].sort()) {
        if (keys.length >= limit) break;
        if (after && name < after.name) continue;
        const revisions = this.entriesOf(name).map(({ revision }) => revision);
        for (const revision of revisions.sort())
          if (name !== after?.name || revision > after.revision) keys.push({ name, revision });
      }
      return keys.slice(0, limit);
    }, []);
  }

  /** A store that does not exist yet is an empty one; it is made by the first write. */
  async check(): Promise<void> {
    let path = this.modules;
    while (!statIfThere(path) && path !== dirname(path)) path = dirname(path);
    if (!statIfThere(path)?.isDirectory()) throw unavailable(new Error(`${path} is no folder`));
    await attempt(() => disk.access(path, constants.R_OK | constants.X_OK), undefined);
  }

  async close(): Promise<void> {}

  private pathOf({ name, revision }: EntryKey): string {
    const file = `${revision}.mib`;
    if (!STORABLE_NAME.test(name) || !ENTRY_FILE.test(file))
      throw new Mib2yangError('usage', 'this name or revision cannot be stored');
    return join(this.modules, folderName(name), file);
  }

  private entriesOf(name: string): EntryVersion[] {
    if (!STORABLE_NAME.test(name)) return [];
    const folder = join(this.modules, folderName(name));
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
    return readdirSync(folder).flatMap((file) => {
      const revision = ENTRY_FILE.exec(file)?.[1];
      const stats = revision ? statSync(join(folder, file), { bigint: true, throwIfNoEntry: false }) : undefined;
      return revision && stats?.isFile() ? { name, revision, version: versionOf(stats) } : [];
    });
  }

  /** Removes what a killed writer left behind. */
  private async sweep(folder: string): Promise<void> {
    for (const file of await disk.readdir(folder)) {
      const stats = file.startsWith(TEMPORARY_PREFIX)
        ? await attempt(() => disk.stat(join(folder, file)), undefined)
        : undefined;
      if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await disk.rm(join(folder, file), { force: true });
    }
  }
}
