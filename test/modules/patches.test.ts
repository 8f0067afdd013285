import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createTwoFilesPatch } from 'diff';
import { expect, test } from 'vitest';
import { diff, lookup, search, translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const object = (name, type, number, about = 'Some.') =>
  `${name} OBJECT-TYPE\n  SYNTAX ${type}\n  MAX-ACCESS read-only\n  STATUS current\n  DESCRIPTION "${about}"\n  ::= { acme ${number} }\n`;
const mib = (body, name = 'ACME-MIB') =>
  `${name} DEFINITIONS ::= BEGIN\nIMPORTS OBJECT-TYPE, Gauge32, enterprises FROM SNMPv2-SMI;\nacme OBJECT IDENTIFIER ::= { enterprises 32473 }\n${body}END\n`;
const BAD = mib(object('level', 'Unsigned8', 1));
const mended = (text) => text.replace('Unsigned8', 'Gauge32');
const patchOf = (old, new_ = mended(old), names = ['a/acme.my', 'b/acme.my'], context = 3) =>
  createTwoFilesPatch(...names, old, new_, undefined, undefined, { context }).replace(/^(?:Index.*\n)?=+\n/, '');
const PATCH = patchOf(BAD);
const acme = (content) => ({ name: 'vendor/acme.my', content });
const codesOf = ({ diagnostics }) =>
  diagnostics.map(({ code }) => code).filter((code) => /^patch|^encoding/.test(code));
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const MAIL = `From 1 Mon Sep 17 00:00:00 2001\nSubject: [PATCH] Mend\n\n- a list\n---\n acme.my | 2 +-\n\ndiff --git a/acme.my b/acme.my\nindex 1..2 100644\n${PATCH}-- \n2.39.5\n\n`;

test.for([
  ['CRLF in the file', acme(crlf(BAD)), PATCH],
  ['CRLF in the patch', acme(BAD), crlf(PATCH)],
  ['CR in both', acme(BAD.replaceAll('\n', '\r')), patchOf(BAD.replaceAll('\n', '\r'))],
  ['UTF-16', acme(utf16(crlf(BAD))), utf16(crlf(PATCH))],
  ['a BOM', acme(Buffer.from(`\ufeff${BAD}`)), patchOf(`\ufeff${BAD}`, undefined, undefined, 9)],
  ['no last line end', acme(BAD), patchOf(BAD.trimEnd(), undefined, undefined, 9)],
  ['moved lines', acme(`-- one\n-- two\n${BAD}`), PATCH],
  ['a mail of git', acme(BAD), MAIL],
  ['two folders', acme(BAD), PATCH.replace(/([ab])\/acme.my/g, 'tree-$1/acme.my\t2024-01-01 10:00:00 +0000')],
  ['.orig', acme(BAD), patchOf(BAD, undefined, ['acme.my.orig', 'acme.my'])],
  ['a quoted name', { name: 'é.my', text: BAD }, PATCH.replace(/([ab])\/acme.my/g, '"$1/\\303\\251.my"')],
  ['a name in UTF-8', { name: '模.my', text: BAD }, PATCH.replaceAll('acme.my', '模.my')],
  ['gzip', { name: 'acme.my.gz', content: gzipSync(BAD) }, PATCH],
  ['an upload without its folder', { name: 'acme.my', text: BAD }, PATCH.replaceAll('/acme', '/mibs/acme')],
  ['a text without a name', BAD, PATCH],
  ['a series', acme(BAD), [patchOf(BAD, BAD.replace('ed8', 'ed9')), PATCH.replace('ed8', 'ed9')]],
])('a patch applies with %s', async ([, source, patch]) => {
  const report = await translate(source, { patch });
  expect(codesOf(report)).toEqual([]);
  expect(report.modules[0].content).toContain('yang:gauge32');
});

test.for([
  ['Caf\xe9 cr\xe8me', 'Café crème', undefined, ['encoding-guessed']],
  ['\xce\xc2\xb6\xc8', '温度', 'gbk', []],
])('a patch in the encoding of its file or in UTF-8 applies to %s', async ([raw, text, encoding, codes]) => {
  const [saved, unicode] = [raw, text].map((about) => mib(object('level', 'Unsigned8', 1, about)));
  for (const patch of [Buffer.from(patchOf(saved), 'latin1'), patchOf(unicode)]) {
    const report = await translate(acme(Buffer.from(saved, 'latin1')), { patch, encoding });
    expect(codesOf(report)).toEqual(codes);
    expect(report.modules[0].content).toContain(text);
  }
});

const SOUND = BAD.replace('Unsigned8', 'INTEGER');
const RENAMING = patchOf(SOUND, SOUND.replace('Some.', 'Other.'));
const NEXT_LINE = RENAMING.split('\n').length;
test.for([
  [PATCH, 3, /line 3 of p.diff no longer applies to vendor\/acme.my/, false],
  [RENAMING + PATCH, NEXT_LINE + 2, /no longer applies/, false],
  [RENAMING + PATCH.replaceAll('acme.my', 'gone.my'), NEXT_LINE, /gone.my, which matches no input/, false],
  [RENAMING.replaceAll('/acme', '/other/acme'), 1, /matches no input/, true],
  ['Hello', 1, /no unified diff/, true],
  [RENAMING.replace(/.*\n$/, ''), 1, /cannot be used as a patch/, true],
  [`Binary files a and b differ\n${RENAMING}`, 1, /binary/, true],
])('a patch that fails is an error, and no part of it is applied (%#)', async ([text, line, message, ok]) => {
  const { diagnostics, modules } = await translate(acme(SOUND), { patch: { name: 'p.diff', text }, keepGoing: true });
  expect(diagnostics.find(({ code }) => code === 'patch-failed')).toMatchObject({
    file: 'p.diff',
    message: expect.stringMatching(message),
  });
  expect(diagnostics.at(-1).line).toBe(line);
  expect(modules[0]).toMatchObject({ ok, content: expect.stringContaining('Some.') });
});

test('a whole name wins over an ending, and two endings are an error', async () => {
  const other = { name: 'old/acme.my', text: mib('', 'OTHER-MIB') };
  expect(codesOf(await translate([{ name: 'acme.my', text: BAD }, other], { patch: PATCH }))).toEqual([]);
  const { diagnostics } = await translate([acme(BAD), other], { patch: PATCH });
  expect(diagnostics.at(-1).message).toContain('several inputs: vendor/acme.my');
});

test('a patch that the vendor has taken over can go, also if it only adds at the end', async () => {
  const longer = `${SOUND}-- More\n`;
  for (const [text, patch] of [
    [mended(BAD), PATCH],
    [longer, patchOf(SOUND, longer)],
  ]) {
    const report = await translate(acme(text), { patch });
    expect([codesOf(report), report.modules[0].ok]).toEqual([['patch-not-needed'], true]);
  }
});

test('a hunk that fits twice never lands in silence', async () => {
  const twins = mib(object('one', 'INTEGER', 1) + object('two', 'INTEGER', 2));
  const wanted = twins.replace(/(two.*)current/s, '$1obsolete');
  const patch = patchOf(twins, wanted, undefined, 1);
  const moved = (text) => acme(`-- one\n-- two\n${text}`);
  const right = (await translate(wanted)).modules[0].content;
  const inPlace = await translate(acme(twins), { patch });
  expect([codesOf(inPlace), inPlace.modules[0].content]).toEqual([['patch-place-guessed'], right]);
  expect(codesOf(await translate(moved(twins), { patch }))).toEqual(['patch-missing', 'patch-failed']);
  expect(codesOf(await translate(acme(wanted), { patch }))).toEqual(['patch-not-needed']);
  const ofGit = await translate(moved(twins), { patch: patch.replace(/@@\n/, '@@ two OBJECT-TYPE\n') });
  expect([codesOf(ofGit), ofGit.modules[0].content]).toEqual([[], right]);
});

test('a diagnostic in a patched file says so', async () => {
  const { diagnostics } = await translate(acme(BAD), { patch: patchOf(BAD, BAD.replace('ed8', 'ed9')) });
  expect(diagnostics.find(({ severity }) => severity === 'error')).toMatchObject({
    patches: ['patch-1'],
    message: expect.stringMatching(/Unsigned9.*as patched by patch-1/),
  });
});

test('the old side of a comparison goes without a patch that does not apply', async () => {
  const { diagnostics } = await diff(acme(SOUND), acme(BAD), { patch: PATCH });
  expect(diagnostics).toMatchObject([{ code: 'patch-skipped', severity: 'warning', side: 'old' }]);
});

test('a look-up and a search reject a patch that fails', async () => {
  const options = { sources: acme(SOUND), patch: PATCH };
  await expect(lookup('level', options)).rejects.toThrow('no longer applies');
  await expect(search('level', options)).rejects.toThrow('no longer applies');
});

test('the service takes patches in a form and in JSON', async () => {
  const api = service();
  const post = (path, fields) =>
    Object.entries(fields).reduce(
      (request, [field, text]) => request.attach(field, Buffer.from(text), field === 'patch' ? 'p.diff' : 'acme.my'),
      api.post(path),
    );
  expect((await post('/v1/translate', { file: BAD, patch: PATCH })).text).toContain('yang:gauge32');
  expect((await post('/v1/translate', { file: BAD }).expect(422)).text).toContain('field patch');
  await post('/v1/translate', { file: SOUND, patch: PATCH }).expect(422);
  await post('/v1/diff', { old: BAD, new: BAD, patch: PATCH }).expect(200);
  const walk = '.1.3.6.1.4.1.32473.1.0 = Gauge32: 7\n';
  expect((await post('/v1/data', { walk, file: BAD, patch: PATCH })).text).toContain('"level": 7');
  await api
    .post('/v1/translate', JSON.stringify({ sources: [{ name: 'acme.my', text: BAD }], patch: PATCH }))
    .type('json')
    .expect(200);
});

test('the command takes a folder of patches among its inputs, and --incremental sees a change', () => {
  const cwd = scratch({ 'acme.my': BAD, 'level.patch': PATCH });
  const run = () => command(['.', '--patch', '.', '--out-dir', 'yang', '--incremental'], { cwd });
  expect(run()).toMatchObject({ status: 0, stderr: expect.not.stringContaining('level.patch') });
  writeFileSync(join(cwd, 'level.patch'), PATCH.replace('+  SYNTAX Gauge32', '+  SYNTAX Gauge33'));
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringMatching(/Gauge33.*patched by level.patch/) });
});
