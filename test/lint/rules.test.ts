import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lint, translate } from '../../src/index.ts';
import { service } from '../support/http.ts';
import { command } from '../support/processes.ts';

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
];

const codesOf = async (text, options) => (await lint(text, options)).diagnostics.map(({ code }) => code);

test('a clean module has no finding, nor has one whose index just fits', async () => {
  expect([await codesOf(CLEAN), await codesOf(CLEAN.replace('1..8', '1..116'))]).toEqual([[], []]);
});

test('every rule has a case', () => {
  expect(CASES.map(([code]) => `${code}.ts`).sort()).toEqual(readdirSync('src/lint/rules').sort());
});

test.for(CASES)('%s', async ([code, clean, faulty]) => {
  const text = CLEAN.replace(clean, faulty);
  expect(await codesOf(text)).toContain(code);
  expect(await codesOf(text, { ignore: code })).not.toContain(code);
  expect((await translate(text)).diagnostics.filter(({ severity }) => severity === 'info')).toEqual([]);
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
