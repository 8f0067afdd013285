import { isUtf8 } from 'node:buffer';
import {
  closeSync,
  type Dirent,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  rmSync,
  type Stats,
  statSync,
  unlinkSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { isToolFolder, moduleAtStart, PEEK_LENGTH } from './hidden-folders.js';

/** In a file name that is not UTF-8, a private-use character stands for each byte above 127. */
const BYTE_ESCAPE = 0xf700;
const ESCAPED_BYTE = /([\uf780-\uf7ff])/;

const isAscii = (byte: number): boolean => byte < 0x80;

function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => (isAscii(byte) ? byte : BYTE_ESCAPE + byte)));
}

/** What to give the file system for a path that `filesUnder` found. */
export function diskPath(path: string): string | Buffer {
  if (!ESCAPED_BYTE.test(path)) return path;
  const parts = path.split(ESCAPED_BYTE);
  return Buffer.concat(
    parts.map((part, index) => Buffer.from(index % 2 ? [part.charCodeAt(0) - BYTE_ESCAPE] : Buffer.from(part))),
  );
}

/** Equal for two paths of one file. */
export const realPathOf = (path: string): string => realpathSync.native(diskPath(path), 'latin1');

/** Undefined for whatever cannot be reached: a path through a file, a broken link, a closed folder. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(diskPath(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * As in git's index, a file counts as unchanged while these agree. No program can set the time of the last change,
 * so an edit shows even if it keeps the size and the date.
 */
export const stampOf = ({ size, mtimeMs, ctimeMs, ino }: Stats): string => `${size} ${mtimeMs} ${ctimeMs} ${ino}`;

export const readWhole = (path: string): Buffer => readFileSync(diskPath(path));

/** The first `length` bytes of a file, or all of a shorter one. */
export function readHead(path: string, length: number): Buffer {
  const head = Buffer.allocUnsafe(length);
  const file = openSync(diskPath(path), 'r');
  try {
    return head.subarray(0, readSync(file, head, 0, length, 0));
  } finally {
    closeSync(file);
  }
}

/** A hidden folder may be huge, and nobody has asked for it. */
const MAX_PEEKS = 1000;

/** The first module that is found in a folder, nearest files first. Links to folders are not followed. */
function moduleUnder(root: string): string | undefined {
  const paths = [{ path: root, isFolder: true }];
  // The list grows as it is walked.
  for (const { path, isFolder } of paths) {
    try {
      if (isFolder) {
        for (const entry of entriesIn(path)) {
          const name = nameOf(entry.name);
          if (paths.length <= MAX_PEEKS && !isToolFolder(name))
            paths.push({ path: join(path, name), isFolder: entry.isDirectory() });
        }
      } else if (statIfThere(path)?.isFile()) {
        const module = moduleAtStart(path, readHead(path, PEEK_LENGTH));
        if (module) return module;
      }
    } catch {
      // What cannot be read here could not be read as an input either.
    }
  }
  return undefined;
}

const entriesIn = (folder: string): Dirent<Buffer>[] =>
  readdirSync(diskPath(folder), { withFileTypes: true, encoding: 'buffer' });

export interface WalkSettings {
  /** Hears of each hidden folder that is left out although it holds a module. */
  readonly onHidden?: (folder: string, module: string) => void;
  /** Folders to leave out. */
  readonly except?: readonly string[];
  /** Without it, a folder that cannot be read ends the walk. */
  readonly onUnreadable?: (folder: string, error: unknown) => void;
}

/**
 * The files under a folder, in a fixed order. A link to a folder is followed once. Hidden files and folders are left
 * out, except for a leading folder that holds everything, such as the `.snmp` of an unpacked archive.
 */
export function filesUnder(root: string, { except = [], onUnreadable, onHidden }: WalkSettings = {}): string[] {
  const seen = new Set(except.filter((folder) => statIfThere(folder)).map(realPathOf));
  const entriesOf = (folder: string): Dirent<Buffer>[] => {
    try {
      return entriesIn(folder);
    } catch (error) {
      if (!onUnreadable) throw error;
      onUnreadable(folder, error);
      return [];
    }
  };
  const walk = (folder: string, holdsEverything: boolean): string[] => {
    const real = realPathOf(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    const children = entriesOf(folder).flatMap((entry) => {
      const name = nameOf(entry.name);
      const path = join(folder, name);
      const target = entry.isSymbolicLink() ? statIfThere(path) : entry;
      const isHidden = name.startsWith('.');
      if (target?.isDirectory()) return seen.has(realPathOf(path)) ? [] : [{ path, isHidden, isFolder: true }];
      return target?.isFile() && !isHidden ? [{ path, isHidden, isFolder: false }] : [];
    });
    const isLeading = holdsEverything && children.length === 1;
    return children
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .flatMap(({ path, isHidden, isFolder }) => {
        if (isLeading || !isHidden) return isFolder ? walk(path, isLeading) : [path];
        const module = onHidden && !isToolFolder(basename(path)) && moduleUnder(path);
        if (module) onHidden(path, module);
        return [];
      });
  };
  return walk(root, true);
}

export function removeIfPossible(path: string): void {
  try {
    unlinkSync(path);
  } catch {
    // It is gone already, or lies where nothing can be changed.
  }
}

/** A file or folder that changed more recently than this may change again and keep its time. */
export const COARSEST_FILE_TIME_MS = 2000;

/** Removes those of a folder's entries that `isOurs` accepts and that have not changed for long, as far as it can. */
export function removeOldFiles(folder: string, isOurs: (name: string) => boolean, ageMs: number): void {
  try {
    for (const path of readdirSync(folder).flatMap((name) => (isOurs(name) ? join(folder, name) : [])))
      if (Date.now() - (statIfThere(path)?.mtimeMs ?? Infinity) > ageMs) rmSync(path, { recursive: true, force: true });
  } catch {
    // They only take room.
  }
}
