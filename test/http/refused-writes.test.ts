import { expect, onTestFinished, test, vi } from 'vitest';
import { moduleOfSize } from '../../scripts/bench/generated-modules.ts';
import { addRoute } from '../../src/http/routes/modules.ts';
import { environmentOf } from '../../src/jobs/environment.ts';
import { readOptions } from '../../src/jobs/options/kinds.ts';
import { LIMITS } from '../../src/jobs/options/table.ts';
import { openStore } from '../../src/modules/cache/open-store.ts';
import { storeFailure } from '../../src/translator/diagnostics/failure.ts';
import { service } from '../support/http.ts';
import { mib, scalar } from '../support/mibs.ts';
import { scratch } from '../support/programs.ts';

const edition = (number) => mib(scalar('Integer32', { description: `Edition ${number}.` }));
const MANY = Array.from({ length: 20 }, (_, at) => moduleOfSize(`M${at}`, 5000)).join('\n');

test('a translation that is too large stores nothing', async () => {
  const api = service({ maxReplySize: 50_000 });
  await api.post('/v1/translate?store=true', MANY).expect(413);
  expect((await api.get('/v1/modules')).body.modules).toEqual([]);
});

test.for(['', '?replace=true'])('the ETag of /v1/translate%s fails after another replace', async (query) => {
  const api = service();
  const etag = async (text) => (await api.post(`/v1/translate${query}`, text).expect(200)).headers.etag;
  const replace = (text, tag) => api.post('/v1/translate?store=true&replace=true', text).set('If-Match', tag);
  await replace(edition(1), await etag(edition(1))).expect(200);
  const stale = await etag(edition(1));
  await api.post('/v1/modules?replace=true', edition(2)).expect(201);
  await replace(edition(1), stale).expect(412);
  expect((await api.get('/v1/modules/ACME-MIB?format=mib')).text).toBe(edition(2));

  const { headers } = await api.post('/v1/translate?replace=true', edition(3));
  await replace(edition(3), headers.etag).expect(200);
  expect((await api.get('/v1/modules/ACME-MIB?format=mib')).text).toBe(edition(3));
});

/** Adds as a worker does, to a store that the test can watch. */
async function adding() {
  const store = await openStore(scratch());
  onTestFinished(() => store.close());
  const environment = environmentOf({ store }, readOptions(LIMITS, {}, {}));
  const body = { bytes: Buffer.from(MANY), contentType: '' };
  const add = (deadline = Number.POSITIVE_INFINITY) => addRoute.answer({ options: {}, body, deadline }, environment);
  return { store, add, count: async () => (await store.keys(undefined, 100)).length };
}

test('no write begins when the time is up', async () => {
  const { add, count } = await adding();
  await expect(add(0)).rejects.toMatchObject({ kind: 'timeout' });
  expect(await count()).toBe(0);
});

test('a clash that arises just before the first write stores nothing', async () => {
  const { store, add, count } = await adding();
  const exclusively = store.exclusively.bind(store);
  vi.spyOn(store, 'exclusively').mockImplementation(async (use) => {
    await store.write({ name: 'M19', revision, content: Buffer.from(moduleOfSize('M19', 20_000)) }, false);
    return exclusively(use);
  });
  const other = await adding();
  await other.add();
  const [{ revision }] = await other.store.versionsOf(['M19']);
  expect(await add()).toMatchObject({ status: 409 });
  expect(await count()).toBe(1);
});

test('a write is told as done even if the index cannot follow', async () => {
  const { store, add, count } = await adding();
  vi.spyOn(store, 'stamps').mockRejectedValue(storeFailure('the store has gone away'));
  expect(await add()).toMatchObject({ status: 201 });
  expect(await count()).toBe(20);
});
