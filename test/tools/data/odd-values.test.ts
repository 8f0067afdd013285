import { expect, test } from 'vitest';
import { data } from '../../../src/index.ts';
import { ACME, mib, object } from '../../support/mibs.ts';

/** The objects are scalars, in the order given, and the walk has one text for each. */
async function convert(objects, options) {
  const definitions = objects.map(([name, syntax], at) => object(name, syntax, `site ${at + 1}`));
  const sources = mib(`site OBJECT IDENTIFIER ::= { acme 1 }\n${definitions.join('')}`, {
    imports: 'TDomain, TAddress FROM SNMPv2-TC',
  });
  const walk = objects.map(([, , text], at) => `.${ACME}.1.${at + 1}.0 = ${text}\n`).join('');
  const { content } = await data(walk, { sources, ...options });
  return JSON.parse(content)['ACME-MIB:ACME-MIB']?.site;
}

test.each([
  ['0.460000', '0.46'],
  ['0.007812', '0.007812'],
  ['123456789.125000', '123456789.125'],
  ['-100.000001', '-100.000001'],
  ['4294967296.000000', '4294967296'],
])('the Float %s is %s', async (text, load) => {
  for (const syntax of ['Opaque', 'Opaque (SIZE (7))'])
    expect(await convert([['load', syntax, `Opaque: Float: ${text}`]], { readable: true })).toEqual({ load });
});

test('each address has the domain that comes after it', async () => {
  const objects = [
    ['near', 'TAddress', 'Hex-STRING: C0 00 02 01 00 A1'],
    ['kindOfNear', 'TDomain', 'OID: .1.3.6.1.6.1.1'],
    ['farTAddress', 'TAddress', 'STRING: "example.org:10161"'],
    ['farTDomain', 'TDomain', 'OID: .1.3.6.1.6.1.8'],
  ];
  expect(await convert(objects, { readable: true })).toMatchObject({
    near: '192.0.2.1:161',
    farTAddress: 'example.org:10161',
  });
});

test.each([`Hex-STRING: ${'00 '.repeat(11)}`, 'STRING: 0-0-0,0:0:0.0,.0:0'])('%s is the unknown date', async (text) => {
  expect(await convert([['born', 'DateAndTime', text]])).toEqual({ born: '0-0-0,0:0:0.0,+0:0' });
});
