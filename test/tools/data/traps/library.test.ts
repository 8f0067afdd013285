import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { traps } from '../../../../src/index.ts';
import { service } from '../../../support/http.ts';
import { ACME } from '../../../support/mibs.ts';
import {
  eventOf,
  IF_ENTRY,
  LINK_DOWN,
  linesOf,
  linkDown,
  logged,
  SYS_NAME,
  TRANSPORT,
  TRAP_COMMUNITY,
  trapsIn,
} from '../../../support/traps.ts';

const indexesIn = (content) => trapsIn(content).map((trap) => eventOf(trap)['IF-MIB:linkDown']['object-1'].ifIndex);
const faultsOf = ({ diagnostics }) => diagnostics.map(({ line, code }) => `${line} ${code}`);
const v1Header = (community) =>
  `2026-07-21 10:16:31 rack4 [192.0.2.7] (via ${TRANSPORT}) TRAP, SNMP v1, community ${community}\n`;
const V1_BODY = `\t.${ACME} Link Down Trap (0) Uptime: 0:00:44.00\n\t${IF_ENTRY}.1.5 = INTEGER: 5\n`;
const handled = (...values) =>
  `rack4\n${TRANSPORT}\n${[`.1.3.6.1.6.3.1.1.4.1.0 ${LINK_DOWN}`, ...values].join('\n')}\n`;

test('text, bytes and a stream that is cut anywhere give the same', async () => {
  const log = `${linkDown(1, `${SYS_NAME} = STRING: "one\ntwo"`)}${v1Header('public')}${V1_BODY}${linkDown(2)}`;
  const report = await traps(log);
  expect(indexesIn(report.content)).toEqual([1, 5, 2]);
  expect(report.traps).toEqual({ total: 3, converted: 3, unknown: 0, unreadable: 0 });
  expect(report.modules.map(({ name }) => name)).toEqual(expect.arrayContaining(['IF-MIB', 'SNMPv2-MIB']));
  for (const same of [Buffer.from(log), gzipSync(log), Readable.from([...log])])
    expect(await traps(same)).toEqual(report);
});

test('onTrap holds up a stream that never ends, and may end the run', async () => {
  let read = 0;
  let isClosed = false;
  async function* endless() {
    try {
      for (;;) yield linkDown(++read);
    } finally {
      isClosed = true;
    }
  }
  const lines = [];
  const report = await traps(endless(), {
    async onTrap(line) {
      await setTimeout(5);
      return lines.push(line) < 3;
    },
  });
  expect(indexesIn(lines.join(''))).toEqual([1, 2, 3]);
  expect(read).toBeLessThan(6);
  expect(isClosed).toBe(true);
  expect(report.content).toBeUndefined();
});

test('a log of another kind is wrong usage', async () => {
  await expect(traps(42)).rejects.toMatchObject({ kind: 'usage' });
});

test('each distinct warning is given once', async () => {
  const odd = (index) => linkDown(index, `${IF_ENTRY}.8.${index} = INTEGER: 7${index}`);
  const told = [];
  const log = odd(1) + odd(2) + logged(`.${ACME}.0.1`).repeat(2) + logged(`.${ACME}.0.2`);
  const report = await traps(log, { onDiagnostic: (diagnostic) => told.push(diagnostic) });
  expect(faultsOf(report)).toEqual(['2 value-rejected', '5 trap-unknown', '9 trap-unknown']);
  expect(told).toEqual(report.diagnostics);
  expect(trapsIn(report.content).map(({ unknown }) => unknown.length)).toEqual([1, 1, 1, 1, 1]);
});

const DAMAGED = {
  'a text that is cut off': linkDown(9, `${SYS_NAME} = STRING: "cut`),
  'a line that is no value': `${linkDown(9)}what is this\n`,
  'a header alone': `${linesOf(linkDown(9))[0]}\n`,
  'no OID of the trap': linkDown(9).replace('6.3.1.1.4.1.0', '6.3.1.1.4.9.0'),
  'more than SNMP allows': linkDown(9, `${SYS_NAME} = STRING: "${'long\n'.repeat(250_000)}"`),
};

test.for(Object.keys(DAMAGED))('%s costs that trap alone', async (name) => {
  for (const text of ['"rack4"', '"\nrack4"']) {
    const report = await traps(
      linkDown(1) + DAMAGED[name] + linkDown(2) + linkDown(3, `${SYS_NAME} = STRING: ${text}`),
    );
    expect(indexesIn(report.content)).toEqual([1, 2, 3]);
    expect(report.traps.unreadable).toBe(1);
    expect(report.diagnostics).toMatchObject([{ code: 'trap-unreadable', severity: 'error' }]);
  }
});

