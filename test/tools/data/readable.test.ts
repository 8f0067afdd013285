import { describe, expect, test } from 'vitest';
import { data, traps } from '../../../src/index.ts';
import { ACME, convention, mib, object, table } from '../../support/mibs.ts';
import { filesOf } from '../../support/programs.ts';
import { readBack, recording } from '../../support/tank-walks.ts';

const SCALARS = {
  homeKind: 'InetAddressType',
  home: 'InetAddress',
  away: 'InetAddress',
  awayType: 'InetAddressType',
  born: 'DateAndTime',
  load: 'Opaque',
  motto: 'OCTET STRING',
};
/** A table without an INDEX of its own is numbered by its first column. */
const TABLES = {
  peer: [{ peerKind: 'InetAddressType', peerAddress: 'InetAddress', peerAge: 'Integer32' }, 'peerKind, peerAddress'],
  visit: [{ visitNumber: 'Integer32 (1..99)', visitAge: 'Integer32' }, 'peerKind, peerAddress, visitNumber'],
  hop: [{ hopIndex: 'Integer32 (1..99)', hopKind: 'InetAddressType', hopAddress: 'InetAddress' }],
  via: [{ viaIndex: 'Integer32 (1..99)', viaAddress: 'InetAddress', viaAddressType: 'InetAddressType' }],
  lone: [{ loneIndex: 'Integer32 (1..99)', loneAddress: 'InetAddress' }],
  port: [{ portIndex: 'Integer32 (1..99)', portKind: 'TransportAddressType', portAddress: 'TransportAddress' }],
  sink: [{ sinkIndex: 'Integer32 (1..99)', sinkDomain: 'TDomain', sinkAddress: 'TAddress' }],
  event: [{ eventIndex: 'Integer32 (1..99)', eventTime: 'DateAndTime' }],
  day: [{ dayTime: 'DateAndTime', dayAge: 'Integer32' }],
  probe: [{ probeIndex: 'Integer32 (1..99)', probeValue: 'Opaque' }],
  note: [{ noteIndex: 'Integer32 (1..99)', noteText: 'OCTET STRING (SIZE (0..8))' }],
  user: [{ userName: 'OCTET STRING (SIZE (1..8))', userAge: 'Integer32' }],
  login: [{ loginAge: 'Integer32' }, 'userName'],
};
const SITE_MIB = mib(
  [
    'site OBJECT IDENTIFIER ::= { acme 1 }\ntables OBJECT IDENTIFIER ::= { acme 2 }\n',
    convention('TransportAddressType', 'INTEGER { udpIpv4(1), udpIpv6(2), tcpIpv4z(7), sctpIpv6z(12), udpDns(14) }'),
    convention('TransportAddress', 'OCTET STRING (SIZE (0..255))'),
    ...Object.entries(SCALARS).map(([name, syntax], at) => object(name, syntax, `site ${at + 1}`)),
    ...Object.entries(TABLES).map(([stem, [columns, index = Object.keys(columns)[0]]], at) =>
      table(stem, `tables ${at + 1}`, `INDEX { ${index} }`, Object.entries(columns)),
    ),
  ].join(''),
  { imports: 'TDomain, TAddress FROM SNMPv2-TC InetAddressType, InetAddress FROM INET-ADDRESS-MIB' },
);

function arcsOf(name) {
  if (name in SCALARS) return `1.${Object.keys(SCALARS).indexOf(name) + 1}`;
  const columns = Object.values(TABLES).map(([own]) => Object.keys(own));
  const at = columns.findIndex((names) => names.includes(name));
  return `2.${at + 1}.1.${columns[at].indexOf(name) + 1}`;
}

/** Each line is `name.index|tag|value`. */
const walkOf = (lines) => recording(...lines.map((line) => line.replace(/^\w+/, arcsOf)));
const hex = (text) => Buffer.from(text).toString('hex');
const sized = (octets) => [octets.length / 2, ...Buffer.from(octets, 'hex')].join('.');
const column = (name, tag, values) => values.map((value, row) => `${name}.${row + 1}|${tag}|${value}`);

/** The values of each leaf, in the order of the data. */
function leavesOf(content, format) {
  const leaves = {};
  const add = (name, value) => {
    if (typeof value !== 'object') leaves[name] = [...(leaves[name] ?? []), value];
    return value;
  };
  if (format === 'json') JSON.parse(content, add);
  else for (const [, name, value = ''] of content.matchAll(/<(\w+)(?:>([^<]*)<\/\1>|\/>)/g)) add(name, value);
  return leaves;
}

const V4 = 'c0000201';
const V6 = '20010db8000000000000000000000001';
const ADDRESSES = [
  [1, V4, '192.0.2.1'],
  [2, `${'00'.repeat(10)}ffff${V4}`, '::ffff:192.0.2.1'],
  [2, V6, '2001:db8::1'],
  [3, `${V4}00000007`, '192.0.2.1%7'],
  [4, `${V6}00000100`, '2001:db8::1%256'],
  [16, hex('example.org'), 'example.org'],
];
const [KINDS, OCTETS, SHOWN] = [0, 1, 2].map((place) => ADDRESSES.map((address) => address[place]));
const ADDRESS_KEYS = ADDRESSES.map(([kind, octets]) => `${kind}.${sized(octets)}`);
const NOON = '07e8021d0c1e0f03';
const ZERO_DATE = '00'.repeat(8);

