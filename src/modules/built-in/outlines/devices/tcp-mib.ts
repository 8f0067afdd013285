import { enumeration, nodes } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const TCP_MIB: Outline = whole(
  {
    name: 'TCP-MIB',
    publication: 4022,
    imports: {
      'SNMPv2-SMI': 'Integer32 Unsigned32 Gauge32 Counter32 Counter64 IpAddress mib-2',
      'INET-ADDRESS-MIB': 'InetAddress InetAddressType InetPortNumber',
    },
  },
  ({ identity, scalar, table, group, compliance }) => [
    identity('tcpMIB', 'mib-2 49', '200502180000Z', '9411010000Z', '9103310000Z'),
    nodes('tcp mib-2 6'),
    scalar('tcpRtoAlgorithm', enumeration('other constant rsre vanj rfc2988'), 'tcp 1'),
    scalar('tcpRtoMin', 'Integer32 (0..2147483647)', 'tcp 2', 'read-only', { units: 'milliseconds' }),
    scalar('tcpRtoMax', 'Integer32 (0..2147483647)', 'tcp 3', 'read-only', { units: 'milliseconds' }),
    scalar('tcpMaxConn', 'Integer32 (-1 | 0..2147483647)', 'tcp 4'),
    scalar('tcpActiveOpens', 'Counter32', 'tcp 5'),
    scalar('tcpPassiveOpens', 'Counter32', 'tcp 6'),
    scalar('tcpAttemptFails', 'Counter32', 'tcp 7'),
    scalar('tcpEstabResets', 'Counter32', 'tcp 8'),
    scalar('tcpCurrEstab', 'Gauge32', 'tcp 9'),
    scalar('tcpInSegs', 'Counter32', 'tcp 10'),
    scalar('tcpOutSegs', 'Counter32', 'tcp 11'),
    scalar('tcpRetransSegs', 'Counter32', 'tcp 12'),
    scalar('tcpInErrs', 'Counter32', 'tcp 14'),
    scalar('tcpOutRsts', 'Counter32', 'tcp 15'),
    scalar('tcpHCInSegs', 'Counter64', 'tcp 17'),
    scalar('tcpHCOutSegs', 'Counter64', 'tcp 18'),
    table(
      'tcpConnectionTable',
      'tcp 19',
      {
        index: `tcpConnectionLocalAddressType, tcpConnectionLocalAddress, tcpConnectionLocalPort,
          tcpConnectionRemAddressType, tcpConnectionRemAddress, tcpConnectionRemPort`,
      },
      [
        [1, 'tcpConnectionLocalAddressType', 'InetAddressType', 'not-accessible'],
        [2, 'tcpConnectionLocalAddress', 'InetAddress', 'not-accessible'],
        [3, 'tcpConnectionLocalPort', 'InetPortNumber', 'not-accessible'],
        [4, 'tcpConnectionRemAddressType', 'InetAddressType', 'not-accessible'],
        [5, 'tcpConnectionRemAddress', 'InetAddress', 'not-accessible'],
        [6, 'tcpConnectionRemPort', 'InetPortNumber', 'not-accessible'],
        [
          7,
          'tcpConnectionState',
          enumeration(`closed listen synSent synReceived established finWait1 finWait2 closeWait lastAck
          closing timeWait deleteTCB`),
          'read-write',
        ],
        [8, 'tcpConnectionProcess', 'Unsigned32', 'read-only'],
      ],
    ),
    table(
      'tcpListenerTable',
      'tcp 20',
      { index: 'tcpListenerLocalAddressType, tcpListenerLocalAddress, tcpListenerLocalPort' },
      [
        [1, 'tcpListenerLocalAddressType', 'InetAddressType', 'not-accessible'],
        [2, 'tcpListenerLocalAddress', 'InetAddress', 'not-accessible'],
        [3, 'tcpListenerLocalPort', 'InetPortNumber', 'not-accessible'],
        [4, 'tcpListenerProcess', 'Unsigned32', 'read-only'],
      ],
    ),
    table(
      'tcpConnTable',
      'tcp 13',
      { index: 'tcpConnLocalAddress, tcpConnLocalPort, tcpConnRemAddress, tcpConnRemPort', status: 'deprecated' },
      [
        [
          1,
          'tcpConnState',
          enumeration(`closed listen synSent synReceived established finWait1 finWait2 closeWait lastAck
          closing timeWait deleteTCB`),
          'read-write',
        ],
        [2, 'tcpConnLocalAddress', 'IpAddress', 'read-only'],
        [3, 'tcpConnLocalPort', 'Integer32 (0..65535)', 'read-only'],
        [4, 'tcpConnRemAddress', 'IpAddress', 'read-only'],
        [5, 'tcpConnRemPort', 'Integer32 (0..65535)', 'read-only'],
      ],
    ),
    nodes('tcpMIBConformance tcpMIB 2, tcpMIBCompliances tcpMIBConformance 1, tcpMIBGroups tcpMIBConformance 2'),
    compliance('tcpMIBCompliance2', 'tcpMIBCompliances 2', [
      'MODULE MANDATORY-GROUPS { tcpBaseGroup, tcpConnectionGroup, tcpListenerGroup }',
      'GROUP tcpHCGroup',
      `OBJECT tcpConnectionState SYNTAX INTEGER { closed(1), listen(2), synSent(3), synReceived(4),
          established(5), finWait1(6), finWait2(7), closeWait(8), lastAck(9), closing(10), timeWait(11) }
          MIN-ACCESS read-only`,
    ]),
    compliance(
      'tcpMIBCompliance',
      'tcpMIBCompliances 1',
      ['MODULE MANDATORY-GROUPS { tcpGroup }', 'OBJECT tcpConnState MIN-ACCESS read-only'],
      'deprecated',
    ),
    group(
      'tcpGroup',
      'tcpMIBGroups 1',
      `tcpRtoAlgorithm tcpRtoMin tcpRtoMax tcpMaxConn tcpActiveOpens tcpPassiveOpens tcpAttemptFails
        tcpEstabResets tcpCurrEstab tcpInSegs tcpOutSegs tcpRetransSegs tcpConnState tcpConnLocalAddress
        tcpConnLocalPort tcpConnRemAddress tcpConnRemPort tcpInErrs tcpOutRsts`,
      'deprecated',
    ),
    group(
      'tcpBaseGroup',
      'tcpMIBGroups 2',
      `tcpRtoAlgorithm tcpRtoMin tcpRtoMax tcpMaxConn tcpActiveOpens tcpPassiveOpens tcpAttemptFails
        tcpEstabResets tcpCurrEstab tcpInSegs tcpOutSegs tcpRetransSegs tcpInErrs tcpOutRsts`,
    ),
    group('tcpConnectionGroup', 'tcpMIBGroups 3', 'tcpConnectionState tcpConnectionProcess'),
    group('tcpListenerGroup', 'tcpMIBGroups 4', 'tcpListenerProcess'),
    group('tcpHCGroup', 'tcpMIBGroups 5', 'tcpHCInSegs tcpHCOutSegs'),
  ],
);
