/** Partial outlines for IP and its transports. */
import { enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const IP: readonly Outline[] = [
  partial(
    {
      name: 'IP-MIB',
      publication: 4293,
      imports: {
        'SNMPv2-SMI': 'IpAddress mib-2',
        'SNMPv2-TC': 'RowStatus',
        'INET-ADDRESS-MIB': 'InetAddress InetAddressType',
        'IF-MIB': 'InterfaceIndex',
      },
    },
    ({ identity, convention, table }) => [
      identity('ipMIB', 'mib-2 48', '200602020000Z', '199411010000Z', '199103310000Z'),
      convention('IpAddressOriginTC', enumeration('other manual dhcp(4) linklayer random')),
      convention(
        'IpAddressStatusTC',
        enumeration('preferred deprecated invalid inaccessible unknown tentative duplicate optimistic'),
      ),
      convention('IpAddressPrefixOriginTC', enumeration('other manual wellknown dhcp routeradv')),
      convention('Ipv6AddressIfIdentifierTC', octets('0..8'), '2x:'),
      nodes('ip mib-2 4'),
      table('ipv6InterfaceTable', 'ip 30', { index: 'ipv6InterfaceIfIndex' }, [
        [1, 'ipv6InterfaceIfIndex', 'InterfaceIndex', 'not-accessible'],
        [5, 'ipv6InterfaceEnableStatus', enumeration('up down'), 'read-write'],
      ]),
      table(
        'ipNetToPhysicalTable',
        'ip 35',
        { index: 'ipNetToPhysicalIfIndex, ipNetToPhysicalNetAddressType, ipNetToPhysicalNetAddress' },
        [
          [1, 'ipNetToPhysicalIfIndex', 'InterfaceIndex', 'not-accessible'],
          [2, 'ipNetToPhysicalNetAddressType', 'InetAddressType', 'not-accessible'],
          [3, 'ipNetToPhysicalNetAddress', 'InetAddress', 'not-accessible'],
          [8, 'ipNetToPhysicalRowStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table('ipv6RouterAdvertTable', 'ip 39', { index: 'ipv6RouterAdvertIfIndex' }, [
        [1, 'ipv6RouterAdvertIfIndex', 'InterfaceIndex', 'not-accessible'],
        [12, 'ipv6RouterAdvertRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('ipAddrTable', 'ip 20', { index: 'ipAdEntAddr', status: 'deprecated' }, [
        [1, 'ipAdEntAddr', 'IpAddress', 'read-only'],
      ]),
      table(
        'ipNetToMediaTable',
        'ip 22',
        { index: 'ipNetToMediaIfIndex, ipNetToMediaNetAddress', status: 'deprecated' },
        [
          [1, 'ipNetToMediaIfIndex', 'INTEGER (1..2147483647)', 'read-create'],
          [3, 'ipNetToMediaNetAddress', 'IpAddress', 'read-create'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'IP-FORWARD-MIB',
      publication: 4292,
      imports: {
        'SNMPv2-SMI': 'IpAddress Integer32',
        'SNMPv2-TC': 'RowStatus',
        'IP-MIB': 'ip',
        'INET-ADDRESS-MIB': 'InetAddress InetAddressType InetAddressPrefixLength',
      },
    },
    ({ identity, table }) => [
      identity('ipForward', 'ip 24', '200602010000Z', '199609190000Z', '199207022156Z'),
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
          [17, 'inetCidrRouteStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table(
        'ipCidrRouteTable',
        'ipForward 4',
        { index: 'ipCidrRouteDest, ipCidrRouteMask, ipCidrRouteTos, ipCidrRouteNextHop', status: 'deprecated' },
        [
          [1, 'ipCidrRouteDest', 'IpAddress', 'read-only'],
          [2, 'ipCidrRouteMask', 'IpAddress', 'read-only'],
          [3, 'ipCidrRouteTos', 'Integer32 (0..2147483647)', 'read-only'],
          [4, 'ipCidrRouteNextHop', 'IpAddress', 'read-only'],
          [16, 'ipCidrRouteStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table(
        'ipForwardTable',
        'ipForward 2',
        { index: 'ipForwardDest, ipForwardProto, ipForwardPolicy, ipForwardNextHop', status: 'obsolete' },
        [
          [1, 'ipForwardDest', 'IpAddress', 'read-only'],
          [2, 'ipForwardMask', 'IpAddress', 'read-create', { defval: "'00000000'H" }],
          [3, 'ipForwardPolicy', 'Integer32 (0..2147483647)', 'read-only'],
          [4, 'ipForwardNextHop', 'IpAddress', 'read-only'],
          [
            7,
            'ipForwardProto',
            enumeration('other local netmgmt icmp egp ggp hello rip is-is es-is ciscoIgrp bbnSpfIgp ospf bgp idpr'),
            'read-only',
          ],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'IPV6-MIB',
      publication: 2465,
      imports: { 'SNMPv2-SMI': 'mib-2', 'SNMPv2-TC': 'DisplayString', 'IPV6-TC': 'Ipv6IfIndex' },
    },
    ({ identity, table }) => [
      identity('ipv6MIB', 'mib-2 55', '9802052155Z'),
      nodes('ipv6MIBObjects ipv6MIB 1'),
      table('ipv6IfTable', 'ipv6MIBObjects 5', { index: 'ipv6IfIndex' }, [
        [1, 'ipv6IfIndex', 'Ipv6IfIndex', 'not-accessible'],
        [2, 'ipv6IfDescr', 'DisplayString', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'IPV6-FLOW-LABEL-MIB', publication: 3595, imports: { 'SNMPv2-SMI': 'mib-2 Integer32' } },
    ({ identity, convention }) => [
      identity('ipv6FlowLabelMIB', 'mib-2 103', '200308280000Z'),
      convention('IPv6FlowLabel', 'Integer32 (0..1048575)', 'd'),
      convention('IPv6FlowLabelOrAny', 'Integer32 (-1 | 0..1048575)', 'd'),
    ],
  ),
  partial(
    { name: 'TCP-MIB', publication: 4022, imports: { 'SNMPv2-SMI': 'Integer32 IpAddress mib-2' } },
    ({ identity, table }) => [
      identity('tcpMIB', 'mib-2 49', '200502180000Z', '9411010000Z', '9103310000Z'),
      nodes('tcp mib-2 6'),
      table(
        'tcpConnTable',
        'tcp 13',
        { index: 'tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort', status: 'deprecated' },
        [
          [
            1,
            'tcpConnState',
            enumeration(`closed listen synSent synReceived established finWait1 finWait2 closeWait lastAck closing
            timeWait deleteTCB`),
            'read-write',
          ],
          [2, 'tcpConnLocalAddress', 'IpAddress', 'read-only'],
          [3, 'tcpConnLocalPort', 'Integer32 (0..65535)', 'read-only'],
          [4, 'tcpConnRemAddress', 'IpAddress', 'read-only'],
          [5, 'tcpConnRemPort', 'Integer32 (0..65535)', 'read-only'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'UDP-MIB',
      publication: 4113,
      imports: {
        'SNMPv2-SMI': 'Integer32 Unsigned32 IpAddress mib-2',
        'INET-ADDRESS-MIB': 'InetAddress InetAddressType InetPortNumber',
      },
    },
    ({ identity, table }) => [
      identity('udpMIB', 'mib-2 50', '200505200000Z', '199411010000Z', '199103310000Z'),
      nodes('udp mib-2 7'),
      table(
        'udpEndpointTable',
        'udp 7',
        {
          index: `udpEndpointLocalAddressType, udpEndpointLocalAddress, udpEndpointLocalPort,
          udpEndpointRemoteAddressType, udpEndpointRemoteAddress, udpEndpointRemotePort,
          udpEndpointInstance`,
        },
        [
          [1, 'udpEndpointLocalAddressType', 'InetAddressType', 'not-accessible'],
          [2, 'udpEndpointLocalAddress', 'InetAddress', 'not-accessible'],
          [3, 'udpEndpointLocalPort', 'InetPortNumber', 'not-accessible'],
          [4, 'udpEndpointRemoteAddressType', 'InetAddressType', 'not-accessible'],
          [5, 'udpEndpointRemoteAddress', 'InetAddress', 'not-accessible'],
          [6, 'udpEndpointRemotePort', 'InetPortNumber', 'not-accessible'],
          [7, 'udpEndpointInstance', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        ],
      ),
      table('udpTable', 'udp 5', { index: 'udpLocalAddress, udpLocalPort', status: 'deprecated' }, [
        [1, 'udpLocalAddress', 'IpAddress', 'read-only'],
        [2, 'udpLocalPort', 'Integer32 (0..65535)', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'TUNNEL-MIB', publication: 4087, imports: { 'SNMPv2-SMI': 'transmission Integer32', 'IF-MIB': 'ifIndex' } },
    ({ identity, table }) => [
      identity('tunnelMIB', 'transmission 131', '200505160000Z', '199908241200Z'),
      nodes('tunnelMIBObjects tunnelMIB 1, tunnel tunnelMIBObjects 1'),
      table('tunnelIfTable', 'tunnel 1', { index: 'ifIndex' }, [
        [4, 'tunnelIfHopLimit', 'Integer32 (0 | 1..255)', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'DIFFSERV-DSCP-TC', publication: 3289, imports: { 'SNMPv2-SMI': 'Integer32 mib-2' } },
    ({ identity, convention }) => [
      identity('diffServDSCPTC', 'mib-2 96', '200205090000Z'),
      convention('Dscp', 'Integer32 (0..63)', 'd'),
      convention('DscpOrAny', 'Integer32 (-1 | 0..63)', 'd'),
    ],
  ),
  partial(
    { name: 'DIFFSERV-MIB', publication: 3289, imports: { 'SNMPv2-SMI': 'Unsigned32 mib-2' } },
    ({ identity, convention }) => [
      identity('diffServMib', 'mib-2 97', '200202070000Z'),
      convention('IndexInteger', 'Unsigned32 (1..4294967295)', 'd'),
      convention('IndexIntegerNextFree', 'Unsigned32 (0..4294967295)', 'd'),
      convention('IfDirection', enumeration('inbound outbound')),
    ],
  ),
];
