import { enumeration, nodes, OID } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const IP_FORWARD_MIB: Outline = whole(
  {
    name: 'IP-FORWARD-MIB',
    publication: 4292,
    imports: {
      'SNMPv2-SMI': 'IpAddress Integer32 Gauge32 Counter32',
      'SNMPv2-TC': 'RowStatus',
      'IF-MIB': 'InterfaceIndexOrZero',
      'IP-MIB': 'ip',
      'IANA-RTPROTO-MIB': 'IANAipRouteProtocol',
      'INET-ADDRESS-MIB': 'InetAddress InetAddressType InetAddressPrefixLength InetAutonomousSystemNumber',
    },
  },
  ({ identity, scalar, table, group, compliance }) => [
    identity('ipForward', 'ip 24', '200602010000Z', '199609190000Z', '199207022156Z'),
    scalar('inetCidrRouteNumber', 'Gauge32', 'ipForward 6'),
    scalar('inetCidrRouteDiscards', 'Counter32', 'ipForward 8'),
    table(
      'inetCidrRouteTable',
      'ipForward 7',
      {
        index: `inetCidrRouteDestType, inetCidrRouteDest, inetCidrRoutePfxLen, inetCidrRoutePolicy,
          inetCidrRouteNextHopType, inetCidrRouteNextHop`,
      },
      [
        [1, 'inetCidrRouteDestType', 'InetAddressType', 'not-accessible'],
        [2, 'inetCidrRouteDest', 'InetAddress', 'not-accessible'],
        [3, 'inetCidrRoutePfxLen', 'InetAddressPrefixLength', 'not-accessible'],
        [4, 'inetCidrRoutePolicy', OID, 'not-accessible'],
        [5, 'inetCidrRouteNextHopType', 'InetAddressType', 'not-accessible'],
        [6, 'inetCidrRouteNextHop', 'InetAddress', 'not-accessible'],
        [7, 'inetCidrRouteIfIndex', 'InterfaceIndexOrZero', 'read-create'],
        [8, 'inetCidrRouteType', enumeration('other reject local remote blackhole'), 'read-create'],
        [9, 'inetCidrRouteProto', 'IANAipRouteProtocol', 'read-only'],
        [10, 'inetCidrRouteAge', 'Gauge32', 'read-only'],
        [11, 'inetCidrRouteNextHopAS', 'InetAutonomousSystemNumber', 'read-create', { defval: '0' }],
        [12, 'inetCidrRouteMetric1', 'Integer32', 'read-create', { defval: '-1' }],
        [13, 'inetCidrRouteMetric2', 'Integer32', 'read-create', { defval: '-1' }],
        [14, 'inetCidrRouteMetric3', 'Integer32', 'read-create', { defval: '-1' }],
        [15, 'inetCidrRouteMetric4', 'Integer32', 'read-create', { defval: '-1' }],
        [16, 'inetCidrRouteMetric5', 'Integer32', 'read-create', { defval: '-1' }],
        [17, 'inetCidrRouteStatus', 'RowStatus', 'read-create'],
      ],
    ),
    nodes(`ipForwardConformance ipForward 5, ipForwardGroups ipForwardConformance 1,
        ipForwardCompliances ipForwardConformance 2`),
    compliance('ipForwardFullCompliance', 'ipForwardCompliances 3', [
      'MODULE MANDATORY-GROUPS { inetForwardCidrRouteGroup }',
      `OBJECT inetCidrRouteStatus SYNTAX RowStatus { active(1), notInService(2) } WRITE-SYNTAX RowStatus {
          active(1), notInService(2), createAndGo(4), destroy(6) }`,
    ]),
    compliance('ipForwardReadOnlyCompliance', 'ipForwardCompliances 4', [
      'MODULE MANDATORY-GROUPS { inetForwardCidrRouteGroup }',
      'OBJECT inetCidrRouteIfIndex MIN-ACCESS read-only',
      'OBJECT inetCidrRouteType MIN-ACCESS read-only',
      'OBJECT inetCidrRouteNextHopAS MIN-ACCESS read-only',
      'OBJECT inetCidrRouteMetric1 MIN-ACCESS read-only',
      'OBJECT inetCidrRouteMetric2 MIN-ACCESS read-only',
      'OBJECT inetCidrRouteMetric3 MIN-ACCESS read-only',
      'OBJECT inetCidrRouteMetric4 MIN-ACCESS read-only',
      'OBJECT inetCidrRouteMetric5 MIN-ACCESS read-only',
      'OBJECT inetCidrRouteStatus SYNTAX RowStatus { active(1) } MIN-ACCESS read-only',
    ]),
    group(
      'inetForwardCidrRouteGroup',
      'ipForwardGroups 4',
      `inetCidrRouteDiscards inetCidrRouteIfIndex inetCidrRouteType inetCidrRouteProto inetCidrRouteAge
        inetCidrRouteNextHopAS inetCidrRouteMetric1 inetCidrRouteMetric2 inetCidrRouteMetric3
        inetCidrRouteMetric4 inetCidrRouteMetric5 inetCidrRouteStatus inetCidrRouteNumber`,
    ),
    scalar('ipCidrRouteNumber', 'Gauge32', 'ipForward 3', 'read-only', { status: 'deprecated' }),
    table(
      'ipCidrRouteTable',
      'ipForward 4',
      { index: 'ipCidrRouteDest, ipCidrRouteMask, ipCidrRouteTos, ipCidrRouteNextHop', status: 'deprecated' },
      [
        [1, 'ipCidrRouteDest', 'IpAddress', 'read-only'],
        [2, 'ipCidrRouteMask', 'IpAddress', 'read-only'],
        [3, 'ipCidrRouteTos', 'Integer32 (0..2147483647)', 'read-only'],
        [4, 'ipCidrRouteNextHop', 'IpAddress', 'read-only'],
        [5, 'ipCidrRouteIfIndex', 'Integer32', 'read-create', { defval: '0' }],
        [6, 'ipCidrRouteType', enumeration('other reject local remote'), 'read-create'],
        [
          7,
          'ipCidrRouteProto',
          enumeration(`other local netmgmt icmp egp ggp hello rip isIs esIs ciscoIgrp bbnSpfIgp ospf bgp idpr
          ciscoEigrp`),
          'read-only',
        ],
        [8, 'ipCidrRouteAge', 'Integer32', 'read-only', { defval: '0' }],
        [9, 'ipCidrRouteInfo', OID, 'read-create'],
        [10, 'ipCidrRouteNextHopAS', 'Integer32', 'read-create', { defval: '0' }],
        [11, 'ipCidrRouteMetric1', 'Integer32', 'read-create', { defval: '-1' }],
        [12, 'ipCidrRouteMetric2', 'Integer32', 'read-create', { defval: '-1' }],
        [13, 'ipCidrRouteMetric3', 'Integer32', 'read-create', { defval: '-1' }],
        [14, 'ipCidrRouteMetric4', 'Integer32', 'read-create', { defval: '-1' }],
        [15, 'ipCidrRouteMetric5', 'Integer32', 'read-create', { defval: '-1' }],
        [16, 'ipCidrRouteStatus', 'RowStatus', 'read-create'],
      ],
    ),
    compliance(
      'ipForwardCompliance',
      'ipForwardCompliances 1',
      ['MODULE MANDATORY-GROUPS { ipForwardCidrRouteGroup }'],
      'deprecated',
    ),
    group(
      'ipForwardCidrRouteGroup',
      'ipForwardGroups 3',
      `ipCidrRouteNumber ipCidrRouteDest ipCidrRouteMask ipCidrRouteTos ipCidrRouteNextHop ipCidrRouteIfIndex
        ipCidrRouteType ipCidrRouteProto ipCidrRouteAge ipCidrRouteInfo ipCidrRouteNextHopAS ipCidrRouteMetric1
        ipCidrRouteMetric2 ipCidrRouteMetric3 ipCidrRouteMetric4 ipCidrRouteMetric5 ipCidrRouteStatus`,
      'deprecated',
    ),
    scalar('ipForwardNumber', 'Gauge32', 'ipForward 1', 'read-only', { status: 'obsolete' }),
    table(
      'ipForwardTable',
      'ipForward 2',
      { index: 'ipForwardDest, ipForwardProto, ipForwardPolicy, ipForwardNextHop', status: 'obsolete' },
      [
        [1, 'ipForwardDest', 'IpAddress', 'read-only'],
        [2, 'ipForwardMask', 'IpAddress', 'read-create', { defval: "'00000000'H" }],
        [3, 'ipForwardPolicy', 'Integer32 (0..2147483647)', 'read-only'],
        [4, 'ipForwardNextHop', 'IpAddress', 'read-only'],
        [5, 'ipForwardIfIndex', 'Integer32', 'read-create', { defval: '0' }],
        [6, 'ipForwardType', enumeration('other invalid local remote'), 'read-create', { defval: 'invalid' }],
        [
          7,
          'ipForwardProto',
          enumeration(`other local netmgmt icmp egp ggp hello rip is-is es-is ciscoIgrp bbnSpfIgp ospf bgp
          idpr`),
          'read-only',
        ],
        [8, 'ipForwardAge', 'Integer32', 'read-only', { defval: '0' }],
        [9, 'ipForwardInfo', OID, 'read-create'],
        [10, 'ipForwardNextHopAS', 'Integer32', 'read-create', { defval: '0' }],
        [11, 'ipForwardMetric1', 'Integer32', 'read-create', { defval: '-1' }],
        [12, 'ipForwardMetric2', 'Integer32', 'read-create', { defval: '-1' }],
        [13, 'ipForwardMetric3', 'Integer32', 'read-create', { defval: '-1' }],
        [14, 'ipForwardMetric4', 'Integer32', 'read-create', { defval: '-1' }],
        [15, 'ipForwardMetric5', 'Integer32', 'read-create', { defval: '-1' }],
      ],
    ),
    compliance(
      'ipForwardOldCompliance',
      'ipForwardCompliances 2',
      ['MODULE MANDATORY-GROUPS { ipForwardMultiPathGroup }'],
      'obsolete',
    ),
    group(
      'ipForwardMultiPathGroup',
      'ipForwardGroups 2',
      `ipForwardNumber ipForwardDest ipForwardMask ipForwardPolicy ipForwardNextHop ipForwardIfIndex
        ipForwardType ipForwardProto ipForwardAge ipForwardInfo ipForwardNextHopAS ipForwardMetric1
        ipForwardMetric2 ipForwardMetric3 ipForwardMetric4 ipForwardMetric5`,
      'obsolete',
    ),
  ],
);
