import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The path of a file of this package, from the sources and from a bundle alike. */
export function packageFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve('mib2yang/package.json')), path);
}

export function packageVersion(): string {
  return (createRequire(import.meta.url)('mib2yang/package.json') as { version: string }).version;
}
