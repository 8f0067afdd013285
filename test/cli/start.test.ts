import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MAX_SHAPE_STEPS, Shape } from '../../src/translator/smi/grammar/shapes.ts';
import { mib, scalar } from '../support/mibs.ts';
import { cleanEnv, PROGRAM } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SPY = `const vm = require('vm');
let rejected;
vm.Script = class extends vm.Script { constructor(...given) { super(...given); rejected = this.cachedDataRejected; } };
process.on('exit', () => console.error(JSON.stringify({ rejected, loaded: [...Object.keys(require.cache), ...process.moduleLoadList].join() })));`;

function spyOn(...words) {
  const spy = `${scratch({ 'spy.cjs': SPY })}/spy.cjs`;
  return JSON.parse(
    spawnSync(process.execPath, ['-r', spy, PROGRAM, '-q', ...words], { env: cleanEnv(), encoding: 'utf8' }).stderr,
  );
}

test('a plain run starts from the kept bytecode and loads no dependency', () => {
  expect(spyOn('IF-MIB')).toEqual({ rejected: false, loaded: expect.not.stringContaining('node_modules') });
  expect(spyOn('IF-MIB', '-f', 'yin').loaded).toContain('xmlbuilder2');
  expect(spyOn('IF-MIB', '-f', 'svg').loaded).toContain('dagre');
});

test('a plain run loads none of the slow parts of Node that it has no use for', () => {
  const { loaded } = spyOn('IF-MIB', '--isolated');
  expect(loaded).toContain('NativeModule v8');
  expect(loaded).not.toMatch(/NativeModule (child_process|crypto)\b/);
});

/** The built package in a folder that any user can read. */
function copyOfPackage() {
  const copy = scratch();
  chmodSync(copy, 0o755);
  for (const path of ['dist', 'package.json']) cpSync(path, join(copy, path), { recursive: true });
  return copy;
}

test('a changed bundle does not get the old bytecode', () => {
  const copy = copyOfPackage();
  const bundle = join(copy, 'dist/command.cjs');
  // V8 itself compares only the length of the source.
  writeFileSync(bundle, readFileSync(bundle, 'utf8').replace('Translates SNMP MIB', 'TRANSLATES SNMP MIB'));
  const { stdout } = spawnSync(process.execPath, [join(copy, 'dist/mib2yang.cjs'), '--help'], { encoding: 'utf8' });
  expect(stdout).toContain('TRANSLATES SNMP MIB');
});

test.runIf(process.getuid?.() === 0)('a process with no home folder translates, and says why it has no cache', () => {
  const cwd = copyOfPackage();
  const homeless = (...words) =>
    spawnSync(process.execPath, words, {
      cwd,
      env: {},
      uid: 54_321,
      gid: 54_321,
      input: mib(scalar('Integer32')),
      encoding: 'utf8',
    });
  expect(homeless('-e', 'os.homedir()').stderr).toContain('ENOENT');
  expect(homeless('dist/mib2yang.cjs', '-')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^module ACME-MIB/),
  });
  expect(homeless('dist/mib2yang.cjs', 'modules', 'list')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no home folder'),
  });
});

test('the table of shapes is bounded', () => {
  const first = Shape.empty('Names');
  expect(Shape.empty('Names')).toBe(first);
  for (let steps = 0, shape = first; steps <= MAX_SHAPE_STEPS; steps++) shape = shape.followedBy(steps % 3);
  expect(Shape.empty('Names')).not.toBe(first);
});
