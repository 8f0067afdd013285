/** A log of traps that is given as a walk. */
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { service } from '../../support/http.ts';
import { command } from '../../support/processes.ts';

const TRANSPORT = 'UDP: [192.0.2.7]:40000->[192.0.2.1]:162';
const VALUES = [
  '.1.3.6.1.2.1.1.3.0 = Timeticks: (4400) 0:00:44.00',
  '.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.3',
  '.1.3.6.1.6.3.18.1.4.0 = STRING: "s3cret"',
];
const V2 = `2026-12-21 10:16:31 rack4 [${TRANSPORT}]:\n${VALUES.join('\t')}\n`;
const V1_HEADER = `2026-12-21 10:16:31 rack4 [192.0.2.7] (via ${TRANSPORT}) TRAP, SNMP v1, community s3cret\n`;
const V1 = `${V1_HEADER}\t.1.3.6.1.4.1.32473 Link Down Trap (0) Uptime: 0:00:44.00\n`;
const NAME = '.1.3.6.1.2.1.1.5.0 = STRING: rack4\n';

test.for([
  ['SNMPv2', V2],
  ['SNMPv1', `${V1}\t.1.3.6.1.2.1.2.2.1.1.3 = INTEGER: 3\n`],
  ['SNMPv1 without values', V1],
  ["the daemon's greeting", `NET-SNMP version 5.9.3\n${V2}`],
  ['SNMPv2, cut off at its start', `${VALUES[2]}\n${V2}`],
  ['SNMPv1, cut off at its start', NAME + V1],
  ['a handler', `rack4\n${TRANSPORT}\n${VALUES.map((value) => value.replace(/= \w+: /, '')).join('\n')}\n`],
])('the log of %s is refused with the next step, and nothing of it is quoted', async ([, log]) => {
  const report = await data(log, { keepGoing: true });
  expect(report.diagnostics).toMatchObject([
    { code: 'walk-is-trap-log', message: expect.stringContaining('mib2yang traps') },
  ]);
  expect(report.content).toBeUndefined();
  expect(JSON.stringify(report)).not.toContain('s3cret');
});

test('the service refuses a log with the same code', async () => {
  const { body } = await service().post('/v1/data?keepGoing=true', V1).expect(422);
  expect(body.diagnostics).toMatchObject([{ code: 'walk-is-trap-log' }]);
});

test("a trap's header among a walk's values is neither quoted nor part of a text", async () => {
  const report = await data(NAME + V1_HEADER, { keepGoing: true });
  expect(report.diagnostics).toMatchObject([{ code: 'walk-unreadable', line: 2 }]);
  expect(report.content).toContain('"sysName": "rack4"');
  expect(JSON.stringify(report)).not.toContain('s3cret');
});

test("a walk's text may have a line like a header", async () => {
  const { content } = await data(`.1.3.6.1.2.1.1.1.0 = STRING: "Last sender:\n${TRANSPORT}\n"\n`);
  expect(content).toContain(TRANSPORT);
});

test.for([
  ['a log', V1 + V2],
  ['a walk with a header', NAME + V1_HEADER],
])('the listing of %s shows no community', ([, input]) => {
  const { status, stdout, stderr } = command(['data', '-', '--reporter', 'listing'], { input });
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("snmptrapd's log")]);
  expect(stdout + stderr).not.toContain('s3cret');
});