test('a line of a quoted text may look like a header', async () => {
  const text = `seen:\n${linesOf(linkDown(9))[0]}\n${TRANSPORT}\nStopping snmptrapd\nend`;
  const log =
    linkDown(1, `${SYS_NAME} = STRING: "${text}"`) + handled(`${SYS_NAME} "${text}"`) + logged(`.${ACME}.0.1`);
  const report = await traps(log);
  const names = trapsIn(report.content).map(({ data }) => data?.['SNMPv2-MIB:SNMPv2-MIB'].system.sysName);
  expect(names).toEqual([text, text, undefined]);
  expect(faultsOf(report)).toEqual(['15 trap-unknown']);
});

test('a walk is refused with the next step', async () => {
  const { content, diagnostics } = await traps(`${SYS_NAME} = STRING: "rack4"\n`);
  expect(content).toBe('');
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'error', message: expect.stringContaining('use data') }),
  );
});

const COMMUNITIES = [
  's3cret',
  'a s3cret b',
  '"s3cret"',
  's3cret"',
  "'s3cret",
  'a\ts3cret',
  'a\ns3cret',
  '[s3cret]:',
  `a\t${SYS_NAME} = STRING: s3cret`,
  `a\n${SYS_NAME} s3cret`,
];
const SECRET_OBJECTS = [
  TRAP_COMMUNITY,
  'SNMP-COMMUNITY-MIB::snmpTrapCommunity.0',
  'SNMPv2-SMI::snmpModules.18.1.4.0',
  'RFC1155-SMI::internet.6.3.18.1.4.0',
  'iso.3.6.1.6.3.18.1.1.1.2.97',
  '.1.3.6.1.6.3.15.1.2.2.1.6.1.1.1.97',
];

function logsWith(community) {
  // As snmptrapd prints it in a header, and as a value.
  const header = v1Header(community.replace(/[\t\n]/g, '.'));
  const quoted = `"${community.replaceAll('"', '\\"')}"`;
  const whole = SECRET_OBJECTS.flatMap((oid) => [
    linkDown(1, `${oid} = STRING: ${quoted}`),
    handled(`${oid} ${quoted}`),
  ]);
  const cutOff = linkDown(1, `${SYS_NAME} = STRING: "cut`);
  const damaged = [header, `${header}\tnonsense\n`, header.slice(30) + V1_BODY, cutOff + header + V1_BODY];
  return { whole: [header + V1_BODY, ...whole], damaged };
}

test.for(['json', 'xml'])('no community is in the %s or the report', async (format) => {
  const logs = COMMUNITIES.map(logsWith);
  const whole = logs.flatMap(({ whole }) => whole);
  const report = await traps(whole.join(''), { format, widen: true, readable: true });
  expect(report.traps).toMatchObject({ total: whole.length, converted: whole.length });
  expect(JSON.stringify(report)).not.toContain('s3cret');
  const damaged = await traps(logs.flatMap(({ damaged }) => damaged).join(''), { format });
  expect(damaged.traps.unreadable).toBeGreaterThan(0);
  expect(JSON.stringify(damaged)).not.toContain('s3cret');
});

test('the route gives the lines, the report or a zip', async () => {
  const api = service();
  const log = linkDown(1) + DAMAGED['a header alone'] + linkDown(2);
  const { content } = await traps(log, { timeZone: '-00:00' });
  expect(content).toContain('2026-07-21T10:16:31-00:00');
  expect((await api.post('/v1/traps?timeZone=America/New_York', log)).text).toContain('2026-07-21T10:16:31-04:00');
  const lines = await api.post('/v1/traps', log).expect(200);
  expect(lines.type).toBe('application/x-ndjson');
  expect(lines.text).toBe(content);
  expect(lines.headers['mib2yang-traps']).toBe('converted=2, unknown=0, unreadable=1');
  const report = await api.post('/v1/traps', log).accept('application/json').expect(200);
  expect(report.body).toMatchObject({ content, traps: { total: 3 } });
  const zip = await api.post('/v1/traps', log).accept('application/zip').expect(200);
  expect(Object.keys(unzipSync(zip.body))).toEqual(
    expect.arrayContaining(['traps.ndjson', 'IF-MIB.yang', 'report.json']),
  );
  const refused = await api.post('/v1/traps', v1Header('s3cret')).expect(422);
  expect(refused.text).not.toContain('s3cret');
});
