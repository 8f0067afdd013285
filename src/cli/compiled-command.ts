/** Loads the command's bundle with the bytecode that the build kept, which saves a third of a short run. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { packageFile } from '../package-files.js';

export const BYTECODE_FILE = packageFile('dist/command.bytecode');

export function loadCommand(): { command: typeof import('./main.js'); script: Script } {
  const filename = packageFile('dist/command.cjs');
  const source = `(function (module, require, __filename) {${readFileSync(filename, 'utf8')}\n})`;
  // V8 checks the bytecode against its own version and flags, and compiles the source if they differ.
  const script = new Script(source, {
    filename,
    ...(existsSync(BYTECODE_FILE) && { cachedData: readFileSync(BYTECODE_FILE) }),
  });
  const module = { exports: {} as typeof import('./main.js') };
  script.runInThisContext()(module, createRequire(filename), filename);
  return { command: module.exports, script };
}
