/** Walks as people save them, and as other programs than snmpwalk print them. */
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { convert, scalarOid } from '../../support/walked-mib.ts';

const TEXT = 'ACME-MIB::text.0 = STRING: eth0\n';
const NUMBER = 'ACME-MIB::number.0 = INTEGER: 5\n';
const BOTH = { text: 'eth0', number: 5 };
const read = async (walk) => {
  const { tree, faults } = await convert(walk);
  return [tree?.scalars, faults];
};

test.each([
  '$ snmpwalk -v2c -c s3cret 192.0.2.1',
  '# snmpbulkwalk -c s3cret router',
  'lab% snmpwalk -v3 -A s3cret router',
  '(venv) s3cret@host:~/walks$ ls',
  's3cret@router> show snmp mib walk system',
  'sh-4.2# echo s3cret',
  "SNMP['/usr/bin/snmpbulkwalk' '-v2c' '-c' 's3cret' 'udp:192.0.2.7:161']",
  'running check_snmp -H router -C s3cret',
  'router#',
  'sw(config)# s3cret',
  'mac:~ s3cret$ ',
  '➜  ~ s3cret',
])('the prompt %j joins no string, and is not quoted', async (prompt) => {
  const report = await convert(`${TEXT}${prompt}\n${NUMBER}`);
  expect([report.tree.scalars, report.faults]).toEqual([BOTH, ['2 walk-unreadable']]);
  expect(JSON.stringify(report)).not.toContain('s3cret');
});

test.each([
  'Cannot find module (SNMPv2-TC): At line 9 in /usr/share/snmp/mibs/ACME-MIB',
  'Variables found: 2',
  '---(more 45%)---',
  ' --More-- ',
  '{master:0}',
])('%j is known to be no value', async (line) => {
  expect(await read(`${TEXT}${line}\n${NUMBER}`)).toEqual([BOTH, []]);
});

test.each([
  ['colours', `\x1b[01;31m\x1b[KACME-MIB\x1b[m\x1b[K::text.0 = STRING: \x1b[32meth0\x1b[0m\n${NUMBER}`],
  ['a mark that the pager erased', `${TEXT}---(more)---\r            \r${NUMBER}`],
  ['no-break spaces', TEXT + NUMBER.replaceAll(' ', '\u00a0')],
  ['indented lines', `    ${TEXT}    ${NUMBER}`],
  ['blank lines at its end', `${NUMBER}${TEXT}\n  \n`],
  ['two values on a line', `${TEXT.trim()}\t${NUMBER}`],
  ['types in other spellings', `${TEXT.replace('STRING', 'String')}${NUMBER.replace('INTEGER', 'Integer32')}`],
  ['CRLF on some lines', `${NUMBER.replace('\n', '\r\n')}${TEXT.replace('\n', '\r\n')}End of MIB\n`],
])('a walk with %s is read', async (_, walk) => {
  expect(await read(walk)).toEqual([BOTH, []]);
});

test.each([
  ['blank lines', `${TEXT}\n${NUMBER}`],
  ['the white space that ends every line', (TEXT + NUMBER).replaceAll('\n', '  \n')],
  ['a comment', `${TEXT}# the second try\n${NUMBER}`],
  ['a lone carriage return', `${TEXT.replace('\n', '\r\n')}${NUMBER}`],
])('a string is cut before %s, with a warning', async (_, walk) => {
  expect(await read(walk)).toEqual([BOTH, ['1 value-uncertain']]);
});

test.each(['ACME-MIB::gauge.0 = Gibberish: 4', '.1.3.6.1.2.1.1.6.0 lab', 'sysName.0'])(
  '%j joins no string, although it cannot be read',
  async (line) => {
    expect(await read(`${TEXT}${line}\n${NUMBER}`)).toEqual([BOTH, ['2 walk-unreadable']]);
  },
);

test.each([
  'Timeout: No Response from 192.0.2.1\n',
  'Error in packet.\nReason: (genError) A general failure occured\nFailed object: ACME-MIB::text.0\n',
  'Error: OID not increasing: ACME-MIB::text.0\n >= ACME-MIB::text.0\n',
  'ACME-MIB::unicode.0 = STRING: haTimeout: No Response from 192.0.2.1\nlf\n',
])('a walk that ends in %j broke off', async (end) => {
  const { tree, diagnostics } = await convert(NUMBER + TEXT + end);
  expect(tree.scalars).toEqual(BOTH);
  expect(diagnostics).toMatchObject([{ severity: 'error', line: 3, message: expect.stringContaining('broke off') }]);
});

test.each(['5 6', '5,000', '007', '5 ACME-MIB::gauge.0 = Gauge32: 4'])(
  'the number %j is not guessed at',
  async (text) => {
    expect(await read(`${TEXT}ACME-MIB::number.0 = INTEGER: ${text}\n`)).toEqual([
      { text: 'eth0' },
      ['2 value-uncertain'],
    ]);
  },
);

const OTHERS = { text: 'a "rack"', mac: '00:00:5e:00:53:01', ticks: 8_640_150, state: 'down', hexNumber: 255 };
const at = (name) => `.${scalarOid(name)}`;

