/** Whole outlines of the modules that define the SMI. The macros are built into the grammar. */
import { NON_NEGATIVE, nodes, OID, octets } from './forms.js';
import { type Outline, outline } from './outline.js';

const unsigned = (name: string, tag: number): string =>
  `${name} ::= [APPLICATION ${tag}] IMPLICIT INTEGER (0..4294967295)`;
const INTERNET =
  'directory internet 1, mgmt internet 2, experimental internet 3, private internet 4, enterprises private 1';
const COMMON_TYPES = [
  `ObjectName ::= ${OID}`,
  'ObjectSyntax ::= CHOICE { simple SimpleSyntax, application-wide ApplicationSyntax }',
  `IpAddress ::= [APPLICATION 0] IMPLICIT ${octets('4')}`,
  unsigned('TimeTicks', 3),
  'Opaque ::= [APPLICATION 4] IMPLICIT OCTET STRING',
];

export const LANGUAGE: readonly Outline[] = [
  outline('SNMPv2-SMI', 2578, '', ({ about }) => [
    nodes(`org iso 3, dod org 6, internet dod 1, ${INTERNET}, mib-2 mgmt 1, transmission mib-2 10, security internet 5,
      snmpV2 internet 6, snmpDomains snmpV2 1, snmpProxys snmpV2 2, snmpModules snmpV2 3`),
    ...COMMON_TYPES,
    `NotificationName ::= ${OID}`,
    `ExtUTCTime ::= ${octets('11 | 13')}`,
    `SimpleSyntax ::= CHOICE { integer-value Integer32, string-value ${octets('0..65535')}, objectID-value ${OID} }`,
    `ApplicationSyntax ::= CHOICE { ipAddress-value IpAddress, counter-value Counter32, timeticks-value TimeTicks,
  arbitrary-value Opaque, big-counter-value Counter64, unsigned-integer-value Unsigned32 }`,
    'Integer32 ::= INTEGER (-2147483648..2147483647)',
    unsigned('Counter32', 1),
    unsigned('Gauge32', 2),
    unsigned('Unsigned32', 2),
    'Counter64 ::= [APPLICATION 6] IMPLICIT INTEGER (0..18446744073709551615)',
    `zeroDotZero OBJECT-IDENTITY ${about} ::= { 0 0 }`,
  ]),
  outline('SNMPv2-CONF', 2580, '', () => []),
  outline('RFC1155-SMI', 1155, '', () => [
    nodes(`internet iso org(3) dod(6) 1, ${INTERNET}`),
    ...COMMON_TYPES,
    `SimpleSyntax ::= CHOICE { number INTEGER, string OCTET STRING, object ${OID}, empty NULL }`,
    'ApplicationSyntax ::= CHOICE { address NetworkAddress, counter Counter, gauge Gauge, ticks TimeTicks, arbitrary Opaque }',
    'NetworkAddress ::= CHOICE { internet IpAddress }',
    unsigned('Counter', 1),
    unsigned('Gauge', 2),
  ]),
  outline('RFC-1212', 1212, '', () => [
    `IndexSyntax ::= CHOICE { number ${NON_NEGATIVE}, string OCTET STRING, object ${OID}, address NetworkAddress, ipAddress IpAddress }`,
  ]),
  outline('RFC-1215', 1215, '', () => []),
  outline('SNMPv2-TC', 2579, 'TimeTicks FROM SNMPv2-SMI', ({ convention }) => [
    convention('DisplayString', octets('0..255'), '255a'),
    convention('PhysAddress', 'OCTET STRING', '1x:'),
    convention('MacAddress', octets('6'), '1x:'),
    convention('TruthValue', 'INTEGER { true(1), false(2) }'),
    convention('TestAndIncr', NON_NEGATIVE),
    convention('AutonomousType', OID),
    convention('InstancePointer', OID, undefined, 'obsolete'),
    convention('VariablePointer', OID),
    convention('RowPointer', OID),
    convention(
      'RowStatus',
      'INTEGER { active(1), notInService(2), notReady(3), createAndGo(4), createAndWait(5), destroy(6) }',
    ),
    convention('TimeStamp', 'TimeTicks'),
    convention('TimeInterval', NON_NEGATIVE),
    convention('DateAndTime', octets('8 | 11'), '2d-1d-1d,1d:1d:1d.1d,1a1d:1d'),
    convention('StorageType', 'INTEGER { other(1), volatile(2), nonVolatile(3), permanent(4), readOnly(5) }'),
    convention('TDomain', OID),
    convention('TAddress', octets('1..255')),
  ]),
];
