/** Partial outlines for bridges, VLANs and Ethernet. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const BRIDGING: readonly Outline[] = [
  partial(
    {
      name: 'P-BRIDGE-MIB',
      publication: 4363,
      imports: { 'SNMPv2-SMI': 'Integer32', 'BRIDGE-MIB': 'dot1dBridge dot1dBasePort' },
    },
    ({ identity, convention, table }) => [
      identity('pBridgeMIB', 'dot1dBridge 6', '200601090000Z', '199908250000Z'),
      convention('EnabledStatus', enumeration('enabled disabled')),
      nodes('pBridgeMIBObjects pBridgeMIB 1, dot1dPriority pBridgeMIBObjects 2, dot1dGmrp pBridgeMIBObjects 4'),
      table('dot1dTrafficClassTable', 'dot1dPriority 3', { index: 'dot1dBasePort, dot1dTrafficClassPriority' }, [
        [1, 'dot1dTrafficClassPriority', 'Integer32 (0..7)', 'not-accessible'],
        [2, 'dot1dTrafficClass', 'Integer32 (0..7)', 'read-write'],
      ]),
    ],
  ),
  partial(
    {
      name: 'MAU-MIB',
      publication: 4836,
      imports: {
        'SNMPv2-SMI': 'Integer32 mib-2',
        'SNMPv2-TC': 'AutonomousType',
        'IF-MIB': 'InterfaceIndex',
        'IANA-MAU-MIB': 'IANAifMauMediaAvailable',
      },
    },
    ({ identity, convention, table }) => [
      identity(
        'mauMod',
        'snmpDot3MauMgt 6',
        '200704210000Z',
        '200309190000Z',
        '199908240400Z',
        '199710310000Z',
        '199309300000Z',
      ),
      nodes('snmpDot3MauMgt mib-2 26'),
      convention(
        'JackType',
        enumeration('other rj45 rj45S db9 bnc fAUI mAUI fiberSC fiberMIC fiberST telco mtrj hssdc fiberLC'),
        undefined,
        'deprecated',
      ),
      nodes('dot3RpMauBasicGroup snmpDot3MauMgt 1, dot3IfMauBasicGroup snmpDot3MauMgt 2'),
      table('rpMauTable', 'dot3RpMauBasicGroup 1', { index: 'rpMauGroupIndex, rpMauPortIndex, rpMauIndex' }, [
        [1, 'rpMauGroupIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [2, 'rpMauPortIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [3, 'rpMauIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [5, 'rpMauStatus', enumeration('other unknown operational standby shutdown reset'), 'read-write'],
        [6, 'rpMauMediaAvailable', 'IANAifMauMediaAvailable', 'read-only'],
      ]),
      table('ifMauTable', 'dot3IfMauBasicGroup 1', { index: 'ifMauIfIndex, ifMauIndex' }, [
        [1, 'ifMauIfIndex', 'InterfaceIndex', 'read-only'],
        [2, 'ifMauIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [11, 'ifMauDefaultType', 'AutonomousType', 'read-write'],
      ]),
    ],
  ),
  partial(
    {
      name: 'POWER-ETHERNET-MIB',
      publication: 3621,
      imports: { 'SNMPv2-SMI': 'mib-2 Integer32', 'SNMPv2-TC': 'TruthValue' },
    },
    ({ identity, table }) => [
      identity('powerEthernetMIB', 'mib-2 105', '200311240000Z'),
      nodes('pethObjects powerEthernetMIB 1, pethMainPseObjects pethObjects 3'),
      table('pethPsePortTable', 'pethObjects 1', { index: 'pethPsePortGroupIndex, pethPsePortIndex' }, [
        [1, 'pethPsePortGroupIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [2, 'pethPsePortIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [3, 'pethPsePortAdminEnable', 'TruthValue', 'read-write'],
        [
          6,
          'pethPsePortDetectionStatus',
          enumeration('disabled searching deliveringPower fault test otherFault'),
          'read-only',
        ],
      ]),
      table('pethMainPseTable', 'pethMainPseObjects 1', { index: 'pethMainPseGroupIndex' }, [
        [1, 'pethMainPseGroupIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [5, 'pethMainPseUsageThreshold', 'Integer32 (1..99)', 'read-write', { units: '%' }],
      ]),
    ],
  ),
  partial(
    { name: 'DOT3-OAM-MIB', publication: 4878, imports: { 'SNMPv2-SMI': 'mib-2 Counter32', 'IF-MIB': 'ifIndex' } },
    ({ identity, convention, table }) => [
      identity('dot3OamMIB', 'mib-2 158', '200706140000Z'),
      nodes('dot3OamObjects dot3OamMIB 1'),
      convention('EightOTwoOui', octets('3')),
      table('dot3OamTable', 'dot3OamObjects 1', { index: 'ifIndex' }, [
        [1, 'dot3OamAdminState', enumeration('enabled disabled'), 'read-write'],
        [
          2,
          'dot3OamOperStatus',
          enumeration(`disabled linkFault passiveWait activeSendLocal sendLocalAndRemote sendLocalAndRemoteOk
          oamPeeringLocallyRejected oamPeeringRemotelyRejected operational nonOperHalfDuplex`),
          'read-only',
        ],
      ]),
      table('dot3OamLoopbackTable', 'dot3OamObjects 3', { index: 'ifIndex' }, [
        [2, 'dot3OamLoopbackIgnoreRx', enumeration('ignore process'), 'read-write'],
      ]),
      table('dot3OamStatsTable', 'dot3OamObjects 4', { index: 'ifIndex' }, [
        [1, 'dot3OamInformationTx', 'Counter32', 'read-only', { units: 'frames' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'SNMP-REPEATER-MIB',
      publication: 2108,
      imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'SNMPv2-TC': 'MacAddress' },
    },
    ({ identity, table }) => [
      identity('snmpRptrMod', 'snmpDot3RptrMgt 5', '9609140000Z', '9309010000Z', '9210010000Z'),
      nodes(`snmpDot3RptrMgt mib-2 22, rptrBasicPackage snmpDot3RptrMgt 1, rptrPortInfo rptrBasicPackage 3,
        rptrAddrTrackPackage snmpDot3RptrMgt 3, rptrAddrTrackPortInfo rptrAddrTrackPackage 3`),
      table('rptrPortTable', 'rptrPortInfo 1', { index: 'rptrPortGroupIndex, rptrPortIndex' }, [
        [1, 'rptrPortGroupIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [2, 'rptrPortIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [3, 'rptrPortAdminStatus', enumeration('enabled disabled'), 'read-write'],
        [5, 'rptrPortOperStatus', enumeration('operational notOperational notPresent'), 'read-only'],
      ]),
      table(
        'rptrAddrTrackTable',
        'rptrAddrTrackPortInfo 1',
        { index: 'rptrAddrTrackGroupIndex, rptrAddrTrackPortIndex' },
        [
          [1, 'rptrAddrTrackGroupIndex', 'INTEGER (1..2147483647)', 'read-only'],
          [2, 'rptrAddrTrackPortIndex', 'INTEGER (1..2147483647)', 'read-only'],
          [3, 'rptrAddrTrackLastSourceAddress', 'MacAddress', 'read-only', { status: 'deprecated' }],
        ],
      ),
    ],
  ),
];
