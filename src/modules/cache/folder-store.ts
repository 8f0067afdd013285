/**
 * The module cache as a folder: `modules/NAME~CASE/REVISION.mib`. Each file is one comment line with the
 * format and a checksum, then the bytes as given. Readers need no lock: a file is complete before it gets its name.
 * The comment line ends with `, encoding NAME` if one was given. Writers take turns through the files in `locks`.
 */
import {
  type BigIntStats,
  closeSync,
  constants,
  promises as disk,
  fstatSync,
  fsync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { promisify } from 'node:util';
import { errorCode, Mib2yangError, messageOf, storeFailure } from '../../translator/diagnostics/failure.js';
import { sha256 } from '../files/digest.js';
import { COARSEST_FILE_TIME_MS, removeIfPossible, statIfThere } from '../files/files.js';
import { ownFileName, removeAbandonedFiles, TEMPORARY_PREFIX } from '../files/temporary-files.js';
import { FolderIndex } from '../index/folder-index.js';
import { INDEX_FORMAT } from '../index/table.js';
import { FolderLock } from './folder-lock.js';
import {
  type EntryKey,
  type EntryVersion,
  type NewEntry,
  STORE_FORMAT,
  type Store,
  type StoredEntry,
  verified,
} from './store.js';

const HEADER = /^-- mib2yang module cache, format (\d+)(?:, sha256 ([\da-f]{64}))?(?:, encoding ([\w:.-]+))?[^\n]*\n/;
const ENTRY_FILE = /^(\d{4}-\d\d-\d\d|none)\.mib$/;

/** A file name may have 255 bytes, and the suffix needs some of them. */
export const STORABLE_NAME = /^\w[\w.-]{0,159}$/;

/** The suffix marks the lower-case letters, so that names which differ only in case never share a folder. */
function folderName(name: string): string {
  const bits = [...name].map((letter) => (letter === letter.toUpperCase() ? 0 : 1));
  return `${name}~${BigInt(`0b${bits.reverse().join('')}`).toString(16)}`;
}

const nameOfFolder = (folder: string): string => folder.replace(/~[\da-f]+$/, '');
const versionOf = ({ ino, size, mtimeNs }: BigIntStats): string => `${ino}-${size}-${mtimeNs}`;
const isAbsent = (error: unknown): boolean => errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR';

function unavailable(error: unknown): Mib2yangError {
  return error instanceof Mib2yangError ? error : storeFailure(messageOf(error));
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

/** Synchronous, because four trips to the thread pool take longer than reading a module. */
function readWithStats(path: string): { stats: BigIntStats; bytes: Buffer } {
  const file = openSync(path, 'r');
  try {
    return { stats: fstatSync(file, { bigint: true }), bytes: readFileSync(file) };
  } finally {
    closeSync(file);
  }
}

/** Only the wait for the disk leaves this thread. For the other calls, the trip costs more than the call. */
async function withDurableFile(path: string, flags: string, use?: (file: number) => void): Promise<void> {
  const file = openSync(path, flags);
  try {
    use?.(file);
    await promisify(fsync)(file);
  } finally {
    closeSync(file);
  }
}

async function syncFolder(path: string): Promise<void> {
  if (process.platform !== 'win32') await withDurableFile(path, 'r');
}

export class FolderStore implements Store {
  readonly index: FolderIndex;
  private readonly modules: string;
  private readonly lock: FolderLock;
  private listed: { readonly mark: string; readonly names: readonly string[] } | undefined;

  constructor(root: string) {
    this.index = new FolderIndex(resolve(root, `index-${INDEX_FORMAT}`));
    this.modules = resolve(root, 'modules');
    this.lock = new FolderLock(resolve(root, 'locks'));
  }

  async versionsOf(names: readonly string[]): Promise<EntryVersion[]> {
    // Synchronous: every request comes here, and a look at a folder costs less than a trip to the thread pool.
    return attempt(async () => names.flatMap((name) => this.entriesOf(name)), []);
  }

  get({ name, revision }: EntryKey): Promise<StoredEntry | undefined> {
    return attempt(async () => {
      if (!STORABLE_NAME.test(name)) return undefined;
      const { stats, bytes } = readWithStats(this.pathOf({ name, revision }));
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
    const temporary = join(folder, ownFileName(TEMPORARY_PREFIX));
    const header = `-- mib2yang module cache, format ${STORE_FORMAT}, sha256 ${entry.sha256 ?? sha256(entry.content)}${entry.encoding ? `, encoding ${entry.encoding}` : ''}\n`;
    try {
      const made = mkdirSync(folder, { recursive: true });
      if (made === undefined) removeAbandonedFiles(folder);
      const firstMade = made ?? folder;
      await withDurableFile(temporary, 'wx', (file) => {
        for (const part of [header, entry.content]) writeFileSync(file, part);
      });
      // Unlike rename, link fails if another process was first.
      await this.lock.shared(() => (replace ? renameSync : linkSync)(temporary, path));
      for (
        let level = folder;
        level.length >= dirname(firstMade).length && level !== dirname(level);
        level = dirname(level)
      )
        await syncFolder(level);
      if (made === undefined) await this.changeMark();
      return true;
    } catch (error) {
      if (errorCode(error) === 'EEXIST' && statIfThere(path)) return false;
      throw unavailable(error);
    } finally {
      removeIfPossible(temporary);
    }
  }

  remove(key: EntryKey): Promise<boolean> {
    return attempt(async () => {
      if (!this.entriesOf(key.name).some(({ revision }) => revision === key.revision)) return false;
      await this.lock.shared(() => unlinkSync(this.pathOf(key)));
      await syncFolder(dirname(this.pathOf(key)));
      await this.changeMark();
      return true;
    }, false);
  }

  exclusively<Result>(use: () => Promise<Result>): Promise<Result> {
    return this.lock.exclusive(use).catch((error) => {
      throw errorCode(error) ? unavailable(error) : error;
    });
  }

  keys(after: EntryKey | undefined, limit: number): Promise<EntryVersion[]> {
    return attempt(async () => {
      const keys: EntryVersion[] = [];
      for (const name of await this.sortedNames()) {
        if (keys.length >= limit) break;
        if (after && name < after.name) continue;
        for (const entry of this.entriesOf(name).sort((a, b) => (a.revision < b.revision ? -1 : 1)))
          if (name !== after?.name || entry.revision > after.revision) keys.push(entry);
      }
      return keys.slice(0, limit);
    }, []);
  }

  /** Every write and removal changes the time of the name's folder. */
  stamps(names?: readonly string[]): Promise<Map<string, string>> {
    return attempt(async () => {
      const stamps = new Map<string, string>();
      for (const folder of names?.map(folderName) ?? readdirSync(this.modules)) {
        const stats = statSync(`${this.modules}${sep}${folder}`, { throwIfNoEntry: false });
        if (stats?.isDirectory()) stamps.set(nameOfFolder(folder), `${stats.mtimeMs}`);
      }
      return stamps;
    }, new Map());
  }

  mark(): Promise<string> {
    return attempt(async () => `${statSync(this.modules, { bigint: true }).ctimeNs}`, '');
  }

  /** A store that does not exist yet is an empty one; it is made by the first write. */
  async check(): Promise<void> {
    let path = this.modules;
    while (!statIfThere(path) && path !== dirname(path)) path = dirname(path);
    if (!statIfThere(path)?.isDirectory()) throw unavailable(new Error(`${path} is no folder`));
    await attempt(() => disk.access(path, constants.R_OK | constants.X_OK), undefined);
  }

  async close(): Promise<void> {}

  /** A new name changes the mark by itself. If this fails, other processes see the change a little later. */
  private async changeMark(): Promise<void> {
    await disk.utimes(this.modules, new Date(), new Date()).catch(() => undefined);
  }

  /** Reading 12,000 names takes several times as long as the rest of a page of the list, so they are kept. */
  private async sortedNames(): Promise<readonly string[]> {
    const mark = await this.mark();
    if (this.listed?.mark === mark) return this.listed.names;
    const isSettled = Date.now() - statSync(this.modules).ctimeMs > COARSEST_FILE_TIME_MS;
    const names = [...new Set((await disk.readdir(this.modules)).map(nameOfFolder))].sort();
    this.listed = isSettled ? { mark, names } : undefined;
    return names;
  }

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
    const files = readdirSync(folder);
    // Whatever uses or lists a module comes here, so no search for leftovers is needed.
    if (files.some((file) => file.startsWith('.'))) removeAbandonedFiles(folder);
    return files.flatMap((file) => {
      const revision = ENTRY_FILE.exec(file)?.[1];
      const stats = revision ? statSync(join(folder, file), { bigint: true, throwIfNoEntry: false }) : undefined;
      return revision && stats?.isFile() ? { name, revision, version: versionOf(stats) } : [];
    });
  }
}
