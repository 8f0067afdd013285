import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { lookup, parse } from '../../../src/index.ts';
import { service } from '../../support/http.ts';
import { ACME, convention, mib, table } from '../../support/mibs.ts';
import { command } from '../../support/processes.ts';
import { findProgram, needs } from '../../support/programs.ts';

const IF_DESCR = {
  module: 'IF-MIB',
  name: 'ifDescr',
  oid: '1.3.6.1.2.1.2.2.1.2',
  kind: 'column',
  access: 'read-only',
  path: '/IF-MIB:IF-MIB/ifTable/ifEntry/ifDescr',
};

test.for([
  'ifDescr',
  'IF-MIB::ifDescr',
  '1.3.6.1.2.1.2.2.1.2',
  '.1.3.6.1.2.1.2.2.1.2',
  'iso.3.6.1.2.1.2.2.1.2',
  'ifTable.1.2',
])('%s is ifDescr of IF-MIB', async (query) => {
  expect(await lookup(query)).toMatchObject({
    ...IF_DESCR,
    type: { chain: ['SNMPv2-TC::DisplayString'] },
    alsoIn: query.includes('::') ? [] : ['RFC1213-MIB', 'RFC1158-MIB'],
  });
});

const KEYS = [
  ['kind', 'InetAddressType'],
  ['address', 'InetAddress'],
  ['mac', 'MacAddress'],
  ['ip', 'IpAddress'],
  ['price', 'Cents'],
  ['what', 'OBJECT IDENTIFIER'],
  ['raw', 'OCTET STRING'],
  ['label', 'DisplayString'],
];
const INDEXED = mib(
  convention('Cents', 'Integer32', { hint: 'd-2' }) +
    table('x', 'acme 1', 'INDEX { kind, address, mac, ip, price, what, raw, IMPLIED label }', [
      ...KEYS,
      ['xA', 'Gauge32'],
    ]),
  {
    imports: 'MacAddress FROM SNMPv2-TC InetAddressType, InetAddress FROM INET-ADDRESS-MIB',
  },
);

test('an instance has its index values decoded and formatted by their hints', async () => {
  const { name, instance } = await lookup(
    `${ACME}.1.1.9.1.4.192.0.2.1.0.1.2.3.4.255.10.0.0.1.1234.2.1.3.2.0.200.104.105`,
    { sources: INDEXED },
  );
  expect([name, instance.complete]).toEqual(['xA', true]);
  expect(instance.indexes.map(({ value }) => value)).toEqual([
    'ipv4',
    '192.0.2.1',
    '00:01:02:03:04:ff',
    '10.0.0.1',
    '12.34',
    '1.3',
    '00:c8',
    'hi',
  ]);
});

test('arcs that do not fit the index are said to', async () => {
  expect((await lookup('xA.1.9.1', { sources: INDEXED })).instance).toMatchObject({
    complete: false,
    indexes: [{ value: 'ipv4' }],
  });
  expect([(await lookup('sysName.0')).instance.complete, (await lookup('sysName.1')).instance.complete]).toEqual([
    true,
    false,
  ]);
});

test('the command and the service look up too, and the service sees a new module at once', async () => {
  expect(command(['lookup', 'ifName.7']).stdout).toMatch(/^IF-MIB::ifName.7\n.*Index: +ifIndex = 7\n/s);
  expect(command(['lookup', 'IF-MIB::ifNmae'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("did you mean 'ifName'"),
  });
  const api = service();
  expect((await api.get(`/v1/lookup/${ACME}.1`).expect(404)).body.detail).toContain('under SNMPv2-SMI::enterprises');
  await api.post('/v1/modules', INDEXED);
  expect((await api.get(`/v1/lookup/${ACME}.1`).expect(200)).body.name).toBe('xTable');
  expect((await api.get('/v1/lookup/ACME-MIB::Cents').expect(200)).body.kind).toBe('type');
  await api.get('/v1/lookup/a%20b').expect(400);
});

test("names and instances agree with Net-SNMP's snmptranslate", async (context) => {
  needs(context, findProgram('snmptranslate'), 'snmp');
  const peer = (...words) =>
    execFileSync(
      'snmptranslate',
      ['-M', resolve('node_modules/net-snmp/lib/mibs'), '-m', 'IF-MIB:RFC1213-MIB', ...words],
      { encoding: 'utf8', stdio: 'pipe' },
    ).trim();
  const { nodes } = (await parse({ module: 'IF-MIB' })).modules[0];
  expect(peer('-On', ...nodes.map(({ name }) => `IF-MIB::${name}`)).split(/\s+/)).toEqual(
    nodes.map(({ oid }) => `.${oid}`),
  );
  for (const oid of [
    '1.3.6.1.2.1.31.1.2.1.3.4.5',
    '1.3.6.1.2.1.6.13.1.1.10.0.0.1.80.10.0.0.2.1024',
    '1.3.6.1.2.1.4.22.1.2.3.192.0.2.1',
  ]) {
    const { name, instance } = await lookup(oid);
    expect(`${name}${instance.indexes.map(({ value }) => `[${value}]`).join('')}`).toBe(peer('-OsX', oid));
  }
});
