/** Net-SNMP itself prints each value here. What is read from its text must equal what is read from a recording. */
import { expect, test } from 'vitest';
import { netSnmpPrinter, recordingOf, TAG } from '../../support/agent.ts';
import { cellOid, convert, scalarOid, WALKED_MIB } from '../../support/walked-mib.ts';

const MIBS = { 'ACME-MIB': WALKED_MIB };
const LONG = '\x01abcdefghijklmnopqrstuvwxyzABCDEF';
const base64 = (octets) => Buffer.from(octets, 'latin1').toString('base64');

/** The object, the tag and value that the agent sends, part of what Net-SNMP prints, and the value in the data. */
const VALUES = [
  ['state', TAG.integer, -1, 'INTEGER: not-there(-1)', 'not-there'],
  ['mode', TAG.integer, 1, 'on(1) modes', 'on'],
  ['delay', TAG.integer, 4, '4 seconds (about)', 4],
  ['gauge', TAG.gauge, 4, 'Gauge32: 4 1/100 s', 4],
  ['counter', TAG.counter, 4, 'Counter32: 4 frames', 4],
  ['big', TAG.counter64, 2n ** 64n - 1n, 'Counter64: 1844', '18446744073709551615'],
  ['ticks', TAG.ticks, 82795000, '(82795000) 9 days, ', 82795000],
  ['tenths', TAG.integer, 235, '23.5 degrees', 235],
  ['tenths', TAG.integer, -5, '-.5 degrees', -5],
  ['thousandths', TAG.gauge, 5, 'Gauge32: .005', 5],
  ['hexNumber', TAG.integer, 16, 'INTEGER: 10', 16],
  ['hexNumber', TAG.integer, -255, 'ffffff01', -255],
  ['hexNumber', TAG.gauge, 16, 'Wrong Type (should be INTEGER): Gauge32: 16', 16],
  ['hexGauge', TAG.gauge, 2 ** 32 - 1, 'Gauge32: ffffffff', 2 ** 32 - 1],
  ['octal', TAG.integer, -8, '77770', -8],
  ['binary', TAG.integer, -5, '11111011', -5],
  ['cents', TAG.counter64, 1234, 'Counter64: 1234', '1234'],
  ['octets', TAG.octets, '', '= ""', ''],
  ['octets', TAG.octets, 'a "b" \\\r\n\nc', String.raw`"a \"b\" \\`, base64('a "b" \\\r\n\nc')],
  ['octets', TAG.octets, 'a\n.1.3.6 = INTEGER: 1\n', '\n.1.3.6 = ', base64('a\n.1.3.6 = INTEGER: 1\n')],
  ['octets', TAG.octets, LONG, '6F \n70', base64(LONG)],
  ['load', TAG.octets, '12', '"12" per cent', base64('12')],
  ['load', TAG.octets, '1\n2', '2" per cent', base64('1\n2')],
  ['load', TAG.octets, LONG, '46  per cent', base64(LONG)],
  ['text', TAG.octets, '', 'STRING: \n', ''],
  ['text', TAG.octets, 'a\\b \r\n\n12 \xc3\xa9 ', 'STRING: a\\b', 'a\\b \r\n\n12 é '],
  ['power', TAG.octets, '-3', 'STRING: -3 dBm', '-3'],
  ['mac', TAG.octets, '\0\x1a\x02', 'STRING: 0:1a:2', '00:1a:02'],
  ['packed', TAG.octets, '\x01\0\x1a', 'STRING: 01001a', '01001a'],
  ['pairs', TAG.octets, '\0\x01\x02\x03', 'STRING: 1:203', '0001:0203'],
  ['date', TAG.octets, '\x07\xe8\x01\x02\x03\x04\x05\x06+\x01\0', '2024-1-2,3:4:5.6,+1:0', '2024-1-2,3:4:5.6,+1:0'],
  ['endpoint', TAG.octets, '\xc0\0\x02\x01\0\xa1', '192.0.2.1/161', '192.0.2.1/161'],
  ['flags', TAG.octets, '', 'BITS: \n', ''],
  ['flags', TAG.octets, '\xa0\x20', 'A0 20 red(0) dark-blue(2) far(10)', 'red dark-blue far'],
  ['flags', TAG.octets, `\x80${'\0'.repeat(15)}\x20`, '\n20 red(0) last(130)', 'red last'],
  ['pointer', TAG.oid, '0.0', 'OID: ccitt.0', '0.0'],
  ['pointer', TAG.oid, '2.5.4', 'OID: joint-iso-ccitt.5.4', '2.5.4'],
  ['pointer', TAG.oid, cellOid('byText', '1.97.98'), `byTextValue."a".'b'`, cellOid('byText', '1.97.98')],
  ['address', TAG.address, '192.0.2.1', 'IpAddress: 192.0.2.1', '192.0.2.1'],
  ['peer', TAG.address, '192.0.2.1', 'Network Address: C0:00:02:01', '192.0.2.1'],
  ...[
    ['\x01\x02', 'OPAQUE: 01 02'],
    ['\x9f\x78\x04\x3e\xeb\x85\x1f', 'Opaque: Float: 0.46'],
    ['\x9f\x78\x04\x7f\xc0\0\0', 'Float: nan'],
    ['\x9f\x78\x04\xff\x80\0\0', 'Float: -inf'],
    ['\x9f\x76\x01\x05', 'Opaque: Counter64: 5'],
    ['\x9f\x7a\x01\xfb', 'Opaque: Int64: -5'],
    ['\x9f\x7b\x01\x05', 'Opaque: UInt64: 5'],
  ].map(([octets, printed]) => ['wrapped', TAG.opaque, octets, printed, base64(octets)]),
];

