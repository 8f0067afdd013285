import { expect, test } from 'vitest';
import { convention, mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const types = (syntax) => mib(convention('Mode', syntax), { name: 'ACME-TC', root: '' });
const FILES = {
  'user.mib': mib(scalar('Mode (1..5)'), { imports: 'Mode FROM ACME-TC' }),
  'odd.mib': mib(scalar('Integer32').replace('level', 'my_level')),
  'signed/tc': types('Integer32'),
  'unsigned/tc': types('Unsigned32'),
};

function withConfig(config, words, env) {
  return command([...words, '-c', 'smi.conf'], { cwd: scratch({ ...FILES, 'smi.conf': config }), env });
}

test.for([
  ['path :nowhere\npath :signed\npath :unsigned', 'int32'],
  ['path signed\npath unsigned:', 'uint32'],
  ['\ufeff# Ours\r\npath signed\r\npath unsigned  # wins\r\n', 'uint32'],
  ['path signed\nload unsigned/tc\nload SNMPv2-TC', 'uint32'],
  ['smidump: path signed\nsmilint: path unsigned\nsmiquery: anything at all', 'int32'],
])('%j gives the import whose type is %s', ([config, type]) => {
  expect(withConfig(config, ['user.mib', '--with-imports']).stdout).toMatch(
    new RegExp(`typedef Mode {\\s+type ${type}`),
  );
});

test('level and hide leave out warnings but no errors, and a flag or a variable wins', () => {
  const warns = (...given) => withConfig(...given).stderr.includes('[name-irregular]');
  expect(warns('', ['odd.mib'])).toBe(true);
  expect(warns('level 0', ['odd.mib'])).toBe(false);
  expect(warns('level 0', ['odd.mib', '-l', '6'])).toBe(true);
  expect(warns('level 0', ['odd.mib'], { MIB2YANG_LEVEL: '6' })).toBe(true);
  expect(warns('level 0\nsmilint: level 9', ['lint', 'odd.mib'])).toBe(true);
  expect(warns('hide underscore', ['odd.mib'])).toBe(false);
  expect(warns('smilint: hide name-irr', ['lint', 'odd.mib'])).toBe(false);
  expect(withConfig('level 0\nhide module', ['user.mib']).stderr).toContain('[module-not-found]');
});

test.for([
  ['\nlevle 3', "smi.conf:2: expected path, load, level or hide, found 'levle'"],
  ['level high', "smi.conf:1: expected a level from 0 to 9, found 'high'"],
  ['path', 'smi.conf:1: path needs a value'],
  ['load no/such', 'smi.conf:1: no/such: no such file'],
])('%j is refused with its place', ([config, message]) => {
  expect(withConfig(config, ['odd.mib'])).toMatchObject({ status: 2, stderr: `mib2yang: ${message}\n` });
});

test('no file is read unasked, and one that is asked for must be there', () => {
  const cwd = scratch({ ...FILES, 'smi.conf': 'path signed', '.smirc': 'path signed' });
  expect(command(['user.mib'], { cwd, env: { HOME: cwd } }).status).toBe(1);
  expect(command(['user.mib', '-c', 'other.conf'], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('other.conf'),
  });
});
