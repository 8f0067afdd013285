/** Partial outlines for an SNMP agent's own configuration. */
import { enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const SNMP: readonly Outline[] = [
  partial(
    {
      name: 'SNMP-TARGET-MIB',
      publication: 3413,
      imports: {
        'SNMPv2-SMI': 'snmpModules',
        'SNMPv2-TC': 'TAddress RowStatus',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
      },
    },
    ({ identity, convention, table }) => [
      identity('snmpTargetMIB', 'snmpModules 12', '200210140000Z', '199808040000Z', '199707140000Z'),
      nodes('snmpTargetObjects snmpTargetMIB 1'),
      convention('SnmpTagValue', octets('0..255'), '255t'),
      convention('SnmpTagList', octets('0..255'), '255t'),
      table('snmpTargetAddrTable', 'snmpTargetObjects 2', { index: 'IMPLIED snmpTargetAddrName' }, [
        [1, 'snmpTargetAddrName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [3, 'snmpTargetAddrTAddress', 'TAddress', 'read-create'],
        [9, 'snmpTargetAddrRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('snmpTargetParamsTable', 'snmpTargetObjects 3', { index: 'IMPLIED snmpTargetParamsName' }, [
        [1, 'snmpTargetParamsName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [7, 'snmpTargetParamsRowStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'SNMP-NOTIFICATION-MIB',
      publication: 3413,
      imports: {
        'SNMPv2-SMI': 'snmpModules',
        'SNMPv2-TC': 'RowStatus',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
        'SNMP-TARGET-MIB': 'snmpTargetParamsName',
      },
    },
    ({ identity, table }) => [
      identity('snmpNotificationMIB', 'snmpModules 13', '200210140000Z', '199808040000Z', '199707140000Z'),
      nodes('snmpNotifyObjects snmpNotificationMIB 1'),
      table('snmpNotifyTable', 'snmpNotifyObjects 1', { index: 'IMPLIED snmpNotifyName' }, [
        [1, 'snmpNotifyName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [5, 'snmpNotifyRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('snmpNotifyFilterProfileTable', 'snmpNotifyObjects 2', { index: 'IMPLIED snmpTargetParamsName' }, [
        [1, 'snmpNotifyFilterProfileName', 'SnmpAdminString (SIZE (1..32))', 'read-create'],
      ]),
      table(
        'snmpNotifyFilterTable',
        'snmpNotifyObjects 3',
        { index: 'snmpNotifyFilterProfileName, IMPLIED snmpNotifyFilterSubtree' },
        [
          [1, 'snmpNotifyFilterSubtree', OID, 'not-accessible'],
          [5, 'snmpNotifyFilterRowStatus', 'RowStatus', 'read-create'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'SNMP-USER-BASED-SM-MIB',
      publication: 3414,
      imports: {
        'SNMPv2-SMI': 'snmpModules',
        'SNMPv2-TC': 'RowStatus',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString SnmpEngineID snmpAuthProtocols snmpPrivProtocols',
      },
    },
    ({ identity, objectIdentity, convention, table }) => [
      identity('snmpUsmMIB', 'snmpModules 15', '200210160000Z', '199901200000Z', '199711200000Z'),
      nodes('usmMIBObjects snmpUsmMIB 1'),
      objectIdentity('usmNoAuthProtocol', 'snmpAuthProtocols 1'),
      objectIdentity('usmNoPrivProtocol', 'snmpPrivProtocols 1'),
      convention('KeyChange', 'OCTET STRING'),
      nodes('usmUser usmMIBObjects 2'),
      table('usmUserTable', 'usmUser 2', { index: 'usmUserEngineID, usmUserName' }, [
        [1, 'usmUserEngineID', 'SnmpEngineID', 'not-accessible'],
        [2, 'usmUserName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [13, 'usmUserStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'SNMP-VIEW-BASED-ACM-MIB',
      publication: 3415,
      imports: {
        'SNMPv2-SMI': 'snmpModules',
        'SNMPv2-TC': 'RowStatus',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString SnmpSecurityLevel SnmpSecurityModel',
      },
    },
    ({ identity, table }) => [
      identity('snmpVacmMIB', 'snmpModules 16', '200210160000Z', '199901200000Z', '199711200000Z'),
      nodes('vacmMIBObjects snmpVacmMIB 1, vacmMIBViews vacmMIBObjects 5'),
      table('vacmSecurityToGroupTable', 'vacmMIBObjects 2', { index: 'vacmSecurityModel, vacmSecurityName' }, [
        [1, 'vacmSecurityModel', 'SnmpSecurityModel (1..2147483647)', 'not-accessible'],
        [2, 'vacmSecurityName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [3, 'vacmGroupName', 'SnmpAdminString (SIZE (1..32))', 'read-create'],
      ]),
      table(
        'vacmAccessTable',
        'vacmMIBObjects 4',
        { index: 'vacmGroupName, vacmAccessContextPrefix, vacmAccessSecurityModel, vacmAccessSecurityLevel' },
        [
          [1, 'vacmAccessContextPrefix', 'SnmpAdminString (SIZE (0..32))', 'not-accessible'],
          [2, 'vacmAccessSecurityModel', 'SnmpSecurityModel', 'not-accessible'],
          [3, 'vacmAccessSecurityLevel', 'SnmpSecurityLevel', 'not-accessible'],
          [9, 'vacmAccessStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table(
        'vacmViewTreeFamilyTable',
        'vacmMIBViews 2',
        { index: 'vacmViewTreeFamilyViewName, vacmViewTreeFamilySubtree' },
        [
          [1, 'vacmViewTreeFamilyViewName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
          [2, 'vacmViewTreeFamilySubtree', OID, 'not-accessible'],
          [6, 'vacmViewTreeFamilyStatus', 'RowStatus', 'read-create'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'SNMP-COMMUNITY-MIB',
      publication: 3584,
      imports: {
        'SNMPv2-SMI': 'snmpModules',
        'SNMPv2-TC': 'RowStatus',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
        'SNMP-TARGET-MIB': 'snmpTargetAddrEntry',
      },
    },
    ({ identity, table }) => [
      identity('snmpCommunityMIB', 'snmpModules 18', '200308060000Z', '200003060000Z'),
      nodes('snmpCommunityMIBObjects snmpCommunityMIB 1'),
      table('snmpCommunityTable', 'snmpCommunityMIBObjects 1', { index: 'IMPLIED snmpCommunityIndex' }, [
        [1, 'snmpCommunityIndex', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [8, 'snmpCommunityStatus', 'RowStatus', 'read-create'],
      ]),
      table('snmpTargetAddrExtTable', 'snmpCommunityMIBObjects 2', { augments: 'snmpTargetAddrEntry' }, [
        [1, 'snmpTargetAddrTMask', octets('0..255'), 'read-create', { defval: "''H" }],
      ]),
    ],
  ),
  partial(
    { name: 'TRANSPORT-ADDRESS-MIB', publication: 3419, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('transportAddressMIB', 'mib-2 100', '200211010000Z'),
      convention('TransportDomain', OID),
      convention(
        'TransportAddressType',
        enumeration(`unknown(0) udpIpv4 udpIpv6 udpIpv4z udpIpv6z tcpIpv4 tcpIpv6 tcpIpv4z tcpIpv6z sctpIpv4 sctpIpv6
        sctpIpv4z sctpIpv6z local udpDns tcpDns sctpDns`),
      ),
      convention('TransportAddress', octets('0..255')),
      convention('TransportAddressIPv4', octets('6'), '1d.1d.1d.1d:2d'),
      convention('TransportAddressIPv6', octets('18'), '0a[2x:2x:2x:2x:2x:2x:2x:2x]0a:2d'),
      convention('TransportAddressIPv4z', octets('10'), '1d.1d.1d.1d%4d:2d'),
      convention('TransportAddressIPv6z', octets('22'), '0a[2x:2x:2x:2x:2x:2x:2x:2x%4d]0a:2d'),
      convention('TransportAddressLocal', octets('1..255'), '1a'),
      convention('TransportAddressDns', octets('1..255'), '1a'),
    ],
  ),
  partial(
    { name: 'SNMPv2-TM', publication: 3417, imports: { 'SNMPv2-SMI': 'snmpModules snmpDomains snmpProxys' } },
    ({ identity, objectIdentity, convention }) => [
      identity('snmpv2tm', 'snmpModules 19', '200210160000Z', '199601010000Z', '199304010000Z'),
      objectIdentity('snmpUDPDomain', 'snmpDomains 1'),
      convention('SnmpUDPAddress', octets('6'), '1d.1d.1d.1d/2d'),
      objectIdentity('snmpCLNSDomain', 'snmpDomains 2'),
      objectIdentity('snmpCONSDomain', 'snmpDomains 3'),
      convention('SnmpOSIAddress', octets('1 | 4..85'), '*1x:/1x:'),
      objectIdentity('snmpDDPDomain', 'snmpDomains 4'),
      convention('SnmpNBPAddress', octets('3..99')),
      objectIdentity('snmpIPXDomain', 'snmpDomains 5'),
      convention('SnmpIPXAddress', octets('12'), '4x.1x:1x:1x:1x:1x:1x.2d'),
      nodes('rfc1157Proxy snmpProxys 1'),
      objectIdentity('rfc1157Domain', 'rfc1157Proxy 1', 'deprecated'),
    ],
  ),
  partial(
    {
      name: 'SNMPv2-PARTY-MIB',
      publication: 1447,
      imports: { 'SNMPv2-SMI': 'snmpModules', 'SNMPv2-TC': 'TruthValue' },
    },
    ({ identity, convention, table }) => [
      identity('partyMIB', 'snmpModules 3', '9304010000Z'),
      convention('Context', OID),
      nodes('partyMIBObjects partyMIB 2, snmpContexts partyMIBObjects 2'),
      table('contextTable', 'snmpContexts 1', { index: 'IMPLIED contextIdentity' }, [
        [1, 'contextIdentity', 'Context', 'not-accessible'],
        [3, 'contextLocal', 'TruthValue', 'read-create', { defval: 'true' }],
      ]),
    ],
  ),
];
