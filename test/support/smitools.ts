/** Debian's smidump and smilint, as peers. */
import { spawnSync } from 'node:child_process';
import { findProgram, needs } from './programs.ts';

/** Runs one of them in the folder that is its path, with no configuration file. */
export function smitools(context, folder) {
  needs(context, findProgram('smidump'), 'smitools');
  const env = { PATH: process.env.PATH, SMIPATH: folder };
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 26 };
  return {
    run: (program, ...words) => spawnSync(program, ['-c', '/dev/null', ...words], options),
    /** Once for each file. xargs starts a process much faster than a large Node does. */
    runEach: (files, program, ...words) =>
      spawnSync('xargs', ['-n', '1', program, '-c', '/dev/null', ...words], { ...options, input: files.join('\n') }),
  };
}
