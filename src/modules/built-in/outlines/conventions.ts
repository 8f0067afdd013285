/** Whole outlines of small modules of much used textual conventions. */
import { NON_NEGATIVE, nodes, octets } from './forms.js';
import { type Outline, outline } from './outline.js';

const CONVENTIONS = 'TEXTUAL-CONVENTION FROM SNMPv2-TC';

export const CONVENTION_MODULES: readonly Outline[] = [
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
    ({ identity, convention, scalar, about }) => [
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
];
