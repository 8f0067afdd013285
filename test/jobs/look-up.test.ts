import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import supertest from 'supertest';
import { describe, expect, onTestFinished, test } from 'vitest';
import { data, lookup, parse } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { ACME, identity, mib, object, table } from '../support/mibs.ts';
import { command } from '../support/processes.ts';
import { findProgram, needs } from '../support/programs.ts';

const columns = (text) => text.split('; ').map((column) => column.split(/ (.*)/s).slice(0, 2));
const sources = mib(
  table(
    'fan',
    'acme 1',
    'INDEX { host, fanName }',
    columns('host IpAddress; fanName DisplayString; fanState Gauge32'),
  ) +
    table(
      'x',
      'acme 2',
      'INDEX { kind, mac, what, yes, ticks, IMPLIED label }',
      columns(
        'kind INTEGER { hot(1), cold(2) }; mac MacAddress; what OBJECT IDENTIFIER; yes TruthValue; ticks TimeTicks; label DisplayString; xA Gauge32',
      ),
    ) +
    table(
      'net',
      'acme 3',
      'INDEX { family, address, flags }',
      columns('family InetAddressType; address InetAddress; flags BITS { heat(0), smoke(1), flood(9) }; netA Gauge32'),
    ) +
    table('port', 'acme 4', 'INDEX { ifIndex }', columns('portA Gauge32')) +
    table('more', 'acme 5', 'AUGMENTS { ifEntry }', columns('moreA Gauge32')),
  {
    imports:
      'MacAddress FROM SNMPv2-TC InetAddressType, InetAddress FROM INET-ADDRESS-MIB ifIndex, ifEntry FROM IF-MIB',
  },
);
const FAN = `${ACME}.1.1.3.10.0.0.1.3.102.97.110`;
const X = `${ACME}.2.1.7.2.65.66.67.68.69.70.3.1.3.6.1.9000500.97.47.93`;
const NET = `${ACME}.3.1.4.1.4.192.0.2.1.2.192.64`;
const TOP = '/ACME-MIB:ACME-MIB';

const find = (query) => lookup(query, { sources });
const instanceOid = ({ oid, instance }) => (instance ? `${oid}.${instance.suffix}` : oid);

