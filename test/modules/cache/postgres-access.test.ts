import { execFileSync } from 'node:child_process';
import { appendFileSync, chownSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mib } from '../../support/mibs.ts';
import { sharedPostgres, sql } from '../../support/postgres.ts';
import { command, serve } from '../../support/processes.ts';
import { findProgram, needs, scratch } from '../../support/programs.ts';

const [plainPostgres, tlsPostgres] = [sharedPostgres(), sharedPostgres()];

const WORKS = { status: 0 };
const advises = (advice) => ({ status: 2, stderr: expect.stringMatching(advice) });
const list = (store) => command(['modules', 'list', '--store', store]);
const add = (store) => command(['modules', 'add', scratch({ a: mib('') }), '--store', store]);

/** From now on the server takes only TLS, with a certificate for `host` that it signed itself. */
function requireTls({ data, start, stop }, host) {
  const [key, certificate] = [join(data, 'server.key'), join(data, 'server.crt')];
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=${host} -addext subjectAltName=DNS:${host}`;
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', certificate], { stdio: 'ignore' });
  const { uid, gid } = statSync(data);
  chownSync(key, uid, gid);
  appendFileSync(join(data, 'postgresql.conf'), 'ssl = on\n');
  writeFileSync(join(data, 'pg_hba.conf'), 'hostssl all all 127.0.0.1/32 trust\n');
  stop();
  start();
  return certificate;
}

test('each TLS error names a way out that works', async (context) => {
  needs(context, findProgram('openssl'), 'openssl');
  const database = await tlsPostgres(context);
  const url = database.url.replace('127.0.0.1', 'localhost');
  expect(list(`${url}?sslmode=require`)).toMatchObject(advises(/does not support SSL.*sslmode=disable/));
  expect(list(`${url}?sslmode=disable`)).toMatchObject(WORKS);

  const trusted = `sslmode=require&sslrootcert=${requireTls(database, 'misnamed')}`;
  expect(list(`${url}?${trusted}`)).toMatchObject(advises(/use the host name that the certificate has/));

  requireTls(database, 'localhost');
  expect(list(url)).toMatchObject(advises(/no encryption.*sslmode=require/));
  expect(list(`${url}?sslmode=require`)).toMatchObject(advises(/self-signed.*sslrootcert=FILE.*sslmode=no-verify/));
  expect(list(`${url}?sslmode=no-verify`)).toMatchObject(WORKS);
  expect(list(`${url}?${trusted}`)).toMatchObject(WORKS);
  expect(list(`${url}?sslrootcert=/no/such.pem`)).toMatchObject(advises(/ENOENT.*such\.pem/));

  const { call, logs } = await serve(['--workers', '1', '--store', url]);
  expect((await call('GET', '/readyz')).status).toBe(503);
  await expect.poll(() => logs.join('\n')).toMatch(/"level":"error".*sslmode=require/);
  expect(logs.join('\n')).not.toContain('secret-password');
});

test('the rights that the error names are enough, and SELECT is enough to read', async (context) => {
  const { url } = await plainPostgres(context);
  const as = (user) => url.replace('//test:', `//${user}:`);
  await sql(url, 'CREATE ROLE maker LOGIN; CREATE ROLE guest LOGIN; REVOKE ALL ON SCHEMA public FROM PUBLIC');
  expect(list(as('maker'))).toMatchObject(advises(/needs USAGE and CREATE on the schema/));
  await sql(url, 'GRANT USAGE ON SCHEMA public TO maker, guest');
  expect(list(as('maker'))).toMatchObject(advises(/permission denied.*CREATE on the schema/));
  await sql(url, 'GRANT CREATE ON SCHEMA public TO maker');
  expect(list(as('maker'))).toMatchObject(WORKS);

  expect(list(as('guest'))).toMatchObject(advises(/permission denied.*SELECT/));
  await sql(url, 'GRANT SELECT ON mib2yang_modules TO guest');
  expect(list(as('guest'))).toMatchObject(WORKS);
  expect(add(as('guest'))).toMatchObject(advises(/permission denied.*INSERT/));
  await sql(url, 'GRANT INSERT, UPDATE, DELETE ON mib2yang_modules TO guest');
  expect(add(as('guest'))).toMatchObject(WORKS);
  expect(command(['modules', 'remove', 'ACME-MIB@none', '--store', as('guest')])).toMatchObject(WORKS);
});
