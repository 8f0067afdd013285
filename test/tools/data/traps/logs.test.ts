/** Logs as people have them. */
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { traps } from '../../../../src/index.ts';
import { Framer } from '../../../../src/tools/data/traps/frames.ts';
import {
  eventOf,
  IF_ENTRY,
  LINK_DOWN,
  linesOf,
  linkDown,
  logged,
  NOTIFICATION,
  SYS_NAME,
  TRANSPORT,
  trapsIn,
} from '../../../support/traps.ts';

const nameOf = ({ data }) => data?.['SNMPv2-MIB:SNMPv2-MIB'].system.sysName;
const gist = (trap) => [trap.agent, eventOf(trap)['IF-MIB:linkDown']?.['object-1'].ifIndex, nameOf(trap)];
async function read(log) {
  const { content, diagnostics } = await traps(log);
  return [trapsIn(content).map(gist), diagnostics.map(({ line, code }) => `${line} ${code}`)];
}

const plain = (index, text = '"rack  4"') => linkDown(index, `${SYS_NAME} = STRING: ${text}`);
const untyped = (index, between) =>
  [
    ['.1.3.6.1.6.3.1.1.4.1.0', LINK_DOWN],
    [`${IF_ENTRY}.1.${index}`, index],
    [SYS_NAME, 'rack  4'],
  ]
    .map((pair) => `${pair.join(between)}\n`)
    .join('');
const escaped = (index) => `${plain(index).trim().replace('\n', '#012').replaceAll('\t', '#011')}\n`;
const PREFIX = 'Jul 21 10:16:31 nms snmptrapd[8]: ';
const perlValues = (index) =>
  linesOf(plain(index))[1]
    .split('\t')
    .map((value) => `  ${value.replace(' = ', '   type=4  value=')}\n`)
    .join('');

const LOGS = {
  rsyslog: (index) => PREFIX + escaped(index),
  'rsyslog with offsets': (index) => `2026-07-21T10:16:31.123456+02:00 nms snmptrapd[8]: ${escaped(index)}`,
  'RFC 5424': (index) => `<30>1 2026-07-21T08:16:31Z nms snmptrapd 8 - - ${escaped(index)}`,
  'syslog with a space for the line end': (index) => PREFIX + plain(index).replace('\n', ' '),
  journal: (index) =>
    PREFIX +
    plain(index)
      .replace('\n', `\n${' '.repeat(PREFIX.length)}`)
      .replaceAll('\t', ' '.repeat(8)),
  'journal of standard output': (index) => plain(index).replace(/^(?=.)/gm, PREFIX),
  'spaces for tabs': (index) => plain(index).replaceAll('\t', ' '),
  'carriage returns': (index) => plain(index).replaceAll('\n', '\r'),
  'no-break spaces': (index) => plain(index).replaceAll(' ', '\u00a0'),
  colours: (index) => plain(index).replace(/UDP|INTEGER|rack/g, '\x1b[01;31m\x1b[K$&\x1b[m'),
  dumps: (index) =>
    `\nReceived 9 byte packet from ${TRANSPORT}\n0000: 30 5E 02 01    ) STRING: "\n\n${plain(index, 'rack  4')}`,
  spool: (index) => `1784621791\nrack4\n${TRANSPORT}\n${untyped(index, ' ')}`,
  "Zabbix's container": (index) => `2026-07-21T10:16:31+0200 ZBXTRAP rack4\n${TRANSPORT}\n${untyped(index, ' = ')}`,
  "Zabbix's Perl receiver": (index) =>
    `10:16:31 2026/07/21 ZBXTRAP 192.0.2.7\nPDU INFO:\n  community     s3cret\nVARBINDS:\n${perlValues(index)}`,
};

test.for(Object.keys(LOGS))('%s is read, however the stream is cut', async (name) => {
  const log = LOGS[name](1) + LOGS[name](2);
  const expected = [[1, 2].map((index) => ['192.0.2.7', index, 'rack  4']), []];
  expect(await read(log)).toEqual(expected);
  expect(await read(Readable.from([...log]))).toEqual(expected);
});

test.for(['rsyslog with offsets', 'RFC 5424', 'spool', "Zabbix's container"])('%s gives the instant', async (name) => {
  const { content } = await traps(LOGS[name](1) + LOGS[name](2));
  const times = trapsIn(content).map((trap) => Date.parse(trap[NOTIFICATION].eventTime));
  expect(times).toEqual([1784621791000, 1784621791000]);
});

test('a transport without an address starts a trap', async () => {
  expect(await read(`DTLSUDP: unknown\nDTLSUDP: unknown\n${untyped(1, ' ')}`)).toEqual([
    [[undefined, 1, 'rack  4']],
    [],
  ]);
});

test("neither a handler's value nor an SNMPv1 header is taken for a line of syslog", async () => {
  const v1 = `2026-07-21 10:16:31 0.0.0.0(via ${TRANSPORT}) TRAP, SNMP v1, community c
\t.1.3.6.1.4.1.32473 Link Down Trap (0) Uptime: 0:00:44.00\n\t${IF_ENTRY}.1.5 = INTEGER: 5\n`;
  const handled = `rack4\n${TRANSPORT}\n${untyped(1, ' ').replace('rack  4', '10:16:31 a b: c')}`;
  const [found] = await read(handled + v1);
  expect(found).toEqual([
    ['192.0.2.7', 1, '10:16:31 a b: c'],
    ['192.0.2.7', 5, undefined],
  ]);
});

const FORGED = logged(LINK_DOWN).replace('192.0.2.7', '10.9.9.9');

test.for([
  `${FORGED}end`,
  `${FORGED}${SYS_NAME} = STRING: `,
  `${PREFIX}${FORGED}${SYS_NAME} `,
  `TRAP, SNMP v1, community c\n${FORGED}${SYS_NAME} = STRING: end`,
])('no trap is made of the text %j', async (forged) => {
  const sent = linkDown(1, `${SYS_NAME} = STRING: "a\n${forged}"`, '.1.3.6.1.2.1.1.6.0 = STRING: "\nb"');
  const first = ['192.0.2.7', 1, `a\n${forged}`];
  expect((await read(sent))[0]).toEqual([first]);
  expect((await read(sent + plain(2)))[0]).toEqual([first, ['192.0.2.7', 2, 'rack  4']]);
});

test.for([
  ['a foreign line', `${plain(1)}what is this\n`, '3 log-line-skipped'],
  ['another program', `${LOGS.rsyslog(1)}Jul 21 10:17:01 nms CRON[9]: (root) CMD\n`, '2 log-line-skipped'],
  ['white space after each line', plain(1, 'rack  4').replaceAll('\n', ' \n'), '2 value-uncertain'],
  ['a last line without its end', plain(1, 'rack  4').trimEnd(), '2 value-uncertain'],
])('%s is a warning, and costs no trap', async ([, log, fault]) => {
  expect(await read(log)).toEqual([[['192.0.2.7', 1, 'rack  4']], [fault]]);
});

test('the rest of a trap that a pause has ended gets a warning', () => {
  const framer = new Framer();
  framer.add(`rack4\n${TRANSPORT}\n${untyped(1, ' ')}`);
  expect(framer.flush(false)).toMatchObject([{ line: 2 }]);
  framer.add(`${IF_ENTRY}.8.1 2\n`);
  expect(framer.flush(true)).toMatchObject([{ line: 6, message: expect.stringContaining('after a pause') }]);
});
