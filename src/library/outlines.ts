/**
 * Outlines of standard modules: each definition's name, OID, syntax, hint and status, and the revision
 * dates, without the RFCs' prose. The macros are built into the grammar.
 */

const described = (rfc: number): string => `DESCRIPTION "See RFC ${rfc}."`;

function outline(
  name: string,
  rfc: number,
  imports: string,
  body: (forms: ReturnType<typeof formsOf>) => string[],
): [string, () => string] {
  const head = [
    `${name} DEFINITIONS ::= BEGIN`,
    `-- An outline of RFC ${rfc}, built into mib2yang.`,
    imports && `IMPORTS ${imports};`,
  ];
  return [name, () => `${[...head, ...body(formsOf(rfc)), 'END'].filter(Boolean).join('\n')}\n`];
}

function formsOf(rfc: number) {
  const about = `STATUS current ${described(rfc)}`;
  return {
    about,
    /** `name parent arc`, separated by commas. */
    nodes: (list: string): string =>
      list
        .split(/,\s*/)
        .map((node) => node.replace(/^(\S+) (.*)$/, '$1 OBJECT IDENTIFIER ::= { $2 }'))
        .join('\n'),
    identity: (name: string, oid: string, ...dates: string[]): string =>
      `${name} MODULE-IDENTITY LAST-UPDATED "${dates[0]}" ORGANIZATION "IETF" CONTACT-INFO "See RFC ${rfc}."
  DESCRIPTION "An outline of the module in RFC ${rfc}: its definitions without their text."
  ${dates.map((date) => `REVISION "${date}" ${described(rfc)}`).join('\n  ')}
  ::= { ${oid} }`,
    convention: (name: string, syntax: string, hint?: string, status = 'current'): string =>
      `${name} ::= TEXTUAL-CONVENTION ${hint ? `DISPLAY-HINT "${hint}" ` : ''}STATUS ${status} ${described(rfc)} SYNTAX ${syntax}`,
    scalar: (name: string, syntax: string, oid: string): string =>
      `${name} OBJECT-TYPE SYNTAX ${syntax} MAX-ACCESS read-only ${about} ::= { ${oid} }`,
  };
}

const octets = (sizes: string): string => `OCTET STRING (SIZE (${sizes}))`;
const unsigned = (name: string, tag: number): string =>
  `${name} ::= [APPLICATION ${tag}] IMPLICIT INTEGER (0..4294967295)`;
const NON_NEGATIVE = 'INTEGER (0..2147483647)';
const OID = 'OBJECT IDENTIFIER';
const CONVENTIONS = 'TEXTUAL-CONVENTION FROM SNMPv2-TC';
const INTERNET =
  'directory internet 1, mgmt internet 2, experimental internet 3, private internet 4, enterprises private 1';
const COMMON_TYPES = [
  `ObjectName ::= ${OID}`,
  'ObjectSyntax ::= CHOICE { simple SimpleSyntax, application-wide ApplicationSyntax }',
  `IpAddress ::= [APPLICATION 0] IMPLICIT ${octets('4')}`,
  unsigned('TimeTicks', 3),
  'Opaque ::= [APPLICATION 4] IMPLICIT OCTET STRING',
];

