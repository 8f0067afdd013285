/** Which module a walked OID is taken from, and which errors in it stop the data. */
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME, mib, object, table } from '../../support/mibs.ts';

const modulesOf = ({ content }) => Object.keys(JSON.parse(content)).map((member) => member.split(':')[0]);
const faultsOf = ({ diagnostics }) => diagnostics.map(({ severity, code }) => `${severity} ${code}`);

const CLAIMANTS = [
  mib(object('amps', 'Integer32', 'acme 1'), { name: 'AMPS-MIB' }),
  mib(object('volts', 'Integer32', 'acme 1') + object('amps', 'Integer32', 'acme 2'), { name: 'BATTERY-MIB' }),
];

test.for([
  ['BATTERY-MIB::volts.0', 'BATTERY-MIB', []],
  ['volts.0', 'BATTERY-MIB', []],
  [`.${ACME}.1.0`, 'AMPS-MIB', ['warning object-ambiguous']],
  ['amps.0', 'AMPS-MIB', ['warning object-ambiguous']],
  ['OTHER-MIB::volts.0', 'BATTERY-MIB', ['warning object-ambiguous']],
])('of two modules that claim one OID, %s takes %s', async ([oid, module, faults]) => {
  const report = await data(`${oid} = INTEGER: 230\n`, { sources: CLAIMANTS });
  expect([modulesOf(report), faultsOf(report)]).toEqual([[module], faults]);
});

test('a table stays in the module that has all its walked columns', async () => {
  const columns = ['portNumber', 'portMtu', 'portLanes'].map((name) => [name, 'Integer32 (1..9000)']);
  const ports = (name, count) =>
    mib(table('port', 'acme 1', 'INDEX { portNumber }', columns.slice(0, count)), { name });
  const report = await data(`${ACME}.1.1.2.1|2|1500\n${ACME}.1.1.3.1|2|4\n`, {
    sources: [ports('A-MIB', 2), ports('B-MIB', 3)],
  });
  expect([modulesOf(report), faultsOf(report)]).toEqual([['B-MIB'], []]);
});

test("Net-SNMP's name for the instance of sysUpTime is known", async () => {
  const { content } = await data('DISMAN-EVENT-MIB::sysUpTimeInstance = Timeticks: (50) 0:00:00.50\n');
  expect(content).toContain('"sysUpTime": 50');
});

const FAULTY = mib(
  object('load', 'Integer32', 'acme 1') +
    object('kind', 'PeerKind', 'acme 2') +
    table('peer', 'acme 3', 'INDEX { peerKind }', [
      ['peerKind', 'PeerKind'],
      ['peerAge', 'Integer32'],
    ]),
  { imports: 'PeerKind FROM PEER-MIB' },
);

test('an error in a definition that was not walked is a warning, and the YANG is written', async () => {
  const report = await data(`${ACME}.1.0|2|5\n`, { sources: [FAULTY] });
  expect(report.content).toContain('"load": 5');
  expect(faultsOf(report)).toEqual(['warning module-not-found']);
  expect(report.modules[0]).toMatchObject({
    name: 'ACME-MIB',
    ok: true,
    content: expect.stringContaining('leaf load'),
  });
});

test.for([
  ['its type', '2.0'],
  ['its key', '3.1.2.1'],
])('an error stops the data if a walked object needs it for %s', async ([, arcs]) => {
  const report = await data(`${ACME}.1.0|2|5\n${ACME}.${arcs}|2|1\n`, { sources: [FAULTY] });
  expect([report.content, faultsOf(report)[0]]).toEqual([undefined, 'error module-not-found']);
});

test('a module is found among thousands of unknown subtrees beside it', async () => {
  const unknown = Array.from({ length: 1500 }, (_, arc) => `1.3.6.1.4.1.${arc + 30_000}.1.0|2|1\n`).join('');
  const sources = [mib(object('load', 'Integer32', 'acme 1'))];
  const { values } = await data(`${unknown}${ACME}.1.0|2|5\n`, { sources });
  expect(values).toMatchObject({ converted: 1, unknown: 1500 });
});
