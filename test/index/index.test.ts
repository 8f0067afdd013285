import { cpSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { data, lookup, search } from '../../src/index.ts';
import { firstRelease } from '../support/first-release.ts';
import { service } from '../support/http.ts';
import { ACME, mib, object, table } from '../support/mibs.ts';
import { sharedPostgres, sql } from '../support/postgres.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const smi = (arc = 32473) => mib('', { name: 'ACME-SMI', root: `acme OBJECT IDENTIFIER ::= { enterprises ${arc} }` });
const user = (name, arc, description = 'Turns a minute.') =>
  mib(object(name, 'Integer32', `acme ${arc}`, { description }), {
    name: `${name.toUpperCase()}-MIB`,
    imports: 'acme FROM ACME-SMI',
    root: '',
  });
const entry = (text) => ({ name: text.split(' ')[0], revision: 'none', content: Buffer.from(text) });
const found = async (words, options) => (await search(words, options)).results.map(({ name, oid }) => `${name} ${oid}`);

const postgres = sharedPostgres();
const openAsReleased = firstRelease();
const segmentsOf = (store) => readdirSync(join(store, 'index-2')).map((name) => join(store, 'index-2', name));

function flipByte(path, share) {
  const bytes = readFileSync(path);
  bytes[Math.floor((bytes.length - 1) * share)] ^= 0xff;
  writeFileSync(path, bytes);
}

const STORES = {
  folder: {
    open: async () => scratch(),
    hasIndex: async (store) => segmentsOf(store).length > 0,
    damages: [
      (store) => rmSync(join(store, 'index-2'), { recursive: true }),
      (store) => segmentsOf(store).map((path) => truncateSync(path, 0)),
      (store) => segmentsOf(store).map((path) => truncateSync(path, Math.floor(statSync(path).size * 0.9))),
      (store) => segmentsOf(store).map((path) => flipByte(path, 0.01)),
      (store) => segmentsOf(store).map((path) => flipByte(path, 1)),
      // Every posting, and nothing before it.
      (store) =>
        segmentsOf(store).map((path) => {
          const bytes = readFileSync(path);
          return writeFileSync(path, bytes.fill(0, 8 + bytes.readUInt32LE(0)));
        }),
    ],
    // Root may write anywhere, so a file stands where the index would go.
    readOnly: async (store) => {
      writeFileSync(join(store, 'index-2'), '');
      return store;
    },
  },
  postgres: {
    open: async (context) => (await postgres(context)).url,
    hasIndex: (store) => sql(store, 'SELECT 1 / count(*) FROM mib2yang_index_2').then(() => true),
    damages: [
      (store) => sql(store, 'DROP TABLE mib2yang_index_2'),
      (store) => sql(store, 'DELETE FROM mib2yang_index_2'),
      (store) => sql(store, "UPDATE mib2yang_index_2 SET facts = 'x'"),
      (store) => sql(store, 'UPDATE mib2yang_index_2 SET texts = substr(texts, 1, 9)'),
    ],
    readOnly: async (store) => {
      await sql(store, 'CREATE ROLE reader LOGIN; GRANT SELECT ON mib2yang_modules TO reader');
      return store.replace('//test:', '//reader:');
    },
  },
};

describe.for(Object.keys(STORES))('the index of a %s store that release 0.1.0 wrote', (kind) => {
  const { open, hasIndex, damages, readOnly } = STORES[kind];

  async function released(context, ...texts) {
    const store = await open(context);
    const old = await openAsReleased(context, store);
    for (const text of texts) await old.write(entry(text), false);
    return { store, old };
  }

  test('is made by the first look-up, and the release still reads the store', async (context) => {
    const { store, old } = await released(context, smi(), user('fanSpeed', 1));
    expect((await lookup(`${ACME}.1.0`, { store })).name).toBe('fanSpeed');
    expect(await hasIndex(store)).toBe(true);
    await service({ store }).post('/v1/modules', user('pumpSpeed', 2)).expect(201);
    expect((await old.keys(undefined, 9)).map(({ name }) => name)).toEqual([
      'ACME-SMI',
      'FANSPEED-MIB',
      'PUMPSPEED-MIB',
    ]);
    expect(String((await old.get(entry(user('pumpSpeed', 2)))).content)).toBe(user('pumpSpeed', 2));
  });

  test('follows what the release goes on writing', async (context) => {
    const { store, old } = await released(context, smi(), user('fanSpeed', 1));
    const api = service({ store, workers: 1 });
    const names = async () => (await api.get('/v1/search?q=turns+minute')).body.results.map(({ oid }) => oid);
    expect(await names()).toEqual([`${ACME}.1`]);
    await old.write(entry(user('pumpSpeed', 2)), false);
    expect(await names()).toEqual([`${ACME}.1`, `${ACME}.2`]);
    await old.write(entry(user('fanSpeed', 3)), true);
    await old.remove(entry(user('pumpSpeed', 2)));
    await expect.poll(names, { timeout: 8000 }).toEqual([`${ACME}.3`]);
    await api.get(`/v1/lookup/${ACME}.1`).expect(404);
  });

  test('completes OIDs when an import comes later, and moves them when it changes', async (context) => {
    const { store } = await released(context, user('fanSpeed', 1));
    const api = service({ store, workers: 1 });
    const oid = async () => (await api.get('/v1/search?q=fanspeed')).body.results[0].oid;
    expect(await oid()).toBeNull();
    await api.get(`/v1/lookup/${ACME}.1`).expect(404);
    await api.post('/v1/modules', smi()).expect(201);
    expect(await oid()).toBe(`${ACME}.1`);
    await api.get(`/v1/lookup/${ACME}.1`).expect(200);
    await api.post('/v1/modules?replace=true', smi(7)).expect(201);
    expect(await oid()).toBe('1.3.6.1.4.1.7.1');
    await api.get(`/v1/lookup/${ACME}.1`).expect(404);
    await api.delete('/v1/modules/FANSPEED-MIB@none').expect(204);
    await api.get('/v1/lookup/1.3.6.1.4.1.7.1').expect(404);
  });

  test('is made again when it is damaged', async (context) => {
    const { store } = await released(context, smi(), user('fanSpeed', 1));
    for (const damage of [() => undefined, ...damages]) {
      await damage(store);
      expect(await found('turns minute', { store })).toEqual([`fanSpeed ${ACME}.1`]);
      expect((await lookup(`${ACME}.1`, { store })).name).toBe('fanSpeed');
      expect(await hasIndex(store)).toBe(true);
    }
  });

  test('is held in memory when the store is read-only', async (context) => {
    const store = await readOnly((await released(context, smi(), user('fanSpeed', 1))).store);
    expect(await found('turns minute', { store })).toEqual([`fanSpeed ${ACME}.1`]);
    expect((await lookup(`${ACME}.1`, { store })).name).toBe('fanSpeed');
    expect((await service({ store }).get('/v1/modules')).body.modules).toHaveLength(2);
  });
});

function cacheOf(...texts) {
  const store = scratch();
  const files = scratch(Object.fromEntries(texts.map((text, number) => [`${number}.mib`, text])));
  expect(command(['modules', 'add', files, '--store', store]).status).toBe(0);
  return store;
}

test('modules that are added one at a time end up in few files', async () => {
  const store = cacheOf(smi());
  const api = service({ store, workers: 1 });
  for (let arc = 1; arc <= 30; arc++) await api.post('/v1/modules', user(`fan${arc}`, arc)).expect(201);
  expect(segmentsOf(store).length).toBeLessThan(12);
  expect(await found('turns minute', { store, limit: 99 })).toHaveLength(30);
});

test('a copy of a store, and the newest revision that is whole, are what is found', async () => {
  const dated = (year, arc) =>
    user('fanSpeed', arc).replace(
      'END',
      `m MODULE-IDENTITY LAST-UPDATED "${year}01010000Z" ORGANIZATION "" CONTACT-INFO "" DESCRIPTION "" ::= { acme 9 } END`,
    );
  const original = cacheOf(smi(), dated(2001, 1), dated(2002, 2));
  expect(await found('fanspeed', { store: original })).toEqual([`fanSpeed ${ACME}.2`]);
  expect(await found('fanspeed', { store: original, pin: ['FANSPEED-MIB@2001-01-01'] })).toEqual([
    `fanSpeed ${ACME}.1`,
  ]);
  const store = scratch();
  cpSync(original, store, { recursive: true });
  flipByte(join(store, 'modules/FANSPEED-MIB~0/2002-01-01.mib'), 1);
  expect(await found('fanspeed', { store })).toEqual([`fanSpeed ${ACME}.1`]);
});

test('a module in the cache may hang from one in another place, and is hidden by its namesake there', async () => {
  const store = cacheOf(user('fanSpeed', 1));
  expect((await lookup(`${ACME}.1`, { store, path: [scratch({ smi: smi() })] })).name).toBe('fanSpeed');
  expect((await lookup('1.3.9.1', { store, assumeOid: ['acme=1.3.9'] })).name).toBe('fanSpeed');
  expect((await lookup('1.3.9', { store, assumeOid: ['fanSpeed=1.3.9'] })).name).toBe('fanSpeed');
  const sources = [smi(), user('fanSpeed', 2)];
  expect(await found('fanspeed', { store, sources })).toEqual([`fanSpeed ${ACME}.2`]);
  await expect(lookup(`${ACME}.1`, { store, sources })).rejects.toThrow('it is under ACME-SMI::acme');
});

test('every way to write an OID leads to its definition, in the cache and in a folder', async () => {
  const texts = [
    mib(
      `${table('fan', 'acme 1', 'INDEX { fanIndex }', [['fanIndex', 'Integer32']])}
      deep OBJECT IDENTIFIER ::= { acme lab(5) 6 7 }
      whole OBJECT IDENTIFIER ::= { iso org(3) dod(6) 1 4 1 77 }
      stall TRAP-TYPE ENTERPRISE acme ::= 4`,
    ),
    mib(`${object('fanColour', 'Integer32', 'fanEntry 9')} other OBJECT IDENTIFIER ::= { deep }`, {
      name: 'MORE-MIB',
      imports: 'fanEntry, deep FROM ACME-MIB',
      root: '',
    }),
    mib(object('under', 'Integer32', 'other 1'), { name: 'LAST-MIB', imports: 'other FROM MORE-MIB', root: '' }),
    mib(object('portColour', 'Integer32', 'dot1dBasePortEntry 99'), {
      name: 'PORT-MIB',
      imports: 'dot1dBasePortEntry FROM BRIDGE-MIB',
      root: '',
    }),
  ];
  const expected = {
    [`${ACME}.5`]: 'lab',
    [`${ACME}.0.4`]: 'stall',
    [`${ACME}.1.1.9`]: 'fanColour',
    [`${ACME}.5.6.7.1`]: 'under',
    '1.3.6.1.4.1.77': 'whole',
    '1.3.6.1.2.1.17.1.4.1.99': 'portColour',
  };
  const store = cacheOf(...texts);
  for (const place of [{ store }, { path: [scratch({ ...texts })] }]) {
    for (const [oid, name] of Object.entries(expected)) {
      expect((await lookup(oid, place)).name).toBe(name);
      expect((await found(name, place))[0]).toBe(`${name} ${oid}`);
    }
    expect((await search('fanColour', place)).results[0].kind).toBe('column');
    const { content } = await data(`.${ACME}.1.1.1.3 = INTEGER: 3\n.${ACME}.1.1.9.3 = INTEGER: 8\n`, place);
    expect(content).toContain('"MORE-MIB:fanColour": 8');
  }
});

test.for([
  ['fanspeed', "'fanSpeed'"],
  ['inletTemperaure', "'inletTemperature'"],
  ['xnletTemperaturx', "'inletTemperature'"],
  ['fanSpede', "'fanSpeed'"],
])('a look-up of %s suggests %s', async ([query, near]) => {
  const texts = [smi(), user('fanSpeed', 1), user('inletTemperature', 2)];
  for (const place of [{ store: cacheOf(...texts) }, { sources: texts }])
    await expect(lookup(query, place)).rejects.toThrow(`(did you mean ${near}?)`);
});
