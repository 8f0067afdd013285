/** Modules in folders. A module is found by the name it declares, whatever its file is called. */
import { basename, join, relative } from 'node:path';
import { errorCode } from '../../translator/diagnostics/failure.js';
import { sha256 } from '../files/digest.js';
import { filesUnder, readHead, readWhole, statIfThere } from '../files/files.js';
import { HEAD_LENGTH, kindOfFile } from '../files/first-bytes.js';
import { hiddenFolderMessage } from '../files/hidden-folders.js';
import { skim } from '../inputs/skim.js';
import type { IndexPlace, ModuleFile, ModuleSource, Note } from '../module-source.js';
import { type FileListCache, type ListedFile, stampOf } from './file-list-cache.js';

const USUAL_ENDINGS = ['', '.mib', '.my', '.txt', '.smiv2'];

const NOT_SEARCHED = 'and is not searched for imports';
const NAME_IT = 'name it on the path';

const cannotBeRead = (error: unknown): string => `this cannot be read (${errorCode(error)}) ${NOT_SEARCHED}`;

const isForbidden = (error: unknown): boolean => errorCode(error) === 'EACCES' || errorCode(error) === 'EPERM';

function mibNamesIn(path: string): string[] {
  const { declared, isLifted } = skim(path, readWhole(path));
  return isLifted ? [] : declared;
}

/** One that cannot be read is left to `SearchPathEntry`, which reports that. */
export function isArchive(path: string): boolean {
  try {
    return statIfThere(path)?.isFile() === true && kindOfFile(path, readHead(path, HEAD_LENGTH)).kind === 'archive';
  } catch {
    return false;
  }
}

/** A folder, searched recursively, or a single file. It is read once: later changes to it are not seen. */
export class SearchPathEntry implements ModuleSource {
  private readonly files = new Map<string, ModuleFile>();
  private index: Map<string, ModuleFile[]> | undefined;
  private exists: boolean | undefined;
  /** The files that were passed over and have not been reported yet. */
  private readonly skipped: [path: string, why: string][] = [];
  /** The files that modules were taken from. */
  readonly used = new Set<string>();
  /** The files as an earlier run listed them. It is read only when the whole folder has to be. */
  private listed: ReadonlyMap<string, ListedFile> | undefined;
  /** The stamp that each file had when it was looked into. */
  private readonly stamps = new Map<string, string | undefined>();

  /** `declared` holds the module names of files that have been looked into, by path. */
  constructor(
    private readonly path: string,
    private readonly maxFileSize: number,
    private readonly declared: Map<string, readonly string[]>,
    private readonly hidesPaths = false,
    private readonly kept?: FileListCache,
  ) {}

  filesOf(name: string, revision: string | undefined, note: Note): readonly ModuleFile[] {
    const files = this.search(name, revision);
    for (const file of files) this.used.add(file.name);
    for (const [path, why] of this.skipped.splice(0)) note('file-skipped', this.nameOf(path), why);
    return files;
  }

  private search(name: string, revision: string | undefined): readonly ModuleFile[] {
    this.exists ??= statIfThere(this.path) !== undefined;
    if (!this.exists) return [];
    // A file named after the module spares reading the whole folder.
    if (revision === undefined && /^\w[\w.-]*$/.test(name)) {
      const likely = USUAL_ENDINGS.map((ending) => join(this.path, name + ending)).find((path) =>
        this.namesIn(path).includes(name),
      );
      if (likely) return [this.fileAt(likely)];
    }
    return this.indexed().get(name) ?? [];
  }

  moduleNames(): string[] {
    return [...this.indexed().keys()];
  }

