/** Partial outlines for routing protocols. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const ROUTING: readonly Outline[] = [
  partial(
    {
      name: 'OSPF-MIB',
      publication: 4750,
      imports: {
        'SNMPv2-SMI': 'Integer32 IpAddress mib-2',
        'SNMPv2-TC': 'RowStatus',
        'IF-MIB': 'InterfaceIndexOrZero',
      },
    },
    ({ identity, convention, scalar, table }) => [
      identity('ospf', 'mib-2 14', '200611100000Z', '199501201225Z'),
      convention('AreaID', 'IpAddress'),
      convention('RouterID', 'IpAddress'),
      convention('Metric', 'Integer32 (0..65535)', 'd-0'),
      convention('BigMetric', 'Integer32 (0..16777215)', 'd-0'),
      convention('Status', enumeration('enabled disabled')),
      convention('PositiveInteger', 'Integer32 (0..2147483647)', 'd-0'),
      convention('HelloRange', 'Integer32 (1..65535)', 'd-0'),
      convention('UpToMaxAge', 'Integer32 (0..3600)', 'd-0'),
      convention('DesignatedRouterPriority', 'Integer32 (0..255)', 'd-0'),
      convention('TOSType', 'Integer32 (0..30)', 'd-0'),
      convention('OspfAuthenticationType', enumeration('none(0) simplePassword md5')),
      nodes('ospfGeneralGroup ospf 1'),
      scalar('ospfRouterId', 'RouterID', 'ospfGeneralGroup 1', 'read-write'),
      table('ospfAreaTable', 'ospf 2', { index: 'ospfAreaId' }, [
        [1, 'ospfAreaId', 'AreaID', 'read-only'],
        [10, 'ospfAreaStatus', 'RowStatus', 'read-create'],
      ]),
      table('ospfLsdbTable', 'ospf 4', { index: 'ospfLsdbAreaId, ospfLsdbType, ospfLsdbLsid, ospfLsdbRouterId' }, [
        [1, 'ospfLsdbAreaId', 'AreaID', 'read-only'],
        [
          2,
          'ospfLsdbType',
          enumeration(`routerLink networkLink summaryLink asSummaryLink asExternalLink multicastLink
            nssaExternalLink areaOpaqueLink(10)`),
          'read-only',
        ],
        [3, 'ospfLsdbLsid', 'IpAddress', 'read-only'],
        [4, 'ospfLsdbRouterId', 'RouterID', 'read-only'],
      ]),
      table('ospfIfTable', 'ospf 7', { index: 'ospfIfIpAddress, ospfAddressLessIf' }, [
        [1, 'ospfIfIpAddress', 'IpAddress', 'read-only'],
        [2, 'ospfAddressLessIf', 'InterfaceIndexOrZero', 'read-only'],
        [17, 'ospfIfStatus', 'RowStatus', 'read-create'],
      ]),
      table('ospfVirtIfTable', 'ospf 9', { index: 'ospfVirtIfAreaId, ospfVirtIfNeighbor' }, [
        [1, 'ospfVirtIfAreaId', 'AreaID', 'read-only'],
        [2, 'ospfVirtIfNeighbor', 'RouterID', 'read-only'],
        [10, 'ospfVirtIfStatus', 'RowStatus', 'read-create'],
      ]),
      table('ospfNbrTable', 'ospf 10', { index: 'ospfNbrIpAddr, ospfNbrAddressLessIndex' }, [
        [1, 'ospfNbrIpAddr', 'IpAddress', 'read-only'],
        [2, 'ospfNbrAddressLessIndex', 'InterfaceIndexOrZero', 'read-only'],
        [9, 'ospfNbmaNbrStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    { name: 'BGP4-MIB', publication: 4273, imports: { 'SNMPv2-SMI': 'IpAddress mib-2' } },
    ({ identity, table }) => [
      identity('bgp', 'mib-2 15', '200601110000Z', '199405050000Z', '199110261839Z'),
      table('bgpPeerTable', 'bgp 3', { index: 'bgpPeerRemoteAddr' }, [
        [2, 'bgpPeerState', enumeration('idle connect active opensent openconfirm established'), 'read-only'],
        [3, 'bgpPeerAdminStatus', enumeration('stop start'), 'read-write'],
        [7, 'bgpPeerRemoteAddr', 'IpAddress', 'read-only'],
        [14, 'bgpPeerLastError', octets('2'), 'read-only'],
      ]),
    ],
  ),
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
      nodes(`vrrpOperations vrrpMIB 1, vrrpStatistics vrrpMIB 2, vrrpConformance vrrpMIB 3,
        vrrpNotifications vrrpMIB 0, vrrpMIBCompliances vrrpConformance 1,
        vrrpMIBGroups vrrpConformance 2`),
      table('vrrpOperTable', 'vrrpOperations 3', { index: 'ifIndex, vrrpOperVrId' }, [
        [1, 'vrrpOperVrId', 'VrId', 'not-accessible'],
        [7, 'vrrpOperMasterIpAddr', 'IpAddress', 'read-only'],
        [15, 'vrrpOperRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('vrrpRouterStatsTable', 'vrrpStatistics 4', { augments: 'vrrpOperEntry' }, [
        [1, 'vrrpStatsBecomeMaster', 'Counter32', 'read-only'],
      ]),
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
];
