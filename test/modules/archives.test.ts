import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { search, translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { convention, mib, scalar } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const MB = 2 ** 20;
const SIMPLE = mib(scalar('Integer32'));
const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
const TC = mib(convention('Mode', 'Integer32'), { name: 'ACME-TC' });

/** Looks random, and is the same in every run. */
const noise = (size) => createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16)).update(Buffer.alloc(size));
const zipOf = (files, level = 1) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes)])), { level }),
  );
const tarOf = (files) =>
  execFileSync('tar', ['-c', '-C', scratch(files), ...Object.keys(files)], { maxBuffer: 99 * MB });

const OTHERS = {
  'firmware.bin': [noise(2 * MB), 'a binary file'],
  'flash.img': [Buffer.alloc(2 * MB, 0xff), 'a binary file'],
  'manual.pdf': [Buffer.concat([Buffer.from('%PDF-1.7\n'), noise(2 * MB)]), 'a PDF'],
  oids: [zipOf({ '[Content_Types].xml': '<Types/>', 'xl/workbook.xml': '<workbook/>' }), 'an office document'],
  'tool.jar': [zipOf({ 'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0' }), 'a Java archive'],
  zeros: [Buffer.alloc(2 * MB), 'a binary file'],
};
const VENDOR = { ...Object.fromEntries(Object.entries(OTHERS).map(([name, [bytes]]) => [name, bytes])), tc: TC };
const SKIPPED = Object.entries(OTHERS).map(([name, [, what]]) => ({
  severity: 'warning',
  code: 'file-skipped',
  file: expect.stringContaining(name),
  message: expect.stringContaining(what),
}));
const PACKERS = [
  ['zip', zipOf],
  ['stored zip', (files) => zipOf(files, 0)],
  ['tar', tarOf],
  ['tar.gz', (files) => gzipSync(tarOf(files))],
];
const TIGHT = '--max-input-size 1MiB --max-archive-size 1MiB';

const mib2yang = (files, line, options) => command(line.split(' '), { cwd: scratch(files), ...options });
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes]) => [folder + name, bytes]));
const outcomeOf = ({ modules, diagnostics }) => [modules.map(({ name }) => name), diagnostics.map(({ code }) => code)];

function expectSkipped({ status, stdout, stderr }) {
  expect([status, stdout]).toEqual([0, expect.stringContaining('module ACME-')]);
  const lines = stderr.split('\n').filter((line) => line.includes('file-skipped'));
  expect(lines).toEqual(Object.entries(OTHERS).map(([name, [, what]]) => expect.stringMatching(`${name}.*${what}`)));
}

describe('what is not text is passed over, and uses up no limit', () => {
  test.for(PACKERS)('in a %s', async ([, pack]) => {
    const archive = pack(VENDOR);
    expectSkipped(mib2yang({ 'vendor.bundle': archive }, `vendor.bundle ${TIGHT}`));
    const expected = { modules: [{ name: 'ACME-TC', ok: true }], diagnostics: SKIPPED };
    expect(await translate(archive, { maxArchiveSize: '1MiB' })).toMatchObject(expected);
    const reply = await service({ maxArchiveSize: '1MiB' }).post('/v1/translate', archive).accept('json');
    expect(reply.body).toMatchObject(expected);
  });

  test('in a folder, on the search path and through a pipe', () => {
    const files = { ...under('mibs/', VENDOR), 'user.mib': USER };
    expectSkipped(mib2yang(files, `mibs ${TIGHT}`));
    expectSkipped(mib2yang(files, `user.mib --path mibs ${TIGHT}`));
    expectSkipped(mib2yang({}, '- --max-input-size 1MiB', { input: zipOf(VENDOR) }));
  });
});

test.for(Object.keys(OTHERS))('%s, named directly, is an error that says what it is', (name) => {
  const [bytes, what] = OTHERS[name];
  expect(mib2yang({ [name]: bytes }, `${name} ${TIGHT}`)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(`error.*${what}.*no-module`),
  });
});

test('oversize text is refused by the name of the setting', () => {
  const big = { big: Buffer.alloc(2 * MB, 'text '), tc: TC };
  const files = { ...under('mibs/', big), 'a.zip': zipOf(big), 'a.tar': tarOf(big), 'user.mib': USER };
  for (const input of ['mibs/big', 'mibs', 'a.zip', 'a.tar']) {
    const { stdout, stderr } = mib2yang(files, `${input} --max-input-size 1MiB`);
    expect([stdout, stderr]).toEqual(['', expect.stringMatching(/big.*max-input-size/)]);
  }
  expect(mib2yang(files, 'user.mib --path mibs --max-input-size 1MiB')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/big.*max-input-size.*file-skipped/),
  });
});

