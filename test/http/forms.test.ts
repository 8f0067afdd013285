import { expect, test } from 'vitest';
import { partsOfForm } from '../../src/http/requests/bodies.ts';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';

const TYPE = 'multipart/form-data; boundary=b';
const LATIN1 = mib(scalar('Integer32', { description: 'Température du café.' }));
const EMPTY_INPUT = ['name="f"; filename=""\r\nContent-Type: application/octet-stream', ''];

/** Each part is its header and its content, with one character for each byte. */
const form = (...parts) =>
  Buffer.from(
    `${parts.map(([header, content]) => `--b\r\nContent-Disposition: form-data; ${header}\r\n\r\n${content}\r\n`).join('')}--b--\r\n`,
    'latin1',
  );
const partsOf = (bytes) => partsOfForm({ bytes, contentType: TYPE }, { maxArchiveFiles: 9 });

test.for(['', 'utf-8', 'iso-8859-1', 'gbk', 'nonsense'])(
  'a field with the charset "%s" keeps its bytes',
  async (charset) => {
    const header = `name="f"${charset && `\r\nContent-Type: text/plain; charset=${charset}`}`;
    const api = service();
    await api
      .post('/v1/modules', form([header, LATIN1]))
      .type(TYPE)
      .expect(201);
    expect((await api.get('/v1/modules/ACME-MIB?format=mib')).body).toEqual(Buffer.from(LATIN1, 'latin1'));
    expect((await api.post('/v1/translate', form([header, LATIN1])).type(TYPE)).text).toContain('Température du café.');
  },
);

test('a file input or field that was left empty is ignored, but not an empty file', async () => {
  const parts = await partsOf(form(EMPTY_INPUT, ['name="note"', ''], ['name="f"; filename="a.mib"', '']));
  expect(parts.map(({ name }) => name)).toEqual(['a.mib']);
  const body = form(EMPTY_INPUT, ['name="f"; filename="a.mib"', mib(scalar('Integer32'))]);
  const reply = await service().post('/v1/translate', body).type(TYPE).accept('json').expect(200);
  expect(reply.body.diagnostics).toEqual([]);
});

test('a file keeps its name in UTF-8, with its folder', async () => {
  const name = Buffer.from('mibs/café.mib').toString('latin1');
  expect(await partsOf(form([`name="f"; filename="${name}"`, 'x']))).toMatchObject([{ name: 'mibs/café.mib' }]);
});

test('a form that is cut off anywhere is refused', async () => {
  const whole = form(['name="a"', 'one'], ['name="b"; filename="b.mib"', 'two']);
  for (let length = 0; length < whole.length - '\r\n'.length; length++)
    await expect(partsOf(whole.subarray(0, length)), `${length} bytes`).rejects.toThrow('cannot be read');
});
