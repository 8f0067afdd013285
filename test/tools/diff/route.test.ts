import { createPatch } from 'diff';
import { expect, test } from 'vitest';
import { service } from '../../support/http.ts';
import { identity, mib, scalar } from '../../support/mibs.ts';
import { codesOf, NEW_TYPES, OLD_TYPES, PLAIN, SPARE, USER } from '../../support/releases.ts';

function post(api, fields, query = '') {
  const request = api.post(`/v1/diff${query}`);
  for (const [field, texts] of Object.entries(fields))
    for (const [index, text] of texts.entries()) request.attach(field, Buffer.from(text), `${index}.mib`);
  return request;
}

test('a form with repeated fields gives the report', async () => {
  const api = service();
  const fields = { old: [OLD_TYPES, USER], new: [USER, NEW_TYPES] };
  expect((await post(api, fields).expect(200)).body).toMatchObject({
    failed: true,
    changes: [{ code: 'label-renamed', leaves: 1, old: { file: '0.mib' }, new: { file: '1.mib' } }],
  });
  expect((await post(api, fields, '?failOn=illegal').expect(200)).body.failed).toBe(false);
});

test('a side with errors gives 422, with what could be compared', async () => {
  const { body } = await post(service(), { old: [OLD_TYPES, SPARE], new: [NEW_TYPES, 'Not found'] }).expect(422);
  expect(codesOf(body)).toEqual(['ACME-TC label-renamed']);
  expect(body).toMatchObject({ uncompared: ['SPARE-MIB'], diagnostics: [{ side: 'new', code: 'no-module' }] });
});

test('any other body is refused, with the reason', async () => {
  const api = service({ maxArchiveFiles: 3 });
  expect((await api.post('/v1/diff', PLAIN).expect(400)).body.detail).toContain('multipart');
  expect((await post(api, { old: [PLAIN] }).expect(400)).body.detail).toContain('old and new');
  expect((await post(api, { old: [PLAIN], new: [PLAIN], f: [SPARE] }).expect(400)).body.detail).toContain('no others');
  await post(api, { old: [PLAIN, SPARE], new: [PLAIN, SPARE] }).expect(413);
});

test('two cached revisions are compared, and `to` follows the newest', async () => {
  const api = service();
  const add = (year, syntax) => api.post('/v1/modules', mib(identity(`${year}01010000Z`) + scalar(syntax))).expect(201);
  const url = '/v1/modules/ACME-MIB/diff?from=2020-01-01';
  await add(2020, 'Integer32');
  expect((await api.get(url).expect(200)).body.changes).toEqual([]);
  await add(2021, 'Counter32');
  expect((await api.get(url).expect(200)).body).toMatchObject({
    failed: true,
    modules: [{ old: { revision: '2020-01-01' }, new: { revision: '2021-01-01' } }],
  });
  expect((await api.get(`${url}&to=2020-01-01`).expect(200)).body.changes).toEqual([]);
  await api.get(`${url}&to=2022-01-01`).expect(404);
  await api.get(`${url}&to=soon`).expect(400);
  await api.get('/v1/modules/ACME-MIB/diff').expect(400);
});

test("the field imports serves both sides, after a side's own files, and is not compared", async () => {
  const api = service();
  const same = await post(api, { old: [USER], new: [USER], imports: [OLD_TYPES, SPARE, 'No module'] }).expect(200);
  expect(same.body).toMatchObject({ changes: [], missing: [], diagnostics: [], modules: [{ name: 'ACME-MIB' }] });
  const own = await post(api, { old: [USER, OLD_TYPES], new: [USER], imports: [NEW_TYPES] }).expect(200);
  expect(codesOf(own.body)).toContain('ACME-TC label-renamed');
  await post(api, { old: [USER], new: [USER] }).expect(422);
});

test('the field importsPatch changes the imports, and neither side', async () => {
  const api = service();
  const renamed = OLD_TYPES.replace('ACME-TC', 'OTHER-TC');
  const importsPatch = [createPatch('0.mib', renamed, OLD_TYPES)];
  await post(api, { old: [USER], new: [USER], imports: [renamed] }).expect(422);
  await post(api, { old: [USER], new: [USER], imports: [renamed], importsPatch }).expect(200);
});
