import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export const findProgram = (name) => spawnSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' }).stdout.trim();

/** Skips a test that lacks an outside program, saying how to get it. In CI it fails instead. */
export function needs(context, found, debianPackage) {
  if (found) return;
  const advice = `this test needs: apt-get install ${debianPackage}`;
  if (process.env.CI === 'true') throw new Error(advice);
  context.skip(advice);
}

/** A folder with these files, gone when the test ends. */
export function scratch(files = {}, atEnd = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'mib2yang-test-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const YANGLINT = findProgram('yanglint');

export const filesOf = ({ modules }) =>
  Object.fromEntries(modules.filter(({ file }) => file).map(({ file, content }) => [file, content]));

/** Many damaged modules give the same YANG, which one run can judge. */
const verdicts = new Map();

/** Runs yanglint in a folder of these files; by default on all of them together. */
export function yanglint(context, files, words = Object.keys(files)) {
  needs(context, YANGLINT, 'libyang2-tools');
  const key = createHash('sha256')
    .update(JSON.stringify([files, words]))
    .digest('hex');
  if (!verdicts.has(key)) verdicts.set(key, runYanglint(files, words));
  return verdicts.get(key);
}

function runYanglint(files, words) {
  const { status, stdout, stderr } = spawnSync(YANGLINT, ['-Q', '-p', '.', ...words], {
    cwd: scratch(files),
    encoding: 'utf8',
  });
  return { output: stdout, errors: status === 0 && !/err ?:|\[E\]/.test(stderr) ? '' : stderr || `exit ${status}` };
}
