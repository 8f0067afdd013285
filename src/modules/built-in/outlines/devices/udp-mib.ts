import { nodes } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const UDP_MIB: Outline = whole(
  {
    name: 'UDP-MIB',
    publication: 4113,
    imports: {
      'SNMPv2-SMI': 'Integer32 Counter32 Counter64 Unsigned32 IpAddress mib-2',
      'INET-ADDRESS-MIB': 'InetAddress InetAddressType InetPortNumber',
    },
  },
  ({ identity, scalar, table, group, compliance }) => [
    identity('udpMIB', 'mib-2 50', '200505200000Z', '199411010000Z', '199103310000Z'),
    nodes('udp mib-2 7'),
    scalar('udpInDatagrams', 'Counter32', 'udp 1'),
    scalar('udpNoPorts', 'Counter32', 'udp 2'),
    scalar('udpInErrors', 'Counter32', 'udp 3'),
    scalar('udpOutDatagrams', 'Counter32', 'udp 4'),
    scalar('udpHCInDatagrams', 'Counter64', 'udp 8'),
    scalar('udpHCOutDatagrams', 'Counter64', 'udp 9'),
    table(
      'udpEndpointTable',
      'udp 7',
      {
        index: `udpEndpointLocalAddressType, udpEndpointLocalAddress, udpEndpointLocalPort,
          udpEndpointRemoteAddressType, udpEndpointRemoteAddress, udpEndpointRemotePort, udpEndpointInstance`,
      },
      [
        [1, 'udpEndpointLocalAddressType', 'InetAddressType', 'not-accessible'],
        [2, 'udpEndpointLocalAddress', 'InetAddress', 'not-accessible'],
        [3, 'udpEndpointLocalPort', 'InetPortNumber', 'not-accessible'],
        [4, 'udpEndpointRemoteAddressType', 'InetAddressType', 'not-accessible'],
        [5, 'udpEndpointRemoteAddress', 'InetAddress', 'not-accessible'],
        [6, 'udpEndpointRemotePort', 'InetPortNumber', 'not-accessible'],
        [7, 'udpEndpointInstance', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [8, 'udpEndpointProcess', 'Unsigned32', 'read-only'],
      ],
    ),
    table('udpTable', 'udp 5', { index: 'udpLocalAddress, udpLocalPort', status: 'deprecated' }, [
      [1, 'udpLocalAddress', 'IpAddress', 'read-only'],
      [2, 'udpLocalPort', 'Integer32 (0..65535)', 'read-only'],
    ]),
    nodes('udpMIBConformance udpMIB 2, udpMIBCompliances udpMIBConformance 1, udpMIBGroups udpMIBConformance 2'),
    compliance('udpMIBCompliance2', 'udpMIBCompliances 2', [
      'MODULE MANDATORY-GROUPS { udpBaseGroup, udpEndpointGroup }',
      'GROUP udpHCGroup',
    ]),
    compliance('udpMIBCompliance', 'udpMIBCompliances 1', ['MODULE MANDATORY-GROUPS { udpGroup }'], 'deprecated'),
    group(
      'udpGroup',
      'udpMIBGroups 1',
      'udpInDatagrams udpNoPorts udpInErrors udpOutDatagrams udpLocalAddress udpLocalPort',
      'deprecated',
    ),
    group('udpBaseGroup', 'udpMIBGroups 2', 'udpInDatagrams udpNoPorts udpInErrors udpOutDatagrams'),
    group('udpHCGroup', 'udpMIBGroups 3', 'udpHCInDatagrams udpHCOutDatagrams'),
    group('udpEndpointGroup', 'udpMIBGroups 4', 'udpEndpointProcess'),
  ],
);
