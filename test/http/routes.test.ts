import { expect, test } from 'vitest';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';

test('a path with several methods names them all', async () => {
  const api = service();
  await api.put('/v1/modules').expect(405).expect('Allow', 'GET, HEAD, POST');
  await api.put('/v1/modules/IF-MIB').expect(405).expect('Allow', 'GET, HEAD, DELETE');
});

test('a write is done again each time, and its reply has no ETag', async () => {
  const api = service();
  const add = () => api.post('/v1/modules', mib(scalar('Integer32')));
  await add().expect(201);
  expect((await add().expect(200)).headers.etag).toBeUndefined();
  await api.delete('/v1/modules/ACME-MIB@none').expect(204);
  await add().expect(201);
});
