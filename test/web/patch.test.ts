import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { textsRoute } from '../../src/http/routes/texts.ts';
import { applyPatches } from '../../src/modules/inputs/patches/patches.ts';
import { patchOf } from '../../src/web/state/patch.ts';
import { zipOf } from '../support/browser.ts';

const SAME = '  MAX-ACCESS read-only\n  STATUS current\n'.repeat(40);
const numbered = (word) => Array.from({ length: 800 }, (_, line) => `${word} ${line}\n`).join('');

test.for([
  ['a line among its like', `a\n${SAME}${SAME}z\n`, `a\n${SAME}  UNITS "℃"\n${SAME}z\n`],
  ['a blank line among blank lines', `a\n${'\n'.repeat(30)}z\n`, `a\n${'\n'.repeat(31)}z\n`],
  ['a blank at the end of a line', 'a\nb\nc\n', 'a\nb \nc\n'],
  ['lines that look like headers', 'a\n-- one\nb\n', 'a\n++ two\n@@\nb\n'],
  ['the last line, which has no end', 'a\nb', 'a\nc'],
  ['a repeat of the last line', 'a\nb\n', 'a\nb\nb\n'],
  ['every line', numbered('old'), numbered('new')],
  ['everything away', 'a\nb\n', ''],
])('the service makes the edited text of a patch that changes %s, with no remark', async ([, original, edited]) => {
  const names = ['b/Geräte "1".mib', 'b/Geräte "1".mib.gz', 'b/Geräte "1".mib.orig'];
  const inputs = names.map((name) => ({ name, content: original }));
  for (const name of names) {
    const patched = await applyPatches(inputs, [{ name: 'p', content: patchOf(name, original, edited) }], {});
    expect(patched.map(({ content }) => content)).toEqual(names.map((one) => (one === name ? edited : original)));
  }
});

test('the route gives the text of each file, or of the one that is named', async () => {
  const inner = zipOf({ 'a.my': '\ufeffone\r\r\ntwo\r', 'b.gz': gzipSync(Buffer.from('three')), 'c.pdf': '%PDF-1.4' });
  const body = { bytes: zipOf({ 'inner.zip': inner }), contentType: '' };
  const limits = { maxInputSize: 1e6, maxArchiveSize: 1e6, maxArchiveFiles: 10 };
  const filesFor = async (options) =>
    JSON.parse(String((await textsRoute.answer({ options, body }, { limits })).body)).files;
  const second = { name: 'body/inner.zip/b.gz', text: 'three' };
  expect(await filesFor({})).toEqual([{ name: 'body/inner.zip/a.my', text: 'one\ntwo\n' }, second]);
  expect(await filesFor({ file: second.name })).toEqual([second]);
});
