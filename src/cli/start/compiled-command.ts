/** Loads the command's bundle with the bytecode that the build kept, which saves a quarter of a short run. */

import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { packageFile } from '../../modules/files/package-files.js';

const BUNDLE_FILE = packageFile('dist/command.cjs');
const BYTECODE_FILE = packageFile('dist/command.bytecode');

/**
 * What bytecode is valid for: this very Node binary and this very bundle. V8's own check is too weak: it takes
 * the bytecode of another patch release, and then crashes.
 */
function stampFor(bundle: Buffer): Buffer {
  const { version, platform, arch, execPath } = process;
  return Buffer.from(`${version} ${platform} ${arch} ${statSync(execPath).size} ${bundle.length} ${crc32(bundle)}\n`);
}

function bytecodeFor(bundle: Buffer): Buffer | undefined {
  if (!existsSync(BYTECODE_FILE)) return undefined;
  const stamp = stampFor(bundle);
  const kept = readFileSync(BYTECODE_FILE);
  return kept.subarray(0, stamp.length).equals(stamp) ? kept.subarray(stamp.length) : undefined;
}

export function keepBytecode(script: Script): void {
  writeFileSync(BYTECODE_FILE, Buffer.concat([stampFor(readFileSync(BUNDLE_FILE)), script.createCachedData()]));
}

export function loadCommand(): { command: typeof import('../main.js'); script: Script } {
  const bundle = readFileSync(BUNDLE_FILE);
  // The build has made it ASCII.
  const script = new Script(`(function (module, require, __filename) {${bundle.toString('latin1')}\n})`, {
    filename: BUNDLE_FILE,
    cachedData: bytecodeFor(bundle),
  });
  const module = { exports: {} as typeof import('../main.js') };
  script.runInThisContext()(module, createRequire(BUNDLE_FILE), BUNDLE_FILE);
  return { command: module.exports, script };
}
