import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { translate } from '../../src/index.ts';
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
  const cutOff = [tarOf(VENDOR), gzipSync(tarOf(VENDOR))].map((archive) => archive.subarray(0, MB));
  for (const archive of [nested.subarray(0, nested.indexOf('ACME-MIB')), changed, ...cutOff])
    expect(outcomeOf(await translate(archive))).toEqual([[], ['archive-unreadable']]);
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
