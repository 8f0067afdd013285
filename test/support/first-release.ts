/** The stores of release 0.1.0, built from its commit, to write what an older replica writes. */
import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { scratch } from './programs.ts';
import { sharedInFile } from './sharing.ts';

const COMMIT = '3b62f16';

/** Call it at the top of a test file. It returns the function that opens a store as that release does. */
export function firstRelease() {
  const built = sharedInFile((atEnd) => {
    const archive = spawnSync('git', ['archive', COMMIT, 'src'], { maxBuffer: 2 ** 26 });
    if (archive.status !== 0) return undefined;
    const folder = scratch({}, atEnd);
    spawnSync('tar', ['-x', '-C', folder], { input: archive.stdout });
    symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
    const outfile = join(folder, 'stores.cjs');
    const entryPoints = [join(folder, 'src/library/stores/open-store.ts')];
    const define = { 'import.meta.url': '__filename' };
    buildSync({ entryPoints, outfile, define, bundle: true, platform: 'node', packages: 'external' });
    return createRequire(import.meta.url)(outfile);
  });
  return async (context, location) => {
    const release = await built();
    if (!release) context.skip(`it needs the commit ${COMMIT}: git fetch --unshallow`);
    const store = await release.openStore(location);
    context.onTestFinished(() => store.close());
    return store;
  };
}