test.for([
  ['UTF-16', Buffer.from(`\ufeff${'-- Состояние порта\n'.repeat(300)}${SIMPLE}`, 'utf16le')],
  ['UTF-16BE without a mark', Buffer.from(`${'-- A note.\n'.repeat(500)}${SIMPLE}`, 'utf16le').swap16()],
  ['NULs on every line', `${'-- A note.\0\n'.repeat(500)}${SIMPLE}`],
  ['padding', SIMPLE + '\0'.repeat(9000)],
])('a module with %s is text', async ([, content]) => {
  expect(outcomeOf(await translate(zipOf({ content })))).toEqual([['ACME-MIB'], []]);
});

test('a leading folder that all files share is not hidden', async () => {
  const files = { '.snmp/mibs/.git/old': SIMPLE, '.snmp/mibs/tc': TC, '.snmp/mibs/.index': 'tc', '.DS_Store': 'x' };
  const beside = { '.git/old': SIMPLE, tc: TC };
  for (const [, pack] of PACKERS) {
    expect(outcomeOf(await translate(pack(files)))).toEqual([['ACME-TC'], []]);
    expect(outcomeOf(await translate(pack(beside)))).toEqual([['ACME-TC'], []]);
  }
  const folder = { ...under('unpacked/', files), 'user.mib': USER };
  expect(mib2yang(folder, 'unpacked')).toMatchObject({ status: 0, stdout: expect.stringContaining('module ACME-TC') });
  expect(mib2yang(folder, 'user.mib --path unpacked')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('0 errors'),
  });
});

test.for([1, 512, 65_530, 200_000])('a zip with %i bytes of padding is read', async (length) => {
  for (const fill of [0, 0x1a]) {
    const padded = Buffer.concat([zipOf({ tc: TC }), Buffer.alloc(length, fill)]);
    expect(outcomeOf(await translate(padded))).toEqual([['ACME-TC'], []]);
  }
});

test('a damaged archive is an error, even if what is left ends like a zip', async () => {
  const nested = zipOf({ 'inner.zip': zipOf({ tc: TC }), simple: SIMPLE }, 0);
  const changed = Buffer.from(zipOf({ tc: TC }, 0).toString('latin1').replace('Mode', 'Made'), 'latin1');
  const tar = tarOf({ long: TC + noise(2 * MB).toString('hex') });
  const cutOff = [tar, gzipSync(tar)].map((archive) => archive.subarray(0, MB));
  for (const archive of [nested.subarray(0, nested.indexOf('ACME-MIB')), changed, ...cutOff])
    expect(outcomeOf(await translate(archive))).toEqual([[], ['archive-unreadable']]);
});

/** Changes the first entry of a zip, given the places of its header in the directory and of its data. */
function withFirstEntry(zip, change) {
  change(zip, zip.indexOf('PK\x01\x02'), 30 + zip.readUInt16LE(26) + zip.readUInt16LE(28));
  return zip;
}

test.for([
  ['encrypted', 1, (zip, header) => zip.writeUInt16LE(1, header + 8), 'password'],
  ['encrypted and stored', 0, (zip, header) => zip.writeUInt16LE(1, header + 8), 'password'],
  ['strongly encrypted', 1, (zip, header) => zip.writeUInt16LE(0x41, header + 8), 'password'],
  ['packed with bzip2', 1, (zip, header) => zip.writeUInt16LE(12, header + 10), 'method 12.*7-Zip'],
  ['of another checksum', 1, (zip, header) => zip.writeUInt32LE(7, header + 16), 'checksum.*another copy'],
  ['larger than stated', 1, (zip, header) => zip.writeUInt32LE(7, header + 24), 'larger.*another copy'],
  ['garbled', 1, (zip, _, data) => zip.fill(0xff, data, data + 9), 'another copy'],
  ['made to look binary', 0, (zip, _, data) => zip.fill(1, data, data + 5000), 'checksum'],
])('an entry that is %s costs that entry alone', async ([, level, change, message]) => {
  const zip = withFirstEntry(zipOf({ bad: SIMPLE + '-- A note.\n'.repeat(9000), tc: TC }, level), change);
  expect(await translate({ name: 'v.zip', content: zip })).toMatchObject({
    modules: [{ name: 'ACME-TC', ok: true }],
    diagnostics: [{ code: 'archive-unreadable', file: 'v.zip/bad', message: expect.stringMatching(message) }],
  });
});

test('entries that fail use up the limit too', async () => {
  const zip = zipOf({ bad: 'text '.repeat(150_000), good: 'text '.repeat(150_000) });
  zip.writeUInt32LE(7, zip.indexOf('PK\x01\x02') + 16);
  await expect(translate(zip, { maxArchiveSize: '1MiB' })).rejects.toThrow('max-archive-size');
});

