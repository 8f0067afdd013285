/** Partial outlines for entities, hosts, power supplies and alarms. */
import { bits, enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const EQUIPMENT: readonly Outline[] = [
  partial(
    {
      name: 'ENTITY-MIB',
      publication: 6933,
      imports: {
        'SNMPv2-SMI': 'mib-2 Integer32',
        'SNMPv2-TC': 'AutonomousType',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
        'IANA-ENTITY-MIB': 'IANAPhysicalClass',
      },
    },
    ({ identity, convention, table }) => [
      identity('entityMIB', 'mib-2 47', '201304050000Z', '200508100000Z', '199912070000Z', '199610310000Z'),
      convention('PhysicalIndex', 'Integer32 (1..2147483647)', 'd'),
      convention('PhysicalIndexOrZero', 'Integer32 (0..2147483647)', 'd'),
      convention('SnmpEngineIdOrNone', octets('0..32')),
      convention(
        'PhysicalClass',
        enumeration('other unknown chassis backplane container powerSupply fan sensor module port stack cpu'),
        undefined,
        'deprecated',
      ),
      nodes(`entityMIBObjects entityMIB 1, entityPhysical entityMIBObjects 1,
        entityLogical entityMIBObjects 2`),
      table('entPhysicalTable', 'entityPhysical 1', { index: 'entPhysicalIndex' }, [
        [1, 'entPhysicalIndex', 'PhysicalIndex', 'not-accessible'],
        [2, 'entPhysicalDescr', 'SnmpAdminString', 'read-only'],
        [3, 'entPhysicalVendorType', 'AutonomousType', 'read-only'],
        [4, 'entPhysicalContainedIn', 'PhysicalIndexOrZero', 'read-only'],
        [5, 'entPhysicalClass', 'IANAPhysicalClass', 'read-only'],
        [6, 'entPhysicalParentRelPos', 'Integer32 (-1..2147483647)', 'read-only'],
        [7, 'entPhysicalName', 'SnmpAdminString', 'read-only'],
        [11, 'entPhysicalSerialNum', 'SnmpAdminString (SIZE (0..32))', 'read-write'],
        [13, 'entPhysicalModelName', 'SnmpAdminString', 'read-only'],
      ]),
      table('entLogicalTable', 'entityLogical 1', { index: 'entLogicalIndex' }, [
        [1, 'entLogicalIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'ENTITY-SENSOR-MIB',
      publication: 3433,
      imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'ENTITY-MIB': 'entPhysicalIndex' },
    },
    ({ identity, convention, table }) => [
      identity('entitySensorMIB', 'mib-2 99', '200212160000Z'),
      convention(
        'EntitySensorDataType',
        enumeration('other unknown voltsAC voltsDC amperes watts hertz celsius percentRH rpm cmm truthvalue'),
      ),
      convention(
        'EntitySensorDataScale',
        enumeration('yocto zepto atto femto pico nano micro milli units kilo mega giga tera peta exa zetta yotta'),
      ),
      convention('EntitySensorPrecision', 'Integer32 (-8..9)'),
      convention('EntitySensorValue', 'Integer32 (-1000000000..1000000000)'),
      convention('EntitySensorStatus', enumeration('ok unavailable nonoperational')),
      nodes('entitySensorObjects entitySensorMIB 1'),
      table('entPhySensorTable', 'entitySensorObjects 1', { index: 'entPhysicalIndex' }, [
        [4, 'entPhySensorValue', 'EntitySensorValue', 'read-only'],
      ]),
    ],
  ),
  partial(
    {
      name: 'ENTITY-STATE-MIB',
      publication: 4268,
      imports: {
        'SNMPv2-SMI': 'mib-2',
        'ENTITY-MIB': 'entPhysicalIndex',
        'ENTITY-STATE-TC-MIB': 'EntityAdminState EntityAlarmStatus',
      },
    },
    ({ identity, table }) => [
      identity('entityStateMIB', 'mib-2 131', '200511220000Z'),
      nodes('entStateObjects entityStateMIB 1'),
      table('entStateTable', 'entStateObjects 1', { index: 'entPhysicalIndex' }, [
        [2, 'entStateAdmin', 'EntityAdminState', 'read-write'],
        [5, 'entStateAlarm', 'EntityAlarmStatus', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'ENTITY-STATE-TC-MIB', publication: 4268, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('entityStateTc', 'mib-2 130', '200511220000Z'),
      convention('EntityAdminState', enumeration('unknown locked shuttingDown unlocked')),
      convention('EntityOperState', enumeration('unknown disabled enabled testing')),
      convention('EntityUsageState', enumeration('unknown idle active busy')),
      convention('EntityAlarmStatus', bits('unknown underRepair critical major minor warning indeterminate')),
      convention('EntityStandbyStatus', enumeration('unknown hotStandby coldStandby providingService')),
    ],
  ),
  partial(
    {
      name: 'HOST-RESOURCES-MIB',
      publication: 2790,
      imports: { 'SNMPv2-SMI': 'mib-2 Integer32', 'SNMPv2-TC': 'DateAndTime' },
    },
    ({ identity, convention, scalar, table }) => [
      identity('hostResourcesMibModule', 'hrMIBAdminInfo 1', '200003060000Z', '9910202200Z'),
      convention('KBytes', 'Integer32 (0..2147483647)'),
      convention('ProductID', OID),
      convention('InternationalDisplayString', 'OCTET STRING'),
      nodes(`host mib-2 25, hrSystem host 1, hrStorage host 2, hrDevice host 3, hrSWRun host 4,
        hrSWInstalled host 6, hrMIBAdminInfo host 7`),
      scalar('hrSystemDate', 'DateAndTime', 'hrSystem 2', 'read-write'),
      table('hrStorageTable', 'hrStorage 3', { index: 'hrStorageIndex' }, [
        [1, 'hrStorageIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [5, 'hrStorageSize', 'Integer32 (0..2147483647)', 'read-write'],
      ]),
      table('hrDeviceTable', 'hrDevice 2', { index: 'hrDeviceIndex' }, [
        [1, 'hrDeviceIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [5, 'hrDeviceStatus', enumeration('unknown running warning testing down'), 'read-only'],
      ]),
      table('hrPartitionTable', 'hrDevice 7', { index: 'hrDeviceIndex, hrPartitionIndex' }, [
        [1, 'hrPartitionIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [2, 'hrPartitionLabel', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
        [4, 'hrPartitionSize', 'KBytes', 'read-only', { units: 'KBytes' }],
      ]),
      table('hrFSTable', 'hrDevice 8', { index: 'hrFSIndex' }, [
        [1, 'hrFSIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [2, 'hrFSMountPoint', 'InternationalDisplayString (SIZE (0..128))', 'read-only'],
        [8, 'hrFSLastFullBackupDate', 'DateAndTime', 'read-write'],
      ]),
      table('hrSWRunTable', 'hrSWRun 2', { index: 'hrSWRunIndex' }, [
        [1, 'hrSWRunIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [7, 'hrSWRunStatus', enumeration('running runnable notRunnable invalid'), 'read-write'],
      ]),
      table('hrSWInstalledTable', 'hrSWInstalled 3', { index: 'hrSWInstalledIndex' }, [
        [1, 'hrSWInstalledIndex', 'Integer32 (1..2147483647)', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'UPS-MIB', publication: 1628, imports: { 'SNMPv2-SMI': 'Integer32 mib-2' } },
    ({ identity, convention, scalar, table }) => [
      identity('upsMIB', 'mib-2 33', '9402230000Z'),
      convention('PositiveInteger', 'INTEGER (1..2147483647)', 'd'),
      convention('NonNegativeInteger', 'INTEGER (0..2147483647)', 'd'),
      nodes('upsObjects upsMIB 1, upsBattery upsObjects 2, upsInput upsObjects 3'),
      scalar('upsBatteryStatus', enumeration('unknown batteryNormal batteryLow batteryDepleted'), 'upsBattery 1'),
      scalar('upsBatteryVoltage', 'NonNegativeInteger', 'upsBattery 5', 'read-only', { units: '0.1 Volt DC' }),
      scalar('upsBatteryTemperature', 'Integer32', 'upsBattery 7', 'read-only', { units: 'degrees Centigrade' }),
      table('upsInputTable', 'upsInput 3', { index: 'upsInputLineIndex' }, [
        [1, 'upsInputLineIndex', 'PositiveInteger', 'not-accessible'],
        [2, 'upsInputFrequency', 'NonNegativeInteger', 'read-only', { units: '0.1 Hertz' }],
        [3, 'upsInputVoltage', 'NonNegativeInteger', 'read-only', { units: 'RMS Volts' }],
        [4, 'upsInputCurrent', 'NonNegativeInteger', 'read-only', { units: '0.1 RMS Amp' }],
      ]),
    ],
  ),
  partial(
    { name: 'ITU-ALARM-TC-MIB', publication: 3877, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ituAlarmTc', 'mib-2 120', '200409090000Z'),
      convention('ItuPerceivedSeverity', enumeration('cleared indeterminate critical major minor warning')),
      convention('ItuTrendIndication', enumeration('moreSevere noChange lessSevere')),
    ],
  ),
];
