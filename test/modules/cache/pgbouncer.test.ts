/** Beside a pooler in transaction mode, which has one connection to the server for all its clients. */
import { spawn } from 'node:child_process';
import { chmodSync } from 'node:fs';
import pg from 'pg';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../../scripts/bench/local-postgres.ts';
import { openStore } from '../../../src/modules/cache/open-store.ts';
import { service } from '../../support/http.ts';
import { mib, scalar } from '../../support/mibs.ts';
import { sharedPostgres, sql } from '../../support/postgres.ts';
import { findProgram, needs, scratch } from '../../support/programs.ts';

const postgres = sharedPostgres();
const PGBOUNCER = findProgram('pgbouncer') || findProgram('/usr/sbin/pgbouncer');

async function pooled(context, poolSize) {
  needs(context, PGBOUNCER, 'pgbouncer');
  const direct = new URL((await postgres(context)).url);
  const port = await freePort();
  const settings = `[databases]
* = host=127.0.0.1 port=${direct.port} user=test
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = ${poolSize}
`;
  const cwd = scratch({ 'pgbouncer.ini': settings });
  chmodSync(cwd, 0o755);
  // It refuses to run as root.
  const asUser = process.getuid() === 0 ? ['-u', 'postgres'] : [];
  const child = spawn(PGBOUNCER, [...asUser, 'pgbouncer.ini'], { cwd, stdio: 'ignore' });
  onTestFinished(() => void child.kill());
  const url = Object.assign(new URL(direct), { port }).href;
  await vi.waitFor(() => sql(url, 'SELECT 1'), 20_000);
  return url;
}

test('our timeouts hold for us, and do not stick to the connection', async (context) => {
  const url = await pooled(context, 1);
  const store = await openStore(url);
  const other = new pg.Client({ connectionString: url });
  await other.connect();
  onTestFinished(() => Promise.all([store.close(), other.end()]));
  const timeoutOf = async (client) => (await client.query('SHOW statement_timeout')).rows[0].statement_timeout;

  expect(await timeoutOf(store.pool)).toBe('15s');
  await store.exclusively(() => store.check());
  expect(await timeoutOf(other)).toBe('0');
  await other.query('RESET ALL');
  expect(await timeoutOf(store.pool)).toBe('15s');
  expect(await store.pool.transaction(timeoutOf)).toBe('15s');
});

test('the service stores, finds and replaces modules', async (context) => {
  const api = service({ store: await pooled(context, 2) });
  await api.post('/v1/modules', mib(scalar('Integer32', { description: 'A zebra.' }))).expect(201);
  expect((await api.get('/v1/search?q=zebra')).body.results).toMatchObject([{ name: 'level' }]);
  const { etag } = (await api.get('/v1/modules')).headers;
  await api.post('/v1/modules?replace=true', mib(scalar('Counter32'))).set('If-Match', etag);
  expect((await api.get('/v1/modules/ACME-MIB')).text).toContain('counter32');
});
