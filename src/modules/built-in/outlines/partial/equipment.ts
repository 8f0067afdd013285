/** Partial outlines for the state of entities, printers and alarms. */
import { bits, enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const EQUIPMENT: readonly Outline[] = [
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
    { name: 'ITU-ALARM-TC-MIB', publication: 3877, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('ituAlarmTc', 'mib-2 120', '200409090000Z'),
      convention('ItuPerceivedSeverity', enumeration('cleared indeterminate critical major minor warning')),
      convention('ItuTrendIndication', enumeration('moreSevere noChange lessSevere')),
    ],
  ),
  partial(
    {
      name: 'ALARM-MIB',
      publication: 3877,
      imports: {
        'SNMPv2-SMI': 'Unsigned32 mib-2 zeroDotZero',
        'SNMPv2-TC': 'DateAndTime',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
      },
    },
    ({ identity, table }) => [
      identity('alarmMIB', 'mib-2 118', '200409090000Z'),
      nodes(`alarmObjects alarmMIB 1, alarmModel alarmObjects 1, alarmActive alarmObjects 2,
        alarmClear alarmObjects 3`),
      table('alarmModelTable', 'alarmModel 2', { index: 'alarmListName, alarmModelIndex, alarmModelState' }, [
        [1, 'alarmModelIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'alarmModelState', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [3, 'alarmModelNotificationId', OID, 'read-create', { defval: 'zeroDotZero' }],
      ]),
      table('alarmActiveTable', 'alarmActive 2', { index: 'alarmListName, alarmActiveDateAndTime, alarmActiveIndex' }, [
        [1, 'alarmListName', 'SnmpAdminString (SIZE (0..32))', 'not-accessible'],
        [2, 'alarmActiveDateAndTime', 'DateAndTime', 'not-accessible'],
        [3, 'alarmActiveIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
      ]),
      table('alarmClearTable', 'alarmClear 2', { index: 'alarmListName, alarmClearDateAndTime, alarmClearIndex' }, [
        [1, 'alarmClearIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'alarmClearDateAndTime', 'DateAndTime', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'Printer-MIB',
      publication: 3805,
      imports: { 'SNMPv2-SMI': 'Integer32 mib-2', 'HOST-RESOURCES-MIB': 'hrDeviceIndex' },
    },
    ({ identity, convention, table }) => [
      identity('printmib', 'mib-2 43', '200406020000Z', '199411250000Z'),
      convention('PrtMediaUnitTC', enumeration('tenThousandthsOfInches(3) micrometers')),
      convention(
        'PrtCapacityUnitTC',
        enumeration(`other unknown tenThousandthsOfInches micrometers sheets(8) feet(16) meters items
          percent`),
      ),
      convention('PrtPrintOrientationTC', enumeration('other portrait(3) landscape')),
      convention('PrtSubUnitStatusTC', 'INTEGER (0..126)'),
      convention('PresentOnOff', enumeration('other on(3) off notPresent')),
      convention('PrtLocalizedDescriptionStringTC', octets('0..255')),
      convention('PrtConsoleDescriptionStringTC', octets('0..255')),
      convention('PrtChannelStateTC', enumeration('other printDataAccepted(3) noDataAccepted')),
      convention('PrtOutputStackingOrderTC', enumeration('unknown(2) firstToLast lastToFirst')),
      convention('PrtOutputPageDeliveryOrientationTC', enumeration('faceUp(3) faceDown')),
      convention(
        'PrtMarkerCounterUnitTC',
        enumeration(`tenThousandthsOfInches(3) micrometers characters lines impressions sheets dotRow
          hours(11) feet(16) meters`),
      ),
      convention(
        'PrtMarkerSuppliesSupplyUnitTC',
        enumeration(`other unknown tenThousandthsOfInches micrometers impressions(7) sheets hours(11)
          thousandthsOfOunces tenthsOfGrams hundrethsOfFluidOunces tenthsOfMilliliters feet meters items percent`),
      ),
      convention('PrtMarkerSuppliesClassTC', enumeration('other supplyThatIsConsumed(3) receptacleThatIsFilled')),
      convention('PrtMarkerColorantRoleTC', enumeration('other process(3) spot')),
      convention('PrtMarkerAddressabilityUnitTC', enumeration('tenThousandthsOfInches(3) micrometers')),
      convention(
        'PrtMediaPathMaxSpeedPrintUnitTC',
        enumeration(`tenThousandthsOfInchesPerHour(3) micrometersPerHour charactersPerHour linesPerHour
          impressionsPerHour sheetsPerHour dotRowPerHour feetPerHour(16) metersPerHour`),
      ),
      convention('PrtInterpreterTwoWayTC', enumeration('yes(3) no')),
      convention('PrtAlertSeverityLevelTC', enumeration('other critical(3) warning warningBinaryChangeEvent')),
      nodes('prtGeneral printmib 5'),
      table('prtGeneralTable', 'prtGeneral 1', { index: 'hrDeviceIndex' }, [
        [2, 'prtGeneralCurrentLocalization', 'Integer32 (1..65535)', 'read-write'],
      ]),
      nodes('prtInput printmib 8'),
      table('prtInputTable', 'prtInput 2', { index: 'hrDeviceIndex, prtInputIndex' }, [
        [1, 'prtInputIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [4, 'prtInputMediaDimFeedDirDeclared', 'Integer32 (-2..2147483647)', 'read-write'],
      ]),
      nodes('prtOutput printmib 9'),
      table('prtOutputTable', 'prtOutput 2', { index: 'hrDeviceIndex, prtOutputIndex' }, [
        [1, 'prtOutputIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [4, 'prtOutputMaxCapacity', 'Integer32 (-2..2147483647)', 'read-write'],
      ]),
      nodes('prtChannel printmib 14'),
      table('prtChannelTable', 'prtChannel 1', { index: 'hrDeviceIndex, prtChannelIndex' }, [
        [1, 'prtChannelIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [4, 'prtChannelCurrentJobCntlLangIndex', 'Integer32 (0..65535)', 'read-write'],
      ]),
      nodes('prtInterpreter printmib 15'),
      table('prtInterpreterTable', 'prtInterpreter 1', { index: 'hrDeviceIndex, prtInterpreterIndex' }, [
        [1, 'prtInterpreterIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [7, 'prtInterpreterDefaultOrientation', 'PrtPrintOrientationTC', 'read-write'],
      ]),
    ],
  ),
];
