import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { search } from '../../../src/index.ts';
import { openStore } from '../../../src/modules/cache/open-store.ts';
import { service } from '../../support/http.ts';
import { mib, scalar } from '../../support/mibs.ts';
import { sharedPostgres, sql } from '../../support/postgres.ts';

const postgres = sharedPostgres();

test('under a held lock, the server ends the wait, and no backend is left', { timeout: 30_000 }, async (context) => {
  const { url } = await postgres(context);
  const api = service({ store: url });
  await api.get('/v1/modules').expect(200);
  const holder = new pg.Client({ connectionString: url });
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query('BEGIN; LOCK TABLE mib2yang_modules');
  await Promise.all([api.get('/v1/modules').expect(503), api.get('/v1/modules/IF-MIB').expect(503)]);
  expect((await holder.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount).toBe(0);
  await holder.query('COMMIT');
  await api.get('/v1/modules').expect(200);
});

test('the timeouts are set, unless the operator has set them', async (context) => {
  const { url } = await postgres(context);
  await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET lock_timeout = '1s'`);
  const store = await openStore(url);
  onTestFinished(() => store.close());
  const { rows } = await store.pool.query(
    "SELECT current_setting('statement_timeout') AS statement, current_setting('lock_timeout') AS lock",
  );
  expect(rows).toEqual([{ statement: '15s', lock: '1s' }]);
});

test('a NUL in any text gets the reply that a folder gives', async (context) => {
  const apis = [service({ store: (await postgres(context)).url }), service()];
  const statuses = async (ask) => (await Promise.all(apis.map(ask))).map(({ status }) => status);
  await statuses((api) => api.post('/v1/modules', mib(scalar('Integer32'))));
  for (const path of [
    'search?q=level%00',
    'search?q=%00',
    'search?q=level&module=A%00',
    'search?q=level&pin=A%00@none',
    'lookup/a%00',
    'lookup/A%00::level',
    'lookup/level?module=A%00',
    'modules/A%00',
    'modules?after=A%00@none',
    'modules/ACME-MIB?ignoreHint=A%00::B',
    'modules/ACME-MIB?alongside=A%00',
    'modules/ACME-MIB?encoding=utf-8%00',
  ]) {
    const [database, folder] = await statuses((api) => api.get(`/v1/${path}`));
    expect([path, database, database < 500]).toEqual([path, folder, true]);
  }
});

test('a search makes no round trip for each module', async (context) => {
  const { url } = await postgres(context);
  const names = Array.from({ length: 100 }, (_, at) => `M${at}-MIB`);
  const texts = names.map((name) => mib(scalar('Integer32', { description: 'A rare zebra.' }), { name }));
  await service({ store: url }).post('/v1/modules', texts.join('\n')).expect(201);
  const query = vi.spyOn(pg.Client.prototype, 'query');
  onTestFinished(() => query.mockRestore());
  const { results } = await search('rare zebra', { store: url, limit: 100 });
  expect(results.map(({ module }) => module).sort()).toEqual(names.sort());
  // A statement is sent together with its BEGIN and COMMIT.
  const trips = query.mock.calls.filter(([sql]) => sql === 'COMMIT');
  expect(trips.length).toBeGreaterThan(0);
  expect(trips.length).toBeLessThan(25);
});
