/** What real agents and recorders get wrong. */
import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME, convention, mib, object } from '../../support/mibs.ts';

const SYNTAXES = {
  port: 'PhysAddress',
  alarms: 'BITS { a0(0), a1(1), a2(2), a3(3), a10(10), a11(11) }',
  started: 'DateAndTime',
  title: 'Unicode',
  label: 'DisplayString',
  code: 'Code',
};
const MIB = mib(
  convention('Unicode', 'OCTET STRING', { hint: '255t' }) +
    convention('Code', 'OCTET STRING (SIZE (138))', { hint: `${'1d'.repeat(38)}.100a` }) +
    Object.entries(SYNTAXES)
      .map(([name, syntax], place) => object(name, syntax, `acme ${place + 1}`))
      .join(''),
);

async function read(name, value, instance = '.0') {
  const walk = `${ACME}.${Object.keys(SYNTAXES).indexOf(name) + 1}${instance}|${value}\n`;
  const { content, diagnostics } = await data(walk, { sources: [MIB] });
  return [JSON.parse(content)['ACME-MIB:ACME-MIB']?.acme[name], ...diagnostics.map(({ code }) => code)];
}

test.each([
  ['port', '4|0:1a:2B:3:4:5', '00:1a:2b:03:04:05'],
  ['port', '4|00-1A-2B-03-04-05', '00:1a:2b:03:04:05'],
  ['port', '4|001a.2b03.0405', '00:1a:2b:03:04:05'],
  ['alarms', '4|C0 00 a0(0) a1(1)', 'a0 a1'],
  ['alarms', '4|80 0', 'a0'],
  ['title', '4x|41e69c', 'A'],
  ['label', '4x|e69cbae69c', '机'],
])('%s sent as %s is mended', async (name, value, meant) => {
  expect(await read(name, value)).toEqual([meant, 'value-mended']);
});

test.each([
  ['alarms', '4|00'],
  ['started', '4|14:18:58'],
  ['started', '4x|07e8010119000000'],
  ['started', '4x|07e80101000000002b0f00'],
  ['started', '4x|07e80101000000002b'],
])('%s sent as %s is rejected', async (name, value) => {
  expect(await read(name, value)).toEqual([undefined, 'value-rejected']);
});

test.each([
  ['alarms', '4x|3030', 'a2 a3 a10 a11'],
  ['started', '4x|07e80c1f173b3c092b0e00', '2024-12-31,23:59:60.9,+14:0'],
  ['started', '4x|0000000000000000', '0-0-0,0:0:0.0'],
  // To match this against the hint's pattern would not end.
  ['code', `4x|${'01'.repeat(38)}${'41'.repeat(100)}`, `${'1'.repeat(38)}.${'A'.repeat(100)}`],
])('%s sent as %s is taken as it is', async (name, value, meant) => {
  expect(await read(name, value)).toEqual([meant]);
});

test('a scalar without its .0 is mended', async () => {
  expect(await read('label', '4|a', '')).toEqual(['a', 'value-mended']);
});