  indexPlace(variant: string): IndexPlace | undefined {
    if (!this.kept) return undefined;
    const digests = new Map<ModuleFile, string>();
    const list = new Map<string, ListedFile>();
    let isChanged = false;
    for (const [path, file] of this.files) {
      const known = this.listedAs(path, this.stamps.get(path));
      const digest = known?.sha256 ?? sha256(file.read());
      digests.set(file, digest);
      // The names and the digest must be of the same content.
      const stats = known ? undefined : statIfThere(path);
      const stamp = known?.stamp ?? (stats && stampOf(stats));
      if (stamp === undefined || stamp !== this.stamps.get(path)) continue;
      list.set(relative(this.path, path), { stamp, sha256: digest, declared: this.namesIn(path) });
      isChanged ||= !known;
    }
    if (isChanged) this.kept.writeList(list);
    return { folder: this.kept.indexFolder(variant), digests };
  }

  private listedAs(path: string, stamp: string | undefined): ListedFile | undefined {
    const listed = this.listed?.get(relative(this.path, path));
    return listed?.stamp === stamp ? listed : undefined;
  }

  private indexed(): Map<string, ModuleFile[]> {
    if (!this.index) {
      this.listed = statIfThere(this.path) && this.kept?.readList();
      const index = new Map<string, ModuleFile[]>();
      const onUnreadable = (folder: string, error: unknown): void =>
        void this.skipped.push([folder, cannotBeRead(error)]);
      const onHidden = (folder: string, module: string): void =>
        void this.skipped.push([folder, hiddenFolderMessage(module, NAME_IT)]);
      const paths = statIfThere(this.path)?.isDirectory()
        ? filesUnder(this.path, { onUnreadable, onHidden })
        : [this.path];
      const add = (path: string, names: readonly string[]): void => {
        for (const name of new Set(names)) index.set(name, [...(index.get(name) ?? []), this.fileAt(path)]);
      };
      for (const path of paths) add(path, this.namesIn(path));
      if (index.size === 0) for (const path of paths) add(path, this.liftedNamesIn(path));
      this.index = index;
    }
    return this.index;
  }

  /** Of MIBs only. */
  private namesIn(path: string): readonly string[] {
    let names = this.declared.get(path);
    if (!names) {
      const stats = statIfThere(path);
      if (!stats?.isFile()) return [];
      this.stamps.set(path, stampOf(stats));
      const listed = stats.size <= this.maxFileSize ? this.listedAs(path, this.stamps.get(path)) : undefined;
      names = [];
      try {
        const why = listed ? undefined : this.reasonToSkip(path, stats.size);
        if (why) this.skipped.push([path, why]);
        else names = listed?.declared ?? mibNamesIn(path);
      } catch (error) {
        if (!isForbidden(error)) throw error;
        this.skipped.push([path, cannotBeRead(error)]);
      }
      this.declared.set(path, names);
    }
    return names;
  }

  /** YANG, YIN and SMIng count only where there is no MIB. `namesIn` has reported the files that cannot be read. */
  private liftedNamesIn(path: string): readonly string[] {
    const stats = statIfThere(path);
    try {
      return stats?.isFile() && !this.reasonToSkip(path, stats.size) ? skim(path, readWhole(path)).declared : [];
    } catch (error) {
      if (!isForbidden(error)) throw error;
      return [];
    }
  }

  private reasonToSkip(path: string, size: number): string | undefined {
    const found = kindOfFile(path, readHead(path, HEAD_LENGTH));
    if (found.kind === 'archive') return `this is an archive in a folder ${NOT_SEARCHED}; to search it, ${NAME_IT}`;
    if (found.kind === 'other') return `this is ${found.what} ${NOT_SEARCHED}`;
    if (size <= this.maxFileSize) return undefined;
    return `this is larger than ${this.maxFileSize} bytes, the limit that max-input-size sets, ${NOT_SEARCHED}`;
  }

  private nameOf(path: string): string {
    return this.hidesPaths ? `path:${relative(this.path, path) || basename(path)}` : path;
  }

  private fileAt(path: string): ModuleFile {
    const file = this.files.get(path) ?? { name: this.nameOf(path), key: path, read: () => readWhole(path) };
    this.files.set(path, file);
    return file;
  }
}
