import { expect, test } from 'vitest';
import { convention, mib, object, run, scalar } from '../../support/mibs.ts';
import { filesOf, yanglint } from '../../support/programs.ts';

const IMPORTS = `MacAddress, TimeStamp FROM SNMPv2-TC ZeroBasedCounter64, CounterBasedGauge64 FROM HCNUM-TC
  InetAutonomousSystemNumber, InetVersion, InetPortNumber, InetAddressType FROM INET-ADDRESS-MIB
  SnmpAdminString FROM SNMP-FRAMEWORK-MIB ObjectName FROM SNMPv2-SMI`;

// SMI, YANG, diagnostics
const CASES = [
  ['INTEGER', 'int32;'],
  ['Integer32 (-5..5 | 9)', 'int32 { range -5..5 | 9; }'],
  ["Unsigned32 (0..'FF'H | '100000000'B)", 'uint32 { range 0..256; }'],
  ['Counter32', 'yang:counter32;'],
  ['Counter64 (1..18446744073709551615)', 'yang:counter64 { range 1..18446744073709551615; }'],
  ['Gauge32 (0..100)', 'yang:gauge32 { range 0..100; }'],
  ['TimeTicks', 'yang:timeticks;'],
  ['IpAddress', 'inet:ipv4-address;'],
  ['Opaque', 'smiv2:opaque;'],
  ['OBJECT IDENTIFIER', 'yang:object-identifier-128;'],
  ['ObjectName', 'yang:object-identifier-128;'],
  ['OCTET STRING (SIZE (4 | 16))', 'binary { length 4 | 16; }'],
  ['INTEGER { up(1), down(-2) }', 'enumeration { enum up { value 1; } enum down { value -2; } }'],
  ['BITS { a(0), b(9) }', 'bits { bit a { position 0; } bit b { position 9; } }'],
  ['DisplayString (SIZE (1..8))', 'snmpv2-tc:DisplayString { length 1..8; }'],
  ['SnmpAdminString (SIZE (8..32))', 'snmp-framework:SnmpAdminString { length 2..32; }'],
  ['PhysAddress', 'yang:phys-address;'],
  ['PhysAddress (SIZE (6))', 'yang:phys-address { length 11..17; }'],
  ['MacAddress', 'yang:mac-address;'],
  ['TimeStamp', 'yang:timestamp;'],
  ['TruthValue', 'boolean;'],
  ['TruthValue { true(1) }', 'boolean;'],
  ['ZeroBasedCounter64', 'yang:zero-based-counter64;'],
  ['CounterBasedGauge64', 'yang:gauge64;'],
  ['InetAutonomousSystemNumber', 'inet:as-number;'],
  ['InetVersion', 'inet:ip-version;'],
  ['InetPortNumber (1..1023)', 'inet:port-number { range 1..1023; }'],
  ['InetAddressType { ipv4(1) }', 'enumeration { enum ipv4 { value 1; } }'],
  ['Integer32 (9 | 1..3)', 'int32 { range 1..3 | 9; }'],
  ['Integer32 (1..5 | 3..9)', 'int32 { range 1..9; }', 'range-overlap'],
  ['Integer32 (9..1)', 'int32 { range 1..9; }', 'range-exchanged'],
  ['INTEGER (0..MAX)', 'int32 { range 0..2147483647; }', 'range-min-max'],
  ['Unsigned32 (MIN..7)', 'uint32 { range 0..7; }', 'range-min-max'],
  ['INTEGER (0..4294967295)', 'uint32 { range 0..4294967295; }', 'range-bounds'],
  ['INTEGER (-1..4294967295)', 'int64 { range -1..4294967295; }', 'range-bounds'],
  [
    'INTEGER (-1..18446744073709551615)',
    'union { type int32 { range -1; } type uint64 { range 0..18446744073709551615; } }',
    'range-bounds',
  ],
  ['Gauge32 (-10..10)', 'int32 { range -10..10; }', 'range-bounds'],
  ['InetPortNumber (0..70000)', 'uint32 { range 0..70000; }', 'range-bounds'],
  ['DisplayString (SIZE (0..1024))', 'string { length 0..1024; }', 'range-bounds'],
  ['DisplayString (0..8)', 'snmpv2-tc:DisplayString { length 0..8; }', 'restriction-form'],
  ['OCTET STRING SIZE (3)', 'binary { length 3; }', 'restriction-form'],
  ['INTEGER { 1..3 }', 'int32 { range 1..3; }', 'restriction-form'],
  ['RowStatus (1..2)', 'enumeration { enum active { value 1; } enum notInService { value 2; } }', 'restriction-form'],
  [
    'INTEGER { off(0) } (0..9)',
    'union { type enumeration { enum off { value 0; } } type int32 { range 0..9; } }',
    'restriction-form',
  ],
  ['BITS', 'binary;', 'restriction-form'],
  ['INTEGER (SIZE (4))', 'int32;', 'subtype-illegal'],
  ['INTEGER { a(1), a(2) }', 'enumeration { enum a { value 1; } enum a_2 { value 2; } }', 'name-changed'],
  ['INTEGER { a(1), b(1) }', 'enumeration { enum a { value 1; } }', 'label-repeated'],
  [
    'INTEGER { a(1), b(4294967295) }',
    'union { type enumeration { enum a { value 1; } } type uint32 { range 4294967295; } }',
    'label-out-of-range',
  ],
  ['BITS { 10g(0) }', 'bits { bit _10g { position 0; } }', 'name-irregular', 'name-changed'],
  ['BITS { a(0), b(-1) }', 'bits { bit a { position 0; } }', 'labels-lost'],
  ['CHOICE { n INTEGER, ip IpAddress }', 'union { type int32; type inet:ipv4-address; }', 'choice-type'],
  ['Nowhere (1..2)', 'binary;', 'type-unknown'],
];

