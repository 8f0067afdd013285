import { enumeration, nodes } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const ENTITY_SENSOR_MIB: Outline = whole(
  {
    name: 'ENTITY-SENSOR-MIB',
    publication: 3433,
    imports: {
      'SNMPv2-SMI': 'Integer32 Unsigned32 mib-2',
      'SNMPv2-TC': 'TimeStamp',
      'ENTITY-MIB': 'entPhysicalIndex entityPhysicalGroup',
      'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
    },
  },
  ({ identity, convention, table, group, compliance }) => [
    identity('entitySensorMIB', 'mib-2 99', '200212160000Z'),
    nodes('entitySensorObjects entitySensorMIB 1, entitySensorConformance entitySensorMIB 3'),
    convention(
      'EntitySensorDataType',
      enumeration('other unknown voltsAC voltsDC amperes watts hertz celsius percentRH rpm cmm truthvalue'),
    ),
    convention(
      'EntitySensorDataScale',
      enumeration(`yocto zepto atto femto pico nano micro milli units kilo mega giga tera peta exa zetta
          yotta`),
    ),
    convention('EntitySensorPrecision', 'Integer32 (-8..9)'),
    convention('EntitySensorValue', 'Integer32 (-1000000000..1000000000)'),
    convention('EntitySensorStatus', enumeration('ok unavailable nonoperational')),
    table('entPhySensorTable', 'entitySensorObjects 1', { index: 'entPhysicalIndex' }, [
      [1, 'entPhySensorType', 'EntitySensorDataType', 'read-only'],
      [2, 'entPhySensorScale', 'EntitySensorDataScale', 'read-only'],
      [3, 'entPhySensorPrecision', 'EntitySensorPrecision', 'read-only'],
      [4, 'entPhySensorValue', 'EntitySensorValue', 'read-only'],
      [5, 'entPhySensorOperStatus', 'EntitySensorStatus', 'read-only'],
      [6, 'entPhySensorUnitsDisplay', 'SnmpAdminString', 'read-only'],
      [7, 'entPhySensorValueTimeStamp', 'TimeStamp', 'read-only'],
      [8, 'entPhySensorValueUpdateRate', 'Unsigned32', 'read-only', { units: 'milliseconds' }],
    ]),
    nodes('entitySensorCompliances entitySensorConformance 1, entitySensorGroups entitySensorConformance 2'),
    compliance('entitySensorCompliance', 'entitySensorCompliances 1', [
      'MODULE MANDATORY-GROUPS { entitySensorValueGroup }',
      'MODULE ENTITY-MIB MANDATORY-GROUPS { entityPhysicalGroup }',
    ]),
    group(
      'entitySensorValueGroup',
      'entitySensorGroups 1',
      `entPhySensorType entPhySensorScale entPhySensorPrecision entPhySensorValue entPhySensorOperStatus
        entPhySensorUnitsDisplay entPhySensorValueTimeStamp entPhySensorValueUpdateRate`,
    ),
  ],
);
