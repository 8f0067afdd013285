/** Partial outlines for bridges, VLANs and Ethernet. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const BRIDGING: readonly Outline[] = [
  partial(
    {
      name: 'BRIDGE-MIB',
      publication: 4188,
      imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'SNMPv2-TC': 'MacAddress', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, convention, scalar, table }) => [
      identity('dot1dBridge', 'mib-2 17', '200509190000Z', '199307310000Z', '199112310000Z'),
      convention('BridgeId', octets('8')),
      convention('Timeout', 'Integer32', 'd'),
      nodes(`dot1dBase dot1dBridge 1, dot1dStp dot1dBridge 2, dot1dTp dot1dBridge 4,
        dot1dStatic dot1dBridge 5`),
      scalar('dot1dBaseBridgeAddress', 'MacAddress', 'dot1dBase 1'),
      table('dot1dBasePortTable', 'dot1dBase 4', { index: 'dot1dBasePort' }, [
        [1, 'dot1dBasePort', 'Integer32 (1..65535)', 'read-only'],
        [2, 'dot1dBasePortIfIndex', 'InterfaceIndex', 'read-only'],
      ]),
      scalar('dot1dStpDesignatedRoot', 'BridgeId', 'dot1dStp 5'),
      scalar('dot1dStpRootCost', 'Integer32', 'dot1dStp 6'),
      scalar('dot1dStpRootPort', 'Integer32', 'dot1dStp 7'),
      scalar('dot1dStpMaxAge', 'Timeout', 'dot1dStp 8', 'read-only', { units: 'centi-seconds' }),
      scalar('dot1dStpHelloTime', 'Timeout', 'dot1dStp 9', 'read-only', { units: 'centi-seconds' }),
      scalar('dot1dStpForwardDelay', 'Timeout', 'dot1dStp 11', 'read-only', { units: 'centi-seconds' }),
      table('dot1dStpPortTable', 'dot1dStp 15', { index: 'dot1dStpPort' }, [
        [1, 'dot1dStpPort', 'Integer32 (1..65535)', 'read-only'],
        [2, 'dot1dStpPortPriority', 'Integer32 (0..255)', 'read-write'],
        [3, 'dot1dStpPortState', enumeration('disabled blocking listening learning forwarding broken'), 'read-only'],
        [6, 'dot1dStpPortDesignatedRoot', 'BridgeId', 'read-only'],
        [7, 'dot1dStpPortDesignatedCost', 'Integer32', 'read-only'],
        [8, 'dot1dStpPortDesignatedBridge', 'BridgeId', 'read-only'],
        [9, 'dot1dStpPortDesignatedPort', octets('2'), 'read-only'],
      ]),
      table('dot1dTpFdbTable', 'dot1dTp 3', { index: 'dot1dTpFdbAddress' }, [
        [1, 'dot1dTpFdbAddress', 'MacAddress', 'read-only'],
        [2, 'dot1dTpFdbPort', 'Integer32', 'read-only'],
      ]),
      table('dot1dTpPortTable', 'dot1dTp 4', { index: 'dot1dTpPort' }, [
        [1, 'dot1dTpPort', 'Integer32 (1..65535)', 'read-only'],
      ]),
      table('dot1dStaticTable', 'dot1dStatic 1', { index: 'dot1dStaticAddress, dot1dStaticReceivePort' }, [
        [1, 'dot1dStaticAddress', 'MacAddress', 'read-create'],
        [2, 'dot1dStaticReceivePort', 'Integer32 (0..65535)', 'read-create'],
      ]),
    ],
  ),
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
      name: 'Q-BRIDGE-MIB',
      publication: 4363,
      imports: {
        'SNMPv2-SMI': 'Unsigned32 Integer32',
        'SNMPv2-TC': 'RowStatus MacAddress',
        'BRIDGE-MIB': 'dot1dBridge dot1dBasePortEntry',
        'RMON2-MIB': 'TimeFilter',
      },
    },
    ({ identity, convention, table }) => [
      identity('qBridgeMIB', 'dot1dBridge 7', '200601090000Z', '199908250000Z'),
      convention('PortList', 'OCTET STRING'),
      convention('VlanIndex', 'Unsigned32', 'd'),
      convention('VlanId', 'Integer32 (1..4094)', 'd'),
      convention('VlanIdOrAny', 'Integer32 (1..4094 | 4095)', 'd'),
      convention('VlanIdOrNone', 'Integer32 (0 | 1..4094)', 'd'),
      convention('VlanIdOrAnyOrNone', 'Integer32 (0 | 1..4094 | 4095)', 'd'),
      nodes(`qBridgeMIBObjects qBridgeMIB 1, dot1qTp qBridgeMIBObjects 2, dot1qStatic qBridgeMIBObjects 3,
        dot1qVlan qBridgeMIBObjects 4`),
      table('dot1qFdbTable', 'dot1qTp 1', { index: 'dot1qFdbId' }, [[1, 'dot1qFdbId', 'Unsigned32', 'not-accessible']]),
      table('dot1qTpFdbTable', 'dot1qTp 2', { index: 'dot1qFdbId, dot1qTpFdbAddress' }, [
        [1, 'dot1qTpFdbAddress', 'MacAddress', 'not-accessible'],
        [2, 'dot1qTpFdbPort', 'Integer32 (0..65535)', 'read-only'],
      ]),
      table(
        'dot1qStaticMulticastTable',
        'dot1qStatic 2',
        { index: 'dot1qVlanIndex, dot1qStaticMulticastAddress, dot1qStaticMulticastReceivePort' },
        [
          [1, 'dot1qStaticMulticastAddress', 'MacAddress', 'not-accessible'],
          [2, 'dot1qStaticMulticastReceivePort', 'Integer32 (0..65535)', 'not-accessible'],
          [3, 'dot1qStaticMulticastStaticEgressPorts', 'PortList', 'read-write'],
        ],
      ),
      table('dot1qVlanCurrentTable', 'dot1qVlan 2', { index: 'dot1qVlanTimeMark, dot1qVlanIndex' }, [
        [1, 'dot1qVlanTimeMark', 'TimeFilter', 'not-accessible'],
        [2, 'dot1qVlanIndex', 'VlanIndex', 'not-accessible'],
      ]),
      table('dot1qVlanStaticTable', 'dot1qVlan 3', { index: 'dot1qVlanIndex' }, [
        [5, 'dot1qVlanStaticRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('dot1qPortVlanTable', 'dot1qVlan 5', { augments: 'dot1dBasePortEntry' }, [
        [1, 'dot1qPvid', 'VlanIndex', 'read-write', { defval: '1' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'EtherLike-MIB',
      publication: 3635,
      imports: { 'SNMPv2-SMI': 'mib-2 transmission', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, table }) => [
      identity('etherMIB', 'mib-2 35', '200309190000Z', '199908240400Z', '199806032150Z', '199402030400Z'),
      nodes('dot3 transmission 7'),
      table('dot3StatsTable', 'dot3 2', { index: 'dot3StatsIndex' }, [
        [1, 'dot3StatsIndex', 'InterfaceIndex', 'read-only'],
      ]),
    ],
  ),
  partial(
    {
      name: 'MAU-MIB',
      publication: 4836,
      imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'SNMPv2-TC': 'AutonomousType', 'IF-MIB': 'InterfaceIndex' },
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
      convention(
        'JackType',
        enumeration('other rj45 rj45S db9 bnc fAUI mAUI fiberSC fiberMIC fiberST telco mtrj hssdc fiberLC'),
        undefined,
        'deprecated',
      ),
      nodes('snmpDot3MauMgt mib-2 26, dot3IfMauBasicGroup snmpDot3MauMgt 2'),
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
    { name: 'DOT3-OAM-MIB', publication: 4878, imports: { 'SNMPv2-SMI': 'mib-2', 'IF-MIB': 'ifIndex' } },
    ({ identity, convention, table }) => [
      identity('dot3OamMIB', 'mib-2 158', '200706140000Z'),
      convention('EightOTwoOui', octets('3')),
      nodes('dot3OamObjects dot3OamMIB 1'),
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
    ],
  ),
];