test.for(CASES)('%s becomes %s', async ([syntax, expected, ...codes]) => {
  const result = await run(mib(scalar(syntax), { imports: IMPORTS }));
  expect(result.yang.find('leaf level', 'type').brief).toBe(`type ${expected}`);
  expect(result.codes).toEqual(codes);
});

test('yanglint accepts all of these', async (context) => {
  const body = CASES.map(([syntax], index) => object(`o${index}`, syntax, `acme ${index + 1}`)).join('');
  expect(yanglint(context, filesOf(await run(mib(body, { imports: IMPORTS })))).errors).toBe('');
});

test.for([
  ['RMON2-MIB', 'ZeroBasedCounter32', 'Gauge32', 'yang:zero-based-counter32'],
  ['DIFFSERV-DSCP-TC', 'Dscp', 'Integer32 (0..63)', 'inet:dscp'],
  ['IPV6-FLOW-LABEL-MIB', 'IPv6FlowLabel', 'Integer32 (0..1048575)', 'inet:ipv6-flow-label'],
  ['URI-TC-MIB', 'Uri', 'OCTET STRING', 'inet:uri'],
  ['OTHER-MIB', 'Uri', 'OCTET STRING', 'other-mib:Uri'],
])('%s::%s is known by its module and name', async ([name, type, syntax, expected]) => {
  const { yang } = await run([
    mib(scalar(type), { imports: `${type} FROM ${name}` }),
    mib(convention(type, syntax), { name }),
  ]);
  expect(yang.find('leaf level').value('type')).toBe(expected);
});

test('a second label for a value is named in the description', async () => {
  const { yang } = await run(mib(scalar('INTEGER { on(1), enabled(1), big(4294967295) }')));
  expect(yang.find('enum on').value('description')).toBe('Also named enabled.');
  expect(yang.find('range').value('description')).toBe('big(4294967295)');
});

test('a convention of a convention refers to it, unless its hint differs', async () => {
  const { yang } = await run(
    mib(convention('Code', 'DisplayString (SIZE (6))') + convention('Hex', 'DisplayString (SIZE (1))', { hint: '1x' })),
  );
  expect(yang.find('typedef Code', 'type').brief).toBe('type snmpv2-tc:DisplayString { length 6; }');
  expect(yang.find('typedef Hex', 'type').brief).toBe('type string { length 1..2; pattern [0-9a-fA-F]{1,2}; }');
});

test('a current leaf has a deprecated type of its own module written in place', async (context) => {
  const body =
    convention('Old', 'DisplayString (SIZE (0..9))', { status: 'deprecated' }) +
    scalar('Old') +
    object('gone', 'Old', 'acme 2', { status: 'obsolete' });
  const result = await run(mib(body));
  expect(result.yang.find('leaf level', 'type').brief).toBe('type snmpv2-tc:DisplayString { length 0..9; }');
  expect(result.yang.find('leaf gone').value('type')).toBe('Old');
  expect(result.codes).toEqual([]);
  expect(yanglint(context, filesOf(result)).errors).toBe('');
});

test.for([
  ['DEFVAL { up }', 'INTEGER { up(1) }', 'up'],
  ['DEFVAL { -1 }', 'Integer32', '-1'],
  ['DEFVAL { " a  b " }', 'OCTET STRING', ' a  b '],
  ['DEFVAL { "" }', 'OCTET STRING', ''],
  ["DEFVAL { '0A'H }", 'OCTET STRING', "'0A'H"],
  ['DEFVAL { {a,b} }', 'BITS { a(0), b(1) }', '{ a, b }'],
  ['DEFVAL { {} }', 'BITS { a(0) }', '{ }'],
  ['DEFVAL { { iso org(3) 6 } }', 'OBJECT IDENTIFIER', '{ iso org(3) 6 }'],
])('%s is kept as smiv2:defval', async ([more, syntax, expected]) => {
  const { yang, codes } = await run(mib(scalar(syntax, { more })));
  expect([yang.find('smiv2:defval').argument, yang.find('default'), codes]).toEqual([expected, undefined, []]);
});
