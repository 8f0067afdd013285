/** Partial outlines for remote monitoring and remote operations. */
import { enumeration, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const MONITORING: readonly Outline[] = [
  partial(
    { name: 'RMON-MIB', publication: 2819, imports: { 'SNMPv2-SMI': 'mib-2 Integer32', 'SNMPv2-TC': 'DisplayString' } },
    ({ identity, convention, table }) => [
      identity('rmonMibModule', 'rmonConformance 8', '200005110000Z', '199502010000Z', '199111010000Z'),
      nodes('rmon mib-2 16'),
      convention('OwnerString', octets('0..127')),
      convention('EntryStatus', enumeration('valid createRequest underCreation invalid')),
      nodes(`statistics rmon 1, history rmon 2, alarm rmon 3, hosts rmon 4, matrix rmon 6, filter rmon 7,
        event rmon 9, rmonConformance rmon 20`),
      table('etherStatsTable', 'statistics 1', { index: 'etherStatsIndex' }, [
        [1, 'etherStatsIndex', 'Integer32 (1..65535)', 'read-only'],
        [21, 'etherStatsStatus', 'EntryStatus', 'read-create'],
      ]),
      table('historyControlTable', 'history 1', { index: 'historyControlIndex' }, [
        [1, 'historyControlIndex', 'Integer32 (1..65535)', 'read-only'],
        [7, 'historyControlStatus', 'EntryStatus', 'read-create'],
      ]),
      table('alarmTable', 'alarm 1', { index: 'alarmIndex' }, [
        [1, 'alarmIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'alarmInterval', 'Integer32', 'read-create', { units: 'Seconds' }],
        [3, 'alarmVariable', OID, 'read-create'],
        [4, 'alarmSampleType', enumeration('absoluteValue deltaValue'), 'read-create'],
        [5, 'alarmValue', 'Integer32', 'read-only'],
        [7, 'alarmRisingThreshold', 'Integer32', 'read-create'],
        [8, 'alarmFallingThreshold', 'Integer32', 'read-create'],
      ]),
      table('hostControlTable', 'hosts 1', { index: 'hostControlIndex' }, [
        [1, 'hostControlIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'hostControlDataSource', OID, 'read-create'],
      ]),
      table('matrixControlTable', 'matrix 1', { index: 'matrixControlIndex' }, [
        [1, 'matrixControlIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'matrixControlDataSource', OID, 'read-create'],
      ]),
      table('filterTable', 'filter 1', { index: 'filterIndex' }, [
        [1, 'filterIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'filterChannelIndex', 'Integer32 (1..65535)', 'read-create'],
      ]),
      table('channelTable', 'filter 2', { index: 'channelIndex' }, [
        [1, 'channelIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'channelIfIndex', 'Integer32 (1..65535)', 'read-create'],
      ]),
      table('eventTable', 'event 1', { index: 'eventIndex' }, [
        [1, 'eventIndex', 'Integer32 (1..65535)', 'read-only'],
        [2, 'eventDescription', 'DisplayString (SIZE (0..127))', 'read-create'],
        [7, 'eventStatus', 'EntryStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'RFC1271-MIB',
      publication: 1271,
      isSmiv1: true,
      imports: { 'RFC1155-SMI': 'Counter', 'RFC1213-MIB': 'mib-2 DisplayString' },
    },
    ({ table }) => [
      nodes('rmon mib-2 16'),
      'OwnerString ::= DisplayString',
      `EntryStatus ::= ${enumeration('valid createRequest underCreation invalid')}`,
      nodes('statistics rmon 1, alarm rmon 3, filter rmon 7'),
      table('alarmTable', 'alarm 1', { index: 'alarmIndex' }, [
        [1, 'alarmIndex', 'INTEGER (1..65535)', 'read-only'],
        [3, 'alarmVariable', OID, 'read-write'],
        [4, 'alarmSampleType', enumeration('absoluteValue deltaValue'), 'read-write'],
        [5, 'alarmValue', 'INTEGER', 'read-only'],
        [7, 'alarmRisingThreshold', 'INTEGER', 'read-write'],
        [8, 'alarmFallingThreshold', 'INTEGER', 'read-write'],
      ]),
      table('channelTable', 'filter 2', { index: 'channelIndex' }, [
        [1, 'channelIndex', 'INTEGER (1..65535)', 'read-only'],
        [9, 'channelMatches', 'Counter', 'read-only'],
        [10, 'channelDescription', 'DisplayString (SIZE (0..127))', 'read-write'],
      ]),
    ],
  ),
  partial(
    {
      name: 'RMON2-MIB',
      publication: 4502,
      imports: { 'SNMPv2-SMI': 'Integer32 Gauge32 TimeTicks mib-2', 'SNMPv2-TC': 'RowStatus' },
    },
    ({ identity, convention, table }) => [
      identity('rmon', 'mib-2 16', '200605020000Z', '200207080000Z', '199605270000Z'),
      nodes('protocolDir rmon 11, nlMatrix rmon 15, probeConfig rmon 19'),
      convention('ZeroBasedCounter32', 'Gauge32'),
      convention('LastCreateTime', 'TimeTicks'),
      convention('TimeFilter', 'TimeTicks'),
      convention('DataSource', OID),
      table('protocolDirTable', 'protocolDir 2', { index: 'protocolDirID, protocolDirParameters' }, [
        [1, 'protocolDirID', octets('4..128'), 'not-accessible'],
        [2, 'protocolDirParameters', octets('1..32'), 'not-accessible'],
        [3, 'protocolDirLocalIndex', 'Integer32 (1..2147483647)', 'read-only'],
        [10, 'protocolDirStatus', 'RowStatus', 'read-create'],
      ]),
      table('hlMatrixControlTable', 'nlMatrix 1', { index: 'hlMatrixControlIndex' }, [
        [1, 'hlMatrixControlIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [12, 'hlMatrixControlStatus', 'RowStatus', 'read-create'],
      ]),
      convention('ControlString', octets('0..255')),
      table('trapDestTable', 'probeConfig 13', { index: 'trapDestIndex', status: 'deprecated' }, [
        [1, 'trapDestIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [2, 'trapDestCommunity', octets('0..127'), 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'SMON-MIB',
      publication: 2613,
      imports: { 'SNMPv2-TC': 'RowStatus', 'RMON-MIB': 'rmon', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, convention, table }) => [
      identity('switchRMON', 'rmon 22', '9812160000Z'),
      convention('SmonDataSource', OID),
      nodes('smonMIBObjects switchRMON 1, portCopyConfig smonMIBObjects 3'),
      table('portCopyTable', 'portCopyConfig 1', { index: 'portCopySource, portCopyDest' }, [
        [1, 'portCopySource', 'InterfaceIndex', 'not-accessible'],
        [2, 'portCopyDest', 'InterfaceIndex', 'not-accessible'],
        [5, 'portCopyStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'DISMAN-PING-MIB',
      publication: 4560,
      imports: {
        'SNMPv2-SMI': 'Unsigned32 Gauge32 mib-2',
        'SNMPv2-TC': 'DateAndTime',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
        'INET-ADDRESS-MIB': 'InetAddressType InetAddress',
      },
    },
    ({ identity, objectIdentity, convention, table }) => [
      identity('pingMIB', 'mib-2 80', '200606130000Z', '200009210000Z'),
      convention(
        'OperationResponseStatus',
        enumeration(`responseReceived unknown internalError requestTimedOut unknownDestinationAddress
          noRouteToTarget interfaceInactiveToTarget arpFailure maxConcurrentLimitReached unableToResolveDnsName
          invalidHostAddress`),
      ),
      nodes('pingObjects pingMIB 1, pingImplementationTypeDomains pingMIB 3'),
      objectIdentity('pingIcmpEcho', 'pingImplementationTypeDomains 1'),
      table('pingCtlTable', 'pingObjects 2', { index: 'pingCtlOwnerIndex, pingCtlTestName' }, [
        [1, 'pingCtlOwnerIndex', 'SnmpAdminString (SIZE (0..32))', 'not-accessible'],
        [2, 'pingCtlTestName', 'SnmpAdminString (SIZE (0..32))', 'not-accessible'],
        [3, 'pingCtlTargetAddressType', 'InetAddressType', 'read-create', { defval: 'unknown' }],
        [4, 'pingCtlTargetAddress', 'InetAddress', 'read-create', { defval: "''H" }],
        [16, 'pingCtlType', OID, 'read-create', { defval: 'pingIcmpEcho' }],
        [17, 'pingCtlDescr', 'SnmpAdminString', 'read-create', { defval: "''H" }],
      ]),
      table('pingResultsTable', 'pingObjects 3', { index: 'pingCtlOwnerIndex, pingCtlTestName' }, [
        [1, 'pingResultsOperStatus', enumeration('enabled disabled completed'), 'read-only'],
        [2, 'pingResultsIpTargetAddressType', 'InetAddressType', 'read-only', { defval: 'unknown' }],
        [3, 'pingResultsIpTargetAddress', 'InetAddress', 'read-only', { defval: "''H" }],
        [4, 'pingResultsMinRtt', 'Unsigned32', 'read-only', { units: 'milliseconds' }],
        [5, 'pingResultsMaxRtt', 'Unsigned32', 'read-only', { units: 'milliseconds' }],
        [6, 'pingResultsAverageRtt', 'Unsigned32', 'read-only', { units: 'milliseconds' }],
        [7, 'pingResultsProbeResponses', 'Gauge32', 'read-only', { units: 'responses' }],
        [8, 'pingResultsSentProbes', 'Gauge32', 'read-only', { units: 'probes' }],
        [9, 'pingResultsRttSumOfSquares', 'Unsigned32', 'read-only', { units: 'milliseconds' }],
        [10, 'pingResultsLastGoodProbe', 'DateAndTime', 'read-only'],
      ]),
      table(
        'pingProbeHistoryTable',
        'pingObjects 4',
        { index: 'pingCtlOwnerIndex, pingCtlTestName, pingProbeHistoryIndex' },
        [[1, 'pingProbeHistoryIndex', 'Unsigned32 (1..4294967295)', 'not-accessible']],
      ),
    ],
  ),
  partial(
    {
      name: 'DISMAN-SCHEDULE-MIB',
      publication: 3231,
      imports: { 'SNMPv2-SMI': 'mib-2', 'SNMPv2-TC': 'RowStatus', 'SNMP-FRAMEWORK-MIB': 'SnmpAdminString' },
    },
    ({ identity, convention, table }) => [
      identity('schedMIB', 'mib-2 63', '200201070000Z', '199811171800Z'),
      convention(
        'SnmpPduErrorStatus',
        enumeration(`noResponse(-1) noError tooBig noSuchName badValue readOnly genErr noAccess wrongType wrongLength
        wrongEncoding wrongValue noCreation inconsistentValue resourceUnavailable commitFailed
        undoFailed authorizationError notWritable inconsistentName`),
      ),
      nodes('schedObjects schedMIB 1'),
      table('schedTable', 'schedObjects 2', { index: 'schedOwner, schedName' }, [
        [1, 'schedOwner', 'SnmpAdminString (SIZE (0..32))', 'not-accessible'],
        [2, 'schedName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [20, 'schedRowStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'TOKEN-RING-RMON-MIB',
      publication: 1513,
      isSmiv1: true,
      imports: { 'RFC1271-MIB': 'OwnerString rmon statistics' },
    },
    ({ table }) => [
      `MacAddress ::= ${octets('6')}`,
      'TimeInterval ::= INTEGER',
      nodes('tokenRing rmon 10'),
      table('tokenRingMLStatsTable', 'statistics 2', { index: 'tokenRingMLStatsIndex' }, [
        [1, 'tokenRingMLStatsIndex', 'INTEGER (1..65535)', 'read-only'],
        [2, 'tokenRingMLStatsDataSource', OID, 'read-write'],
      ]),
      table('tokenRingPStatsTable', 'statistics 3', { index: 'tokenRingPStatsIndex' }, [
        [1, 'tokenRingPStatsIndex', 'INTEGER (1..65535)', 'read-only'],
        [2, 'tokenRingPStatsDataSource', OID, 'read-write'],
      ]),
      table('ringStationControlTable', 'tokenRing 1', { index: 'ringStationControlIfIndex' }, [
        [1, 'ringStationControlIfIndex', 'INTEGER (1..65535)', 'read-only'],
        [9, 'ringStationControlOwner', 'OwnerString', 'read-write'],
      ]),
      table('sourceRoutingStatsTable', 'tokenRing 6', { index: 'sourceRoutingStatsIfIndex' }, [
        [1, 'sourceRoutingStatsIfIndex', 'INTEGER', 'read-only'],
        [23, 'sourceRoutingStatsOwner', 'OwnerString', 'read-write'],
      ]),
    ],
  ),
];
