import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lint, translate } from '../../../src/index.ts';
import { MISLEADING } from '../../../src/translator/diagnostics/codes/misleading.ts';
import { service } from '../../support/http.ts';
import { PIB } from '../../support/pib.ts';
import { command } from '../../support/processes.ts';

const CLEAN = `ACME-MIB DEFINITIONS ::= BEGIN
IMPORTS MODULE-IDENTITY, OBJECT-TYPE, NOTIFICATION-TYPE, Integer32, Counter32, enterprises FROM SNMPv2-SMI
  TEXTUAL-CONVENTION, RowStatus FROM SNMPv2-TC MODULE-COMPLIANCE, OBJECT-GROUP, NOTIFICATION-GROUP FROM SNMPv2-CONF;
acme MODULE-IDENTITY LAST-UPDATED "200502010000Z" ORGANIZATION "Acme" CONTACT-INFO "Desk" DESCRIPTION "Module."
  REVISION "200502010000Z" DESCRIPTION "Second." REVISION "200401010000Z" DESCRIPTION "First." ::= { enterprises 32473 }
Tag ::= TEXTUAL-CONVENTION DISPLAY-HINT "1x" STATUS current DESCRIPTION "Tag." SYNTAX OCTET STRING (SIZE (1..8))
portTable OBJECT-TYPE SYNTAX SEQUENCE OF PortEntry MAX-ACCESS not-accessible STATUS current DESCRIPTION "T." ::= { acme 1 }
portEntry OBJECT-TYPE SYNTAX PortEntry MAX-ACCESS not-accessible STATUS current DESCRIPTION "R." INDEX { portId, portTag } ::= { portTable 1 }
PortEntry ::= SEQUENCE { portId Integer32, portTag Tag, portMode INTEGER, portHits Counter32, portRow RowStatus }
portId OBJECT-TYPE SYNTAX Integer32 (1..9) MAX-ACCESS not-accessible STATUS current DESCRIPTION "Id." ::= { portEntry 1 }
portTag OBJECT-TYPE SYNTAX Tag MAX-ACCESS not-accessible STATUS current DESCRIPTION "Tag." ::= { portEntry 2 }
portMode OBJECT-TYPE SYNTAX INTEGER { on(1), off(2) } MAX-ACCESS read-write STATUS current DESCRIPTION "Mode." ::= { portEntry 3 }
portHits OBJECT-TYPE SYNTAX Counter32 MAX-ACCESS read-only STATUS current DESCRIPTION "Hits." ::= { portEntry 4 }
portRow OBJECT-TYPE SYNTAX RowStatus MAX-ACCESS read-create STATUS current DESCRIPTION "Row." ::= { portEntry 5 }
portDown NOTIFICATION-TYPE OBJECTS { portMode } STATUS current DESCRIPTION "Down." ::= { acme 0 1 }
ports OBJECT-GROUP OBJECTS { portMode, portHits, portRow } STATUS current DESCRIPTION "G." ::= { acme 2 }
events NOTIFICATION-GROUP NOTIFICATIONS { portDown } STATUS current DESCRIPTION "G." ::= { acme 3 }
full MODULE-COMPLIANCE STATUS current DESCRIPTION "C." MODULE MANDATORY-GROUPS { ports, events } ::= { acme 4 }
END`;

const node = (name) => ['\nEND', `\n${name} OBJECT IDENTIFIER ::= { acme 9 }\nEND`];

const add = (text) => ['\nEND', `\n${text}\nEND`];
const object = (syntax, more = '', place = 'acme 9', access = 'read-only') =>
  `extra OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS ${access} STATUS current DESCRIPTION "X." ${more} ::= { ${place} }`;
const scalar = (...parts) => add(object(...parts));
const convention = (name, syntax, status = 'current') =>
  `${name} ::= TEXTUAL-CONVENTION STATUS ${status} DESCRIPTION "X." SYNTAX ${syntax}`;
