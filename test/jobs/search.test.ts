import { describe, expect, test } from 'vitest';
import { lookup, search } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { ACME, convention, mib, object } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { scratch } from '../support/programs.ts';

const DESCRIPTIONS = {
  acmeTiffanyGlow: 'A lamp.',
  acmeChassisFanSpeed: 'In turns.',
  acmeFanSpeed: 'In turns.',
  fan: 'Whether it is there.',
  acmeBlower: 'The   speed of the\n   fans, in the ""rear"" (a+b).',
  acmeWarmth: 'Température, 温度; not a fanfare. \u001b[2J',
};
const TEXT = mib(
  convention('FanState', 'Integer32') +
    Object.entries(DESCRIPTIONS)
      .map(([name, description], arc) => object(name, 'Integer32', `acme ${arc + 1}`, { description }))
      .join(''),
);

function cache(text = TEXT) {
  const store = scratch();
  command(['modules', 'add', '-', '--store', store], { input: text });
  return { store };
}

describe.for([
  ['the cache', cache],
  ['a folder', () => ({ path: [scratch({ acme: TEXT })] })],
])('in %s', ([, place]) => {
  test('a search puts the whole name first, then parts of names, then descriptions', async () => {
    const options = place();
    const names = async (words) =>
      (await search(words, options)).results.flatMap(({ module, name }) => (module === 'ACME-MIB' ? name : []));
    expect(await names('FAN')).toEqual([
      'fan',
      'FanState',
      'acmeFanSpeed',
      'acmeChassisFanSpeed',
      'acmeTiffanyGlow',
      'acmeBlower',
    ]);
    expect(await names('speed  fan')).toEqual(['acmeFanSpeed', 'acmeChassisFanSpeed', 'acmeBlower']);
    expect(await names('ssisfansp')).toEqual(['acmeChassisFanSpeed']);
    expect(await names('chassis turn')).toEqual(['acmeChassisFanSpeed']);
    expect(await names('lamps')).toEqual(['acmeTiffanyGlow']);
    expect(await names('(a+b)')).toEqual(['acmeBlower']);
    expect(await names('TEMPÉRATURE 温度')).toEqual(['acmeWarmth']);
    expect(await names('lamp turns')).toEqual([]);
    expect(await names('.*')).toEqual([]);
  });
});

const ABBREVIATED = {
  acmeRackLabel: 'Has the rack number.',
  acmeRackNumberAlarmLimit: 'A limit.',
  acmeRackNum: 'Which.',
  acmeRackNumbness: 'None.',
  acmeRackPkts: 'The packets so far.',
  acmeRackCount: 'Of packets.',
  acmeRacNum: 'Neither word is spelt out, but Num is a known abbreviation.',
};

test.for(['cache', 'path'])('a name that abbreviates a word comes before a description, on the %s', async (place) => {
  const objects = Object.entries(ABBREVIATED).map(([name, description], arc) =>
    object(name, 'Integer32', `acme ${arc + 1}`, { description }),
  );
  const names = async (words, from = 0, to = undefined) => {
    const text = mib(objects.slice(from, to).join(''));
    const options = place === 'cache' ? cache(text) : { path: [scratch({ text })] };
    return (await search(words, options)).results.flatMap(({ module, name }) => (module === 'ACME-MIB' ? name : []));
  };
  expect(await names('rack number')).toEqual([
    'acmeRackNum',
    'acmeRackCount',
    'acmeRacNum',
    'acmeRackNumberAlarmLimit',
    'acmeRackLabel',
  ]);
  expect(await names('rack numeral')).toEqual(['acmeRackNum']);
  expect(await names('rack packets')).toEqual(['acmeRackPkts', 'acmeRackCount']);
  // This module has the word nowhere in full.
  expect(await names('rack number', 2, 3)).toEqual(['acmeRackNum']);
});

test('a result has its module, OID, kind and the start of its description', async () => {
  expect(await search('rear fan', { sources: TEXT })).toEqual({
    results: [
      {
        module: 'ACME-MIB',
        name: 'acmeBlower',
        oid: `${ACME}.5`,
        kind: 'scalar',
        match: 'description',
        summary: 'The speed of the fans, in the "rear" (a+b).',
      },
    ],
    next: null,
  });
  expect((await search('FanState', { sources: TEXT })).results).toMatchObject([{ kind: 'type', oid: null }]);
  expect((await search('ifspeed', { module: ['RFC1213-MIB'] })).results).toMatchObject([{ module: 'RFC1213-MIB' }]);
});

