import { expect, test } from 'vitest';
import { data, lookup } from '../../../src/index.ts';
import { ACME, identity, mib, object, table } from '../../support/mibs.ts';

const HIDDEN = { access: 'not-accessible' };
const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const rowsOf = ({ content }, stem) => JSON.parse(content)['ACME-MIB:ACME-MIB'][`${stem}Table`][`${stem}Entry`];

test.for([
  ['1.192.0.2.7', []],
  ['192.0.2.7', ['value-mended']],
])('a NetworkAddress is read from the index %s', async ([index, codes]) => {
  const columns = [
    ['peerAddress', 'NetworkAddress'],
    ['peerAge', 'Integer32'],
  ];
  const source = mib(table('peer', 'acme 1', 'INDEX { peerAddress }', columns), {
    imports: 'NetworkAddress FROM RFC1155-SMI',
  });
  const report = await data(`${ACME}.1.1.2.${index}|2|5\n`, { sources: [source] });
  expect(rowsOf(report, 'peer')).toEqual([{ peerAddress: '192.0.2.7', peerAge: 5 }]);
  expect(codesOf(report).filter((code) => code.startsWith('value-'))).toEqual(codes);
});

const PORTS = mib(
  table('port', 'acme 1', 'INDEX { portNumber }', [
    ['portNumber', 'Integer32 (1..9)'],
    ['portAddress', 'PhysAddress'],
  ]) +
    table('filter', 'acme 2', 'INDEX { portNumber, filterAddress }', [
      ['filterAddress', 'PhysAddress', { access: 'not-accessible' }],
      ['filterHits', 'Counter32'],
    ]),
);

const CLIENTS = mib(
  table('client', 'acme 1', 'INDEX { clientAddress }', [
    ['clientAddress', 'MacAddress'],
    ['clientPort', 'Integer32'],
    ['clientAge', 'Integer32'],
  ]),
  { imports: 'MacAddress FROM SNMPv2-TC' },
);
const client = (column, value) => `ACME-MIB::client${column}.'..A...' = ${value}\n`;
const ADDRESSES = client('Address', 'STRING: 0:0:41:0:0:1') + client('Address', 'STRING: 0:0:41:0:0:2');

test.for([
  ["is its port's address, if that would be printed alike", '2:41:3', '1.".A."', '02:41:03'],
  ['keeps its dots if the address differs', '2:42:3', '1.".A."', '2e:41:2e'],
  ["keeps its dots if the address is another port's", '2:41:3', '2.".A."', '2e:41:2e'],
  ['keeps its dots if it has nothing else', '2:1:3', '1."..."', '2e:2e:2e'],
])('a blurred key %s', async ([, address, index, key]) => {
  const walk = `ACME-MIB::portAddress.1 = STRING: ${address}\nACME-MIB::filterHits.${index} = Counter32: 7\n`;
  const report = await data(walk, { sources: [PORTS] });
  expect(/"filterAddress": "(.*)"/.exec(report.content)?.[1]).toBe(key);
  expect(codesOf(report)).toEqual(['index-blurred']);
});

test('rows that print alike are left out if no column gives their keys', async () => {
  const report = await data(client('Port', 'INTEGER: 1') + client('Port', 'INTEGER: 2'), { sources: [CLIENTS] });
  expect([report.values.rejected, codesOf(report)]).toEqual([2, ['index-blurred']]);
});

test('rows that print alike get their keys from their column, and a column that lacks one is left out', async () => {
  const walk = ADDRESSES + client('Port', 'INTEGER: 1') + client('Port', 'INTEGER: 2') + client('Age', 'INTEGER: 9');
  const report = await data(walk, { sources: [CLIENTS] });
  expect(rowsOf(report, 'client')).toEqual([
    { clientAddress: '00:00:41:00:00:01', clientPort: 1 },
    { clientAddress: '00:00:41:00:00:02', clientPort: 2 },
  ]);
  expect([codesOf(report), report.values.rejected]).toEqual([['index-blurred', 'index-blurred'], 1]);
});

const LINKS = mib(
  table('link', 'acme 1', 'INDEX { linkNearType, linkNear, linkFarType, linkFar }', [
    ['linkNearType', 'InetAddressType', HIDDEN],
    ['linkNear', 'InetAddress', HIDDEN],
    ['linkFarType', 'InetAddressType', HIDDEN],
    ['linkFar', 'InetAddress', HIDDEN],
    ['linkAge', 'Integer32'],
  ]) +
    table('unit', 'acme 2', 'INDEX { unitAddress }', [
      ['unitAddress', 'MacAddress', HIDDEN],
      ['unitAge', 'Integer32'],
    ]) +
    table('user', 'acme 3', 'INDEX { IMPLIED userName }', [
      ['userName', 'DisplayString (SIZE (1..32))', HIDDEN],
      ['userAge', 'Integer32'],
    ]) +
    table('fan', 'acme 4', 'INDEX { fanNumber }', [
      ['fanNumber', 'Integer32 (1..9)', HIDDEN],
      ['fanAge', 'Integer32'],
    ]) +
    table('rule', 'acme 5', 'INDEX { rulePolicy }', [
      ['rulePolicy', 'OBJECT IDENTIFIER', HIDDEN],
      ['ruleAge', 'Integer32'],
    ]),
  { imports: 'InetAddressType, InetAddress FROM INET-ADDRESS-MIB MacAddress FROM SNMPv2-TC' },
);

test.for([
  ['link', '1.1.5.1.3.0.2.1.1.192.0.2.9', { linkNear: 'AwACAQ==', linkFar: 'wAACCQ==' }, 'ipv4 3.0.2.1 ipv4 192.0.2.9'],
  ['unit', '2.1.2.6.0.0.94.0.83.1', { unitAddress: '00:00:5e:00:53:01' }, '00:00:5e:00:53:01'],
  ['user', `3.1.2.10${'.97'.repeat(10)}`, { userName: 'aaaaaaaaaa' }, 'aaaaaaaaaa'],
  ['fan', '4.1.2.7.0', { fanNumber: 7 }, '7'],
])('the data and a look-up mend the index of a %s alike', async ([stem, arcs, keys, shown]) => {
  const report = await data(`${ACME}.${arcs}|2|5\n`, { sources: [LINKS] });
  expect([rowsOf(report, stem), codesOf(report)]).toMatchObject([[keys], ['value-mended']]);
  const { instance } = await lookup(`${ACME}.${arcs}`, { sources: [LINKS] });
  expect(instance.indexes.map(({ value }) => value).join(' ')).toBe(shown);
  expect(report.diagnostics[0].message).toContain(instance.mended);
});

test.for([
  ['a .0 after only some rows', ['4.1.2.7.0', '4.1.2.7.1'], 'index-malformed'],
  ['an OID of one arc', ['5.1.2.1.1'], 'value-rejected'],
])('%s is not mended', async ([, instances, code]) => {
  const report = await data(instances.map((arcs) => `${ACME}.${arcs}|2|5\n`).join(''), { sources: [LINKS] });
  expect([report.values.converted, codesOf(report)]).toEqual([0, [code]]);
});

test("a vendor's copy of an object outside its own tree loses to the original", async () => {
  const level = object('level', 'Integer32', 'iso 3 6 1 3 9999 1');
  const sources = [mib(identity('202001010000Z') + level), mib(level, { name: 'LEVEL-MIB', root: '' })];
  const { content } = await data('1.3.6.1.3.9999.1.0|2|5\n', { sources });
  expect(Object.keys(JSON.parse(content))).toEqual(['LEVEL-MIB:LEVEL-MIB']);
});
