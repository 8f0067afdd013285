/** Partial outlines for routing protocols. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const ROUTING: readonly Outline[] = [
  partial(
    {
      name: 'RIPv2-MIB',
      publication: 1724,
      imports: { 'SNMPv2-SMI': 'IpAddress', 'SNMPv2-TC': 'RowStatus', 'RFC1213-MIB': 'mib-2' },
    },
    ({ identity, convention, table }) => [
      identity('rip2', 'mib-2 23', '9407272253Z'),
      convention('RouteTag', octets('2')),
      table('rip2IfConfTable', 'rip2 3', { index: 'rip2IfConfAddress' }, [
        [1, 'rip2IfConfAddress', 'IpAddress', 'read-only'],
        [8, 'rip2IfConfStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'VRRP-MIB',
      publication: 2787,
      imports: { 'SNMPv2-SMI': 'Counter32 Integer32 IpAddress mib-2', 'SNMPv2-TC': 'RowStatus', 'IF-MIB': 'ifIndex' },
    },
    ({ identity, convention, table }) => [
      identity('vrrpMIB', 'mib-2 68', '200003030000Z'),
      convention('VrId', 'Integer32 (1..255)'),
      nodes('vrrpOperations vrrpMIB 1, vrrpStatistics vrrpMIB 2, vrrpConformance vrrpMIB 3'),
      table('vrrpOperTable', 'vrrpOperations 3', { index: 'ifIndex, vrrpOperVrId' }, [
        [1, 'vrrpOperVrId', 'VrId', 'not-accessible'],
        [7, 'vrrpOperMasterIpAddr', 'IpAddress', 'read-only'],
        [8, 'vrrpOperPrimaryIpAddr', 'IpAddress', 'read-create', { defval: "'00000000'H" }],
        [15, 'vrrpOperRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('vrrpRouterStatsTable', 'vrrpStatistics 4', { augments: 'vrrpOperEntry' }, [
        [1, 'vrrpStatsBecomeMaster', 'Counter32', 'read-only'],
      ]),
      nodes('vrrpNotifications vrrpMIB 0, vrrpMIBCompliances vrrpConformance 1, vrrpMIBGroups vrrpConformance 2'),
    ],
  ),
  partial(
    {
      name: 'IGMP-STD-MIB',
      publication: 2933,
      imports: { 'SNMPv2-SMI': 'mib-2 IpAddress', 'SNMPv2-TC': 'RowStatus', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, table }) => [
      identity('igmpStdMIB', 'mib-2 85', '200009280000Z'),
      nodes('igmpMIBObjects igmpStdMIB 1'),
      table('igmpInterfaceTable', 'igmpMIBObjects 1', { index: 'igmpInterfaceIfIndex' }, [
        [1, 'igmpInterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
        [3, 'igmpInterfaceStatus', 'RowStatus', 'read-create'],
        [5, 'igmpInterfaceQuerier', 'IpAddress', 'read-only'],
      ]),
      table('igmpCacheTable', 'igmpMIBObjects 2', { index: 'igmpCacheAddress, igmpCacheIfIndex' }, [
        [1, 'igmpCacheAddress', 'IpAddress', 'not-accessible'],
        [2, 'igmpCacheIfIndex', 'InterfaceIndex', 'not-accessible'],
        [7, 'igmpCacheStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    { name: 'BFD-TC-STD-MIB', publication: 7330, imports: { 'SNMPv2-SMI': 'mib-2 Unsigned32' } },
    ({ identity, convention }) => [
      identity('bfdTCStdMib', 'mib-2 223', '201408120000Z'),
      convention('BfdSessIndexTC', 'Unsigned32 (1..4294967295)', 'd'),
      convention('BfdIntervalTC', 'Unsigned32 (0..4294967295)', 'd'),
      convention('BfdMultiplierTC', 'Unsigned32 (1..255)', 'd'),
      convention('BfdCtrlDestPortNumberTC', 'Unsigned32 (0..65535)', 'd'),
      convention('BfdCtrlSourcePortNumberTC', 'Unsigned32 (0..65535)', 'd'),
    ],
  ),
  partial(
    {
      name: 'BFD-STD-MIB',
      publication: 7331,
      imports: { 'SNMPv2-SMI': 'mib-2 Unsigned32', 'BFD-TC-STD-MIB': 'BfdSessIndexTC' },
    },
    ({ identity, table }) => [
      identity('bfdMIB', 'mib-2 222', '201408120000Z'),
      nodes('bfdObjects bfdMIB 1'),
      table('bfdSessTable', 'bfdObjects 2', { index: 'bfdSessIndex' }, [
        [1, 'bfdSessIndex', 'BfdSessIndexTC', 'not-accessible'],
        [2, 'bfdSessVersionNumber', 'Unsigned32 (0..7)', 'read-create', { defval: '1' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'ISIS-MIB',
      publication: 4444,
      imports: {
        'SNMPv2-TC': 'RowStatus',
        'SNMPv2-SMI': 'Unsigned32 mib-2',
        'DIFFSERV-MIB': 'IndexInteger',
        'IF-MIB': 'InterfaceIndex',
      },
    },
    ({ identity, convention, scalar, table }) => [
      identity('isisMIB', 'mib-2 138', '200604040000Z'),
      nodes(`isisObjects isisMIB 1, isisSystem isisObjects 1, isisCirc isisObjects 3, isisISAdj isisObjects 6,
        isisNotification isisObjects 10`),
      convention('IsisOSINSAddress', octets('0..20')),
      convention('IsisSystemID', octets('6')),
      convention('IsisLinkStatePDUID', octets('8')),
      convention('IsisAdminState', enumeration('on off')),
      convention('IsisLSPBuffSize', 'Unsigned32 (512..16000)', 'd'),
      convention('IsisLevelState', enumeration('off on waiting overloaded')),
      convention('IsisSupportedProtocol', enumeration('iso8473(129) ipV6(142) ip(204)')),
      convention('IsisDefaultMetric', 'Unsigned32 (0..63)', 'd'),
      convention('IsisWideMetric', 'Unsigned32 (0..16777215)', 'd'),
      convention('IsisFullMetric', 'Unsigned32', 'd'),
      convention('IsisMetricType', enumeration('internal external')),
      convention('IsisMetricStyle', enumeration('narrow wide both')),
      convention('IsisISLevel', enumeration('area domain')),
      convention('IsisLevel', enumeration('level1 level2 level1and2')),
      convention('IsisPDUHeader', octets('0..64')),
      convention('IsisCircuitID', octets('0 | 7')),
      convention('IsisISPriority', 'Unsigned32 (0..127)', 'd'),
      convention('IsisUnsigned16TC', 'Unsigned32 (0..65535)', 'd'),
      convention('IsisUnsigned8TC', 'Unsigned32 (0..255)', 'd'),
      table('isisManAreaAddrTable', 'isisSystem 2', { index: 'isisManAreaAddr' }, [
        [1, 'isisManAreaAddr', 'IsisOSINSAddress', 'not-accessible'],
        [2, 'isisManAreaAddrExistState', 'RowStatus', 'read-create'],
      ]),
      table('isisCircTable', 'isisCirc 2', { index: 'isisCircIndex' }, [
        [1, 'isisCircIndex', 'IndexInteger', 'not-accessible'],
        [2, 'isisCircIfIndex', 'InterfaceIndex', 'read-create'],
      ]),
      table('isisISAdjTable', 'isisISAdj 1', { index: 'isisCircIndex, isisISAdjIndex' }, [
        [1, 'isisISAdjIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'isisISAdjState', enumeration('down initializing up failed'), 'read-only'],
      ]),
      nodes('isisNotificationEntry isisNotification 1'),
      scalar('isisPduLspId', 'IsisLinkStatePDUID', 'isisNotificationEntry 3', 'accessible-for-notify'),
    ],
  ),
  partial(
    { name: 'OSPF-TRAP-MIB', publication: 4750, imports: { 'SNMPv2-SMI': 'IpAddress', 'OSPF-MIB': 'ospf' } },
    ({ identity, scalar }) => [
      identity('ospfTrap', 'ospf 16', '200611100000Z', '199501201225Z'),
      nodes('ospfTrapControl ospfTrap 1'),
      scalar(
        'ospfConfigErrorType',
        enumeration(`badVersion areaMismatch unknownNbmaNbr unknownVirtualNbr authTypeMismatch authFailure
          netMaskMismatch helloIntervalMismatch deadIntervalMismatch optionMismatch mtuMismatch duplicateRouterId
          noError`),
        'ospfTrapControl 2',
      ),
      scalar('ospfPacketType', enumeration('hello dbDescript lsReq lsUpdate lsAck nullPacket'), 'ospfTrapControl 3'),
      scalar('ospfPacketSrc', 'IpAddress', 'ospfTrapControl 4'),
    ],
  ),
  partial(
    {
      name: 'OSPFV3-MIB',
      publication: 5643,
      imports: { 'SNMPv2-SMI': 'mib-2 Integer32 Unsigned32', 'SNMPv2-TC': 'RowStatus', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, convention, table }) => [
      identity('ospfv3MIB', 'mib-2 191', '200908130000Z'),
      convention('Ospfv3UpToRefreshIntervalTC', 'Unsigned32 (1..1800)', 'd'),
      convention('Ospfv3DeadIntervalRangeTC', 'Unsigned32 (1..65535)', 'd'),
      convention('Ospfv3RouterIdTC', 'Unsigned32 (1..4294967295)', 'd'),
      convention('Ospfv3LsIdTC', 'Unsigned32 (1..4294967295)', 'd'),
      convention('Ospfv3AreaIdTC', 'Unsigned32 (0..4294967295)', 'd'),
      convention('Ospfv3IfInstIdTC', 'Unsigned32 (0..255)', 'd'),
      convention('Ospfv3LsaSequenceTC', 'Integer32', 'd'),
      convention('Ospfv3LsaAgeTC', 'Unsigned32 (0..3600 | 32768..36368)', 'd'),
      nodes('ospfv3Objects ospfv3MIB 1'),
      table('ospfv3AreaTable', 'ospfv3Objects 2', { index: 'ospfv3AreaId' }, [
        [1, 'ospfv3AreaId', 'Ospfv3AreaIdTC', 'not-accessible'],
        [9, 'ospfv3AreaRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('ospfv3IfTable', 'ospfv3Objects 7', { index: 'ospfv3IfIndex, ospfv3IfInstId' }, [
        [1, 'ospfv3IfIndex', 'InterfaceIndex', 'not-accessible'],
        [2, 'ospfv3IfInstId', 'Ospfv3IfInstIdTC', 'not-accessible'],
        [3, 'ospfv3IfAreaId', 'Ospfv3AreaIdTC', 'read-create', { defval: '0' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'VRRPV3-MIB',
      publication: 6527,
      imports: {
        'SNMPv2-SMI': 'Integer32 mib-2',
        'SNMPv2-TC': 'RowStatus',
        'IF-MIB': 'ifIndex',
        'INET-ADDRESS-MIB': 'InetAddressType InetAddress',
      },
    },
    ({ identity, convention, table }) => [
      identity('vrrpv3MIB', 'mib-2 207', '201202130000Z', '201202120000Z'),
      convention('Vrrpv3VrIdTC', 'Integer32 (1..255)', 'd'),
      nodes('vrrpv3Objects vrrpv3MIB 1, vrrpv3Operations vrrpv3Objects 1'),
      table(
        'vrrpv3OperationsTable',
        'vrrpv3Operations 1',
        { index: 'ifIndex, vrrpv3OperationsVrId, vrrpv3OperationsInetAddrType' },
        [
          [1, 'vrrpv3OperationsVrId', 'Vrrpv3VrIdTC', 'not-accessible'],
          [2, 'vrrpv3OperationsInetAddrType', 'InetAddressType', 'not-accessible'],
          [4, 'vrrpv3OperationsPrimaryIpAddr', 'InetAddress', 'read-create'],
        ],
      ),
      table(
        'vrrpv3AssociatedIpAddrTable',
        'vrrpv3Operations 2',
        { index: 'ifIndex, vrrpv3OperationsVrId, vrrpv3OperationsInetAddrType, vrrpv3AssociatedIpAddrAddress' },
        [
          [1, 'vrrpv3AssociatedIpAddrAddress', 'InetAddress (SIZE (0 | 4 | 16))', 'not-accessible'],
          [2, 'vrrpv3AssociatedIpAddrRowStatus', 'RowStatus', 'read-create'],
        ],
      ),
    ],
  ),
  partial({ name: 'RFC1253-MIB', publication: 1253, isSmiv1: true, imports: { 'RFC1155-SMI': 'IpAddress' } }, () => [
    'AreaID ::= IpAddress',
    'RouterID ::= IpAddress',
    'Metric ::= INTEGER (1..65535)',
    'BigMetric ::= INTEGER (1..16777215)',
    `TruthValue ::= ${enumeration('true false')}`,
    `Status ::= ${enumeration('enabled disabled')}`,
    `Validation ::= ${enumeration('valid invalid')}`,
    'HelloRange ::= INTEGER (1..65535)',
    'UpToMaxAge ::= INTEGER (1..3600)',
    'InterfaceIndex ::= INTEGER',
    'DesignatedRouterPriority ::= INTEGER (0..255)',
    'TOSType ::= INTEGER (0..31)',
  ]),
  partial(
    { name: 'RFC1389-MIB', publication: 1389, isSmiv1: true, imports: { 'RFC1155-SMI': 'IpAddress' } },
    ({ table }) => [
      nodes('mgmt iso org(3) dod(6) internet(1) mgmt(2), mib-2 mgmt 1, rip2 mib-2 23'),
      table('rip2IfConfTable', 'rip2 3', { index: 'rip2IfConfAddress' }, [
        [1, 'rip2IfConfAddress', 'IpAddress', 'read-only'],
        [4, 'rip2IfConfAuthKey', octets('0..16'), 'read-write'],
      ]),
    ],
  ),
];
