import { bits, enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, whole } from '../outline.js';
import { IEEE_802_1AB } from '../publications.js';

export const LLDP_MIB: Outline = whole(
  {
    name: 'LLDP-MIB',
    publication: IEEE_802_1AB,
    imports: {
      'SNMPv2-SMI': 'Integer32 Counter32',
      'SNMPv2-TC': 'TimeStamp TruthValue',
      'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
      'RMON2-MIB': 'TimeFilter ZeroBasedCounter32',
      'IANA-ADDRESS-FAMILY-NUMBERS-MIB': 'AddressFamilyNumbers',
    },
  },
  ({ identity, convention, scalar, table, notification, group, notificationGroup, compliance }) => [
    identity('lldpMIB', 'iso std(0) iso8802(8802) ieee802dot1(1) ieee802dot1mibs(1) 2', '200505060000Z'),
    nodes(`lldpNotifications lldpMIB 0, lldpObjects lldpMIB 1, lldpConformance lldpMIB 2,
        lldpConfiguration lldpObjects 1, lldpStatistics lldpObjects 2, lldpLocalSystemData lldpObjects 3,
        lldpRemoteSystemsData lldpObjects 4, lldpExtensions lldpObjects 5`),
    convention(
      'LldpChassisIdSubtype',
      enumeration(`chassisComponent interfaceAlias portComponent macAddress networkAddress interfaceName
          local`),
    ),
    convention('LldpChassisId', octets('1..255')),
    convention(
      'LldpPortIdSubtype',
      enumeration(`interfaceAlias portComponent macAddress networkAddress interfaceName agentCircuitId
          local`),
    ),
    convention('LldpPortId', octets('1..255')),
    convention('LldpManAddrIfSubtype', enumeration('unknown ifIndex systemPortNumber')),
    convention('LldpManAddress', octets('1..31')),
    convention(
      'LldpSystemCapabilitiesMap',
      bits('other repeater bridge wlanAccessPoint router telephone docsisCableDevice stationOnly'),
    ),
    convention('LldpPortNumber', 'Integer32 (1..4096)', 'd'),
    convention('LldpPortList', octets('0..512')),
    scalar('lldpMessageTxInterval', 'Integer32 (5..32768)', 'lldpConfiguration 1', 'read-write', {
      units: 'seconds',
      defval: '30',
    }),
    scalar('lldpMessageTxHoldMultiplier', 'Integer32 (2..10)', 'lldpConfiguration 2', 'read-write', { defval: '4' }),
    scalar('lldpReinitDelay', 'Integer32 (1..10)', 'lldpConfiguration 3', 'read-write', {
      units: 'seconds',
      defval: '2',
    }),
    scalar('lldpTxDelay', 'Integer32 (1..8192)', 'lldpConfiguration 4', 'read-write', {
      units: 'seconds',
      defval: '2',
    }),
    scalar('lldpNotificationInterval', 'Integer32 (5..3600)', 'lldpConfiguration 5', 'read-write', {
      units: 'seconds',
      defval: '5',
    }),
    table('lldpPortConfigTable', 'lldpConfiguration 6', { index: 'lldpPortConfigPortNum' }, [
      [1, 'lldpPortConfigPortNum', 'LldpPortNumber', 'not-accessible'],
      [
        2,
        'lldpPortConfigAdminStatus',
        enumeration('txOnly rxOnly txAndRx disabled'),
        'read-write',
        { defval: 'txAndRx' },
      ],
      [3, 'lldpPortConfigNotificationEnable', 'TruthValue', 'read-write', { defval: 'false' }],
      [4, 'lldpPortConfigTLVsTxEnable', bits('portDesc sysName sysDesc sysCap'), 'read-write', { defval: '{ }' }],
    ]),
    table('lldpConfigManAddrTable', 'lldpConfiguration 7', { augments: 'lldpLocManAddrEntry' }, [
      [1, 'lldpConfigManAddrPortsTxEnable', 'LldpPortList', 'read-write', { defval: "''H" }],
    ]),
    scalar('lldpStatsRemTablesLastChangeTime', 'TimeStamp', 'lldpStatistics 1'),
    scalar('lldpStatsRemTablesInserts', 'ZeroBasedCounter32', 'lldpStatistics 2', 'read-only', {
      units: 'table entries',
    }),
    scalar('lldpStatsRemTablesDeletes', 'ZeroBasedCounter32', 'lldpStatistics 3', 'read-only', {
      units: 'table entries',
    }),
    scalar('lldpStatsRemTablesDrops', 'ZeroBasedCounter32', 'lldpStatistics 4', 'read-only', {
      units: 'table entries',
    }),
    scalar('lldpStatsRemTablesAgeouts', 'ZeroBasedCounter32', 'lldpStatistics 5'),
    table('lldpStatsTxPortTable', 'lldpStatistics 6', { index: 'lldpStatsTxPortNum' }, [
      [1, 'lldpStatsTxPortNum', 'LldpPortNumber', 'not-accessible'],
      [2, 'lldpStatsTxPortFramesTotal', 'Counter32', 'read-only'],
    ]),
    table('lldpStatsRxPortTable', 'lldpStatistics 7', { index: 'lldpStatsRxPortNum', type: 'LldpRxStatsPortEntry' }, [
      [1, 'lldpStatsRxPortNum', 'LldpPortNumber', 'not-accessible'],
      [2, 'lldpStatsRxPortFramesDiscardedTotal', 'Counter32', 'read-only'],
      [3, 'lldpStatsRxPortFramesErrors', 'Counter32', 'read-only'],
      [4, 'lldpStatsRxPortFramesTotal', 'Counter32', 'read-only'],
      [5, 'lldpStatsRxPortTLVsDiscardedTotal', 'Counter32', 'read-only'],
      [6, 'lldpStatsRxPortTLVsUnrecognizedTotal', 'Counter32', 'read-only'],
      [7, 'lldpStatsRxPortAgeoutsTotal', 'ZeroBasedCounter32', 'read-only'],
    ]),
    scalar('lldpLocChassisIdSubtype', 'LldpChassisIdSubtype', 'lldpLocalSystemData 1'),
    scalar('lldpLocChassisId', 'LldpChassisId', 'lldpLocalSystemData 2'),
    scalar('lldpLocSysName', 'SnmpAdminString (SIZE (0..255))', 'lldpLocalSystemData 3'),
    scalar('lldpLocSysDesc', 'SnmpAdminString (SIZE (0..255))', 'lldpLocalSystemData 4'),
    scalar('lldpLocSysCapSupported', 'LldpSystemCapabilitiesMap', 'lldpLocalSystemData 5'),
    scalar('lldpLocSysCapEnabled', 'LldpSystemCapabilitiesMap', 'lldpLocalSystemData 6'),
    table('lldpLocPortTable', 'lldpLocalSystemData 7', { index: 'lldpLocPortNum' }, [
      [1, 'lldpLocPortNum', 'LldpPortNumber', 'not-accessible'],
      [2, 'lldpLocPortIdSubtype', 'LldpPortIdSubtype', 'read-only'],
      [3, 'lldpLocPortId', 'LldpPortId', 'read-only'],
      [4, 'lldpLocPortDesc', 'SnmpAdminString (SIZE (0..255))', 'read-only'],
    ]),
    table('lldpLocManAddrTable', 'lldpLocalSystemData 8', { index: 'lldpLocManAddrSubtype, lldpLocManAddr' }, [
      [1, 'lldpLocManAddrSubtype', 'AddressFamilyNumbers', 'not-accessible'],
      [2, 'lldpLocManAddr', 'LldpManAddress', 'not-accessible'],
      [3, 'lldpLocManAddrLen', 'Integer32', 'read-only'],
      [4, 'lldpLocManAddrIfSubtype', 'LldpManAddrIfSubtype', 'read-only'],
      [5, 'lldpLocManAddrIfId', 'Integer32', 'read-only'],
      [6, 'lldpLocManAddrOID', OID, 'read-only'],
    ]),
    table('lldpRemTable', 'lldpRemoteSystemsData 1', { index: 'lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex' }, [
      [1, 'lldpRemTimeMark', 'TimeFilter', 'not-accessible'],
      [2, 'lldpRemLocalPortNum', 'LldpPortNumber', 'not-accessible'],
      [3, 'lldpRemIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
      [4, 'lldpRemChassisIdSubtype', 'LldpChassisIdSubtype', 'read-only'],
      [5, 'lldpRemChassisId', 'LldpChassisId', 'read-only'],
      [6, 'lldpRemPortIdSubtype', 'LldpPortIdSubtype', 'read-only'],
      [7, 'lldpRemPortId', 'LldpPortId', 'read-only'],
      [8, 'lldpRemPortDesc', 'SnmpAdminString (SIZE (0..255))', 'read-only'],
      [9, 'lldpRemSysName', 'SnmpAdminString (SIZE (0..255))', 'read-only'],
      [10, 'lldpRemSysDesc', 'SnmpAdminString (SIZE (0..255))', 'read-only'],
      [11, 'lldpRemSysCapSupported', 'LldpSystemCapabilitiesMap', 'read-only'],
      [12, 'lldpRemSysCapEnabled', 'LldpSystemCapabilitiesMap', 'read-only'],
    ]),
    table(
      'lldpRemManAddrTable',
      'lldpRemoteSystemsData 2',
      { index: 'lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex, lldpRemManAddrSubtype, lldpRemManAddr' },
      [
        [1, 'lldpRemManAddrSubtype', 'AddressFamilyNumbers', 'not-accessible'],
        [2, 'lldpRemManAddr', 'LldpManAddress', 'not-accessible'],
        [3, 'lldpRemManAddrIfSubtype', 'LldpManAddrIfSubtype', 'read-only'],
        [4, 'lldpRemManAddrIfId', 'Integer32', 'read-only'],
        [5, 'lldpRemManAddrOID', OID, 'read-only'],
      ],
    ),
    table(
      'lldpRemUnknownTLVTable',
      'lldpRemoteSystemsData 3',
      { index: 'lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex, lldpRemUnknownTLVType' },
      [
        [1, 'lldpRemUnknownTLVType', 'Integer32 (9..126)', 'not-accessible'],
        [2, 'lldpRemUnknownTLVInfo', octets('0..511'), 'read-only'],
      ],
    ),
    table(
      'lldpRemOrgDefInfoTable',
      'lldpRemoteSystemsData 4',
      {
        index: `lldpRemTimeMark, lldpRemLocalPortNum, lldpRemIndex, lldpRemOrgDefInfoOUI,
          lldpRemOrgDefInfoSubtype, lldpRemOrgDefInfoIndex`,
      },
      [
        [1, 'lldpRemOrgDefInfoOUI', octets('3'), 'not-accessible'],
        [2, 'lldpRemOrgDefInfoSubtype', 'Integer32 (1..255)', 'not-accessible'],
        [3, 'lldpRemOrgDefInfoIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [4, 'lldpRemOrgDefInfo', octets('0..507'), 'read-only'],
      ],
    ),
    nodes('lldpNotificationPrefix lldpNotifications 0'),
    notification(
      'lldpRemTablesChange',
      'lldpNotificationPrefix 1',
      'lldpStatsRemTablesInserts lldpStatsRemTablesDeletes lldpStatsRemTablesDrops lldpStatsRemTablesAgeouts',
    ),
    nodes('lldpCompliances lldpConformance 1, lldpGroups lldpConformance 2'),
    compliance('lldpCompliance', 'lldpCompliances 1', [
      `MODULE MANDATORY-GROUPS { lldpConfigGroup, lldpConfigRxGroup, lldpConfigTxGroup, lldpStatsRxGroup,
          lldpStatsTxGroup, lldpLocSysGroup, lldpRemSysGroup, lldpNotificationsGroup }`,
    ]),
    group('lldpConfigGroup', 'lldpGroups 1', 'lldpPortConfigAdminStatus'),
    group('lldpConfigRxGroup', 'lldpGroups 2', 'lldpNotificationInterval lldpPortConfigNotificationEnable'),
    group(
      'lldpConfigTxGroup',
      'lldpGroups 3',
      `lldpMessageTxInterval lldpMessageTxHoldMultiplier lldpReinitDelay lldpTxDelay lldpPortConfigTLVsTxEnable
        lldpConfigManAddrPortsTxEnable`,
    ),
    group(
      'lldpStatsRxGroup',
      'lldpGroups 4',
      `lldpStatsRemTablesLastChangeTime lldpStatsRemTablesInserts lldpStatsRemTablesDeletes
        lldpStatsRemTablesDrops lldpStatsRemTablesAgeouts lldpStatsRxPortFramesDiscardedTotal
        lldpStatsRxPortFramesErrors lldpStatsRxPortFramesTotal lldpStatsRxPortTLVsDiscardedTotal
        lldpStatsRxPortTLVsUnrecognizedTotal lldpStatsRxPortAgeoutsTotal`,
    ),
    group('lldpStatsTxGroup', 'lldpGroups 5', 'lldpStatsTxPortFramesTotal'),
    group(
      'lldpLocSysGroup',
      'lldpGroups 6',
      `lldpLocChassisIdSubtype lldpLocChassisId lldpLocPortIdSubtype lldpLocPortId lldpLocPortDesc
        lldpLocSysDesc lldpLocSysName lldpLocSysCapSupported lldpLocSysCapEnabled lldpLocManAddrLen
        lldpLocManAddrIfSubtype lldpLocManAddrIfId lldpLocManAddrOID`,
    ),
    group(
      'lldpRemSysGroup',
      'lldpGroups 7',
      `lldpRemChassisIdSubtype lldpRemChassisId lldpRemPortIdSubtype lldpRemPortId lldpRemPortDesc
        lldpRemSysName lldpRemSysDesc lldpRemSysCapSupported lldpRemSysCapEnabled lldpRemManAddrIfSubtype
        lldpRemManAddrIfId lldpRemManAddrOID lldpRemUnknownTLVInfo lldpRemOrgDefInfo`,
    ),
    notificationGroup('lldpNotificationsGroup', 'lldpGroups 8', 'lldpRemTablesChange'),
  ],
);
