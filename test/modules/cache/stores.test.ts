import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sha256 } from '../../../src/modules/files/digest.ts';
import { service } from '../../support/http.ts';
import { identity, mib, scalar } from '../../support/mibs.ts';
import { sharedPostgres, sql } from '../../support/postgres.ts';
import { command, serve } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const smi = (year, arc, name = 'ACME-SMI') =>
  mib(identity(`${year}01010000Z`), { name, root: `acme OBJECT IDENTIFIER ::= { enterprises ${arc} }` });
const USER = mib(scalar('Integer32'), { imports: 'acme FROM ACME-SMI', root: '' });
const arcOf = async (api, query = '') =>
  /"1\.3\.6\.1\.4\.1\.(\d+)\.1"/.exec((await api.post(`/v1/translate${query}`, USER)).text)?.[1];
const labels = async (api, query = '') =>
  (await api.get(`/v1/modules${query}`)).body.modules.map(({ name, revision }) => `${name}@${revision}`);

const postgres = sharedPostgres();

const STORES = {
  folder: {
    open: async () => join(scratch(), 'not/yet/there'),
    damage: async (store) => appendFileSync(join(store, 'modules/ACME-SMI~0/2010-01-01.mib'), '-- edited'),
  },
  postgres: {
    open: async (context) => (await postgres(context)).url,
    damage: (store) => sql(store, "UPDATE mib2yang_modules SET content = content || 'x' WHERE revision = '2010-01-01'"),
  },
};

describe.for(Object.keys(STORES))('the %s store', (kind) => {
  const { open, damage } = STORES[kind];

  test("keeps revisions side by side, and two replicas see each other's changes at once", async (context) => {
    const store = await open(context);
    const [one, two] = [service({ store }), service({ store })];
    expect(await arcOf(two)).toBeUndefined();
    await one.post('/v1/modules', smi(2010, 10)).expect(201);
    expect(await arcOf(two)).toBe('10');
    await one.post('/v1/modules', smi(2005, 5)).expect(201);
    expect([
      await arcOf(two),
      await arcOf(two, '?pin=ACME-SMI@2005-01-01'),
      await arcOf(two, '?pin=ACME-SMI@1999-01-01'),
    ]).toEqual(['10', '5', undefined]);

    await two.post('/v1/modules', smi(2010, 10)).expect(200);
    await one.post('/v1/modules', smi(2010, 11) + smi(2020, 20)).expect(409);
    expect(await labels(two)).toEqual(['ACME-SMI@2005-01-01', 'ACME-SMI@2010-01-01']);
    await one.post('/v1/modules?replace=true', smi(2010, 11)).expect(201);
    expect(await arcOf(two)).toBe('11');

    await one.delete('/v1/modules/ACME-SMI').expect(400);
    await one.delete('/v1/modules/ACME-SMI@2010-01-01').expect(204);
    await two.delete('/v1/modules/ACME-SMI@2010-01-01').expect(404);
    await two.get('/v1/modules/ACME-SMI@2010-01-01').expect(404);
    expect(await arcOf(two)).toBe('5');
  });

  test('keeps the bytes as given, tells names apart by case, and lists in pages', async (context) => {
    const api = service({ store: await open(context) });
    const odd = Buffer.from(
      `Title \xff\0\r\n${mib(scalar('Integer32', { description: '\xcf\xee' }), { name: 'Acme' })}`,
      'latin1',
    );
    await api.post('/v1/modules?encoding=windows-1251', odd).expect(201);
    for (const name of ['ACME', 'acme', 'constructor']) await api.post('/v1/modules', smi(2001, 1, name)).expect(201);
    await api.post('/v1/modules', 'No module.').expect(422);
    expect((await api.get('/v1/modules/Acme@none?format=mib')).body).toEqual(odd);
    expect((await api.get('/v1/modules/Acme')).text).toContain('"По"');
    const { body } = await api.get('/v1/modules?limit=2');
    expect(body).toMatchObject({
      modules: [{ name: 'ACME' }, { name: 'Acme', revision: null, size: odd.length, sha256: sha256(odd) }],
      next: 'Acme@none',
    });
    expect(await labels(api, `?after=${body.next}`)).toEqual(['acme@2001-01-01', 'constructor@2001-01-01']);
  });

  test('reports a damaged entry, which harms no other and can be added again', async (context) => {
    const store = await open(context);
    const api = service({ store });
    for (const text of [smi(2005, 5), smi(2010, 10)]) await api.post('/v1/modules', text);
    expect(await arcOf(api)).toBe('10');
    await damage(store);
    expect((await api.get('/v1/modules')).body.modules.map(({ damaged }) => damaged)).toEqual([undefined, true]);
    expect((await api.get('/v1/modules/ACME-SMI@2010-01-01').expect(500)).body.detail).toContain('damaged');
    await api.post('/v1/translate', USER).expect('Mib2yang-Warnings', '1');
    await api.post('/v1/modules', smi(2010, 10)).expect(201);
    expect(await arcOf(api)).toBe('10');
  });

  test('lets one of several racing texts win', async (context) => {
    const store = await open(context);
    const replicas = [service({ store, workers: 2 }), service({ store, workers: 2 })];
    const replies = await Promise.all(
      [1, 2, 3, 4, 5, 6].map((arc) => replicas[arc % 2].post('/v1/modules', smi(2010, arc))),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409, 409]);
    expect(await arcOf(replicas[0])).toBe(`${replies.findIndex(({ status }) => status === 201) + 1}`);
  });

  test('loses no acknowledged module when the service and its workers are killed amid writes', async (context) => {
    const store = await open(context);
    const { call, child } = await serve(['--store', store, '--workers', '2']);
    const workers =
      process.platform === 'linux'
        ? readFileSync(`/proc/${child.pid}/task/${child.pid}/children`, 'utf8').trim().split(' ')
        : [];
    const textOf = (name) => `${smi(2010, 1, name)}-- ${'padding '.repeat(20_000)}`;
    const acknowledged = [];
    const writer = async (lane) => {
      for (let turn = 0; turn < 100; turn++) {
        const reply = await call('POST', '/v1/modules', textOf(`M-${lane}-${turn}`)).catch(() => undefined);
        if (reply?.status !== 201) return;
        if (acknowledged.push(`M-${lane}-${turn}`) === 40)
          for (const pid of [child.pid, ...workers]) process.kill(Number(pid), 'SIGKILL');
      }
    };
    await Promise.all([...Array(8).keys()].map(writer));
    const { modules } = (await service({ store }).get('/v1/modules')).body;
    expect(acknowledged.length).toBeGreaterThanOrEqual(40);
    expect(modules.map(({ name }) => name)).toEqual(expect.arrayContaining(acknowledged));
    expect(modules.filter((module) => module.sha256 !== sha256(textOf(module.name)))).toEqual([]);
  });

  test('is the one that the command manages', async (context) => {
    const env = { MIB2YANG_STORE: await open(context) };
    const cwd = scratch({ 'smi.txt': smi(2010, 10), 'other.txt': smi(2010, 11), 'user.txt': USER });
    const run = (...words) => command(words, { env, cwd });
    expect(run('modules', 'add', 'smi.txt').stdout).toBe('added ACME-SMI@2010-01-01\n');
    expect(run('modules', 'add', 'other.txt').status).toBe(1);
    expect(await arcOf(service({ store: env.MIB2YANG_STORE }))).toBe('10');
    expect([run('user.txt').status, run('user.txt', '--no-cache').status]).toEqual([0, 1]);
    expect(run('modules', 'show', 'ACME-SMI').stdout).toBe(smi(2010, 10));
    expect(run('modules', 'list').stdout).toMatch(/^ACME-SMI@2010-01-01\t\d+ bytes\n$/);
    expect([run('modules', 'remove', 'ACME-SMI@2010-01-01').status, run('modules', 'list').stdout]).toEqual([0, '']);
  });
});

