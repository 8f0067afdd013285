import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';

/** Undefined for whatever cannot be reached: a path through a file, a broken link, a closed folder. */
export function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The files under a folder, in a fixed order. Hidden ones are left out, and a link to a folder is followed once. */
export function filesUnder(folder: string, except?: string): string[] {
  return walk(folder, new Set(except && statIfThere(except) ? [realpathSync(except)] : []));
}

function walk(folder: string, seen: Set<string>): string[] {
  const real = realpathSync(folder);
  if (seen.has(real)) return [];
  seen.add(real);
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const target = entry.isSymbolicLink() ? statIfThere(path) : entry;
      return target?.isDirectory() ? walk(path, seen) : target?.isFile() ? [path] : [];
    });
}
