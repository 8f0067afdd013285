import { expect, test } from 'vitest';
import { sha256 } from '../../src/modules/files/digest.ts';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';

test('only a well-formed text has the digest of its UTF-8', () => {
  expect(new Set(['\ud800', '\ud801', '\udc00', '\ufffd', Buffer.from('\ud800', 'utf16le')].map(sha256)).size).toBe(5);
  expect(sha256('é😀')).toBe(sha256(Buffer.from('é😀')));
});

test('texts that differ in a lone surrogate share no result', async () => {
  // Results are kept only for large requests.
  const translate = async (api, character) => {
    const text = mib(scalar('Integer32', { description: `a${character}b` })).padEnd(600_000);
    const request = api.post('/v1/translate', JSON.stringify({ sources: [{ name: 'a', text }] }));
    return (await request.type('json').accept('json')).text;
  };
  const [used, fresh] = [service(), service()];
  const first = await translate(used, '\ud800');
  const expected = await translate(fresh, '\ufffd');
  expect(expected).not.toBe(first);
  expect(await translate(used, '\ufffd')).toBe(expected);
});