const smiV1 = (clauses) => [
  /^.*$/s,
  `A-MIB DEFINITIONS ::= BEGIN a OBJECT-TYPE SYNTAX OBJECT IDENTIFIER ${clauses} ::= { iso 9 } END`,
];
const importing = (symbols, text) => [/;(.*)\nEND/s, ` ${symbols};$1\n${text}\nEND`];
const inet = (type, restriction = '') => importing(`${type} FROM INET-ADDRESS-MIB`, object(type + restriction));
const transport = (type, restriction = '') =>
  importing(`${type} FROM TRANSPORT-ADDRESS-MIB`, object(type + restriction));
const complying = (clauses) => ['{ ports, events }', `{ ports, events } ${clauses}`];
const varying = (clause) =>
  add(`agent AGENT-CAPABILITIES PRODUCT-RELEASE "1" STATUS current DESCRIPTION "A." SUPPORTS ACME-MIB INCLUDES { events }
    VARIATION portDown ${clause} DESCRIPTION "V." ::= { acme 9 }`);

// A code, and a change to the clean module that brings it out.
const CASES = [
  ['import-unused', 'Counter32, enterprises', 'Counter32, Gauge32, enterprises'],
  ['obsolete-import', ', enterprises FROM SNMPv2-SMI', ' FROM SNMPv2-SMI enterprises FROM RFC1155-SMI'],
  ['macro-not-imported', 'OBJECT-TYPE, ', ''],
  ['module-name-suffix', 'ACME-MIB', 'ACME'],
  ['module-identity-missing', /acme MODULE-IDENTITY.*?::=/s, 'acme OBJECT IDENTIFIER ::='],
  ['module-identity-not-first', 'acme MODULE', 'box OBJECT IDENTIFIER ::= { acme 9 } acme MODULE'],
  ['module-identity-registration', '{ enterprises 32473 }', '{ iso 3 6 1 2 1 999 1 }'],
  ['revision-missing', 'UPDATED "200502', 'UPDATED "200602'],
  ['revision-not-descending', '"200401', '"200601'],
  ['revision-after-update', 'UPDATED "200502', 'UPDATED "200402'],
  ['date-in-past', '"200401', '"198001'],
  ['date-year-2digits', '"200401', '"0401'],
  ['empty-description', '"Id."', '""'],
  ['empty-contact', '"Desk"', '""'],
  ['identifier-case-match', ...node('porttag')],
  ['previous-definition', ...node('ports')],
  ['identifier-external-redefined', ...node('internet')],
  ['identifier-external-case-match', ...node('rowStatus')],
  ['hyphen-in-label', 'off(2)', 'not-on(2)'],
  ['hyphen-in-object', ...node('a-b')],
  ['named-numbers-ascending', 'on(1)', 'on(3)'],
  ['enum-zero', /^.*$/s, 'A-MIB DEFINITIONS ::= BEGIN A ::= INTEGER { none(0) } END'],
  ['integer-misuse', 'Integer32 (1..9)', 'INTEGER (1..9)'],
  ['type-without-format', 'DISPLAY-HINT "1x"', ''],
  ['type-unref', '\nEND', '\nSpare ::= Tag\nEND'],
  ['type-assignement-smiv2', '\nEND', '\nSpare ::= Tag\nEND'],
  ['status-invalid-smiv2', 'current DESCRIPTION "Id', 'mandatory DESCRIPTION "Id'],
  ['access-write-only-smiv1', 'read-write', 'write-only'],
  ['access-counter-illegal', 'read-only', 'read-write'],
  ['rowstatus-access', 'read-create', 'read-write'],
  ['node-implicit', '{ acme 4 }', '{ acme 4 1 }'],
  ['table-name-table', /portTable/g, 'portList'],
  ['row-name-entry', /portEntry/g, 'portLine'],
  ['row-name-table-name', /portEntry/g, 'plugEntry'],
  ['index-element-no-range', ' (1..9)', ''],
  ['index-element-no-size', ' (SIZE (1..8))', ''],
  ['index-element-accessible', '(1..9) MAX-ACCESS not-accessible', '(1..9) MAX-ACCESS read-only'],
  ['index-exceeds-too-large', '1..8', '1..117'],
  ['sequence-order', 'portId Integer32, portTag Tag', 'portTag Tag, portId Integer32'],
  ['sequence-no-column', 'RowStatus }', 'RowStatus, ghost Tag }'],
  ['sequence-missing-column', ', portRow RowStatus', ''],
  ['sequence-type-mismatch', 'portHits Counter32', 'portHits Integer32'],
  ['notification-not-reversible', '{ acme 0 1 }', '{ acme 8 }'],
  ['notification-object-access', '{ portMode }', '{ portId }'],
  ['group-membership', 'portHits, ', ''],
  ['group-unref', 'ports, events', 'ports'],
  ['oid-registered', ...scalar('Integer32', '', 'portEntry 4')],
  ['registration-shared', '{ acme 3 }', '{ acme 2 }'],
  ['oid-reuse', ...add('a OBJECT IDENTIFIER ::= { acme 9 } b OBJECT IDENTIFIER ::= { acme 9 }')],
  ['defval-enum', '"Mode."', '"Mode." DEFVAL { auto }'],
  ['defval-range', ...scalar('Integer32 (1..9)', 'DEFVAL { 10 }')],
  ['defval-size', ...scalar('Tag', 'DEFVAL { "" }')],
  ['defval-syntax', ...scalar('Integer32', 'DEFVAL { "one" }')],
  ['stringlength-hexadecimal', '(1..9)', "(1..'FFF'H)"],
  ['stringlength-binary', ...scalar('Tag', "DEFVAL { '10'B }")],
  ['default-too-long-smiv1', ...smiV1('ACCESS read-only STATUS mandatory DEFVAL { { 0 0 } }')],
  ['default-too-long-smiv2', ...scalar('OBJECT IDENTIFIER', 'DEFVAL { { 0 0 } }')],
  ['rowstatus-default', '"Row."', '"Row." DEFVAL { destroy }'],
  ['index-element-has-default', '"Id."', '"Id." DEFVAL { 1 }'],
  ['bits-zero-not-used', ...scalar('BITS { a(1) }')],
  ['bits-number-large', ...scalar('BITS { a(0), b(128) }')],
  ['bits-number-too-large', ...scalar('BITS { a(0), b(524280) }')],
  ['bits-name-redefinition', ...scalar('BITS { a(0), a(1) }')],
  ['enum-name-redefinition', 'off(2)', 'on(2)'],
  ['subtype-enumeration-illegal', ...scalar('RowStatus { active(2) }')],
  ['subtype-bits-illegal', ...add(`${convention('Flags', 'BITS { a(0) }')} ${object('Flags { b(1) }')}`)],
  ['range-ascending', '(1..9)', '(5..9 | 1)'],
  ['size-too-large', ...scalar('OCTET STRING (SIZE (0..65536))')],
  ['counter-range-illegal', ...scalar('Counter32 (0..9)')],
  ['textual-convention-nested', ...add(convention('Label', 'Tag'))],
  ['sppi-basetype-redefined', ...add(convention('Unsigned64', 'Counter32'))],
  ['sppi-name-unknown', /^.*$/s, PIB.replace('PIB-TAG { gateTag }', 'PIB-TAG { lost }')],
  ['opaque-smiv2', ...scalar('Opaque')],
  ['type-status-deprecated', '"1x" STATUS current', '"1x" STATUS deprecated'],
  ['type-status-obsolete', '"1x" STATUS current', '"1x" STATUS obsolete'],
  ['char-illegal-string', '"Desk"', '"Büro"'],
  ['import-not-exported', 'Counter32, enterprises', 'Counter32, BITS, enterprises'],
  ['access-in-smiv2', 'MAX-ACCESS read-only', 'ACCESS read-only'],
  ['maxaccess-in-smiv1', ...smiV1('MAX-ACCESS read-only STATUS mandatory')],
  ['access-invalid-smiv1', ...smiV1('ACCESS read-create STATUS mandatory')],
  ['status-invalid-smiv1', ...smiV1('ACCESS read-only STATUS current')],
  ['trap', ...add('alarm TRAP-TYPE ENTERPRISE acme ::= 7')],
  ['access-table-illegal', 'OF PortEntry MAX-ACCESS not-accessible', 'OF PortEntry MAX-ACCESS read-only'],
  ['access-row-illegal', 'SYNTAX PortEntry MAX-ACCESS not-accessible', 'SYNTAX PortEntry MAX-ACCESS read-only'],
  ['scalar-not-creatable', ...scalar('Integer32', '', 'acme 9', 'read-create')],
  ['table-type', 'OF PortEntry', 'OF Tag'],
  ['sequence-subtype', 'portId Integer32,', 'portId Integer32 (1..9),'],
  ['row-node-subidentifier-one', '{ portTable 1 }', '{ portTable 2 }'],
  ['last-subid-zero', '{ portEntry 1 }', '{ portEntry 0 }'],
  ['parent-scalar', ...scalar('Integer32', '', 'portHits 1')],
  ['parent-notification', '{ acme 0 1 }', '{ portHits 1 }'],
  ['index-element-range-negative', '(1..9)', '(-1..9)'],
  ['index-element-not-accessible', /read-\w+/g, 'not-accessible'],
  ['inetaddress-inetaddresstype', ...inet('InetAddress')],
  ['inetaddresstype-subtyped', ...inet('InetAddressType', ' { ipv4(1) }')],
  ['inetaddress-specific', ...inet('InetAddressIPv4')],
  ['transportaddress-transportaddresstype', ...transport('TransportAddress')],
  ['transportaddresstype-subtyped', ...transport('TransportAddressType', ' { udpIpv4(1) }')],
  ['transportaddress-specific', ...transport('TransportAddressIPv4')],
  ['taddress-tdomain', ...importing('TAddress FROM SNMPv2-TC', object('TAddress'))],
  ['group-member-invalid', 'portHits, ', 'portHits, portId, '],
  ['group-objects-notification', 'portHits, ', 'portHits, portDown, '],
  ['group-notifications-object', '{ portDown }', '{ portDown, portHits }'],
  ['group-object-status', 'current DESCRIPTION "Hits', 'obsolete DESCRIPTION "Hits'],
  ['compliance-member-not-local', /;(.*)portHits, /s, ' ifIndex FROM IF-MIB;$1portHits, ifIndex, '],
  ['conformance-name-unknown', 'ports, events', 'ports, events, ghosts'],
  ['compliance-group-status', 'current DESCRIPTION "G', 'deprecated DESCRIPTION "G'],
  [
    'compliance-object-status',
    /current( DESCRIPTION "Hits.*events \})/s,
    'obsolete$1 OBJECT portHits DESCRIPTION "O."',
  ],
  ['optional-group-exists', ...complying('GROUP ports DESCRIPTION "O."')],
  ['refinement-exists', ...complying('OBJECT portMode DESCRIPTION "O." OBJECT portMode DESCRIPTION "O."')],
  ['refinement-not-listed', ...complying('OBJECT portId DESCRIPTION "O."')],
  ['variation-syntax', ...varying('SYNTAX Integer32')],
  ['variation-writesyntax', ...varying('WRITE-SYNTAX Integer32')],
  ['variation-creation', ...varying('CREATION-REQUIRES { portMode }')],
  ['variation-defval', ...varying('DEFVAL { 1 }')],
  ['variation-access-notification', ...varying('ACCESS read-only')],
];

const codesOf = async (text, options) => (await lint(text, options)).diagnostics.map(({ code }) => code);

test('a clean module has no finding, nor has one whose index just fits', async () => {
  expect([await codesOf(CLEAN), await codesOf(CLEAN.replace('1..8', '1..116'))]).toEqual([[], []]);
});

test('every rule has a case', () => {
  expect(CASES.map(([code]) => `${code}.ts`).sort()).toEqual(readdirSync('src/tools/lint/rules').sort());
});

test.for(CASES)('%s', async ([code, clean, faulty]) => {
  const text = CLEAN.replace(clean, faulty);
  expect(await codesOf(text)).toContain(code);
  expect(await codesOf(text, { ignore: code })).not.toContain(code);
  expect((await translate(text)).diagnostics.filter(({ severity }) => severity === 'info')).toEqual([]);
});

const misleadingCodesOf = async ([clean, faulty], text = CLEAN) =>
  (await codesOf(text.replace(clean, faulty))).filter((code) => code in MISLEADING);

test.for([
  ['Integer32 (-1 | 5..9)', '-1'],
  ['Integer32 (0..255)', "'FF'H"],
  ['RowStatus', 'active'],
  ['INTEGER { on(1) }', '1'],
  ['BITS { a(0), b-c(1) }', '{ a, b-c }'],
  ['BITS { a(0) }', '{}'],
  ['Tag', '"12345678"'],
  ['Tag', "'0102030405060708'h"],
  ['OBJECT IDENTIFIER', 'acme'],
  ['IpAddress', "'C0000201'H"],
])('%s allows the DEFVAL %s', async ([syntax, value]) => {
  expect(await misleadingCodesOf(scalar(syntax, `DEFVAL { ${value} }`))).toEqual([]);
});

test.for([
  ['INTEGER { on(1) }', '0', 'defval-enum'],
  ['BITS { a(0) }', '{ a, b }', 'defval-enum'],
  ['Unsigned32', '-1', 'defval-range'],
  ['Tag', 'none', 'defval-syntax'],
])('%s does not allow the DEFVAL %s', async ([syntax, value, code]) => {
  expect(await misleadingCodesOf(scalar(syntax, `DEFVAL { ${value} }`))).toEqual([code]);
});

test('a plain name for an OID is no clash, and hides none', async () => {
  const alias = 'alias OBJECT IDENTIFIER ::= { acme 9 }';
  const twins = `${alias} ${object('Integer32')} ${object('Integer32').replace('extra', 'twin')}`;
  expect(await misleadingCodesOf(add(`${alias} ${object('Integer32')}`))).toEqual([]);
  expect(await misleadingCodesOf(add(twins))).toEqual(['oid-registered']);
  expect(await misleadingCodesOf(add(twins), CLEAN.replace('enterprises 32473', 'lost 1'))).toEqual(['oid-registered']);
});

test('an address with its type before it is in order', async () => {
  const pair = `${object('InetAddressType', '', 'acme 8').replace('extra', 'kind')} ${object('InetAddress')}`;
  const text = CLEAN.replace(...importing('InetAddressType, InetAddress FROM INET-ADDRESS-MIB', pair));
  expect(await codesOf(text)).toEqual(['group-membership', 'group-membership']);
});

test('the level chooses among the findings, but never hides an error', async () => {
  const text = CLEAN.replace('"Id."', '""').replace(' (1..9)', '').replace('SYNTAX RowStatus', 'SYNTAX Nowhere');
  expect(await codesOf(text, { level: 0, ignore: 'type-unknown' })).toEqual(['type-unknown']);
  expect(await codesOf(text, { level: 2 })).toEqual([
    'index-element-no-range',
    'sequence-type-mismatch',
    'type-unknown',
  ]);
  expect(await codesOf(text)).toContain('empty-description');
});

test('the command and the service lint too', async () => {
  const input = CLEAN.replace('"Id."', '""');
  expect(command(['lint', '-'], { input })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('info: this DESCRIPTION says nothing [empty-description]'),
  });
  expect(command(['lint', '--explain', 'group-membership']).stdout).toContain('RFC 2580');
  expect(command(['lint', '--ignore', 'no-such-code', '-'], { input }).status).toBe(2);
  const api = service();
  expect((await api.post('/v1/lint', input).expect(200)).body.diagnostics).toMatchObject([
    { code: 'empty-description' },
  ]);
  await api.post('/v1/lint', 'No module.').expect(422);
});
