import { bits, enumeration, nodes, OID } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const ETHERLIKE_MIB: Outline = whole(
  {
    name: 'EtherLike-MIB',
    publication: 3635,
    imports: {
      'SNMPv2-SMI': 'Integer32 Counter32 Counter64 mib-2 transmission',
      'SNMPv2-TC': 'TruthValue',
      'IF-MIB': 'ifIndex InterfaceIndex',
    },
  },
  ({ identity, objectIdentity, table, group, compliance }) => [
    identity('etherMIB', 'mib-2 35', '200309190000Z', '199908240400Z', '199806032150Z', '199402030400Z'),
    nodes('etherMIBObjects etherMIB 1, dot3 transmission 7'),
    table('dot3StatsTable', 'dot3 2', { index: 'dot3StatsIndex' }, [
      [1, 'dot3StatsIndex', 'InterfaceIndex', 'read-only'],
      [2, 'dot3StatsAlignmentErrors', 'Counter32', 'read-only'],
      [3, 'dot3StatsFCSErrors', 'Counter32', 'read-only'],
      [4, 'dot3StatsSingleCollisionFrames', 'Counter32', 'read-only'],
      [5, 'dot3StatsMultipleCollisionFrames', 'Counter32', 'read-only'],
      [6, 'dot3StatsSQETestErrors', 'Counter32', 'read-only'],
      [7, 'dot3StatsDeferredTransmissions', 'Counter32', 'read-only'],
      [8, 'dot3StatsLateCollisions', 'Counter32', 'read-only'],
      [9, 'dot3StatsExcessiveCollisions', 'Counter32', 'read-only'],
      [10, 'dot3StatsInternalMacTransmitErrors', 'Counter32', 'read-only'],
      [11, 'dot3StatsCarrierSenseErrors', 'Counter32', 'read-only'],
      [13, 'dot3StatsFrameTooLongs', 'Counter32', 'read-only'],
      [16, 'dot3StatsInternalMacReceiveErrors', 'Counter32', 'read-only'],
      [17, 'dot3StatsEtherChipSet', OID, 'read-only', { status: 'deprecated' }],
      [18, 'dot3StatsSymbolErrors', 'Counter32', 'read-only'],
      [19, 'dot3StatsDuplexStatus', enumeration('unknown halfDuplex fullDuplex'), 'read-only'],
      [20, 'dot3StatsRateControlAbility', 'TruthValue', 'read-only'],
      [21, 'dot3StatsRateControlStatus', enumeration('rateControlOff rateControlOn unknown'), 'read-only'],
    ]),
    table('dot3CollTable', 'dot3 5', { index: 'ifIndex, dot3CollCount' }, [
      [2, 'dot3CollCount', 'Integer32 (1..16)', 'not-accessible'],
      [3, 'dot3CollFrequencies', 'Counter32', 'read-only'],
    ]),
    table('dot3ControlTable', 'dot3 9', { index: 'dot3StatsIndex' }, [
      [1, 'dot3ControlFunctionsSupported', bits('pause'), 'read-only'],
      [2, 'dot3ControlInUnknownOpcodes', 'Counter32', 'read-only'],
      [3, 'dot3HCControlInUnknownOpcodes', 'Counter64', 'read-only'],
    ]),
    table('dot3PauseTable', 'dot3 10', { index: 'dot3StatsIndex' }, [
      [1, 'dot3PauseAdminMode', enumeration('disabled enabledXmit enabledRcv enabledXmitAndRcv'), 'read-write'],
      [2, 'dot3PauseOperMode', enumeration('disabled enabledXmit enabledRcv enabledXmitAndRcv'), 'read-only'],
      [3, 'dot3InPauseFrames', 'Counter32', 'read-only'],
      [4, 'dot3OutPauseFrames', 'Counter32', 'read-only'],
      [5, 'dot3HCInPauseFrames', 'Counter64', 'read-only'],
      [6, 'dot3HCOutPauseFrames', 'Counter64', 'read-only'],
    ]),
    table('dot3HCStatsTable', 'dot3 11', { index: 'dot3StatsIndex' }, [
      [1, 'dot3HCStatsAlignmentErrors', 'Counter64', 'read-only'],
      [2, 'dot3HCStatsFCSErrors', 'Counter64', 'read-only'],
      [3, 'dot3HCStatsInternalMacTransmitErrors', 'Counter64', 'read-only'],
      [4, 'dot3HCStatsFrameTooLongs', 'Counter64', 'read-only'],
      [5, 'dot3HCStatsInternalMacReceiveErrors', 'Counter64', 'read-only'],
      [6, 'dot3HCStatsSymbolErrors', 'Counter64', 'read-only'],
    ]),
    nodes('dot3Tests dot3 6, dot3Errors dot3 7'),
    objectIdentity('dot3TestTdr', 'dot3Tests 1', 'deprecated'),
    objectIdentity('dot3TestLoopBack', 'dot3Tests 2', 'deprecated'),
    objectIdentity('dot3ErrorInitError', 'dot3Errors 1', 'deprecated'),
    objectIdentity('dot3ErrorLoopbackError', 'dot3Errors 2', 'deprecated'),
    nodes('etherConformance etherMIB 2, etherGroups etherConformance 1, etherCompliances etherConformance 2'),
    compliance(
      'etherCompliance',
      'etherCompliances 1',
      ['MODULE MANDATORY-GROUPS { etherStatsGroup }', 'GROUP etherCollisionTableGroup'],
      'deprecated',
    ),
    compliance(
      'ether100MbsCompliance',
      'etherCompliances 2',
      ['MODULE MANDATORY-GROUPS { etherStats100MbsGroup }', 'GROUP etherCollisionTableGroup'],
      'deprecated',
    ),
    compliance(
      'dot3Compliance',
      'etherCompliances 3',
      [
        'MODULE MANDATORY-GROUPS { etherStatsBaseGroup }',
        'GROUP etherDuplexGroup',
        'GROUP etherStatsLowSpeedGroup',
        'GROUP etherStatsHighSpeedGroup',
        'GROUP etherControlGroup',
        'GROUP etherControlPauseGroup',
        'GROUP etherCollisionTableGroup',
      ],
      'deprecated',
    ),
    compliance('dot3Compliance2', 'etherCompliances 4', [
      'MODULE MANDATORY-GROUPS { etherStatsBaseGroup2 }',
      'GROUP etherDuplexGroup',
      'GROUP etherRateControlGroup',
      'GROUP etherStatsLowSpeedGroup',
      'GROUP etherStatsHighSpeedGroup',
      'GROUP etherStatsHalfDuplexGroup',
      'GROUP etherHCStatsGroup',
      'GROUP etherControlGroup',
      'GROUP etherHCControlGroup',
      'GROUP etherControlPauseGroup',
      'GROUP etherHCControlPauseGroup',
      'GROUP etherCollisionTableGroup',
    ]),
    group(
      'etherStatsGroup',
      'etherGroups 1',
      `dot3StatsIndex dot3StatsAlignmentErrors dot3StatsFCSErrors dot3StatsSingleCollisionFrames
        dot3StatsMultipleCollisionFrames dot3StatsSQETestErrors dot3StatsDeferredTransmissions
        dot3StatsLateCollisions dot3StatsExcessiveCollisions dot3StatsInternalMacTransmitErrors
        dot3StatsCarrierSenseErrors dot3StatsFrameTooLongs dot3StatsInternalMacReceiveErrors
        dot3StatsEtherChipSet`,
      'deprecated',
    ),
    group('etherCollisionTableGroup', 'etherGroups 2', 'dot3CollFrequencies'),
    group(
      'etherStats100MbsGroup',
      'etherGroups 3',
      `dot3StatsIndex dot3StatsAlignmentErrors dot3StatsFCSErrors dot3StatsSingleCollisionFrames
        dot3StatsMultipleCollisionFrames dot3StatsDeferredTransmissions dot3StatsLateCollisions
        dot3StatsExcessiveCollisions dot3StatsInternalMacTransmitErrors dot3StatsCarrierSenseErrors
        dot3StatsFrameTooLongs dot3StatsInternalMacReceiveErrors dot3StatsEtherChipSet dot3StatsSymbolErrors`,
      'deprecated',
    ),
    group(
      'etherStatsBaseGroup',
      'etherGroups 4',
      `dot3StatsIndex dot3StatsAlignmentErrors dot3StatsFCSErrors dot3StatsSingleCollisionFrames
        dot3StatsMultipleCollisionFrames dot3StatsDeferredTransmissions dot3StatsLateCollisions
        dot3StatsExcessiveCollisions dot3StatsInternalMacTransmitErrors dot3StatsCarrierSenseErrors
        dot3StatsFrameTooLongs dot3StatsInternalMacReceiveErrors`,
      'deprecated',
    ),
    group('etherStatsLowSpeedGroup', 'etherGroups 5', 'dot3StatsSQETestErrors'),
    group('etherStatsHighSpeedGroup', 'etherGroups 6', 'dot3StatsSymbolErrors'),
    group('etherDuplexGroup', 'etherGroups 7', 'dot3StatsDuplexStatus'),
    group('etherControlGroup', 'etherGroups 8', 'dot3ControlFunctionsSupported dot3ControlInUnknownOpcodes'),
    group(
      'etherControlPauseGroup',
      'etherGroups 9',
      'dot3PauseAdminMode dot3PauseOperMode dot3InPauseFrames dot3OutPauseFrames',
    ),
    group(
      'etherStatsBaseGroup2',
      'etherGroups 10',
      `dot3StatsIndex dot3StatsAlignmentErrors dot3StatsFCSErrors dot3StatsInternalMacTransmitErrors
        dot3StatsFrameTooLongs dot3StatsInternalMacReceiveErrors`,
    ),
    group(
      'etherStatsHalfDuplexGroup',
      'etherGroups 11',
      `dot3StatsSingleCollisionFrames dot3StatsMultipleCollisionFrames dot3StatsDeferredTransmissions
        dot3StatsLateCollisions dot3StatsExcessiveCollisions dot3StatsCarrierSenseErrors`,
    ),
    group(
      'etherHCStatsGroup',
      'etherGroups 12',
      `dot3HCStatsAlignmentErrors dot3HCStatsFCSErrors dot3HCStatsInternalMacTransmitErrors
        dot3HCStatsFrameTooLongs dot3HCStatsInternalMacReceiveErrors dot3HCStatsSymbolErrors`,
    ),
    group('etherHCControlGroup', 'etherGroups 13', 'dot3HCControlInUnknownOpcodes'),
    group('etherHCControlPauseGroup', 'etherGroups 14', 'dot3HCInPauseFrames dot3HCOutPauseFrames'),
    group('etherRateControlGroup', 'etherGroups 15', 'dot3StatsRateControlAbility dot3StatsRateControlStatus'),
  ],
);