describe('the forms of snmpwalk', () => {
  test.for([
    ['fanState.10.0.0.1."fan"', FAN],
    ["ACME-MIB::fanState.10.0.0.1.'fan'", FAN],
    ['fanState.10.0.0.1.\\"fan\\"', FAN],
    ['fanState[10.0.0.1][fan]', FAN],
    ['fanState[10.0.0.1][.3.102.97.110', FAN],
    [`iso${FAN.slice(1)}`, FAN],
    [`.${ACME}.1.1.3.10.0.0.1."fan"`, FAN],
    ['enterprises.32473.fanTable.1.fanState.10.0.0.1."fan"', FAN],
    ['.iso.org.dod.internet.private.enterprises.acme.fanTable.fanEntry.fanState.10.0.0.1."fan"', FAN],
    ['fanState.10.0.0.1."fan" = STRING: "a = b"', FAN],
    ['fanState.10.0.0.1."fan" = on', FAN],
    ['fanState.10.0.0.1."a = é" = Gauge32: 1', `${ACME}.1.1.3.10.0.0.1.6.97.32.61.32.195.169`],
    ['xA.cold."ABCDEF".3.1.3.6.true.9000500."a/]"', X],
    ['netA.ipv4."192.0.2.1".2.192.64', NET],
    ['netA.1."192.0.2.1".2.192.64', NET],
    ['netA[ipv4]["192.0.2.1"].2.192.64', NET],
    ['system.sysName.0', '1.3.6.1.2.1.1.5.0'],
  ])('%s', async ([query, oid]) => {
    const found = await find(query);
    expect([instanceOid(found), found.instance.complete, found.instance.blurred]).toEqual([oid, true, undefined]);
  });

  test('each form that snmptranslate prints leads back to its OID', async (context) => {
    needs(context, findProgram('snmptranslate'), 'snmp');
    const folder = mkdtempSync(join(tmpdir(), 'look-up-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'ACME-MIB'), sources);
    const words = ['-M', `${folder}:${resolve('node_modules/net-snmp/lib/mibs')}`, '-m', 'ACME-MIB'];
    for (const oid of [FAN, X])
      for (const form of ['-OS', '-Os', '-Of', '-Ou', '-OE', '-OX', '-OXf']) {
        const printed = execFileSync('snmptranslate', [...words, form, oid], { encoding: 'utf8', stdio: 'pipe' });
        expect(printed).toMatch(/["'[]/);
        expect(instanceOid(await find(printed)), printed).toBe(oid);
      }
  });

  test('dots that may stand for other octets are flagged', async () => {
    expect((await find("xA.cold.'......'.1.1.true.5.'a'")).instance.blurred).toBe(true);
    expect((await find('fanState.10.0.0.1."a.b"')).instance.blurred).toBeUndefined();
  });
});

describe('YANG paths', () => {
  test('the path of each definition leads back to it', async () => {
    const { nodes } = (await parse(sources)).modules[0];
    const names = [...nodes.map(({ name }) => name), 'linkDown', 'ifName', 'sysName'].filter(
      (name) => name !== 'moreEntry',
    );
    const found = (await Promise.all(names.map(find))).filter(({ path }) => path);
    expect(found.map(({ path }) => path)).toContain('/IF-MIB:IF-MIB/ifTable/ifEntry/ACME-MIB:moreA');
    for (const { path, name, oid } of found) expect(await find(path)).toMatchObject({ name, oid });
  });

  test.for([
    [`${TOP}/fanTable/fanEntry[fanName="fan"][ ACME-MIB:host = '10.0.0.1' ]/fanState`, FAN],
    [`${TOP}/fanTable/fanEntry[host=10.0.0.1][fanName=fan]/ACME-MIB:fanState`, FAN],
    [`/restconf/data${TOP}/fanTable/fanEntry=10.0.0.1,f%61n/fanState`, FAN],
    ["/IF-MIB:IF-MIB/ifTable/ifEntry[ifIndex='3']/ACME-MIB:moreA", `${ACME}.5.1.1.3`],
    [`${TOP}/portTable/portEntry=3/portA`, `${ACME}.4.1.1.3`],
    [`${TOP}/portTable/portEntry=3/ifIndex`, '1.3.6.1.2.1.2.2.1.1'],
    ['/SNMPv2-MIB:SNMPv2-MIB/system', '1.3.6.1.2.1.1'],
    ['IF-MIB:IF-MIB', '1.3.6.1.2.1.31'],
  ])('%s', async ([query, oid]) => expect(instanceOid(await find(query))).toBe(oid));

  test.for([
    ['fan', 'fanState', FAN],
    ['x', 'xA', X],
    ['net', 'netA', NET],
  ])('the keys that the data of %sTable has select the same instance', async ([name, column, oid]) => {
    const { content } = await data(`${oid}|66|5\n`, { sources });
    const { [column]: _, ...keys } = JSON.parse(content)[TOP.slice(1)][`${name}Table`][`${name}Entry`][0];
    const predicates = Object.entries(keys).map(([key, value]) => `[${key}='${value}']`);
    expect(instanceOid(await find(`${TOP}/${name}Table/${name}Entry${predicates.join('')}/${column}`))).toBe(oid);
  });
});

test.for([
  ['xA.warm', 'usage', 'its keys are kind, mac'],
  ['portA."3"', 'usage', 'is no index of ACME-MIB::portA'],
  ['portA[3][4]', 'usage', 'is no index'],
  ['fanState[10.0.0][fan]', 'usage', 'is no index'],
  ['fanState.10.0.0.1."fan', 'usage', 'is no index'],
  ['netA.ipv6."2001:db8::1".1.0', 'usage', 'is no index'],
  [`portA${'.1'.repeat(129)}`, 'usage', 'more than 128 arcs'],
  ['a'.repeat(5000), 'usage', 'longer than 4096'],
  ['1.3..6', 'usage', 'expected a name'],
  ['fanTable.xEntry', 'not-found', "'xEntry' right under ACME-MIB::fanTable"],
  ['DisplayString.1', 'not-found', 'has no OID'],
  ['/ifTable', 'usage', 'expected a path'],
  ['/NO-MIB:NO-MIB', 'not-found', 'NO-MIB was not found'],
  [`${TOP}/fanTabel`, 'not-found', "did you mean 'fanTable'"],
  ['/IF-MIB:linkDown/object-1', 'not-found', "cannot lead into the notification 'linkDown'"],
  ['/IF-MIB:IF-MIB/ifTable/ifEntry/moreA', 'not-found', "IF-MIB has no data node 'moreA'"],
  [`${TOP}/fanTable/fanEntry=10.0.0.1/fanState`, 'usage', 'all of its keys or none: host, fanName'],
  [`${TOP}/fanTable=1`, 'usage', 'has no keys'],
  [`${TOP}/portTable/portEntry=1.2`, 'usage', "'1.2' is no value of the key 'ifIndex'"],
])('refusal %#', async ([query, kind, message]) => {
  await expect(find(query)).rejects.toMatchObject({ kind, message: expect.stringContaining(message) });
});

test('a BITS index is shown by its labels, and a bit without one by its number', async () => {
  expect((await find('netA.0.0.2.65.64')).instance.indexes[2]).toEqual({
    name: 'flags',
    value: 'smoke 7 flood',
    arcs: '2.65.64',
  });
});

test('a second definition of a name or an OID in the module is mentioned', async () => {
  const input = mib(
    table('a', 'acme 1', 'INDEX { level }', columns('level Gauge32')) +
      table('b', 'acme 2', 'INDEX { bIndex }', columns('bIndex Gauge32; level Gauge32')) +
      '\nleft OBJECT IDENTIFIER ::= { acme 3 }\nright OBJECT IDENTIFIER ::= { acme 3 }\n',
  );
  const [first, second, right, single] = await Promise.all(
    ['level', 'bEntry.level', 'right', 'bIndex'].map((query) => lookup(query, { sources: input })),
  );
  expect(first.duplicates).toEqual([{ name: 'level', oid: `${ACME}.2.1.2`, line: second.line }]);
  expect(second.duplicates).toEqual([{ name: 'level', oid: `${ACME}.1.1.1`, line: first.line }]);
  expect(single.duplicates).toEqual([]);
  expect(command(['lookup', `${ACME}.3`, '-'], { input }).stdout).toContain(
    `line ${right.line} gives this OID to right too`,
  );
});

describe('queries from standard input', () => {
  const input = 'ifName.7\r\n\nnoSuchName\na b\nSNMPv2-MIB::sysName.0 = STRING: x';

  test('a failure does not stop the rest', () => {
    const { status, stdout, stderr } = command(['lookup', '-'], { input });
    expect(status).toBe(1);
    expect(stdout.match(/^\S+/gm)).toEqual(['IF-MIB::ifName.7', 'SNMPv2-MIB::sysName.0']);
    expect(stderr).toMatch(/^mib2yang: line 3: 'noSuchName'.*\nmib2yang: line 4: expected.*\n$/);
    expect(command(['lookup', '-'], { input: 'ifName\n' })).toMatchObject({ status: 0, stderr: '' });
  });

  test('JSON has one line for each', () => {
    const { status, stdout } = command(['lookup', '-', '--reporter', 'json'], { input });
    expect(status).toBe(1);
    expect(
      stdout
        .trimEnd()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { query: 'ifName.7', name: 'ifName' },
      { query: 'noSuchName', error: { kind: 'not-found' } },
      { query: 'a b', error: { kind: 'usage' } },
      { name: 'sysName' },
    ]);
  });

  test('it cannot hold a module too', () => {
    expect(command(['lookup', '-', '-'], { input })).toMatchObject({ status: 2, stdout: '' });
  });
});

test('the route takes slashes and quotes, encoded or not', async () => {
  const api = service();
  await api.post('/v1/modules', sources);
  const path = `${TOP}/fanTable/fanEntry[host='10.0.0.1'][fanName="a/b"]/fanState`;
  for (const query of [path, path.slice(1), 'fanState.10.0.0.1."a/b"', 'fanState.10.0.0.1."a/b"/'])
    for (const written of query.endsWith('/') ? [query] : [query, encodeURIComponent(query)]) {
      // OpenAPI cannot describe a parameter with plain slashes, so only the others are checked against the spec.
      const client = written.includes('/') ? supertest(api.app) : api;
      const { body } = await client.get(`/v1/lookup/${written}`).expect(200);
      expect(body.instance.suffix).toBe('10.0.0.1.3.97.47.98');
    }
  await api.get('/v1/lookup/a%zz').expect(400);
  expect((await api.get('/metrics')).text).toContain('route="/v1/lookup/:query"');
});

test("a definition wins over its copy in a vendor's module", async () => {
  const charge = object('charge', 'Integer32', 'iso 3 6 1 2 1 9999');
  const sources = [mib(identity('202001010000Z') + charge), mib(charge, { name: 'CELL-MIB', root: '' })];
  for (const query of ['charge', '1.3.6.1.2.1.9999'])
    expect(await lookup(query, { sources })).toMatchObject({ module: 'CELL-MIB', alsoIn: ['ACME-MIB'] });
});
