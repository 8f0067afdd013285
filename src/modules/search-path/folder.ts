/** Lists the files of a folder on the search path, with its subfolders, or a single file. Each is looked into once. */
import type { Stats } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { errorCode } from '../../translator/diagnostics/failure.js';
import type { DeclaringFile, FileListing, SkippedFile } from '../file-source.js';
import { sha256 } from '../files/digest.js';
import { filesUnder, readHead, readWhole, statIfThere } from '../files/files.js';
import { HEAD_LENGTH, kindOfFile } from '../files/first-bytes.js';
import { hiddenFolderMessage } from '../files/hidden-folders.js';
import { liftedBesideMibs } from '../inputs/beside-mibs.js';
import { skim } from '../inputs/skim.js';
import type { IndexPlace } from '../module-source.js';
import { type FileListCache, type ListedFile, settledStampOf } from './file-list-cache.js';

export interface FolderSettings {
  readonly maxFileSize: number;
  readonly hidesPaths: boolean | undefined;
  readonly cache: FileListCache | undefined;
}

/** What is known of a file's content. It has a digest if an earlier run listed it. */
type Findings = Pick<ListedFile, 'declared' | 'language'> & { readonly sha256?: string };

interface FileOnPath extends DeclaringFile, Findings {
  readonly path: string;
  /** From when it was looked into. */
  readonly stamp: string | undefined;
}

const USUAL_ENDINGS = ['', '.mib', '.my', '.txt', '.smiv2'];

const NOT_SEARCHED = 'and is not searched for imports';
const NAME_IT = 'name it on the path';

const cannotBeRead = (error: unknown): string => `this cannot be read (${errorCode(error)}) ${NOT_SEARCHED}`;

/** Gives the reason instead, if the file is skipped. */
function lookInto(path: string, { size }: Stats, maxFileSize: number): Findings | string {
  try {
    const found = kindOfFile(path, readHead(path, HEAD_LENGTH));
    if (found.kind === 'archive') return `this is an archive in a folder ${NOT_SEARCHED}; to search it, ${NAME_IT}`;
    if (found.kind === 'other') return `this is ${found.what} ${NOT_SEARCHED}`;
    if (size > maxFileSize)
      return `this is larger than ${maxFileSize} bytes, the limit that max-input-size sets, ${NOT_SEARCHED}`;
    const { declared, language } = skim(path, readWhole(path));
    return { declared, language };
  } catch (error) {
    if (errorCode(error) !== 'EACCES' && errorCode(error) !== 'EPERM') throw error;
    return cannotBeRead(error);
  }
}

/** Also saves the list of the files, so that the next run need not read those that have not changed. */
function indexPlaceOf(root: string, cache: FileListCache, variant: string, files: readonly FileOnPath[]): IndexPlace {
  const digests = new Map<FileOnPath, string>();
  const list = new Map<string, ListedFile>();
  let isChanged = false;
  for (const file of files) {
    const { path, stamp, declared, language } = file;
    const digest = file.sha256 ?? sha256(file.read());
    digests.set(file, digest);
    // The names and the digest must be of the same content.
    if (!stamp || (!file.sha256 && settledStampOf(statIfThere(path)) !== stamp)) continue;
    list.set(relative(root, path), { stamp, sha256: digest, declared, language });
    isChanged ||= !file.sha256;
  }
  if (isChanged) cache.writeList(list);
  return { folder: cache.indexFolder(variant), digests };
}

export function folderListing(root: string, settings: FolderSettings): FileListing<FileOnPath> {
  const { maxFileSize, hidesPaths, cache } = settings;
  const files = new Map<string, FileOnPath>();
  const skipped: SkippedFile[] = [];
  let exists: boolean | undefined;
  let isListed = false;

  const nameOf = (path: string): string => (hidesPaths ? `path:${relative(root, path) || basename(path)}` : path);
  const skip = (path: string, why: string): void => void skipped.push([nameOf(path), why]);

  function fileAt(path: string, listed?: ListedFile): FileOnPath | undefined {
    const stats = files.has(path) ? undefined : statIfThere(path);
    if (stats?.isFile()) {
      const stamp = settledStampOf(stats);
      const isAsListed = listed && listed.stamp === stamp && stats.size <= maxFileSize;
      const found = isAsListed ? listed : lookInto(path, stats, maxFileSize);
      if (typeof found === 'string') skip(path, found);
      const findings = typeof found === 'string' ? { declared: [] } : found;
      files.set(path, { ...findings, name: nameOf(path), path, stamp, read: () => readWhole(path) });
    }
    return files.get(path);
  }

  function fileNamedAfter(module: string): FileOnPath | undefined {
    exists ??= statIfThere(root) !== undefined;
    if (!exists || !/^\w[\w.-]*$/.test(module)) return undefined;
    for (const ending of USUAL_ENDINGS) {
      const path = join(root, module + ending);
      const file = isListed ? files.get(path) : fileAt(path);
      // Only the whole folder can tell whether YANG counts.
      if (file?.declared.includes(module) && !file.language) return file;
    }
    return undefined;
  }

  function list(): FileOnPath[] {
    const stats = statIfThere(root);
    const listed = stats && cache?.readList();
    const onUnreadable = (folder: string, error: unknown): void => skip(folder, cannotBeRead(error));
    const onHidden = (folder: string, module: string): void => skip(folder, hiddenFolderMessage(module, NAME_IT));
    const paths = stats?.isDirectory() ? filesUnder(root, { onUnreadable, onHidden }) : [root];
    const found = paths.flatMap((path) => fileAt(path, listed?.get(relative(root, path))) ?? []);
    isListed = true;
    const passedOver = liftedBesideMibs(found, ({ declared }) => declared.length > 0);
    return found.filter((file) => !passedOver.has(file));
  }

  return {
    list,
    fileNamedAfter,
    skipped,
    indexPlace: (variant, withModules) => cache && indexPlaceOf(root, cache, variant, withModules),
  };
}
