import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const BGP4_MIB: Outline = whole(
  { name: 'BGP4-MIB', publication: 4273, imports: { 'SNMPv2-SMI': 'IpAddress Integer32 Counter32 Gauge32 mib-2' } },
  ({ identity, scalar, table, notification, group, notificationGroup, compliance }) => [
    identity('bgp', 'mib-2 15', '200601110000Z', '199405050000Z', '199110261839Z'),
    scalar('bgpVersion', octets('1..255'), 'bgp 1'),
    scalar('bgpLocalAs', 'Integer32 (0..65535)', 'bgp 2'),
    table('bgpPeerTable', 'bgp 3', { index: 'bgpPeerRemoteAddr' }, [
      [1, 'bgpPeerIdentifier', 'IpAddress', 'read-only'],
      [2, 'bgpPeerState', enumeration('idle connect active opensent openconfirm established'), 'read-only'],
      [3, 'bgpPeerAdminStatus', enumeration('stop start'), 'read-write'],
      [4, 'bgpPeerNegotiatedVersion', 'Integer32', 'read-only'],
      [5, 'bgpPeerLocalAddr', 'IpAddress', 'read-only'],
      [6, 'bgpPeerLocalPort', 'Integer32 (0..65535)', 'read-only'],
      [7, 'bgpPeerRemoteAddr', 'IpAddress', 'read-only'],
      [8, 'bgpPeerRemotePort', 'Integer32 (0..65535)', 'read-only'],
      [9, 'bgpPeerRemoteAs', 'Integer32 (0..65535)', 'read-only'],
      [10, 'bgpPeerInUpdates', 'Counter32', 'read-only'],
      [11, 'bgpPeerOutUpdates', 'Counter32', 'read-only'],
      [12, 'bgpPeerInTotalMessages', 'Counter32', 'read-only'],
      [13, 'bgpPeerOutTotalMessages', 'Counter32', 'read-only'],
      [14, 'bgpPeerLastError', octets('2'), 'read-only'],
      [15, 'bgpPeerFsmEstablishedTransitions', 'Counter32', 'read-only'],
      [16, 'bgpPeerFsmEstablishedTime', 'Gauge32', 'read-only', { units: 'seconds' }],
      [17, 'bgpPeerConnectRetryInterval', 'Integer32 (1..65535)', 'read-write', { units: 'seconds' }],
      [18, 'bgpPeerHoldTime', 'Integer32 (0 | 3..65535)', 'read-only', { units: 'seconds' }],
      [19, 'bgpPeerKeepAlive', 'Integer32 (0 | 1..21845)', 'read-only', { units: 'seconds' }],
      [20, 'bgpPeerHoldTimeConfigured', 'Integer32 (0 | 3..65535)', 'read-write', { units: 'seconds' }],
      [21, 'bgpPeerKeepAliveConfigured', 'Integer32 (0 | 1..21845)', 'read-write', { units: 'seconds' }],
      [22, 'bgpPeerMinASOriginationInterval', 'Integer32 (1..65535)', 'read-write', { units: 'seconds' }],
      [23, 'bgpPeerMinRouteAdvertisementInterval', 'Integer32 (1..65535)', 'read-write', { units: 'seconds' }],
      [24, 'bgpPeerInUpdateElapsedTime', 'Gauge32', 'read-only', { units: 'seconds' }],
    ]),
    scalar('bgpIdentifier', 'IpAddress', 'bgp 4'),
    table(
      'bgpRcvdPathAttrTable',
      'bgp 5',
      { index: 'bgpPathAttrDestNetwork, bgpPathAttrPeer', status: 'obsolete', name: 'bgpPathAttrEntry' },
      [
        [1, 'bgpPathAttrPeer', 'IpAddress', 'read-only'],
        [2, 'bgpPathAttrDestNetwork', 'IpAddress', 'read-only'],
        [3, 'bgpPathAttrOrigin', enumeration('igp egp incomplete'), 'read-only'],
        [4, 'bgpPathAttrASPath', octets('2..255'), 'read-only'],
        [5, 'bgpPathAttrNextHop', 'IpAddress', 'read-only'],
        [6, 'bgpPathAttrInterASMetric', 'Integer32', 'read-only'],
      ],
    ),
    table(
      'bgp4PathAttrTable',
      'bgp 6',
      { index: 'bgp4PathAttrIpAddrPrefix, bgp4PathAttrIpAddrPrefixLen, bgp4PathAttrPeer' },
      [
        [1, 'bgp4PathAttrPeer', 'IpAddress', 'read-only'],
        [2, 'bgp4PathAttrIpAddrPrefixLen', 'Integer32 (0..32)', 'read-only'],
        [3, 'bgp4PathAttrIpAddrPrefix', 'IpAddress', 'read-only'],
        [4, 'bgp4PathAttrOrigin', enumeration('igp egp incomplete'), 'read-only'],
        [5, 'bgp4PathAttrASPathSegment', octets('2..255'), 'read-only'],
        [6, 'bgp4PathAttrNextHop', 'IpAddress', 'read-only'],
        [7, 'bgp4PathAttrMultiExitDisc', 'Integer32 (-1..2147483647)', 'read-only'],
        [8, 'bgp4PathAttrLocalPref', 'Integer32 (-1..2147483647)', 'read-only'],
        [
          9,
          'bgp4PathAttrAtomicAggregate',
          enumeration('lessSpecificRouteNotSelected lessSpecificRouteSelected'),
          'read-only',
        ],
        [10, 'bgp4PathAttrAggregatorAS', 'Integer32 (0..65535)', 'read-only'],
        [11, 'bgp4PathAttrAggregatorAddr', 'IpAddress', 'read-only'],
        [12, 'bgp4PathAttrCalcLocalPref', 'Integer32 (-1..2147483647)', 'read-only'],
        [13, 'bgp4PathAttrBest', enumeration('false true'), 'read-only'],
        [14, 'bgp4PathAttrUnknown', octets('0..255'), 'read-only'],
      ],
    ),
    nodes('bgpNotification bgp 0'),
    notification('bgpEstablishedNotification', 'bgpNotification 1', 'bgpPeerRemoteAddr bgpPeerLastError bgpPeerState'),
    notification(
      'bgpBackwardTransNotification',
      'bgpNotification 2',
      'bgpPeerRemoteAddr bgpPeerLastError bgpPeerState',
    ),
    nodes('bgpTraps bgp 7'),
    notification('bgpEstablished', 'bgpTraps 1', 'bgpPeerLastError bgpPeerState', 'deprecated'),
    notification('bgpBackwardTransition', 'bgpTraps 2', 'bgpPeerLastError bgpPeerState', 'deprecated'),
    nodes('bgp4MIBConformance bgp 8, bgp4MIBCompliances bgp4MIBConformance 1, bgp4MIBGroups bgp4MIBConformance 2'),
    compliance('bgp4MIBCompliance', 'bgp4MIBCompliances 1', [
      'MODULE MANDATORY-GROUPS { bgp4MIBGlobalsGroup, bgp4MIBPeerGroup, bgp4MIBPathAttrGroup }',
      'GROUP bgp4MIBNotificationGroup',
    ]),
    compliance(
      'bgp4MIBDeprecatedCompliances',
      'bgp4MIBCompliances 2',
      ['MODULE', 'GROUP bgp4MIBTrapGroup'],
      'deprecated',
    ),
    compliance(
      'bgp4MIBObsoleteCompliances',
      'bgp4MIBCompliances 3',
      ['MODULE', 'GROUP bgpRcvdPathAttrGroup'],
      'obsolete',
    ),
    group('bgp4MIBGlobalsGroup', 'bgp4MIBGroups 1', 'bgpVersion bgpLocalAs bgpIdentifier'),
    group(
      'bgp4MIBPeerGroup',
      'bgp4MIBGroups 2',
      `bgpPeerIdentifier bgpPeerState bgpPeerAdminStatus bgpPeerNegotiatedVersion bgpPeerLocalAddr
        bgpPeerLocalPort bgpPeerRemoteAddr bgpPeerRemotePort bgpPeerRemoteAs bgpPeerInUpdates bgpPeerOutUpdates
        bgpPeerInTotalMessages bgpPeerOutTotalMessages bgpPeerLastError bgpPeerFsmEstablishedTransitions
        bgpPeerFsmEstablishedTime bgpPeerConnectRetryInterval bgpPeerHoldTime bgpPeerKeepAlive
        bgpPeerHoldTimeConfigured bgpPeerKeepAliveConfigured bgpPeerMinASOriginationInterval
        bgpPeerMinRouteAdvertisementInterval bgpPeerInUpdateElapsedTime`,
    ),
    group(
      'bgpRcvdPathAttrGroup',
      'bgp4MIBGroups 3',
      `bgpPathAttrPeer bgpPathAttrDestNetwork bgpPathAttrOrigin bgpPathAttrASPath bgpPathAttrNextHop
        bgpPathAttrInterASMetric`,
      'obsolete',
    ),
    group(
      'bgp4MIBPathAttrGroup',
      'bgp4MIBGroups 4',
      `bgp4PathAttrPeer bgp4PathAttrIpAddrPrefixLen bgp4PathAttrIpAddrPrefix bgp4PathAttrOrigin
        bgp4PathAttrASPathSegment bgp4PathAttrNextHop bgp4PathAttrMultiExitDisc bgp4PathAttrLocalPref
        bgp4PathAttrAtomicAggregate bgp4PathAttrAggregatorAS bgp4PathAttrAggregatorAddr bgp4PathAttrCalcLocalPref
        bgp4PathAttrBest bgp4PathAttrUnknown`,
    ),
    notificationGroup('bgp4MIBTrapGroup', 'bgp4MIBGroups 5', 'bgpEstablished bgpBackwardTransition', 'deprecated'),
    notificationGroup(
      'bgp4MIBNotificationGroup',
      'bgp4MIBGroups 6',
      'bgpEstablishedNotification bgpBackwardTransNotification',
    ),
  ],
);
