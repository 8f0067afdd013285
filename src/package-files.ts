import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

let root: string | undefined;

/** The path of a file of this package, from the sources and from a bundle alike. */
export function packageFile(path: string): string {
  // This file, and every bundle that holds it, is one folder below the root.
  root ??= dirname(dirname(import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url));
  return join(root, path);
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
}
