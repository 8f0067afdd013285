import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { MAX_SHAPE_STEPS, Shape } from '../../src/smi/shapes.ts';
import { cleanEnv, PROGRAM } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const SPY = `const vm = require('vm');
let rejected;
vm.Script = class extends vm.Script { constructor(...given) { super(...given); rejected = this.cachedDataRejected; } };
process.on('exit', () => console.error(JSON.stringify({ rejected, loaded: Object.keys(require.cache).join() })));`;

function spyOn(...words) {
  const spy = `${scratch({ 'spy.cjs': SPY })}/spy.cjs`;
  return JSON.parse(
    spawnSync(process.execPath, ['-r', spy, PROGRAM, '-q', ...words], { env: cleanEnv(), encoding: 'utf8' }).stderr,
  );
}

test('a plain run starts from the kept bytecode and loads no library', () => {
  expect(spyOn('IF-MIB')).toEqual({ rejected: false, loaded: expect.not.stringContaining('node_modules') });
  expect(spyOn('IF-MIB', '-f', 'yin').loaded).toContain('xmlbuilder2');
});

test('the table of shapes is bounded', () => {
  const first = Shape.empty('Names');
  expect(Shape.empty('Names')).toBe(first);
  for (let steps = 0, shape = first; steps <= MAX_SHAPE_STEPS; steps++) shape = shape.followedBy(steps % 3);
  expect(Shape.empty('Names')).not.toBe(first);
});
