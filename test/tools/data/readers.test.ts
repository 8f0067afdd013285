import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ACME } from '../../support/mibs.ts';
import { convert, scalarOid } from '../../support/walked-mib.ts';

const NUMBER = 'ACME-MIB::number.0 = INTEGER: 5\n';
const TEXT = 'ACME-MIB::text.0 = STRING: two\nlinés\n';
const SCALARS = { number: 5, text: 'two\nlinés' };
const crlf = (text) => text.replaceAll('\n', '\r\n');

describe.each([
  ['printout', NUMBER + TEXT],
  ['recording', `# A comment\n${scalarOid('number')}|2|5\n\n${scalarOid('text')}|4e|two\\nlin\\xc3\\xa9s\n`],
])('a saved %s', (form, walk) => {
  test.each([
    ['with a byte-order mark', Buffer.from(`\ufeff${walk}`)],
    ['with CRLF', crlf(walk)],
    ['without its last line end', walk.trimEnd()],
    ['in UTF-16, as PowerShell writes it', Buffer.from(`\ufeff${crlf(walk)}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\ufeff${walk}`, 'utf16le').swap16()],
    ['packed with gzip', gzipSync(walk)],
  ])('is read %s', async (_, content) => {
    const { tree, faults } = await convert(content);
    expect([tree.scalars, faults]).toEqual([SCALARS, form === 'printout' ? ['2 value-uncertain'] : []]);
  });
});

test.each([
  'admin@host:~$ snmpwalk -v2c -c public router',
  '[admin@host tmp]# ',
  'PS C:\\Users\\admin> ',
  'Timeout: No Response from 192.0.2.1',
])('the line %j before and after a walk costs those lines alone', async (line) => {
  const { tree, faults } = await convert(`${line}\n${NUMBER}${TEXT}${line}`);
  expect([tree.scalars, faults]).toEqual([SCALARS, ['1 walk-unreadable', '3 value-uncertain', '5 walk-unreadable']]);
});

test.each(['  ', '\r'])('%j after a closing quote is no part of the value', async (added) => {
  const { tree } = await convert(`${scalarOid('text')} = STRING: "one"${added}\n${scalarOid('number')} = INTEGER: 5\n`);
  expect(tree.scalars).toEqual({ number: 5, text: 'one' });
});

test('a last line without CRLF leaves no carriage return in the values', async () => {
  expect((await convert(`${crlf(NUMBER + TEXT)}End of MIB\n`)).tree.scalars).toEqual(SCALARS);
});

test.each([
  'ACME-MIB::state.0 = No Such Object available on this agent at this OID',
  'ACME-MIB::state.0 = No Such Instance currently exists at this OID',
  'ACME-MIB::text.0 = No more variables left in this MIB View (It is past the end of the MIB tree)',
  'End of MIB',
])('%j is no value', async (line) => {
  const { tree, faults, values } = await convert(`${NUMBER}${TEXT}${line}\n`);
  expect([tree.scalars, faults, values.total]).toEqual([SCALARS, ['2 value-uncertain'], 2]);
});

test('no hint is undone where Net-SNMP knew only an ancestor of the object', async () => {
  const under = (name) => scalarOid(name).replace(ACME, 'SNMPv2-SMI::enterprises.32473');
  const { tree } = await convert(`${under('text')} = STRING: "a \\"b\\""\n${under('hexNumber')} = INTEGER: 16\n`);
  expect(tree.scalars).toEqual({ text: 'a "b"', hexNumber: 16 });
});

test('a path of names that no module defines is unknown', async () => {
  const { values, faults } = await convert('.iso.org.dod.internet.private.enterprises.other.level.0 = INTEGER: 1\n');
  expect([values.unknown, faults]).toEqual([1, ['1 no-data']]);
});

test.each(['""', 'STRING: "a"', 'STRING: " a"', 'STRING: "\na"'])(
  'a string that is cut off does not swallow the value %j',
  async (next) => {
    const { faults, values } = await convert(
      `ACME-MIB::octets.0 = STRING: "cut\n${NUMBER}ACME-MIB::load.0 = ${next}\n`,
    );
    expect([faults, values.converted, values.rejected]).toEqual([['1 walk-unreadable'], 2, 1]);
  },
);

test('a value that is longer than SNMP allows costs that value alone', async () => {
  const { faults, values } = await convert(`${scalarOid('flags')}|4|${'z'.repeat(1e7)}\n${scalarOid('number')}|2|5\n`);
  expect([faults, values.converted, values.rejected]).toEqual([['1 walk-unreadable'], 1, 1]);
});

/** Quadratic time would take far longer than a test may. */
test.each([
  ['octets.0 = STRING: "', 'a'],
  ['octets.0 = STRING: "', 'a\\"'],
  ['octets.0 = Hex-STRING: ', '0A '],
  ['packed.0 = STRING: ', '0a'],
  ['date.0 = STRING: ', '1'],
  ['number.0 = INTEGER: ', '1'],
  ['number.0 = ', 'Wrong Type (should be INTEGER): '],
  ['pointer.0 = OID: ACME-MIB::byTextValue."', 'a', '"'],
  ['pointer.0 = OID: iso', '.a'],
])('a long line of %j and %j counts once', async (start, piece, end = '') => {
  const { values } = await convert(`ACME-MIB::${start}${piece.repeat(250_000 / piece.length)}${end}\n${TEXT}`);
  expect(values.total).toBe(2);
});
