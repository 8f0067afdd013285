/** Partial outlines for multicast routing. */
import { enumeration, nodes } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const MULTICAST: readonly Outline[] = [
  partial(
    {
      name: 'IPMROUTE-STD-MIB',
      publication: 2932,
      imports: { 'SNMPv2-SMI': 'mib-2 Integer32 IpAddress', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, table }) => [
      identity('ipMRouteStdMIB', 'mib-2 83', '200009220000Z'),
      nodes('ipMRouteMIBObjects ipMRouteStdMIB 1, ipMRoute ipMRouteMIBObjects 1'),
      table('ipMRouteTable', 'ipMRoute 2', { index: 'ipMRouteGroup, ipMRouteSource, ipMRouteSourceMask' }, [
        [1, 'ipMRouteGroup', 'IpAddress', 'not-accessible'],
        [2, 'ipMRouteSource', 'IpAddress', 'not-accessible'],
        [3, 'ipMRouteSourceMask', 'IpAddress', 'not-accessible'],
      ]),
      table('ipMRouteInterfaceTable', 'ipMRoute 4', { index: 'ipMRouteInterfaceIfIndex' }, [
        [1, 'ipMRouteInterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
        [2, 'ipMRouteInterfaceTtl', 'Integer32 (0..255)', 'read-write'],
      ]),
    ],
  ),
  partial(
    {
      name: 'MGMD-STD-MIB',
      publication: 5519,
      imports: { 'SNMPv2-SMI': 'mib-2 Unsigned32', 'INET-ADDRESS-MIB': 'InetAddressType', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, table }) => [
      identity('mgmdStdMIB', 'mib-2 185', '200903300000Z'),
      nodes('mgmdMIBObjects mgmdStdMIB 1'),
      table(
        'mgmdRouterInterfaceTable',
        'mgmdMIBObjects 2',
        { index: 'mgmdRouterInterfaceIfIndex, mgmdRouterInterfaceQuerierType' },
        [
          [1, 'mgmdRouterInterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
          [2, 'mgmdRouterInterfaceQuerierType', 'InetAddressType { ipv4(1), ipv6(2) }', 'not-accessible'],
          [
            4,
            'mgmdRouterInterfaceQueryInterval',
            'Unsigned32 (1..31744)',
            'read-create',
            { units: 'seconds', defval: '125' },
          ],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'MSDP-MIB',
      publication: 4624,
      imports: { 'SNMPv2-SMI': 'experimental Counter32 IpAddress', 'SNMPv2-TC': 'RowStatus' },
    },
    ({ identity, table }) => [
      identity('msdpMIB', 'experimental 92', '200608010000Z'),
      nodes('msdpMIBobjects msdpMIB 1, msdp msdpMIBobjects 1'),
      table('msdpPeerTable', 'msdp 5', { index: 'msdpPeerRemoteAddress' }, [
        [1, 'msdpPeerRemoteAddress', 'IpAddress', 'not-accessible'],
        [3, 'msdpPeerState', enumeration('inactive listen connecting established disabled'), 'read-only'],
        [15, 'msdpPeerFsmEstablishedTransitions', 'Counter32', 'read-only'],
        [18, 'msdpPeerLocalAddress', 'IpAddress', 'read-create'],
      ]),
      table(
        'msdpSACacheTable',
        'msdp 6',
        { index: 'msdpSACacheGroupAddr, msdpSACacheSourceAddr, msdpSACacheOriginRP' },
        [
          [1, 'msdpSACacheGroupAddr', 'IpAddress', 'not-accessible'],
          [2, 'msdpSACacheSourceAddr', 'IpAddress', 'not-accessible'],
          [3, 'msdpSACacheOriginRP', 'IpAddress', 'not-accessible'],
          [10, 'msdpSACacheStatus', 'RowStatus { active(1), destroy(6) }', 'read-write'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'PIM-MIB',
      publication: 2934,
      imports: {
        'SNMPv2-SMI': 'experimental Integer32 IpAddress',
        'SNMPv2-TC': 'RowStatus',
        'IF-MIB': 'InterfaceIndex',
      },
    },
    ({ identity, table }) => [
      identity('pimMIB', 'experimental 61', '200009280000Z'),
      nodes('pimMIBObjects pimMIB 1, pim pimMIBObjects 1'),
      table('pimInterfaceTable', 'pim 2', { index: 'pimInterfaceIfIndex' }, [
        [1, 'pimInterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
        [7, 'pimInterfaceStatus', 'RowStatus', 'read-create'],
      ]),
      table(
        'pimRPSetTable',
        'pim 6',
        { index: 'pimRPSetComponent, pimRPSetGroupAddress, pimRPSetGroupMask, pimRPSetAddress' },
        [
          [1, 'pimRPSetGroupAddress', 'IpAddress', 'not-accessible'],
          [2, 'pimRPSetGroupMask', 'IpAddress', 'not-accessible'],
          [3, 'pimRPSetAddress', 'IpAddress', 'not-accessible'],
          [6, 'pimRPSetComponent', 'Integer32 (1..255)', 'not-accessible'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'PIM-STD-MIB',
      publication: 5060,
      imports: {
        'SNMPv2-SMI': 'mib-2 Unsigned32',
        'IF-MIB': 'InterfaceIndex',
        'INET-ADDRESS-MIB': 'InetAddressType InetAddress InetVersion',
      },
    },
    ({ identity, table }) => [
      identity('pimStdMIB', 'mib-2 157', '200711020000Z'),
      nodes('pim pimStdMIB 1'),
      table('pimInterfaceTable', 'pim 1', { index: 'pimInterfaceIfIndex, pimInterfaceIPVersion' }, [
        [1, 'pimInterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
        [2, 'pimInterfaceIPVersion', 'InetVersion', 'not-accessible'],
        [7, 'pimInterfaceDRPriority', 'Unsigned32', 'read-create', { defval: '1' }],
      ]),
      table('pimNeighborTable', 'pim 2', { index: 'pimNeighborIfIndex, pimNeighborAddressType, pimNeighborAddress' }, [
        [1, 'pimNeighborIfIndex', 'InterfaceIndex', 'not-accessible'],
        [2, 'pimNeighborAddressType', 'InetAddressType', 'not-accessible'],
        [3, 'pimNeighborAddress', 'InetAddress (SIZE (4 | 8 | 16 | 20))', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'PIM-BSR-MIB',
      publication: 5240,
      imports: { 'SNMPv2-SMI': 'mib-2', 'INET-ADDRESS-MIB': 'InetAddressType InetZoneIndex' },
    },
    ({ identity, table }) => [
      identity('pimBsrMIB', 'mib-2 172', '200805280000Z'),
      nodes('pimBsrObjects pimBsrMIB 1'),
      table('pimBsrCandidateBSRTable', 'pimBsrObjects 3', { index: 'pimBsrCandidateBSRZoneIndex' }, [
        [1, 'pimBsrCandidateBSRZoneIndex', 'InetZoneIndex (1..4294967295)', 'not-accessible'],
        [2, 'pimBsrCandidateBSRAddressType', 'InetAddressType', 'read-create'],
      ]),
    ],
  ),
];