test.each([
  [
    'Checkmk',
    `${at('text')} a "rack"\n${at('mac')} "00 00 5E 00 53 01 "\n${at('ticks')} 8640150\n${at('state')} 2\n${at('hexNumber')} 255\n`,
  ],
  [
    'Junos',
    'text.0      = a "rack"\nmac.0       = 00 00 5e 00  53 01\nticks.0     = 8640150\nstate.0     = 2\nhexNumber.0 = 255\n',
  ],
  [
    'SnmpSoft',
    [
      `OID=${at('text')}, Type=OctetString, Value=a "rack"`,
      `OID=${at('mac')}, Type=OctetString, Value=  00 00 5E 00 53 01   ..^.S.`,
      `OID=${at('ticks')}, Type=TimeTicks, Value=1 day, 0:00:01.50`,
      `OID=${at('state')}, Type=Integer, Value=2`,
      `OID=${at('hexNumber')}, Type=Integer, Value=255`,
      'Total: 5\r\n',
    ].join('\r\n'),
  ],
  [
    'Paessler',
    [
      '----------------------- New Test -----------------------',
      '5/3/2024 9:16:31 AM (2 ms) : Device: 192.0.2.7',
      `5/3/2024 9:16:31 AM (3 ms) : ${scalarOid('text')} = "a "rack"" [ASN_OCTET_STR]`,
      `5/3/2024 9:16:31 AM (4 ms) : ${scalarOid('mac')} = "00 00 5E 00 53 01" [ASN_OCTET_STR]`,
      `5/3/2024 9:16:31 AM (5 ms) : ${scalarOid('ticks')} = "8640150" [ASN_TIMETICKS]`,
      `5/3/2024 9:16:31 AM (6 ms) : ${scalarOid('state')} = "2" [ASN_INTEGER]`,
      `5/3/2024 9:16:31 AM (7 ms) : ${scalarOid('hexNumber')} = "255" [ASN_INTEGER]`,
    ].join('\r\n'),
  ],
  [
    'iReasoning',
    [
      'Name/OID: text.0; Value (OctetString): a "rack"',
      'Name/OID: mac.0; Value (OctetString): 00-00-5E-00-53-01',
      'Name/OID: ticks.0; Value (TimeTicks): 24 hours 1 second (8640150)',
      'Name/OID: state.0; Value (Integer): down (2)',
      `Name/OID: ${at('hexNumber')}; Value (Integer): 255`,
    ].join('\n'),
  ],
])('the form of %s is read', async (_, walk) => {
  expect((await read(walk))[0]).toEqual(OTHERS);
});

test('Junos prints an empty string as its name alone', async () => {
  expect(await read('number.0 = 5\nunicode.0\ntext.0 = eth0\n')).toEqual([{ ...BOTH, unicode: '' }, []]);
});

test('a string that seems to hold another value gets a warning', async () => {
  expect((await read(`${TEXT.trim()} ${NUMBER}`))[1]).toEqual(['1 value-uncertain']);
});

test("quotes are the device's own if a like text has none, and else Net-SNMP's", async () => {
  const quoted = 'ACME-MIB::text.0 = STRING: "a"\n';
  expect(await read(`${quoted}ACME-MIB::power.0 = STRING: 3 dBm\n`)).toEqual([{ text: '"a"', power: '3' }, []]);
  expect(await read(quoted)).toEqual([{ text: 'a' }, ['1 value-uncertain']]);
});

test.each([
  ['applied', `${at('tenths')} = INTEGER: 2.5\n`, 16, []],
  ['ignored', `${at('tenths')} = INTEGER: 25\n`, 10, []],
  ['unknown', '', 10, ['1 value-uncertain']],
])('a number with a hint for hex is read as the other values show: hints %s', async (_, other, number, faults) => {
  expect(await read(`${at('hexGauge')} = Gauge32: 10\n${other}`)).toMatchObject([{ hexGauge: number }, faults]);
});

test('of very many unreadable lines, the first are listed and the rest are counted', async () => {
  const { diagnostics } = await data(`.1.3.6.1.2.1.2.1.0 = INTEGER: 1\n${'x\n'.repeat(50)}`, { maxDiagnostics: 3 });
  expect(diagnostics.map(({ line }) => line)).toEqual([2, 3, 4, 5]);
  expect(diagnostics[3]).toMatchObject({ severity: 'error', message: expect.stringContaining('47 more') });
});

test('a line that is joined to a text gets a warning that does not quote it', async () => {
  const report = await convert(`${TEXT}a note\n${NUMBER}`);
  expect([report.tree.scalars.text, report.faults]).toEqual(['eth0\na note', ['1 value-uncertain']]);
  expect(JSON.stringify(report.diagnostics)).not.toContain('a note');
});

test('a CR LF in a walk of LFs is the text of the device', async () => {
  expect(await read(`${TEXT.trim()}\r\nup\n${NUMBER}`)).toEqual([{ ...BOTH, text: 'eth0\r\nup' }, []]);
});

test('a path of names may start at any root', async () => {
  expect(await read('ACME-MIB::pointer.0 = OID: .ccitt.zeroDotZero\n')).toEqual([{ pointer: '0.0' }, []]);
});