test('with PostgreSQL stopped the cache routes give 503, and they recover when it returns', async (context) => {
  const database = await postgres(context);
  const api = service({ store: database.url });
  await api.post('/v1/modules', smi(2010, 10)).expect(201);
  await api.get('/v1/modules/ACME-SMI').expect(200);
  database.stop();
  for (const path of ['/readyz', '/v1/modules', '/v1/modules/ACME-SMI'])
    expect((await api.get(path).expect(503)).text).not.toContain('secret-password');
  await api.post('/v1/modules', smi(2011, 11)).expect(503);
  await api.get('/healthz').expect(200);
  database.start();
  await api.get('/readyz').expect(200);
  expect(await arcOf(api)).toBe('10');
});

describe('format 1', () => {
  const text = smi(2010, 10, 'Acme-SMI');
  const folderWith = (format) =>
    scratch({
      'modules/Acme-SMI~e/2010-01-01.mib': `-- mib2yang module cache, format ${format}, sha256 ${sha256(text)}\n${text}`,
    });

  test('of a folder is written and read as documented', async () => {
    const [written, byHand] = [scratch(), folderWith(1)];
    await service({ store: written }).post('/v1/modules', text);
    const contents = (store) =>
      readdirSync(join(store, 'modules'), { recursive: true }).map((path) =>
        path.endsWith('.mib') ? readFileSync(join(store, 'modules', path), 'utf8') : path,
      );
    expect(contents(written)).toEqual(contents(byHand));
    expect((await service({ store: byHand }).get('/v1/modules/Acme-SMI?format=mib')).text).toBe(text);
  });

  test('of a table is read as documented', async (context) => {
    const { url } = await postgres(context);
    await sql(
      url,
      'CREATE TABLE mib2yang_modules (name text, revision text, format integer, sha256 text, encoding text, content bytea, PRIMARY KEY (name, revision))',
    );
    await sql(url, "INSERT INTO mib2yang_modules VALUES ('Acme-SMI', '2010-01-01', 1, $1, NULL, $2)", [
      sha256(text),
      Buffer.from(text),
    ]);
    expect((await service({ store: url }).get('/v1/modules/Acme-SMI?format=mib')).text).toBe(text);
  });

  test('is not written over a newer one', async () => {
    expect(
      (
        await service({ store: folderWith(2) })
          .post('/v1/modules?replace=true', text)
          .expect(503)
      ).body.detail,
    ).toContain('needs a newer mib2yang');
  });
});
