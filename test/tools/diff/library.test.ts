import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { diff } from '../../../src/index.ts';
import { mib, scalar } from '../../support/mibs.ts';
import { scratch } from '../../support/programs.ts';
import { codesOf, GROWN, NEW_TYPES, OLD_TYPES, PLAIN, SPARE, USER } from '../../support/releases.ts';

const zip = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

test('each side imports from its own modules before the path', async () => {
  const report = await diff([USER, OLD_TYPES], [NEW_TYPES, USER], { path: scratch({ types: NEW_TYPES }) });
  expect(report).toMatchObject({ failed: true, diagnostics: [] });
  expect(report.changes).toMatchObject([
    { name: 'Mode', code: 'label-renamed', smi: 'legal', yang: 'breaking', leaves: 1, objects: ['ACME-MIB::level'] },
  ]);
});

test('modules are paired by name, however they are spread over files', async () => {
  const report = await diff(PLAIN + SPARE, [OLD_TYPES, PLAIN, PLAIN]);
  expect(codesOf(report)).toEqual(['SPARE-MIB module-removed', 'ACME-TC module-added']);
  expect(report.modules[0]).toMatchObject({ name: 'ACME-MIB', old: { file: 'source-1', revision: null } });
});

test('two single modules are compared whatever their names, but not two archives of one', async () => {
  const renamed = PLAIN.replace('ACME-MIB', 'ACME2-MIB');
  expect(codesOf(await diff(PLAIN, renamed))).toEqual(['ACME2-MIB module-renamed']);
  expect(codesOf(await diff(zip({ a: PLAIN }), zip({ a: renamed })))).toEqual([
    'ACME-MIB module-removed',
    'ACME2-MIB module-added',
  ]);
});

test('a module given by name is paired with the one in a set', async () => {
  const report = await diff({ module: 'ACME-MIB' }, [GROWN, SPARE], { path: scratch({ a: PLAIN }) });
  expect(report.changes.map(({ name }) => name)).toEqual(['depth', null]);
});

test.for([
  ['a cut archive', [PLAIN, zip({ spare: SPARE }).subarray(0, 60)]],
  ['a file with no module', [PLAIN, '<html>Not found</html>']],
  ['an emptied file in an archive', zip({ acme: PLAIN, 'spare.txt': '' })],
  ['a file that ends early', PLAIN.slice(0, PLAIN.indexOf('Text.'))],
  ['a name that is not found', [PLAIN, { module: 'SPARE-MIB@2020-01-01' }]],
])('%s makes no module removed or added', async ([, damaged]) => {
  const whole = zip({ acme: PLAIN, 'spare.my': SPARE });
  for (const [side, report] of [
    ['new', await diff(whole, damaged, { failOn: 'never' })],
    ['old', await diff(damaged, whole, { failOn: 'never' })],
  ]) {
    expect(report).toMatchObject({ failed: true, changes: [], uncompared: ['SPARE-MIB'] });
    expect(report.diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', side }));
  }
});

test('a note beside the modules, or an error within another module, hides no removal', async () => {
  const report = await diff([PLAIN, SPARE], zip({ acme: mib(scalar('Nowhere')), 'notes.txt': 'Hello.' }));
  expect(codesOf(report)).toEqual(['SPARE-MIB module-removed']);
});

test('texts are counted, and listed on request', async () => {
  const reworded = PLAIN.replace('Text.', 'Other words.');
  expect(await diff(PLAIN, reworded, { failOn: 'any' })).toMatchObject({ failed: false, changes: [], textChanges: 1 });
  expect(await diff(PLAIN, reworded, { failOn: 'any', texts: true })).toMatchObject({
    failed: true,
    changes: [{ code: 'text-changed' }],
  });
});

test("the YANG verdict follows the mapping's options", async () => {
  const [old, new_] = [PLAIN, PLAIN.replace('level', 'height')];
  const pathWith = async (profile) => (await diff(old, new_, { profile })).changes[0].path;
  expect(await pathWith('rfc6643')).toBe('/ACME-MIB:ACME-MIB/acme/height');
  expect(await pathWith('legacy')).not.toContain('ACME-MIB/acme');
  await expect(diff(old, new_, { format: 'yin' })).rejects.toMatchObject({ kind: 'usage' });
});
