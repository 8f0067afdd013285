import { expect, test } from 'vitest';
import { diff } from '../../../src/index.ts';
import { mib, object, scalar } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';
import { GROWN, PLAIN, SPARE } from '../../support/releases.ts';

const run = (files, ...words) => command(['diff', 'old', 'new', ...words], { cwd: scratch(files) });
const many = (prefix, first) =>
  Array.from({ length: 40 }, (_, arc) => object(`${prefix}${arc}`, 'Integer32', `acme ${first + arc}`)).join('');
const REPLACED = { old: mib(many('gone', 1)), new: mib(many('fresh', 100)) };

test('many changes of one kind are one entry in every reporter', () => {
  const text = run(REPLACED).stdout;
  expect(text.match(/^ {2}\S/gm)).toHaveLength(2);
  expect(new Set(text.match(/gone\d+/g)).size).toBe(40);
  expect(run(REPLACED, '--reporter', 'markdown').stdout.match(/^\| ACME/gm)).toHaveLength(2);
  expect(run(REPLACED, '--reporter', 'github').stdout).toMatch(/^::error .*39 more.*\n::notice .*\n$/);
});

test('brief counts what is harmless, unless that fails the run', async () => {
  const { stdout } = run(REPLACED, '--brief');
  expect(stdout).toMatch(/^80 changes.*\nNot listed: 40 harmless changes/);
  expect(stdout).not.toContain('fresh');
  expect(await diff(PLAIN, GROWN, { brief: true })).toMatchObject({ changes: [], unlisted: 1 });
  expect(await diff(PLAIN, GROWN, { brief: true, failOn: 'any' })).toMatchObject({ failed: true, unlisted: 0 });
});

test('the summary says that pollers break although the run passes', () => {
  const files = { old: PLAIN, new: mib(object('level', 'Integer32', 'acme 2')) };
  expect(run(files)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('The run passes, but 1 change breaks pollers'),
  });
  expect(run(files, '--fail-on', 'snmp').stdout).not.toContain('passes');
});

test('what moves with a node of another module is in its entry', async () => {
  const user = mib(object('load', 'Integer32', 'spare 1') + object('heat', 'Integer32', 'spare 2'), {
    name: 'A-MIB',
    imports: 'spare FROM SPARE-MIB',
    root: '',
  });
  const { changes, groups } = await diff([SPARE, user], [SPARE.replace('32473 7', '32473 8'), user]);
  expect(groups).toMatchObject([{ section: 'pollers', snmp: 'breaking', title: '2 modules' }]);
  expect(groups.map((group) => group.changes.map((position) => changes[position].name))).toEqual([
    ['spare', 'load', 'heat'],
  ]);
});

test('annotations of breaks come before the errors that both sides have', () => {
  const faulty = mib(scalar('Lost'), { name: 'A-MIB', imports: 'Lost FROM LOST-MIB' });
  const files = { 'old/a': faulty, 'new/a': faulty.replace('Text.', 'Other text.'), 'old/b': GROWN, 'new/b': PLAIN };
  expect(run(files, '--reporter', 'github', '--keep-going').stdout).toMatch(/^::error .*definition-removed/);
  expect(run(files, '--fail-on', 'never').stdout).toMatch(
    /--keep-going lets it pass.*A-MIB, for lack of LOST-MIB: level/s,
  );
});