test('a tar that is cut off keeps its first files, but a packed one that fails its checksum keeps none', async () => {
  const tar = tarOf({ tc: TC, big: noise(2 * MB) });
  for (const archive of [tar, gzipSync(tar)])
    expect(outcomeOf(await translate(archive.subarray(0, MB)))).toEqual([
      ['ACME-TC'],
      ['file-skipped', 'archive-unreadable'],
    ]);
  const changed = gzipSync(tar, { level: 0 });
  changed.write('Made', changed.indexOf('Mode'));
  expect(outcomeOf(await translate(changed))).toEqual([[], ['archive-unreadable']]);
});

test('a hidden folder gets one warning if it holds modules', async () => {
  const files = { '.old/a': SIMPLE, tc: TC, '.old/b': SIMPLE, '.more/deep/c': SIMPLE, '.notes/d': 'Hello.' };
  for (const [, pack] of PACKERS) {
    const { modules, diagnostics } = await translate({ name: 'v', content: pack(files) });
    expect(modules).toMatchObject([{ name: 'ACME-TC' }]);
    expect(diagnostics).toMatchObject(['v/.old', 'v/.more'].map((file) => ({ code: 'file-skipped', file })));
    expect(diagnostics[0].message).toMatch(/ACME-MIB.*unpack/);
  }
  const folder = { ...under('mibs/', { ...files, '.git/e': SIMPLE }), user: USER };
  const warned = (line) => mib2yang(folder, line).stderr.match(/^mibs\/\.\w+/gm);
  expect(warned('mibs')).toEqual(['mibs/.more', 'mibs/.old']);
  expect(warned('mibs mibs/.old')).toEqual(['mibs/.more']);
  expect(warned('user --path mibs')).toEqual(['mibs/.more', 'mibs/.old']);
});

describe('an archive on the path', () => {
  const project = () =>
    scratch({ 'lib.zip': zipOf(VENDOR), lib: gzipSync(tarOf({ tc: TC })), 'cut.zip': 'PK\x03\x04', user: USER });

  test('serves the command, and is not overwritten', () => {
    const cwd = project();
    const run = (line, env) => command(line.split(' '), { cwd, env });
    const sound = { status: 0, stderr: expect.stringContaining('0 errors, 0 warnings') };
    expect(run('user --path lib.zip')).toMatchObject(sound);
    expect(run('user -p lib')).toMatchObject(sound);
    expect(run('user --path lib.zip -o lib.zip').stderr).toContain('is an input');
    expect(run('user', { SMIPATH: 'cut.zip:lib.zip' })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/cut.zip.*not searched/),
    });
  });

  test('serves the library within the limits, and the service without showing its path', async () => {
    const path = [`${project()}/lib.zip`];
    expect((await search('Mode', { path })).results[0]).toMatchObject({ module: 'ACME-TC', name: 'Mode' });
    await expect(translate(USER, { path, maxArchiveFiles: 2 })).rejects.toThrow('max-archive-files');
    await service({ path }).post('/v1/translate', USER).expect(200);
    const { body } = await service({ path, maxArchiveFiles: 2 }).post('/v1/translate', USER);
    expect(body.detail).toMatch(/^path:lib.zip holds more/);
  });
});

const QUOTE = 'The root is:\n\n  acme OBJECT IDENTIFIER ::= { enterprises 32473 }\n\nLoad it first.\n';

test.for([
  ['notes.txt', QUOTE, 'file-skipped'],
  ['README.md', `Each file starts so:\n\n  ACME-MIB DEFINITIONS ::= BEGIN\n  ...\n\n${QUOTE}`, 'file-skipped'],
  ['misspelt', SIMPLE.replace('BEGIN', 'BEGN'), 'no-module'],
  ['README', SIMPLE.replace('BEGIN', 'BEGN'), 'no-module'],
  ['headless', SIMPLE.slice(SIMPLE.indexOf('acme OBJECT')), 'no-module'],
  ['endless', SIMPLE.replace('DEFINITIONS', 'DEFINITION').replace('END', ''), 'no-module'],
  ['fragment', `-- Levels\n${scalar('Integer32')}`, 'no-module'],
  ['types', `ACME-TYPES DEFINITIONS BEGIN\n${convention('Mode', 'Integer32')}END\n`, 'no-module'],
])('%s beside a module: a quote is a warning, a broken module an error', async ([name, text, code]) => {
  expect(outcomeOf(await translate(zipOf({ [name]: text, tc: TC })))).toEqual([['ACME-TC'], [code]]);
});
