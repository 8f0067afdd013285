/** The files that come with this package. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

/** The nearest folder above `path` that has a package.json. */
function rootAbove(path: string): string {
  const folder = dirname(path);
  if (folder === path) throw new Error('the package.json of mib2yang is missing');
  return existsSync(join(folder, 'package.json')) ? folder : rootAbove(folder);
}

/** The path of a file of this package, from the sources and from a bundle alike. */
export function packageFile(path: string): string {
  // In a CommonJS bundle, import.meta.url is a plain path.
  root ??= rootAbove(import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url);
  return join(root, path);
}

export function packageVersion(): string {
  return JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).version;
}
