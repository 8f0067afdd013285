/** Bundles the public API, and writes its type declarations. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { FOR_NODE } from './for-node.js';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');

/** The package ships only the declarations that the public API leads to. */
function keepReachableDeclarations(): void {
  const reached = new Set([join('dist/types', 'index.d.ts')]);
  for (const file of reached) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/["'](\.[^"']*)\.js["']/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const name of readdirSync('dist/types', { recursive: true, encoding: 'utf8' })) {
    const file = join('dist/types', name);
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}

export async function bundleLibrary(): Promise<void> {
  await build({ ...FOR_NODE, format: 'esm', entryPoints: ['src/index.ts'], outdir: 'dist', splitting: true });
  execFileSync(process.execPath, [TSC], { stdio: 'inherit' });
  keepReachableDeclarations();
}