for (const [name, tag, sent, printed, expected] of VALUES)
  test(`${name} printed as ${JSON.stringify(printed)}`, async (context) => {
    const print = await netSnmpPrinter(context, MIBS);
    const varbinds = [[scalarOid(name), tag, sent]];
    const byName = await print(varbinds, ['-mALL']);
    expect(byName.toString()).toContain(printed);
    for (const walk of [byName, await print(varbinds, []), recordingOf(varbinds)]) {
      const { tree, values } = await convert(walk);
      expect([tree?.scalars, values.total], walk.toString()).toEqual([{ [name]: expected }, 1]);
    }
  });

const LINK_LOCAL = `254.128${'.0'.repeat(13)}.1`;

const INDEXES = [
  ['byState', '1.5', '.up.5'],
  ['byText', '3.97.34.98.99.39', `."a"b".'c''`],
  ['byText', '0.97.32.61.32', `."".'a = '`],
  ['byMac', '97.97.97.98.99.97.1.97', `.'aaabca'."a"`],
  ['byAddress', '192.0.2.1.1.97', '.192.0.2.1."a"'],
  ['byInet', '0.0.80', '.unknown."".80'],
  ['byInet', '1.4.192.0.2.1.80', '.ipv4."192.0.2.1".80'],
  ['byInet', `2.16.${LINK_LOCAL}.80`, '.ipv6."fe:80:00:'],
  ['byInet', '3.8.192.0.2.1.0.0.1.2.80', '.ipv4z."192.0.2.1%258"'],
  ['byInet', `4.20.${LINK_LOCAL}.0.0.0.2.80`, ':01%2".80'],
  ['byOid', '3.1.3.6.1.97', '.3.1.3.6."a"'],
  ['byTicks', '500.1.97', '.500."a"'],
];

const ROWS = INDEXES.map(([stem, index], position) => [cellOid(stem, index), TAG.integer, position]);

test('indexes by name give the same rows as their arcs', async (context) => {
  const walk = await (await netSnmpPrinter(context, MIBS))(ROWS, ['-mALL']);
  for (const [, , printed] of INDEXES) expect(walk.toString()).toContain(printed);
  const { tree, faults, values } = await convert(walk);
  expect([tree, faults, values.converted]).toEqual([(await convert(recordingOf(ROWS))).tree, [], ROWS.length]);
});

test('an index whose octets Net-SNMP prints as dots gets a warning', async (context) => {
  const print = await netSnmpPrinter(context, MIBS);
  const walk = await print([[cellOid('byMac', '0.1.97.98.99.200.1.97'), TAG.integer, 1]], ['-mALL']);
  expect((await convert(walk)).faults).toEqual(['1 index-blurred']);
});

/** One value for each object, and every row. */
const DEVICE = [
  ...new Map(VALUES.map(([name, tag, sent]) => [name, [scalarOid(name), tag, sent]])).values(),
  ...ROWS,
].filter(([oid]) => oid !== scalarOid('text'));

for (const flag of ['-On', '-Os', '-Of', '-Ou', '-Ob', '-Oe', '-OE', '-Ot', '-OT', '-OU', '-Ox', '-OX', '-O0'])
  test(`a walk with ${flag} gives the same data`, async (context) => {
    const print = await netSnmpPrinter(context, MIBS);
    const { tree, values } = await convert(await print(DEVICE, ['-mALL', flag]));
    expect([tree, values.converted]).toEqual([(await convert(recordingOf(DEVICE))).tree, DEVICE.length]);
  });

/** Without types, a number of the wrong type or within an Opaque cannot be told from another. */
const OF_RIGHT_TYPES = DEVICE.filter(([oid]) => ![scalarOid('hexNumber'), scalarOid('wrapped')].includes(oid));

for (const flags of ['-mALL -Oq', '-mALL -OQ', '-mALL -OQUXs', '-mALL -Onq', '-Onq', '-OQ'])
  test(`a walk with ${flags} gives the same data`, async (context) => {
    const print = await netSnmpPrinter(context, MIBS);
    const { tree } = await convert(await print(OF_RIGHT_TYPES, flags.split(' ')));
    expect(tree).toEqual((await convert(recordingOf(OF_RIGHT_TYPES))).tree);
  });

test('a walk with -Ov is an error that names the flag', async (context) => {
  const print = await netSnmpPrinter(context, MIBS);
  const { content, diagnostics } = await convert(await print(DEVICE, ['-mALL', '-Ov']));
  expect([content, diagnostics[0].message]).toEqual([undefined, expect.stringContaining('-Ov')]);
});

test('with -Oa, octets that became dots are left out, and a text with dots gets a warning', async (context) => {
  const print = await netSnmpPrinter(context, MIBS);
  const sent = { unicode: 'Caf\xc3\xa9', mac: '\0\0^\0S\x01', text: 'plain' };
  const varbinds = Object.entries(sent).map(([name, octets]) => [scalarOid(name), TAG.octets, octets]);
  const { tree, faults } = await convert(await print(varbinds, ['-Oa']));
  expect([tree.scalars, faults]).toEqual([
    { text: 'plain', unicode: 'Caf..' },
    ['1 value-uncertain', '2 value-uncertain'],
  ]);
});