export const OUTLINES: ReadonlyMap<string, () => string> = new Map([
  outline('SNMPv2-SMI', 2578, '', ({ nodes, about }) => [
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
  outline('RFC1155-SMI', 1155, '', ({ nodes }) => [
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
  outline(
    'INET-ADDRESS-MIB',
    4001,
    `MODULE-IDENTITY, mib-2, Unsigned32 FROM SNMPv2-SMI ${CONVENTIONS}`,
    ({ identity, convention }) => [
      identity('inetAddressMIB', 'mib-2 76', '200502040000Z', '200205090000Z', '200006080000Z'),
      convention('InetAddressType', 'INTEGER { unknown(0), ipv4(1), ipv6(2), ipv4z(3), ipv6z(4), dns(16) }'),
      convention('InetAddress', octets('0..255')),
      convention('InetAddressIPv4', octets('4'), '1d.1d.1d.1d'),
      convention('InetAddressIPv6', octets('16'), '2x:2x:2x:2x:2x:2x:2x:2x'),
      convention('InetAddressIPv4z', octets('8'), '1d.1d.1d.1d%4d'),
      convention('InetAddressIPv6z', octets('20'), '2x:2x:2x:2x:2x:2x:2x:2x%4d'),
      convention('InetAddressDNS', octets('1..255'), '255a'),
      convention('InetAddressPrefixLength', 'Unsigned32 (0..2040)', 'd'),
      convention('InetPortNumber', 'Unsigned32 (0..65535)', 'd'),
      convention('InetAutonomousSystemNumber', 'Unsigned32', 'd'),
      convention(
        'InetScopeType',
        'INTEGER { interfaceLocal(1), linkLocal(2), subnetLocal(3), adminLocal(4), siteLocal(5), organizationLocal(8), global(14) }',
      ),
      convention('InetZoneIndex', 'Unsigned32', 'd'),
      convention('InetVersion', 'INTEGER { unknown(0), ipv4(1), ipv6(2) }'),
    ],
  ),
  outline(
    'SNMP-FRAMEWORK-MIB',
    3411,
    `MODULE-IDENTITY, OBJECT-TYPE, OBJECT-IDENTITY, snmpModules FROM SNMPv2-SMI ${CONVENTIONS} MODULE-COMPLIANCE, OBJECT-GROUP FROM SNMPv2-CONF`,
    ({ identity, convention, nodes, scalar, about }) => [
      identity('snmpFrameworkMIB', 'snmpModules 10', '200210140000Z', '199901190000Z', '199711200000Z'),
      convention('SnmpEngineID', octets('5..32')),
      convention('SnmpSecurityModel', NON_NEGATIVE),
      convention('SnmpMessageProcessingModel', NON_NEGATIVE),
      convention('SnmpSecurityLevel', 'INTEGER { noAuthNoPriv(1), authNoPriv(2), authPriv(3) }'),
      convention('SnmpAdminString', octets('0..255'), '255t'),
      nodes(`snmpFrameworkAdmin snmpFrameworkMIB 1, snmpFrameworkMIBObjects snmpFrameworkMIB 2,
        snmpFrameworkMIBConformance snmpFrameworkMIB 3, snmpEngine snmpFrameworkMIBObjects 1,
        snmpFrameworkMIBCompliances snmpFrameworkMIBConformance 1, snmpFrameworkMIBGroups snmpFrameworkMIBConformance 2`),
      scalar('snmpEngineID', 'SnmpEngineID', 'snmpEngine 1'),
      scalar('snmpEngineBoots', 'INTEGER (1..2147483647)', 'snmpEngine 2'),
      scalar('snmpEngineTime', `${NON_NEGATIVE} UNITS "seconds"`, 'snmpEngine 3'),
      scalar('snmpEngineMaxMessageSize', 'INTEGER (484..2147483647)', 'snmpEngine 4'),
      `snmpAuthProtocols OBJECT-IDENTITY ${about} ::= { snmpFrameworkAdmin 1 }`,
      `snmpPrivProtocols OBJECT-IDENTITY ${about} ::= { snmpFrameworkAdmin 2 }`,
      `snmpFrameworkMIBCompliance MODULE-COMPLIANCE ${about} MODULE MANDATORY-GROUPS { snmpEngineGroup } ::= { snmpFrameworkMIBCompliances 1 }`,
      `snmpEngineGroup OBJECT-GROUP OBJECTS { snmpEngineID, snmpEngineBoots, snmpEngineTime, snmpEngineMaxMessageSize } ${about} ::= { snmpFrameworkMIBGroups 1 }`,
    ],
  ),
  outline(
    'HCNUM-TC',
    2856,
    `MODULE-IDENTITY, mib-2, Counter64 FROM SNMPv2-SMI ${CONVENTIONS}`,
    ({ identity, convention }) => [
      identity('hcnumTC', 'mib-2 78', '200006080000Z'),
      convention('CounterBasedGauge64', 'Counter64'),
      convention('ZeroBasedCounter64', 'Counter64'),
    ],
  ),
  outline('IPV6-TC', 2465, `Integer32 FROM SNMPv2-SMI ${CONVENTIONS}`, ({ convention }) => [
    convention('Ipv6Address', octets('16'), '2x:'),
    convention('Ipv6AddressPrefix', octets('0..16'), '2x:'),
    convention('Ipv6AddressIfIdentifier', octets('0..8'), '2x:'),
    convention('Ipv6IfIndex', 'Integer32 (1..2147483647)', 'd'),
    convention('Ipv6IfIndexOrZero', 'Integer32 (0..2147483647)', 'd'),
  ]),
  outline(
    'PerfHist-TC-MIB',
    3593,
    `MODULE-IDENTITY, Gauge32, mib-2 FROM SNMPv2-SMI ${CONVENTIONS}`,
    ({ identity, convention }) => [
      identity('perfHistTCMIB', 'mib-2 58', '200308130000Z', '199811071100Z'),
      ...['PerfCurrentCount', 'PerfIntervalCount', 'PerfTotalCount'].map((name) => convention(name, 'Gauge32')),
    ],
  ),
]);
