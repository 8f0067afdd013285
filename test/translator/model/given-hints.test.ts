import { expect, test } from 'vitest';
import { translate } from '../../../src/index.ts';
import { convention, mib, object, run } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const SOURCE = mib(
  convention('Name', 'OCTET STRING (SIZE (0..32))') +
    object('owner', 'Name', 'acme 1') +
    object('serial', 'OCTET STRING (SIZE (8))', 'acme 2') +
    object('key', 'Name (SIZE (4))', 'acme 3') +
    object('count', 'Integer32', 'acme 4'),
);

test('hint makes a type or an object text, and leaves the others', async (context) => {
  const ofType = await run(SOURCE, { hint: 'ACME-MIB::Name=255a' });
  expect(ofType.yang.find('typedef Name').brief).toBe(
    'typedef Name { type string { length 0..32; } smiv2:display-hint 255a; }',
  );
  expect(ofType.yang.find('leaf serial').value('type')).toBe('binary');

  const ofObjects = await run(SOURCE, { hint: ['ACME-MIB::serial=255a', 'ACME-MIB::key=1d,'] });
  const typeOf = (name) => ofObjects.yang.find(`leaf ${name}`).value('type');
  expect(['owner', 'serial', 'key'].map(typeOf)).toEqual(['Name', 'string', 'string']);
  expect([ofObjects.codes, yanglint(context, filesOf(ofObjects)).errors]).toEqual([[], '']);
});

test('a hint that names nothing or does not fit gets a warning, and one that is none is refused', async () => {
  expect((await run(SOURCE, { hint: 'ACME-MIB::seriall=255a' })).codes).toEqual(['name-not-needed']);
  expect((await run(SOURCE, { hint: 'ACME-MIB::count=255a' })).codes).toEqual(['hint-invalid']);
  await expect(translate(SOURCE, { hint: 'ACME-MIB::serial=text' })).rejects.toThrow('hint must be');
});

test('a pattern touches only octet strings without a hint, and an exact name wins', async (context) => {
  const more =
    object('mac', 'MacAddress', 'acme 5') +
    object('address', 'InetAddress', 'acme 6') +
    object('label', 'DisplayString', 'acme 7') +
    object('secret', 'OCTET STRING', 'acme 8');
  const source = SOURCE.replace(/END\s*$/, `${more}END`).replace(
    'IMPORTS',
    'IMPORTS InetAddress FROM INET-ADDRESS-MIB',
  );
  const hint = ['ACME-MIB::key=1x', '*::*=255t'];
  const result = await run(source, { hint, ignoreHint: 'ACME-*::sec*', withImports: true });
  const typeOf = (name) => result.yang.find(name).value('type');
  const leaves = ['owner', 'serial', 'count', 'mac', 'address', 'label', 'secret'];
  expect(leaves.map((name) => typeOf(`leaf ${name}`).replace(/.*:/, ''))).toEqual([
    'Name',
    'string',
    'int32',
    'mac-address',
    'InetAddress',
    'DisplayString',
    'binary',
  ]);
  expect(typeOf('typedef Name')).toBe('string');
  expect(result.yang.find('leaf key').brief).toContain('display-hint 1x');
  expect(filesOf(result)['INET-ADDRESS-MIB.yang']).toMatch(/typedef InetAddress \{\s+type binary/);
  expect(yanglint(context, filesOf(result)).errors).toBe('');

  const ignored = await run(SOURCE, { hint: 'ACME-MIB::serial=255t', ignoreHint: '*::*' });
  expect(ignored.yang.find('leaf serial').value('type')).toBe('string');
});

test('an entry that matches nothing gets a warning if the run has its module', async () => {
  const codesWith = async (hint) => (await run(SOURCE, { hint })).codes;
  expect(await codesWith('ACME-*::*Serial*=255t')).toEqual(['name-not-needed']);
  expect(await codesWith('ACME-MIBB::serial=255t')).toEqual(['name-not-needed']);
  expect(await codesWith(['OTHER-*::*=255t', 'OTHER-MIB::thing=255t', '*::Display*=255t'])).toEqual([]);
  await expect(translate(SOURCE, { hint: 'ACME-MIB::*=d-2' })).rejects.toThrow('after a pattern');
});
