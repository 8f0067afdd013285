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
