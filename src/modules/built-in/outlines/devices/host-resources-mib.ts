import { enumeration, nodes, OID } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const HOST_RESOURCES_MIB: Outline = whole(
  {
    name: 'HOST-RESOURCES-MIB',
    publication: 2790,
    imports: {
      'SNMPv2-SMI': 'mib-2 Integer32 Counter32 Gauge32 TimeTicks',
      'SNMPv2-TC': 'DisplayString TruthValue DateAndTime AutonomousType',
      'IF-MIB': 'InterfaceIndexOrZero',
    },
  },
  ({ identity, convention, scalar, table, group, compliance }) => [
    identity('hostResourcesMibModule', 'hrMIBAdminInfo 1', '200003060000Z', '9910202200Z'),
    nodes(`host mib-2 25, hrSystem host 1, hrStorage host 2, hrDevice host 3, hrSWRun host 4, hrSWRunPerf host 5,
        hrSWInstalled host 6, hrMIBAdminInfo host 7`),
    convention('KBytes', 'Integer32 (0..2147483647)'),
    convention('ProductID', OID),
    convention('InternationalDisplayString', 'OCTET STRING'),
    scalar('hrSystemUptime', 'TimeTicks', 'hrSystem 1'),
    scalar('hrSystemDate', 'DateAndTime', 'hrSystem 2', 'read-write'),
    scalar('hrSystemInitialLoadDevice', 'Integer32 (1..2147483647)', 'hrSystem 3', 'read-write'),
    scalar('hrSystemInitialLoadParameters', 'InternationalDisplayString (SIZE (0..128))', 'hrSystem 4', 'read-write'),
    scalar('hrSystemNumUsers', 'Gauge32', 'hrSystem 5'),
    scalar('hrSystemProcesses', 'Gauge32', 'hrSystem 6'),
    scalar('hrSystemMaxProcesses', 'Integer32 (0..2147483647)', 'hrSystem 7'),
    nodes('hrStorageTypes hrStorage 1'),
    scalar('hrMemorySize', 'KBytes', 'hrStorage 2', 'read-only', { units: 'KBytes' }),
    table('hrStorageTable', 'hrStorage 3', { index: 'hrStorageIndex' }, [
      [1, 'hrStorageIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrStorageType', 'AutonomousType', 'read-only'],
      [3, 'hrStorageDescr', 'DisplayString', 'read-only'],
      [4, 'hrStorageAllocationUnits', 'Integer32 (1..2147483647)', 'read-only', { units: 'Bytes' }],
      [5, 'hrStorageSize', 'Integer32 (0..2147483647)', 'read-write'],
      [6, 'hrStorageUsed', 'Integer32 (0..2147483647)', 'read-only'],
      [7, 'hrStorageAllocationFailures', 'Counter32', 'read-only'],
    ]),
    nodes('hrDeviceTypes hrDevice 1'),
    table('hrDeviceTable', 'hrDevice 2', { index: 'hrDeviceIndex' }, [
      [1, 'hrDeviceIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrDeviceType', 'AutonomousType', 'read-only'],
      [3, 'hrDeviceDescr', 'DisplayString (SIZE (0..64))', 'read-only'],
      [4, 'hrDeviceID', 'ProductID', 'read-only'],
      [5, 'hrDeviceStatus', enumeration('unknown running warning testing down'), 'read-only'],
      [6, 'hrDeviceErrors', 'Counter32', 'read-only'],
    ]),
    table('hrProcessorTable', 'hrDevice 3', { index: 'hrDeviceIndex' }, [
      [1, 'hrProcessorFrwID', 'ProductID', 'read-only'],
      [2, 'hrProcessorLoad', 'Integer32 (0..100)', 'read-only'],
    ]),
    table('hrNetworkTable', 'hrDevice 4', { index: 'hrDeviceIndex' }, [
      [1, 'hrNetworkIfIndex', 'InterfaceIndexOrZero', 'read-only'],
    ]),
    table('hrPrinterTable', 'hrDevice 5', { index: 'hrDeviceIndex' }, [
      [1, 'hrPrinterStatus', enumeration('other unknown idle printing warmup'), 'read-only'],
      [2, 'hrPrinterDetectedErrorState', 'OCTET STRING', 'read-only'],
    ]),
    table('hrDiskStorageTable', 'hrDevice 6', { index: 'hrDeviceIndex' }, [
      [1, 'hrDiskStorageAccess', enumeration('readWrite readOnly'), 'read-only'],
      [
        2,
        'hrDiskStorageMedia',
        enumeration('other unknown hardDisk floppyDisk opticalDiskROM opticalDiskWORM opticalDiskRW ramDisk'),
        'read-only',
      ],
      [3, 'hrDiskStorageRemoveble', 'TruthValue', 'read-only'],
      [4, 'hrDiskStorageCapacity', 'KBytes', 'read-only', { units: 'KBytes' }],
    ]),
    table('hrPartitionTable', 'hrDevice 7', { index: 'hrDeviceIndex, hrPartitionIndex' }, [
      [1, 'hrPartitionIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrPartitionLabel', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
      [3, 'hrPartitionID', 'OCTET STRING', 'read-only'],
      [4, 'hrPartitionSize', 'KBytes', 'read-only', { units: 'KBytes' }],
      [5, 'hrPartitionFSIndex', 'Integer32 (0..2147483647)', 'read-only'],
    ]),
    nodes('hrFSTypes hrDevice 9'),
    table('hrFSTable', 'hrDevice 8', { index: 'hrFSIndex' }, [
      [1, 'hrFSIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrFSMountPoint', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
      [3, 'hrFSRemoteMountPoint', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
      [4, 'hrFSType', 'AutonomousType', 'read-only'],
      [5, 'hrFSAccess', enumeration('readWrite readOnly'), 'read-only'],
      [6, 'hrFSBootable', 'TruthValue', 'read-only'],
      [7, 'hrFSStorageIndex', 'Integer32 (0..2147483647)', 'read-only'],
      [8, 'hrFSLastFullBackupDate', 'DateAndTime', 'read-write'],
      [9, 'hrFSLastPartialBackupDate', 'DateAndTime', 'read-write'],
    ]),
    scalar('hrSWOSIndex', 'Integer32 (1..2147483647)', 'hrSWRun 1'),
    table('hrSWRunTable', 'hrSWRun 2', { index: 'hrSWRunIndex' }, [
      [1, 'hrSWRunIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrSWRunName', 'InternationalDisplayString (SIZE (0..64))', 'read-only'],
      [3, 'hrSWRunID', 'ProductID', 'read-only'],
      [4, 'hrSWRunPath', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
      [5, 'hrSWRunParameters', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
      [6, 'hrSWRunType', enumeration('unknown operatingSystem deviceDriver application'), 'read-only'],
      [7, 'hrSWRunStatus', enumeration('running runnable notRunnable invalid'), 'read-write'],
    ]),
    table('hrSWRunPerfTable', 'hrSWRunPerf 1', { augments: 'hrSWRunEntry' }, [
      [1, 'hrSWRunPerfCPU', 'Integer32 (0..2147483647)', 'read-only'],
      [2, 'hrSWRunPerfMem', 'KBytes', 'read-only', { units: 'KBytes' }],
    ]),
    scalar('hrSWInstalledLastChange', 'TimeTicks', 'hrSWInstalled 1'),
    scalar('hrSWInstalledLastUpdateTime', 'TimeTicks', 'hrSWInstalled 2'),
    table('hrSWInstalledTable', 'hrSWInstalled 3', { index: 'hrSWInstalledIndex' }, [
      [1, 'hrSWInstalledIndex', 'Integer32 (1..2147483647)', 'read-only'],
      [2, 'hrSWInstalledName', 'InternationalDisplayString (SIZE (0..64))', 'read-only'],
      [3, 'hrSWInstalledID', 'ProductID', 'read-only'],
      [4, 'hrSWInstalledType', enumeration('unknown operatingSystem deviceDriver application'), 'read-only'],
      [5, 'hrSWInstalledDate', 'DateAndTime', 'read-only'],
    ]),
    nodes('hrMIBCompliances hrMIBAdminInfo 2, hrMIBGroups hrMIBAdminInfo 3'),
    compliance('hrMIBCompliance', 'hrMIBCompliances 1', [
      'MODULE MANDATORY-GROUPS { hrSystemGroup, hrStorageGroup, hrDeviceGroup }',
      'OBJECT hrSystemDate MIN-ACCESS read-only',
      'OBJECT hrSystemInitialLoadDevice MIN-ACCESS read-only',
      'OBJECT hrSystemInitialLoadParameters MIN-ACCESS read-only',
      'OBJECT hrStorageSize MIN-ACCESS read-only',
      'OBJECT hrFSLastFullBackupDate MIN-ACCESS read-only',
      'OBJECT hrFSLastPartialBackupDate MIN-ACCESS read-only',
      'GROUP hrSWRunGroup',
      'OBJECT hrSWRunStatus MIN-ACCESS read-only',
      'GROUP hrSWRunPerfGroup',
      'GROUP hrSWInstalledGroup',
    ]),
    group(
      'hrSystemGroup',
      'hrMIBGroups 1',
      `hrSystemUptime hrSystemDate hrSystemInitialLoadDevice hrSystemInitialLoadParameters hrSystemNumUsers
        hrSystemProcesses hrSystemMaxProcesses`,
    ),
    group(
      'hrStorageGroup',
      'hrMIBGroups 2',
      `hrMemorySize hrStorageIndex hrStorageType hrStorageDescr hrStorageAllocationUnits hrStorageSize
        hrStorageUsed hrStorageAllocationFailures`,
    ),
    group(
      'hrDeviceGroup',
      'hrMIBGroups 3',
      `hrDeviceIndex hrDeviceType hrDeviceDescr hrDeviceID hrDeviceStatus hrDeviceErrors hrProcessorFrwID
        hrProcessorLoad hrNetworkIfIndex hrPrinterStatus hrPrinterDetectedErrorState hrDiskStorageAccess
        hrDiskStorageMedia hrDiskStorageRemoveble hrDiskStorageCapacity hrPartitionIndex hrPartitionLabel
        hrPartitionID hrPartitionSize hrPartitionFSIndex hrFSIndex hrFSMountPoint hrFSRemoteMountPoint hrFSType
        hrFSAccess hrFSBootable hrFSStorageIndex hrFSLastFullBackupDate hrFSLastPartialBackupDate`,
    ),
    group(
      'hrSWRunGroup',
      'hrMIBGroups 4',
      'hrSWOSIndex hrSWRunIndex hrSWRunName hrSWRunID hrSWRunPath hrSWRunParameters hrSWRunType hrSWRunStatus',
    ),
    group('hrSWRunPerfGroup', 'hrMIBGroups 5', 'hrSWRunPerfCPU hrSWRunPerfMem'),
    group(
      'hrSWInstalledGroup',
      'hrMIBGroups 6',
      `hrSWInstalledLastChange hrSWInstalledLastUpdateTime hrSWInstalledIndex hrSWInstalledName hrSWInstalledID
        hrSWInstalledType hrSWInstalledDate`,
    ),
  ],
);
