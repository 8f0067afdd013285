import { isUtf8 } from 'node:buffer';
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

/** In a file name that is not UTF-8, a private-use character stands for each byte above 127. */
const BYTE_ESCAPE = 0xf700;
const ESCAPED_BYTE = /([\uf780-\uf7ff])/;

function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return String.fromCharCode(...[...bytes].map((byte) => (byte < 0x80 ? byte : BYTE_ESCAPE + byte)));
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

export interface WalkSettings {
  /** A folder to leave out. */
  readonly except?: string | undefined;
  /** Without it, a folder that cannot be read ends the walk. */
  readonly onUnreadable?: (folder: string, error: unknown) => void;
}

/** The files under a folder, in a fixed order. Hidden ones are left out, and a link to a folder is followed once. */
export function filesUnder(root: string, { except, onUnreadable }: WalkSettings = {}): string[] {
  const seen = new Set(except && statIfThere(except) ? [realPathOf(except)] : []);
  const entriesOf = (folder: string): Dirent<Buffer>[] => {
    try {
      return readdirSync(diskPath(folder), { withFileTypes: true, encoding: 'buffer' });
    } catch (error) {
      if (!onUnreadable) throw error;
      onUnreadable(folder, error);
      return [];
    }
  };
  const walk = (folder: string): string[] => {
    const real = realPathOf(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    return entriesOf(folder)
      .map((entry) => ({ entry, name: nameOf(entry.name) }))
      .filter(({ name }) => !name.startsWith('.'))
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap(({ entry, name }) => {
        const path = join(folder, name);
        const target = entry.isSymbolicLink() ? statIfThere(path) : entry;
        return target?.isDirectory() ? walk(path) : target?.isFile() ? [path] : [];
      });
  };
  return walk(root);
}