test.for([
  ['system name', 'sysName'],
  ['interface speed', 'ifSpeed'],
  ['uptime', 'sysUpTime'],
])('%s finds %s first', async ([words, name]) => {
  expect((await search(words)).results[0].name).toBe(name);
});

test('pages follow one another with nothing lost or repeated', async () => {
  const api = service();
  const all = (await api.get('/v1/search?q=packets&limit=1000').expect(200)).body.results;
  expect(all.length).toBeGreaterThan(2 * 20);
  const paged = [];
  for (let offset = 0; offset !== null; ) {
    const { results, next } = (await api.get(`/v1/search?q=packets&offset=${offset}`)).body;
    paged.push(...results);
    offset = next;
  }
  expect(paged).toEqual(all);
  await api.get('/v1/search').expect(400);
  await api.get(`/v1/search?q=${'a'.repeat(257)}`).expect(400);
});

test('the command prints text that a terminal cannot obey, and exits with 1 if nothing matches', () => {
  const { store } = cache();
  const { stdout, status } = command(['search', 'warmth', '--store', store]);
  expect([status, stdout.split('\n')[0]]).toEqual([0, `ACME-MIB::acmeWarmth  scalar  ${ACME}.6`]);
  expect(stdout).not.toContain('\u001b');
  expect(command(['search', 'fan', '--limit', '2', '--store', store]).stderr).toContain('--offset 2');
  expect(command(['search', 'zzzz', '--store', store])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('zzzz'),
  });
});

test("of two names that match alike, a standard module's comes before a vendor's shorter one", async () => {
  const sources = [
    mib(object('acmeGlint', 'Integer32', 'acme 1')),
    mib(object('batteryGlint', 'Integer32', 'acme 2'), { name: 'BATTERY-MIB' }),
  ];
  expect((await search('glint', { sources })).results.map(({ name }) => name)).toEqual(['batteryGlint', 'acmeGlint']);
});

test('among many modules, an abbreviated name comes before the descriptions, and a contraction is not lost', async () => {
  const moduleWith = (name, descriptor, description) =>
    mib(object(descriptor, 'Integer32', 'acme 1', { description }), { name });
  const padding = ' More words.'.repeat(20);
  const sources = [
    moduleWith('A-MIB', 'acmeGlintNum', `The first.${padding}`),
    moduleWith('B-MIB', 'acmeGlintNbr', `Its number.${padding}`),
    ...Array.from({ length: 100 }, (_, at) => moduleWith(`SMALL${at}-MIB`, `acmeOther${at}`, 'The glint number.')),
  ];
  const { results } = await search('glint number', { sources, limit: 1000 });
  const names = results.map(({ name }) => name);
  expect(names).toHaveLength(102);
  expect(names[0]).toBe('acmeGlintNum');
  // It is the largest module, so it is read last.
  expect(names.indexOf('acmeGlintNbr')).toBeGreaterThan(32);
});

describe('everyday words', () => {
  const sources = mib(
    ['fanSpeed', 'boxProcessorLoad', 'boxInOctets', 'boxStpRoot', 'dot1xMode', 'boxSysName']
      .map((name, at) => object(name, 'Integer32', `acme ${at + 1}`))
      .join(''),
  );
  const ask = (query) => search(query, { sources, module: ['ACME-MIB'] });

  test.for([
    ['cpu usage', 'boxProcessorLoad'],
    ['bytes received', 'boxInOctets'],
    ['root of the spanning tree', 'boxStpRoot'],
    ['802.1x', 'dot1xMode'],
    ['hostname', 'boxSysName'],
    ['fan-speed', 'fanSpeed'],
    ['OID: "1.3.6.1.4.1.32473.1.0".', 'fanSpeed'],
  ])('%s finds %s, also through the index', async ([query, name]) => {
    const path = [scratch({ 'ACME-MIB': sources })];
    expect((await ask(query)).results).toMatchObject([{ name }]);
    expect((await search(query, { path, limit: 1000 })).results).toContainEqual(expect.objectContaining({ name }));
  });

  test("a module's name lists its definitions", async () => {
    expect((await ask('acme-mib')).results).toHaveLength(7);
  });

  test('partial matches stand apart from the results, and say what they lack', async () => {
    expect(await ask('fan colour')).toMatchObject({ results: [], partial: [{ name: 'fanSpeed', lacks: ['colour'] }] });
    expect(await ask('fan speed')).not.toHaveProperty('partial');
  });

  test.for(['"1.3.6.1.2.1.1.5"', 'OID: .1.3.6.1.2.1.1.5', '1.3.6.1.2.1.1.5.'])('a look-up takes %s', async (query) => {
    expect((await lookup(query)).name).toBe('sysName');
  });
});
