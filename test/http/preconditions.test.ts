import { test } from 'vitest';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';

const SIMPLE = mib(scalar('Integer32'));
const ENTRY = '/v1/modules/ACME-MIB@none';
const etagOf = async (request) => (await request.expect(200)).headers.etag;

test.for([
  ['/v1/modules', (api) => api.get('/v1/modules'), 201],
  ['/v1/translate?store=true', (api) => api.post('/v1/translate', SIMPLE), 200],
])('POST %s writes only if If-None-Match does not match', async ([path, read, success]) => {
  const api = service();
  const etag = await etagOf(read(api));
  for (const tags of ['*', etag, `"other", ${etag.replace('W/', '')}`]) {
    await api.post(path, SIMPLE).set('If-None-Match', tags).expect(412);
    await api.get(ENTRY).expect(404);
  }
  await api.post(path, SIMPLE).set('If-None-Match', '"other"').expect(success);
  await api.get(ENTRY).expect(200);
});

test('DELETE removes only if If-None-Match does not match', async () => {
  const api = service();
  await api.post('/v1/modules', SIMPLE).expect(201);
  for (const tags of ['*', await etagOf(api.get(ENTRY)), await etagOf(api.get(`${ENTRY}?format=mib`))]) {
    await api.delete(ENTRY).set('If-None-Match', tags).expect(412);
    await api.get(ENTRY).expect(200);
  }
  await api.delete(ENTRY).set('If-None-Match', '"other"').expect(204);
  await api.get(ENTRY).expect(404);
});

test('a write that fails anyway gives its own status', async () => {
  const api = service({ token: 'secret' });
  const conditional = (request) => request.set('If-None-Match', '*').auth('secret', { type: 'bearer' });
  await api.post('/v1/modules', SIMPLE).set('If-None-Match', '*').expect(401);
  await conditional(api.post('/v1/modules?nonsense=1', SIMPLE)).expect(400);
  await conditional(api.delete(ENTRY)).expect(404);
  await conditional(api.delete('/v1/modules/ACME-MIB')).expect(400);
});
