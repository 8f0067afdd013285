import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checkPreconditions, writeAsChecked } from '../../../src/http/requests/preconditions.ts';
import { openStore } from '../../../src/modules/cache/open-store.ts';
import { ownFileName } from '../../../src/modules/files/temporary-files.ts';
import { service } from '../../support/http.ts';
import { mib, scalar } from '../../support/mibs.ts';
import { sharedPostgres } from '../../support/postgres.ts';
import { scratch } from '../../support/programs.ts';

const postgres = sharedPostgres();
const PLACES = { folder: async () => scratch(), postgres: async (context) => (await postgres(context)).url };
const ENTRY = '/v1/modules/ACME-MIB@none';
const edition = (number) => mib(scalar('Integer32', { description: `Edition ${number}. ${'word '.repeat(300)}` }));
const entry = (text) => ({ name: 'A', revision: 'none', content: Buffer.from(text), encoding: undefined });
const etagOf = async (request) => (await request.expect(200)).headers.etag;

async function opened(place) {
  const store = await openStore(place);
  onTestFinished(() => store.close());
  return store;
}

describe.for(Object.keys(PLACES))('in the %s store', (kind) => {
  test('DELETE needs a current strong ETag, of any encoding', async (context) => {
    const api = service({ store: await PLACES[kind](context) });
    await api.post('/v1/modules', edition(0));
    const tags = new Set();
    for (const [number, [query, encoding]] of [
      ['', 'gzip'],
      ['', 'identity'],
      ['?format=mib', 'gzip'],
    ].entries()) {
      const current = () => etagOf(api.get(ENTRY + query).set('Accept-Encoding', encoding));
      await api.post('/v1/modules', edition(0));
      const old = await current();
      tags.add(old);
      await api.post('/v1/modules?replace=true', edition(number + 1)).expect(201);
      for (const stale of [old, `W/${await current()}`, '']) await api.delete(ENTRY).set('If-Match', stale).expect(412);
      await api
        .delete(ENTRY)
        .set('If-Match', `"other", ${await current()}`)
        .expect(204);
    }
    expect(tags.size).toBe(3);
    await api.delete(ENTRY).set('If-Match', '*').expect(404);
    await api.post('/v1/modules', edition(0)).set('If-Match', '*').expect(201);
    await api.post('/v1/translate?store=true&replace=true', edition(1)).set('If-Match', '"other"').expect(412);
    await api.delete(ENTRY).set('If-Match', '*').expect(204);
  });

  test('of many writes with one ETag, on two replicas, exactly one is made', async (context) => {
    const store = await PLACES[kind](context);
    const replicas = [service({ store }), service({ store })];
    const etag = await etagOf(replicas[0].get('/v1/modules'));
    const replies = await Promise.all(
      [0, 1, 2, 3, 4, 5].map((number) =>
        replicas[number % 2].post('/v1/modules?replace=true', edition(number)).set('If-Match', etag),
      ),
    );
    expect(replies.map(({ status }) => status).sort()).toEqual([201, 412, 412, 412, 412, 412]);
    const winner = replies.findIndex(({ status }) => status === 201);
    expect((await replicas[1].get(`${ENTRY}?format=mib`)).text).toBe(edition(winner));
  });

  test('a write that comes after the check makes the conditional one fail', async (context) => {
    const store = await opened(await PLACES[kind](context));
    await store.write(entry('old'), false);
    const current = async () => [{ headers: { ETag: '"old"' } }];
    const checked = await checkPreconditions({ headers: { 'if-match': '"old"' } }, store, current, 'A');
    await store.write(entry('new'), true);
    await expect(writeAsChecked(store, checked, () => store.remove(entry('')))).rejects.toMatchObject({ status: 412 });
    expect(String((await store.get(entry(''))).content)).toBe('new');
  });

  test('a plain write waits for a conditional one', async (context) => {
    const place = await PLACES[kind](context);
    const [one, other] = [await opened(place), await opened(place)];
    let plain: Promise<boolean> | undefined;
    await one.exclusively(async () => {
      plain = other.write(entry('second'), true);
      await setTimeout(200);
      expect(await one.write(entry('first'), false)).toBe(true);
    });
    await plain;
    expect(String((await one.get(entry(''))).content)).toBe('second');
  });
});

test('the lock of a killed process holds nobody up', async () => {
  const folder = scratch();
  const { pid } = spawnSync('true');
  mkdirSync(join(folder, 'locks'));
  writeFileSync(join(folder, 'locks', ownFileName('exclusive-').replace(process.pid, pid)), '');
  expect(await (await opened(folder)).write(entry('text'), false)).toBe(true);
  expect(readdirSync(join(folder, 'locks'))).toEqual([]);
});
