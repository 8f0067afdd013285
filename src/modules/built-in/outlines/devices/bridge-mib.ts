import { enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const BRIDGE_MIB: Outline = whole(
  {
    name: 'BRIDGE-MIB',
    publication: 4188,
    imports: {
      'SNMPv2-SMI': 'Counter32 Integer32 TimeTicks mib-2',
      'SNMPv2-TC': 'MacAddress',
      'IF-MIB': 'InterfaceIndex',
    },
  },
  ({ identity, convention, scalar, table, notification, group, notificationGroup, compliance }) => [
    identity('dot1dBridge', 'mib-2 17', '200509190000Z', '199307310000Z', '199112310000Z'),
    convention('BridgeId', octets('8')),
    convention('Timeout', 'Integer32', 'd'),
    nodes(`dot1dNotifications dot1dBridge 0, dot1dBase dot1dBridge 1, dot1dStp dot1dBridge 2,
        dot1dSr dot1dBridge 3, dot1dTp dot1dBridge 4, dot1dStatic dot1dBridge 5, dot1dConformance dot1dBridge 8`),
    scalar('dot1dBaseBridgeAddress', 'MacAddress', 'dot1dBase 1'),
    scalar('dot1dBaseNumPorts', 'Integer32', 'dot1dBase 2', 'read-only', { units: 'ports' }),
    scalar('dot1dBaseType', enumeration('unknown transparent-only sourceroute-only srt'), 'dot1dBase 3'),
    table('dot1dBasePortTable', 'dot1dBase 4', { index: 'dot1dBasePort' }, [
      [1, 'dot1dBasePort', 'Integer32 (1..65535)', 'read-only'],
      [2, 'dot1dBasePortIfIndex', 'InterfaceIndex', 'read-only'],
      [3, 'dot1dBasePortCircuit', OID, 'read-only'],
      [4, 'dot1dBasePortDelayExceededDiscards', 'Counter32', 'read-only'],
      [5, 'dot1dBasePortMtuExceededDiscards', 'Counter32', 'read-only'],
    ]),
    scalar('dot1dStpProtocolSpecification', enumeration('unknown decLb100 ieee8021d'), 'dot1dStp 1'),
    scalar('dot1dStpPriority', 'Integer32 (0..65535)', 'dot1dStp 2', 'read-write'),
    scalar('dot1dStpTimeSinceTopologyChange', 'TimeTicks', 'dot1dStp 3', 'read-only', { units: 'centi-seconds' }),
    scalar('dot1dStpTopChanges', 'Counter32', 'dot1dStp 4'),
    scalar('dot1dStpDesignatedRoot', 'BridgeId', 'dot1dStp 5'),
    scalar('dot1dStpRootCost', 'Integer32', 'dot1dStp 6'),
    scalar('dot1dStpRootPort', 'Integer32', 'dot1dStp 7'),
    scalar('dot1dStpMaxAge', 'Timeout', 'dot1dStp 8', 'read-only', { units: 'centi-seconds' }),
    scalar('dot1dStpHelloTime', 'Timeout', 'dot1dStp 9', 'read-only', { units: 'centi-seconds' }),
    scalar('dot1dStpHoldTime', 'Integer32', 'dot1dStp 10', 'read-only', { units: 'centi-seconds' }),
    scalar('dot1dStpForwardDelay', 'Timeout', 'dot1dStp 11', 'read-only', { units: 'centi-seconds' }),
    scalar('dot1dStpBridgeMaxAge', 'Timeout (600..4000)', 'dot1dStp 12', 'read-write', { units: 'centi-seconds' }),
    scalar('dot1dStpBridgeHelloTime', 'Timeout (100..1000)', 'dot1dStp 13', 'read-write', { units: 'centi-seconds' }),
    scalar('dot1dStpBridgeForwardDelay', 'Timeout (400..3000)', 'dot1dStp 14', 'read-write', {
      units: 'centi-seconds',
    }),
    table('dot1dStpPortTable', 'dot1dStp 15', { index: 'dot1dStpPort' }, [
      [1, 'dot1dStpPort', 'Integer32 (1..65535)', 'read-only'],
      [2, 'dot1dStpPortPriority', 'Integer32 (0..255)', 'read-write'],
      [3, 'dot1dStpPortState', enumeration('disabled blocking listening learning forwarding broken'), 'read-only'],
      [4, 'dot1dStpPortEnable', enumeration('enabled disabled'), 'read-write'],
      [5, 'dot1dStpPortPathCost', 'Integer32 (1..65535)', 'read-write'],
      [6, 'dot1dStpPortDesignatedRoot', 'BridgeId', 'read-only'],
      [7, 'dot1dStpPortDesignatedCost', 'Integer32', 'read-only'],
      [8, 'dot1dStpPortDesignatedBridge', 'BridgeId', 'read-only'],
      [9, 'dot1dStpPortDesignatedPort', octets('2'), 'read-only'],
      [10, 'dot1dStpPortForwardTransitions', 'Counter32', 'read-only'],
      [11, 'dot1dStpPortPathCost32', 'Integer32 (1..200000000)', 'read-write'],
    ]),
    scalar('dot1dTpLearnedEntryDiscards', 'Counter32', 'dot1dTp 1'),
    scalar('dot1dTpAgingTime', 'Integer32 (10..1000000)', 'dot1dTp 2', 'read-write', { units: 'seconds' }),
    table('dot1dTpFdbTable', 'dot1dTp 3', { index: 'dot1dTpFdbAddress' }, [
      [1, 'dot1dTpFdbAddress', 'MacAddress', 'read-only'],
      [2, 'dot1dTpFdbPort', 'Integer32', 'read-only'],
      [3, 'dot1dTpFdbStatus', enumeration('other invalid learned self mgmt'), 'read-only'],
    ]),
    table('dot1dTpPortTable', 'dot1dTp 4', { index: 'dot1dTpPort' }, [
      [1, 'dot1dTpPort', 'Integer32 (1..65535)', 'read-only'],
      [2, 'dot1dTpPortMaxInfo', 'Integer32', 'read-only', { units: 'bytes' }],
      [3, 'dot1dTpPortInFrames', 'Counter32', 'read-only', { units: 'frames' }],
      [4, 'dot1dTpPortOutFrames', 'Counter32', 'read-only', { units: 'frames' }],
      [5, 'dot1dTpPortInDiscards', 'Counter32', 'read-only', { units: 'frames' }],
    ]),
    table('dot1dStaticTable', 'dot1dStatic 1', { index: 'dot1dStaticAddress, dot1dStaticReceivePort' }, [
      [1, 'dot1dStaticAddress', 'MacAddress', 'read-create'],
      [2, 'dot1dStaticReceivePort', 'Integer32 (0..65535)', 'read-create'],
      [3, 'dot1dStaticAllowedToGoTo', octets('0..512'), 'read-create'],
      [4, 'dot1dStaticStatus', enumeration('other invalid permanent deleteOnReset deleteOnTimeout'), 'read-create'],
    ]),
    notification('newRoot', 'dot1dNotifications 1'),
    notification('topologyChange', 'dot1dNotifications 2'),
    nodes('dot1dGroups dot1dConformance 1, dot1dCompliances dot1dConformance 2'),
    group('dot1dBaseBridgeGroup', 'dot1dGroups 1', 'dot1dBaseBridgeAddress dot1dBaseNumPorts dot1dBaseType'),
    group(
      'dot1dBasePortGroup',
      'dot1dGroups 2',
      `dot1dBasePort dot1dBasePortIfIndex dot1dBasePortCircuit dot1dBasePortDelayExceededDiscards
        dot1dBasePortMtuExceededDiscards`,
    ),
    group(
      'dot1dStpBridgeGroup',
      'dot1dGroups 3',
      `dot1dStpProtocolSpecification dot1dStpPriority dot1dStpTimeSinceTopologyChange dot1dStpTopChanges
        dot1dStpDesignatedRoot dot1dStpRootCost dot1dStpRootPort dot1dStpMaxAge dot1dStpHelloTime
        dot1dStpHoldTime dot1dStpForwardDelay dot1dStpBridgeMaxAge dot1dStpBridgeHelloTime
        dot1dStpBridgeForwardDelay`,
    ),
    group(
      'dot1dStpPortGroup',
      'dot1dGroups 4',
      `dot1dStpPort dot1dStpPortPriority dot1dStpPortState dot1dStpPortEnable dot1dStpPortPathCost
        dot1dStpPortDesignatedRoot dot1dStpPortDesignatedCost dot1dStpPortDesignatedBridge
        dot1dStpPortDesignatedPort dot1dStpPortForwardTransitions`,
    ),
    group(
      'dot1dStpPortGroup2',
      'dot1dGroups 5',
      `dot1dStpPort dot1dStpPortPriority dot1dStpPortState dot1dStpPortEnable dot1dStpPortDesignatedRoot
        dot1dStpPortDesignatedCost dot1dStpPortDesignatedBridge dot1dStpPortDesignatedPort
        dot1dStpPortForwardTransitions dot1dStpPortPathCost32`,
    ),
    group('dot1dStpPortGroup3', 'dot1dGroups 6', 'dot1dStpPortPathCost32'),
    group('dot1dTpBridgeGroup', 'dot1dGroups 7', 'dot1dTpLearnedEntryDiscards dot1dTpAgingTime'),
    group('dot1dTpFdbGroup', 'dot1dGroups 8', 'dot1dTpFdbAddress dot1dTpFdbPort dot1dTpFdbStatus'),
    group(
      'dot1dTpGroup',
      'dot1dGroups 9',
      'dot1dTpPort dot1dTpPortMaxInfo dot1dTpPortInFrames dot1dTpPortOutFrames dot1dTpPortInDiscards',
    ),
    group(
      'dot1dStaticGroup',
      'dot1dGroups 10',
      'dot1dStaticAddress dot1dStaticReceivePort dot1dStaticAllowedToGoTo dot1dStaticStatus',
    ),
    notificationGroup('dot1dNotificationGroup', 'dot1dGroups 11', 'newRoot topologyChange'),
    compliance('bridgeCompliance1493', 'dot1dCompliances 1', [
      'MODULE MANDATORY-GROUPS { dot1dBaseBridgeGroup, dot1dBasePortGroup }',
      'GROUP dot1dStpBridgeGroup',
      'GROUP dot1dStpPortGroup',
      'GROUP dot1dTpBridgeGroup',
      'GROUP dot1dTpFdbGroup',
      'GROUP dot1dTpGroup',
      'GROUP dot1dStaticGroup',
      'GROUP dot1dNotificationGroup',
    ]),
    compliance('bridgeCompliance4188', 'dot1dCompliances 2', [
      'MODULE MANDATORY-GROUPS { dot1dBaseBridgeGroup, dot1dBasePortGroup }',
      'GROUP dot1dStpBridgeGroup',
      `OBJECT dot1dStpPriority SYNTAX Integer32 (0 | 4096 | 8192 | 12288 | 16384 | 20480 | 24576 | 28672 | 32768
          | 36864 | 40960 | 45056 | 49152 | 53248 | 57344 | 61440)`,
      'GROUP dot1dStpPortGroup2',
      'GROUP dot1dStpPortGroup3',
      `OBJECT dot1dStpPortPriority SYNTAX Integer32 (0 | 16 | 32 | 48 | 64 | 80 | 96 | 112 | 128 | 144 | 160 |
          176 | 192 | 208 | 224 | 240)`,
      'GROUP dot1dTpBridgeGroup',
      'GROUP dot1dTpFdbGroup',
      'GROUP dot1dTpGroup',
      'GROUP dot1dStaticGroup',
      'GROUP dot1dNotificationGroup',
    ]),
  ],
);
