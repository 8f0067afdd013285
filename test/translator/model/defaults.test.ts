import { expect, test } from 'vitest';
import { lint } from '../../../src/index.ts';
import { ACME, mib, run, scalar } from '../../support/mibs.ts';
import { modelsOf } from '../../support/models.ts';

const withDefault = (syntax, value, options) => mib(scalar(syntax, { more: `DEFVAL { ${value} }` }), options);
const [OID, BITS] = ['OBJECT IDENTIFIER', 'BITS { link up(0), spare(1), hot(2) }'];
const octets = (...numbers) => ({ kind: 'octets', octets: numbers });

test.for([
  ['Integer32', '-7', { kind: 'integer', value: -7n }],
  ['Integer32', "'1F'H", { kind: 'integer', value: 31n }],
  ['OCTET STRING', "'1F8'H", octets(0x1f, 0x80)],
  ['OCTET STRING', "'000000011'B", octets(1, 0x80)],
  ['OCTET STRING', "''H", octets()],
  ['OCTET STRING', "'12'B", { kind: 'unreadable' }],
  ['OCTET STRING', '"a, b"', { kind: 'string', text: 'a, b' }],
  ['INTEGER { acme(1) }', 'acme', { kind: 'label', name: 'acme' }],
  ['INTEGER { link up(1) }', 'link up', { kind: 'label', name: 'link up' }],
  ['INTEGER { rx/tx(1) }', 'rx/tx', { kind: 'label', name: 'rx/tx' }],
  [BITS, '{ link up, spare }', { kind: 'bits', names: ['link up', 'spare'] }],
  [BITS, '{ spare hot }', { kind: 'bits', names: ['spare', 'hot'] }],
  [BITS, 'spare', { kind: 'bits', names: ['spare'] }],
  [BITS, '{ }', { kind: 'bits', names: [] }],
  [OID, '{ acme fan(5) 1 }', { kind: 'oid', oid: `${ACME}.5.1` }],
  [OID, '{ iso 3 }', { kind: 'oid', oid: '1.3' }],
  [OID, '{ 0 0 }', { kind: 'oid', oid: '0.0' }],
  [OID, 'zeroDotZero', { kind: 'oid', oid: '0.0' }],
  [OID, 'lost', { kind: 'oid', oid: undefined }],
  [OID, '{ acme fan }', { kind: 'unreadable' }],
])('the default of %s { %s }', async ([syntax, written, meaning]) => {
  const [module] = await modelsOf(withDefault(syntax, written), 'ACME-MIB');
  const value = module.nodeNamed('level').defaultValue;
  expect({ ...value, octets: value.octets && [...value.octets] }).toMatchObject(meaning);
});

const printed = async (source, format) => (await run(source, { format, withImports: false })).text;

test('a label with a space is one label everywhere', async () => {
  const source = withDefault(BITS, '{ link up, hot }');
  expect(await printed(source, 'smiv2')).toContain('{ { link-up, hot } }');
  expect(await printed(source, 'smiv1')).toContain("{ 'a0'H }");
  expect(await printed(source, 'sming')).toContain('(link-up, hot)');
  expect(await printed(source, 'xml')).toContain('<default>(link up, hot)</default>');
  expect((await lint(source)).diagnostics.map(({ code }) => code)).not.toContain('defval-enum');
});

test('the name that an OID starts from is imported, and counts as used', async () => {
  const source = withDefault(OID, '{ interfaces 9 }', { imports: 'interfaces FROM IF-MIB' });
  expect(await printed(source, 'smiv2')).toMatch(/interfaces\s+FROM IF-MIB.*\{ \{ interfaces 9 \} \}/s);
  expect(await printed(source, 'sming')).toContain('interfaces.9');
  expect(JSON.stringify((await lint(source)).diagnostics.map(({ message }) => message))).not.toContain('interfaces');
});
