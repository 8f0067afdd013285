import { expect, test } from 'vitest';
import { data } from '../../src/index.ts';
import { ACME, identity, mib, object, table } from '../support/mibs.ts';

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

test.for([
  ["is its port's address, if that would be printed alike", '2:41:3', '1.".A."', '02:41:03'],
  ['keeps its dots if the address differs', '2:42:3', '1.".A."', '2e:41:2e'],
  ["keeps its dots if the address is another port's", '2:41:3', '2.".A."', '2e:41:2e'],
  ['keeps its dots if it has nothing else', '2:1:3', '1."..."', '2e:2e:2e'],
])('a blurred key %s', async ([, address, index, key]) => {
  const walk = `ACME-MIB::portAddress.1 = STRING: ${address}\nACME-MIB::filterHits.${index} = Counter32: 7\n`;
  const report = await data(walk, { sources: [PORTS] });
  expect(rowsOf(report, 'filter')).toMatchObject([{ filterAddress: key }]);
  expect(codesOf(report)).toEqual(['index-blurred']);
});

test("a vendor's copy of an object outside its own tree loses to the original", async () => {
  const level = object('level', 'Integer32', 'iso 3 6 1 3 9999 1');
  const sources = [mib(identity('202001010000Z') + level), mib(level, { name: 'LEVEL-MIB', root: '' })];
  const { content } = await data('1.3.6.1.3.9999.1.0|2|5\n', { sources });
  expect(Object.keys(JSON.parse(content))).toEqual(['LEVEL-MIB:LEVEL-MIB']);
});
