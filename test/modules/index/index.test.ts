import { cpSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { data, lookup, search, translate } from '../../../src/index.ts';
import { firstRelease, secondRelease } from '../../support/earlier-releases.ts';
import { service } from '../../support/http.ts';
import { cacheOf, flipByte, found, smi, user } from '../../support/indexed.ts';
import { ACME, mib, object, table } from '../../support/mibs.ts';
import { sharedPostgres, sql } from '../../support/postgres.ts';
import { command } from '../../support/processes.ts';
import { scratch } from '../../support/programs.ts';

const entry = (text) => ({ name: text.split(' ')[0], revision: 'none', content: Buffer.from(text) });

const postgres = sharedPostgres();
const openAsReleased = firstRelease();
const secondProgram = secondRelease();
const segmentsOf = (store) => readdirSync(join(store, 'index-3')).map((name) => join(store, 'index-3', name));

const STORES = {
  folder: {
    open: async () => scratch(),
    hasIndex: async (store) => segmentsOf(store).length > 0,
    damages: [
      (store) => rmSync(join(store, 'index-3'), { recursive: true }),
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
      writeFileSync(join(store, 'index-3'), '');
      return store;
    },
  },
  postgres: {
    open: async (context) => (await postgres(context)).url,
    hasIndex: (store) => sql(store, 'SELECT 1 / count(*) FROM mib2yang_index_3').then(() => true),
    damages: [
      (store) => sql(store, 'DROP TABLE mib2yang_index_3'),
      (store) => sql(store, 'DELETE FROM mib2yang_index_3'),
      (store) => sql(store, "UPDATE mib2yang_index_3 SET facts = 'x'"),
      (store) => sql(store, 'UPDATE mib2yang_index_3 SET texts = substr(texts, 1, 9)'),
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

describe.for(Object.keys(STORES))('a %s store that release 0.2.0 wrote', (kind) => {
  test('opens whole, and the release goes on using it', async (context) => {
    const store = await STORES[kind].open(context);
    const cwd = scratch({
      smi: smi(),
      fan: user('fanSpeed', 1),
      pump: user('pumpSpeed', 2),
      moved: user('fanSpeed', 3),
    });
    const runner =
      (program) =>
      (...words) => {
        const { status, stdout, stderr } = command([...words, '--store', store], { cwd, program });
        expect(status, stderr).toBe(0);
        return stdout;
      };
    const [old, ours] = [runner(secondProgram(context)), runner(undefined)];
    const foundByOld = () =>
      JSON.parse(old('search', 'turns', 'minute', '--reporter', 'json')).results.map(
        ({ name, oid }) => `${name} ${oid}`,
      );

    old('modules', 'add', 'smi', 'fan');
    const listed = old('modules', 'list');
    expect((await lookup(`${ACME}.1.0`, { store })).name).toBe('fanSpeed');
    expect(await STORES[kind].hasIndex(store)).toBe(true);
    expect(ours('modules', 'list')).toBe(listed);
    expect((await service({ store }).get('/v1/modules/FANSPEED-MIB@none?format=mib')).text).toBe(user('fanSpeed', 1));

    ours('modules', 'add', 'pump');
    expect(foundByOld()).toEqual([`fanSpeed ${ACME}.1`, `pumpSpeed ${ACME}.2`]);
    expect(old('PUMPSPEED-MIB', '-f', 'identifiers')).toContain(`${ACME}.2`);

    old('modules', 'add', 'moved', '--replace');
    old('modules', 'remove', 'PUMPSPEED-MIB@none');
    expect(await found('turns minute', { store })).toEqual([`fanSpeed ${ACME}.3`]);
  });
});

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

const placesOf = (texts) => [
  { store: cacheOf(...texts) },
  { path: [scratch({ ...texts })], indexDir: scratch() },
  { sources: texts },
];
const v1Trap = (enterprise, number) => `stall TRAP-TYPE ENTERPRISE ${enterprise} ::= ${number}`;
const node = (name, value) => `${name} OBJECT IDENTIFIER ::= { ${value} }\n`;

test.for([
  ['a parent in another letter case', node('root', 'acme 1') + node('stall', 'Root 1'), '', `${ACME}.1.1`],
  ['an imported parent in another letter case', node('stall', 'Vendor 1'), 'vendor FROM ROOT-MIB', '1.3.9.1'],
  ['a parent with the name of its module', node('stall', 'ROOT-MIB.vendor 2'), 'vendor FROM ROOT-MIB', '1.3.9.2'],
  ['a standard parent that is not imported', node('stall', 'transmission 999'), '', '1.3.6.1.2.1.10.999'],
  [
    'a parent that is defined twice',
    node('up', 'acme 1') + node('up', 'acme 2') + node('stall', 'up 1'),
    '',
    `${ACME}.2.1`,
  ],
  ['a generic trap', v1Trap('snmp', 5), 'snmp FROM RFC1213-MIB', '1.3.6.1.6.3.1.1.5.6'],
  ['a generic trap whose enterprise is numbers', v1Trap('{ 1 3 6 1 2 1 11 }', 5), '', '1.3.6.1.6.3.1.1.5.6'],
  [
    'a generic trap under a name of its own',
    node('own', '1 3 6 1 2 1 11') + v1Trap('own', 5),
    '',
    '1.3.6.1.6.3.1.1.5.6',
  ],
  ['a trap of an enterprise that only ends like snmp', v1Trap('{ acme 11 }', 5), '', `${ACME}.11.0.5`],
])('%s has the OID of the translation, wherever its module lies', async ([, body, imports, oid]) => {
  const texts = [mib(body, { imports }), mib('', { name: 'ROOT-MIB', root: node('vendor', 'iso 3 9') })];
  const { modules } = await translate(texts, { format: 'identifiers', keepGoing: true });
  expect(modules[0].content).toMatch(new RegExp(` stall .* ${oid}\n`));
  for (const place of placesOf(texts)) {
    const { module, alsoIn } = await lookup(oid, place);
    expect([module, ...alsoIn]).toContain('ACME-MIB');
    expect((await found('stall', place))[0]).toBe(`stall ${oid}`);
  }
});

test('dashes in a description hide no definition and no word', async () => {
  const description = 'Slow -- or quick';
  const oneLine = object('fanSpeed', 'Integer32', 'acme 1', { description }).replaceAll('\n', ' ');
  const comment = '-- ghost OBJECT IDENTIFIER ::= { acme 3 } "\n';
  for (const place of placesOf([mib(`${oneLine}\n${comment}${object('pumpSpeed', 'Integer32', 'acme 2')}`)])) {
    expect((await lookup('pumpSpeed', place)).oid).toBe(`${ACME}.2`);
    expect((await lookup(`${ACME}.1`, place)).description).toBe(description);
    expect(await found('slow quick', place)).toEqual([`fanSpeed ${ACME}.1`]);
    await expect(lookup(`${ACME}.3`, place)).rejects.toMatchObject({ kind: 'not-found' });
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
