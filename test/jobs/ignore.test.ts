import { expect, test } from 'vitest';
import { diff, lint, translate } from '../../src/index.ts';
import { convention, mib, object, run, scalar, table } from '../support/mibs.ts';
import { filesOf, yanglint } from '../support/programs.ts';

const FAULTY = mib(scalar('Unsigned8 (0..7 | 9)'));
const KNOWN = { keepGoing: true, ignore: 'ACME-MIB::type-unknown' };
const IRREGULAR = mib(convention('Odd_Name', 'Integer32') + convention('Mode', 'Integer32'), { name: 'ACME-TC' });
const listed = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, known, code }) => `${known ? 'known' : severity} ${code}`);

test.each([translate, lint])('a named error is known under keep-going, strict or not', async (job) => {
  const report = await job(FAULTY, { ...KNOWN, strict: true });
  expect([listed(report), report.modules[0].ok]).toEqual([['known type-unknown'], false]);
  expect(report.diagnostics.find(({ known }) => known)).toMatchObject({
    severity: 'warning',
    message: expect.stringMatching(/^known error: /),
  });
});

test.each([
  [{ ignore: KNOWN.ignore }, /known, add keep-going$/],
  [{ keepGoing: true, ignore: 'ACME-*::type-unknown' }, /as in ACME-MIB::type-unknown$/],
  [{ ignore: 'type-unknown' }, /as in ACME-MIB::type-unknown, and add keep-going$/],
])('an error stays with %j, and the next step is said', async (options, advice) => {
  const report = await translate(FAULTY, options);
  expect(listed(report)).toEqual(['error type-unknown', 'warning option-ignored']);
  expect(report.diagnostics[1].message).toMatch(advice);
});

test('what follows from a known error is known, and an error of the importer itself is not', async () => {
  const user = mib(scalar('Mode') + object('other', 'Lost', 'acme 2'), { imports: 'Mode FROM ACME-TC' });
  const sources = [user, mib(convention('Mode', 'Unsigned8'), { name: 'ACME-TC' })];
  const report = await translate(sources, { keepGoing: true, ignore: 'ACME-TC::type-unknown' });
  expect(listed(report)).toEqual(['known import-unresolved', 'error type-unknown', 'known type-unknown']);
  expect(listed(await translate(sources, KNOWN))).toEqual([
    'error import-unresolved',
    'known type-unknown',
    'error type-unknown',
  ]);
});

test('known errors do not crowd out another', async () => {
  const source = mib(scalar('Lost') + object('b', 'Gone', 'acme 2') + object('c', 'Integer32', 'nowhere 1'));
  expect(listed(await translate(source, { ...KNOWN, maxDiagnostics: 1 }))).toEqual([
    'error object-identifier-unknown',
    'warning diagnostics-cut',
  ]);
});

test('an entry that matches nothing gets a warning where the job could have found it', async () => {
  const sound = mib(scalar('Integer32'));
  expect(listed(await translate(sound, KNOWN))).toEqual(['warning name-not-needed']);
  expect(listed(await lint(sound, { ignore: 'ACME-*::enum-zero' }))).toEqual(['warning name-not-needed']);
  const ignore = ['OTHER-MIB::type-unknown', 'ACME-*::enum-zero', 'name-case'];
  expect(listed(await translate(sound, { ignore }))).toEqual([]);
});

test('a warning is hidden for the modules that match, and then withholds no importer under strict', async () => {
  const sources = [IRREGULAR, mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' })];
  expect(listed(await translate(sources, { ignore: 'OTHER-*::name-irregular' }))).toEqual(['warning name-irregular']);
  expect(listed(await translate(sources, { strict: true, ignore: '*-TC::name-irregular' }))).toEqual([]);
});

test('a comparison lets a new module with a known error pass', async () => {
  const old = mib(convention('Mode', 'Integer32'), { name: 'ACME-TC' });
  expect((await diff(old, [old, FAULTY], { keepGoing: true })).failed).toBe(true);
  const report = await diff(old, [old, FAULTY], KNOWN);
  expect([report.failed, listed(report)]).toEqual([false, ['known type-unknown']]);
});

test('what has an unknown type says what the MIB had', async (context) => {
  const body =
    scalar('Unsigned8 (0..7 | 9)') +
    convention('Mode', 'Lost { on(1) }') +
    table('fan', 'acme 2', 'INDEX { slotNumber }', [['fanSpeed', 'Integer32']]);
  const result = await run(mib(body), { keepGoing: true });
  const said = (name) => result.yang.find(name).value('description');
  expect(said('leaf level')).toContain('the type Unsigned8 (0..7 | 9), which is unknown');
  expect(said('typedef Mode')).toContain('Lost { on(1) }');
  expect(said('leaf slotNumber')).toContain('names slotNumber');
  expect(said('leaf fanSpeed')).not.toContain('The MIB');
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});