/** A walk, the values that its leaves get, and those that they get with `widen` if that differs. */
const CASES = {
  'addresses as keys, also of a table that refers to them': [
    ADDRESS_KEYS.flatMap((key) => [`peerAge.${key}|2|1`, `visitAge.${key}.1|2|1`]),
    { peerAddress: [...SHOWN, ...SHOWN] },
  ],
  'keys whose own table was not walked': [ADDRESS_KEYS.map((key) => `visitAge.${key}.1|2|1`), { peerAddress: SHOWN }],
  'addresses in columns, with their type before them, after them or nowhere': [
    [
      ...[column('hopKind', 2, KINDS), column('hopAddress', '4x', OCTETS)].flat(),
      ...[column('viaAddress', '4x', OCTETS), column('viaAddressType', 2, KINDS)].flat(),
      `loneAddress.1|4x|${V4}`,
    ],
    { hopAddress: SHOWN, viaAddress: SHOWN, loneAddress: ['wAACAQ=='] },
  ],
  'addresses in scalars': [
    ['homeKind.0|2|1', `home.0|4x|${V4}`, `away.0|4x|${V6}`, 'awayType.0|2|2'],
    { home: ['192.0.2.1'], away: ['2001:db8::1'] },
  ],
  'addresses that are empty, do not fit their type, or lack it': [
    [
      ...column('hopKind', 2, [1, 0, 2, 16]),
      ...column('hopAddress', '4x', [V4, '', V4, 'ff00', V4]),
      `home.0|4x|${V4}`,
    ],
    { hopAddress: ['192.0.2.1', '', '0xc0000201', '0xff00', '0xc0000201'], home: ['wAACAQ=='] },
  ],
  'addresses of another SNMP type': [
    [...column('hopKind', 2, [1, 1, 1]), `hopAddress.1|4x|${V4}`, 'hopAddress.2|2|7', 'hopAddress.3|64|192.0.2.3'],
    { hopAddress: ['192.0.2.1'] },
    { hopAddress: ['192.0.2.1', 7, '192.0.2.3'] },
  ],
  'transport addresses': [
    [
      ...column('portKind', 2, [1, 2, 7, 12, 14, 1]),
      ...column('portAddress', '4x', [
        `${V4}00a1`,
        `${V6}00a2`,
        `${V4}000000070050`,
        `${V6}00000002ffff`,
        hex('a:1'),
        '01',
      ]),
      ...column('sinkDomain', 6, ['1.3.6.1.6.1.1', '1.3.6.1.2.1.100.1.2', '1.3.6.1.6.1.5']),
      ...column('sinkAddress', '4x', [`${V4}00a2`, `${V6}00a2`, `${V4}00a2`]),
    ],
    {
      portAddress: ['192.0.2.1:161', '[2001:db8::1]:162', '192.0.2.1%7:80', '[2001:db8::1%2]:65535', 'a:1', '0x01'],
      sinkAddress: ['192.0.2.1:162', '[2001:db8::1]:162', '0xc000020100a2'],
    },
  ],
  'dates with and without a zone': [
    [...column('eventTime', '4x', [NOON, `${NOON}2b051e`, `${NOON}2d0800`]), `born.0|4x|${NOON}2b0000`],
    {
      eventTime: ['2024-02-29T12:30:15.3-00:00', '2024-02-29T12:30:15.3+05:30', '2024-02-29T12:30:15.3-08:00'],
      born: ['2024-02-29T12:30:15.3+00:00'],
    },
  ],
  'dates that are all zeros': [
    [...column('eventTime', '4x', [ZERO_DATE, `${ZERO_DATE}000000`]), `born.0|4x|${ZERO_DATE}`],
    { eventIndex: [1, 2], eventTime: undefined, born: undefined },
  ],
  'dates that name no day': [
    column('eventTime', '4x', ['07e7021e0c1e0f03', 'ffff01010c1e0f03', '07e70d010c1e0f03', hex('never')]),
    { eventTime: ['2023-2-30,12:30:15.3', '65535-1-1,12:30:15.3'] },
    { eventTime: ['2023-2-30,12:30:15.3', '65535-1-1,12:30:15.3', '07:e7:0d:01:0c:1e:0f:03', 'never'] },
  ],
  'dates as keys': [
    [ZERO_DATE, NOON, `${NOON}2b051e`].map((key) => `dayAge.${sized(key)}|2|1`),
    { dayTime: ['0-0-0,0:0:0.0', '2024-02-29T12:30:15.3-00:00', '2024-02-29T12:30:15.3+05:30'] },
  ],
  'keys that are one moment in two zones': [
    ['07e8021d0b1e0f032b0000', `${NOON}2b0100`].map((key) => `dayAge.${sized(key)}|2|1`),
    { dayTime: ['2024-02-29T11:30:15.3+00:00', '2024-02-29T12:30:15.3+01:00'] },
  ],
  'numbers in Opaque values': [
    [
      'load.0|68x|9f78043eeb851f',
      ...column('probeValue', '68x', ['9f7908c00921fb54442d18', '9f760900ffffffffffffffff', '9f7a01ff', '9f7b0200ff']),
    ],
    { load: ['0.46'], probeValue: ['-3.141592653589793', '18446744073709551615', '-1', '255'] },
  ],
  'floats as BER has them': [
    column('probeValue', '68x', [`090603${hex('45E-2')}`, '0900', `090502${hex('-1.5')}`, `090303${hex('up')}`]),
    { probeValue: ['0.45', '0', '-1.5', '0x0903037570'] },
  ],
  'Opaque values that are no decimal numbers': [
    [
      'load.0|68x|0102',
      ...column('probeValue', '68x', ['9f78047fc00000', '9f7804ff800000', '9f78047f7fffff', '9f780201', '']),
      'probeValue.6|2|7',
    ],
    { load: ['AQI='], probeValue: ['NaN', '-Infinity', '3.4028235e+38', '0x9f780201', ''] },
    { load: ['AQI='], probeValue: ['NaN', '-Infinity', '3.4028235e+38', '0x9f780201', '', 7] },
  ],
  'octets that are all text': [
    [...column('noteText', '4x', [hex('Zürich'), '', hex('far too long')]), 'motto.0|4|Go on'],
    { noteText: ['Zürich', ''], motto: ['Go on'] },
    { noteText: ['Zürich', '', 'far too long'], motto: ['Go on'] },
  ],
  'octets of which one is no text': [
    [...column('noteText', '4x', [hex('abc'), '00ff']), 'motto.0|4x|616200'],
    { noteText: ['YWJj', 'AP8='], motto: ['YWIA'] },
  ],
  'texts as keys of two tables': [
    [`userAge.${sized(hex('ann'))}|2|1`, `loginAge.${sized(hex('ann'))}|2|1`],
    { userName: ['ann', 'ann'] },
  ],
  'keys of which one in the referring table is no text': [
    [`userAge.${sized(hex('ann'))}|2|1`, `loginAge.${sized(hex('ann'))}|2|1`, 'loginAge.1.255|2|1'],
    { userName: ['YW5u', '/w==', 'YW5u'] },
  ],
};

