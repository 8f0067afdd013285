import { readdirSync, writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { lookup, translate } from '../../../src/index.ts';
import { service } from '../../support/http.ts';
import { ACME, convention, mib, object, scalar } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const written = async (source, format = 'yang') => (await translate(source, { format })).modules[0].content;
const baseWith = (syntax) => mib(convention('Level', syntax) + scalar('Level'));
const BASE = baseWith('Integer32');
const YANG = await written(BASE);
const OTHER = mib('', { name: 'OTHER-MIB' });
const USER = mib(object('use', 'Level (1..2)', 'acme 7'), { name: 'USER-MIB', imports: 'Level FROM ACME-MIB' });
const PLAIN = 'module plain { namespace "urn:plain"; prefix p; leaf a { type string; } }';

const zip = (files) => zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
const namesIn = ({ modules }) => modules.map(({ name }) => name);
const codesIn = ({ diagnostics }) => diagnostics.map(({ code }) => code);

function filesFrom(...words) {
  const out = scratch();
  expect(command([...words, '--out-dir', out]).status).toBe(0);
  return readdirSync(out);
}

test.each(['yang', 'yin', 'sming'])('%s is told from its content, in any encoding', async (format) => {
  const text = (await written(BASE, format)).replaceAll('\n', '\r\n');
  for (const source of [text, Buffer.from(`\ufeff${text}`), Buffer.from(`\ufeff${text}`, 'utf16le')])
    expect(await written(source)).toBe(YANG);
});

test('YANG with no OIDs gets one error that names other tools', async () => {
  for (const source of [PLAIN, PLAIN.replace('leaf', 'import ietf-yang-smiv2 { prefix s; } leaf')])
    expect((await translate(source)).diagnostics).toMatchObject([
      { severity: 'error', code: 'no-module', message: expect.stringMatching(/no OIDs.*pyang or yanglint/) },
    ]);
});

test('a fault in the syntax has its place', async () => {
  const { diagnostics } = await translate(YANG.replace('namespace', 'namespace a'));
  expect(diagnostics).toMatchObject([{ code: 'syntax', line: 2, column: 15 }]);
});

test('YANG in an archive counts only if the archive holds no MIB', async () => {
  const beside = await translate(zip({ 'out/a.yang': YANG, other: OTHER }));
  expect([namesIn(beside), codesIn(beside)]).toEqual([['OTHER-MIB'], ['file-skipped']]);
  const alone = await translate([zip({ 'a.yang': YANG, 'plain.yang': PLAIN }), OTHER]);
  expect([namesIn(alone), codesIn(alone)]).toEqual([['ACME-MIB', 'OTHER-MIB'], ['file-skipped']]);
});

test('YANG in a folder counts only if it is named or the folder holds no MIB', () => {
  const mixed = scratch({ 'a.yang': YANG, 'copy.txt': YANG, other: OTHER });
  expect(filesFrom(mixed)).toEqual(['OTHER-MIB.yang']);
  expect(filesFrom(mixed, `${mixed}/a.yang`)).toEqual(['ACME-MIB.yang', 'OTHER-MIB.yang']);
  expect(filesFrom(scratch({ 'a.yang': YANG }), `${mixed}/other`)).toEqual(['ACME-MIB.yang', 'OTHER-MIB.yang']);
});

test('an output folder is no input, and an input is not overwritten', () => {
  const folder = scratch({ 'ACME-MIB.yang': `// From the device.\n${YANG}` });
  const again = () => command([folder, '--out-dir', `${folder}/out`]);
  expect([again().status, again().stderr]).toEqual([0, expect.stringContaining('0 warnings')]);
  expect(command([folder, '--out-dir', folder]).status).not.toBe(0);
});

test('YANG on the path serves imports and look-ups, unless a MIB lies beside it', async () => {
  const path = [scratch({ 'a.yang': YANG })];
  expect(codesIn(await translate(USER, { path }))).toEqual([]);
  expect(await lookup(`${ACME}.1.0`, { path })).toMatchObject({ name: 'level' });
  const files = { 'a.yang': YANG, other: OTHER };
  for (const mixed of [scratch(files), `${scratch({ 'a.zip': zip(files) })}/a.zip`])
    expect(codesIn(await translate(USER, { path: [mixed] }))).toContain('module-not-found');
});

test('a MIB is preferred, among the inputs and later on the path', async () => {
  const other = baseWith('Unsigned32');
  const both = await translate([YANG, other]);
  expect([both.modules.find(({ content }) => content).content, codesIn(both)]).toEqual([
    await written(other),
    ['module-repeated'],
  ]);
  const path = [scratch({ 'a.yang': YANG }), scratch({ base: other })];
  const { modules } = await translate(USER, { path, withImports: true });
  expect(modules.find(({ name }) => name === 'ACME-MIB').content).toBe(await written(other));
});

test('an incremental run follows a change to YANG that is imported', async () => {
  const [folder, out] = [scratch({ 'a.yang': YANG }), scratch()];
  const user = `${scratch({ user: USER })}/user`;
  const status = () => command([user, '--path', folder, '--out-dir', out, '--incremental']).status;
  expect(status()).toBe(0);
  writeFileSync(`${folder}/a.yang`, YANG.replaceAll('Level', 'Grade'));
  expect(status()).toBe(1);
});

test('the service translates YANG, keeps it in the cache, and looks up from there', async () => {
  const api = service();
  expect((await api.post('/v1/translate', YANG)).text).toContain('smiv2:oid');
  expect((await api.post('/v1/modules', YANG)).status).toBeLessThan(300);
  expect((await api.get(`/v1/lookup/${ACME}.1.0`)).body).toMatchObject({ name: 'level' });
});
