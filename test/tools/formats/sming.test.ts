import { expect, test } from 'vitest';
import { COMPLIANT } from '../../support/conformance.ts';
import { mib, run, scalar } from '../../support/mibs.ts';

const sming = (source) => run(source, { format: 'sming', withImports: false });
const flat = async (source) => (await sming(source)).text.replace(/\s+/g, ' ');

test('a module has its header, types, nested tables and conformance', async () => {
  const text = await flat(COMPLIANT);
  for (const part of [
    'import FAN-MIB (fans);',
    'revision { date "2004-03-15 12:30";',
    'identity acmeMIB;',
    'node acmeMIB { oid acme.99; };',
    'typedef Mode { type Enumeration (on(1), off(2)); status deprecated;',
    'scalar why { oid acme.2; type DisplayString (0..9); access notifyonly; status obsolete;',
    'row portEntry { oid portTable.1; index implied (ifIndex, portName); create ; description "Text."; column portName {',
    'notification down { oid acme.0.1; objects (why);',
    'group basics { oid acme.4; members (mode, why, portState);',
    'mandatory (basics, fans); optional events { description "If it can."; };',
    'refine portState { type RowStatus (active(1)); access readonly;',
  ])
    expect(text).toContain(part);
});

test.for([
  ['IpAddress', "'c0000201'H", '0xc0000201'],
  ['OCTET STRING', "'0000000011'B", '0x00c0'],
  ['OCTET STRING', "''H", '""'],
  ['Integer32', "'ff'H", '255'],
  ['BITS { a(0), b(1) }', '{ a, b }', '(a, b)'],
  ['OBJECT IDENTIFIER', '{ 0 0 }', '0.0'],
  ['DisplayString', '"a, b"', '"a, b"'],
])('the default of %s %s is %s', async ([syntax, given, wanted]) => {
  expect(await flat(mib(scalar(syntax, { more: `DEFVAL { ${given} }` })))).toContain(`default ${wanted};`);
});

test('a backslash cannot take the closing quote', async () => {
  expect(await flat(mib(scalar('Integer32', { description: 'In C:\\new\\ ' })))).toContain('"In C:\\\\new\\\\";');
});

test('capabilities become a node, with a warning', async () => {
  const { text, codes } = await sming(
    mib('able AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "Text." ::= { acme 1 }', {
      imports: 'AGENT-CAPABILITIES FROM SNMPv2-CONF',
    }),
  );
  expect([text.includes('node able {'), codes]).toEqual([true, ['format-lacks-feature']]);
});

test('SMIv1 keeps its names for types, and their modules', async () => {
  const text = await flat(`OLD-MIB DEFINITIONS ::= BEGIN
    IMPORTS enterprises, Counter FROM RFC1155-SMI DisplayString FROM RFC1213-MIB;
    hits OBJECT-TYPE SYNTAX Counter ACCESS read-only STATUS mandatory ::= { enterprises 32473 1 }
    END`);
  expect(text).toContain('type Counter;');
  expect(text).not.toContain('SNMPv2');
});