const SETTINGS = ['rfc6643', 'legacy'].flatMap((profile) =>
  ['json', 'xml'].flatMap((format) => [false, true].map((widen) => ({ profile, format, widen }))),
);

describe.for(SETTINGS)('$profile, $format, widen $widen', (settings) => {
  test.for(Object.entries(CASES))('%s', async ([, [lines, plain, widened = plain]], context) => {
    const { format, widen } = settings;
    const report = await data(walkOf(lines), { sources: SITE_MIB, readable: true, ...settings });
    const leaves = leavesOf(report.content, format);
    for (const [name, values] of Object.entries(widen ? widened : plain))
      expect(leaves[name], name).toEqual(format === 'xml' ? values?.map(String) : values);
    readBack(context, filesOf(report), report.content, format);
  });
});

test('without readable, the report counts the values that it would help', async () => {
  const walk = walkOf(['homeKind.0|2|1', `home.0|4x|${V4}`, 'motto.0|4|Go', `born.0|4x|${NOON}`, 'noteText.1|4x|ff']);
  const plain = await data(walk, { sources: SITE_MIB });
  expect(plain.inBase64).toBe(2);
  expect(leavesOf(plain.content, 'json')).toMatchObject({ home: ['wAACAQ=='], born: ['2024-2-29,12:30:15.3'] });
  expect(filesOf(plain)).not.toHaveProperty(['device-deviations.yang']);
  expect(await data(walk, { sources: SITE_MIB, readable: true })).not.toHaveProperty('inBase64');
});

test("in a stream of traps, an object's first values settle its type", async () => {
  const trapWith = (octets) =>
    [
      '2026-12-21 10:16:31 rack4 [UDP: [192.0.2.7]:40000->[192.0.2.1]:162]:\n',
      '.1.3.6.1.2.1.1.3.0 = Timeticks: (1) 0:00:00.01\t.1.3.6.1.6.3.1.1.4.1.0 = OID: .1.3.6.1.6.3.1.1.5.1\t',
      `.${ACME}.${arcsOf('motto')}.0 = Hex-STRING: ${octets} \n`,
    ].join('');
  const mottoes = async (...values) => {
    const { content } = await traps(values.map(trapWith).join(''), { sources: SITE_MIB, readable: true });
    return leavesOf(`[${content.trim().replaceAll('\n', ',')}]`, 'json').motto;
  };
  expect(await mottoes('47 6F', '00 FF')).toEqual(['Go', '0x00ff']);
  expect(await mottoes('00 FF', '47 6F')).toEqual(['AP8=', 'R28=']);
});
