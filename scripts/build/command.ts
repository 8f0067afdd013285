/** Bundles the command and the HTTP service. */
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import { FOR_NODE } from './for-node.js';
import { licencesOf } from './licences.js';

// CommonJS, and with the libraries that every run needs inside, because Node starts that fastest.
const COMMON_JS = {
  ...FOR_NODE,
  format: 'cjs',
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': '__filename' },
  supported: { 'dynamic-import': false },
} satisfies BuildOptions;
const LIBRARIES_INSIDE = ['commander', 'fastest-levenshtein', 'lru-cache'];

/** In a plain Node process of its own, because bytecode is valid only under the flags that it was made with. */
async function keepBytecode(): Promise<void> {
  const outfile = 'dist/bytecode.mjs';
  await build({ ...FOR_NODE, format: 'esm', entryPoints: ['scripts/build/keep-bytecode.ts'], outfile });
  execFileSync(process.execPath, [outfile], { stdio: 'ignore', env: { SMIPATH: 'dist/no-path' } });
  rmSync(outfile);
}

/**
 * Node reads ASCII ten times as fast as other UTF-8, which saves a twentieth of a short run. esbuild has escaped all but
 * the regular expressions and their `String.raw` sources, in which an escape means the same too.
 */
function escapeToAscii(file: string): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

export async function bundleCommand(): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entryPoints = {
    mib2yang: 'src/cli/start/launcher.ts',
    'service-worker': 'src/http/workers/worker.ts',
    service: 'src/http/service.ts',
  };
  await build({ ...COMMON_JS, entryPoints });
  const { metafile } = await build({
    ...COMMON_JS,
    entryPoints: { command: 'src/cli/main.ts' },
    packages: 'bundle',
    alias: { 'node:child_process': './scripts/build/lazy-child-process.ts' },
    minifyWhitespace: true,
    minifySyntax: true,
    external: Object.keys(dependencies).filter((name) => !LIBRARIES_INSIDE.includes(name)),
    metafile: true,
  });
  escapeToAscii('dist/command.cjs');
  writeFileSync('dist/licences.txt', licencesOf(metafile));
  chmodSync('dist/mib2yang.cjs', 0o755);
  await keepBytecode();
}
