/**
 * The earlier releases, built from their commits, to write and read what an older replica does.
 * They are built with today's node_modules, so package.json keeps modern-tar for them.
 */
import { execFileSync, spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratch } from './programs.ts';
import { sharedInFile } from './sharing.ts';

/** Returns the function that gives what `build` has made of the commit's files. */
function builtFrom(commit, build) {
  const built = sharedInFile((atEnd) => {
    const archive = spawnSync('git', ['archive', commit], { maxBuffer: 2 ** 26 });
    if (archive.status !== 0) return undefined;
    const folder = scratch({}, atEnd);
    spawnSync('tar', ['-x', '-C', folder], { input: archive.stdout });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    return build(folder);
  });
  return (context) => built() ?? context.skip(`it needs the commit ${commit}: git fetch --unshallow`);
}

/** Call it at the top of a test file. It returns the function that opens a store as release 0.1.0 does. */
export function firstRelease() {
  const release = builtFrom('3b62f16', (folder) => {
    const outfile = join(folder, 'stores.cjs');
    const entryPoints = [join(folder, 'src/library/stores/open-store.ts')];
    const define = { 'import.meta.url': '__filename' };
    buildSync({ entryPoints, outfile, define, bundle: true, platform: 'node', packages: 'external' });
    return createRequire(import.meta.url)(outfile);
  });
  return async (context, location) => {
    const store = await release(context).openStore(location);
    context.onTestFinished(() => store.close());
    return store;
  };
}

const commandOf = (commit) =>
  builtFrom(commit, (cwd) => {
    execFileSync('npm', ['run', '-s', 'build'], { cwd });
    return join(cwd, 'dist/mib2yang.cjs');
  });

/** Call one at the top of a test file. It returns the function that gives the path of the command of 0.2.0, or 0.3.0. */
export const secondRelease = () => commandOf('cbffab2');
export const thirdRelease = () => commandOf('b4883c1');
