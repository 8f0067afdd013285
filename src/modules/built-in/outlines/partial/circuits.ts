/** Partial outlines for wide-area circuits. */
import { enumeration, NON_NEGATIVE, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const CIRCUITS: readonly Outline[] = [
  partial(
    {
      name: 'DS1-MIB',
      publication: 4805,
      imports: { 'SNMPv2-SMI': 'transmission', 'SNMPv2-TC': 'DisplayString TimeStamp', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, table }) => [
      identity('ds1', 'transmission 18', '200703050000Z', '200409090000Z', '199808011830Z', '199301252028Z'),
      table('dsx1ConfigTable', 'ds1 6', { index: 'dsx1LineIndex' }, [
        [1, 'dsx1LineIndex', 'InterfaceIndex', 'read-only'],
        [8, 'dsx1CircuitIdentifier', 'DisplayString (SIZE (0..255))', 'read-write'],
        [10, 'dsx1LineStatus', 'INTEGER (1..131071)', 'read-only'],
        [16, 'dsx1LineStatusLastChange', 'TimeStamp', 'read-only'],
        [18, 'dsx1LoopbackStatus', 'INTEGER (1..127)', 'read-only'],
      ]),
      table('dsx1CurrentTable', 'ds1 7', { index: 'dsx1CurrentIndex' }, [
        [1, 'dsx1CurrentIndex', 'InterfaceIndex', 'read-only'],
      ]),
      table('dsx1IntervalTable', 'ds1 8', { index: 'dsx1IntervalIndex, dsx1IntervalNumber' }, [
        [1, 'dsx1IntervalIndex', 'InterfaceIndex', 'read-only'],
        [2, 'dsx1IntervalNumber', 'INTEGER (1..96)', 'read-only'],
      ]),
      table('dsx1TotalTable', 'ds1 9', { index: 'dsx1TotalIndex' }, [
        [1, 'dsx1TotalIndex', 'InterfaceIndex', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'DS3-MIB', publication: 3896, imports: { 'SNMPv2-SMI': 'transmission', 'IF-MIB': 'InterfaceIndex' } },
    ({ identity, table }) => [
      identity('ds3', 'transmission 30', '200409080000Z', '199808012130Z', '199301252028Z'),
      table('dsx3ConfigTable', 'ds3 5', { index: 'dsx3LineIndex' }, [
        [1, 'dsx3LineIndex', 'InterfaceIndex', 'read-only'],
        [6, 'dsx3LineCoding', enumeration('dsx3Other dsx3B3ZS e3HDB3'), 'read-write'],
        [10, 'dsx3LineStatus', 'INTEGER (1..4095)', 'read-only'],
        [16, 'dsx3LoopbackStatus', 'INTEGER (1..127)', 'read-only'],
      ]),
      table('dsx3CurrentTable', 'ds3 6', { index: 'dsx3CurrentIndex' }, [
        [1, 'dsx3CurrentIndex', 'InterfaceIndex', 'read-only'],
      ]),
      table('dsx3IntervalTable', 'ds3 7', { index: 'dsx3IntervalIndex, dsx3IntervalNumber' }, [
        [1, 'dsx3IntervalIndex', 'InterfaceIndex', 'read-only'],
        [2, 'dsx3IntervalNumber', 'INTEGER (1..96)', 'read-only'],
      ]),
      table('dsx3TotalTable', 'ds3 8', { index: 'dsx3TotalIndex' }, [
        [1, 'dsx3TotalIndex', 'InterfaceIndex', 'read-only'],
      ]),
    ],
  ),
  partial(
    {
      name: 'SONET-MIB',
      publication: 3592,
      imports: { 'SNMPv2-SMI': 'Integer32 transmission', 'IF-MIB': 'ifIndex', 'PerfHist-TC-MIB': 'PerfCurrentCount' },
    },
    ({ identity, table }) => [
      identity('sonetMIB', 'transmission 39', '200308110000Z', '199810190000Z', '199401030000Z'),
      nodes(`sonetObjects sonetMIB 1, sonetObjectsPath sonetMIB 2, sonetObjectsVT sonetMIB 3,
        sonetMedium sonetObjects 1, sonetSection sonetObjects 2, sonetLine sonetObjects 3,
        sonetFarEndLine sonetObjects 4, sonetPath sonetObjectsPath 1, sonetFarEndPath sonetObjectsPath 2,
        sonetVT sonetObjectsVT 1, sonetFarEndVT sonetObjectsVT 2`),
      table('sonetMediumTable', 'sonetMedium 1', { index: 'ifIndex' }, [
        [1, 'sonetMediumType', enumeration('sonet sdh'), 'read-write'],
      ]),
      table('sonetSectionCurrentTable', 'sonetSection 1', { index: 'ifIndex' }, [
        [1, 'sonetSectionCurrentStatus', 'Integer32 (1..6)', 'read-only'],
      ]),
      table('sonetSectionIntervalTable', 'sonetSection 2', { index: 'ifIndex, sonetSectionIntervalNumber' }, [
        [1, 'sonetSectionIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetLineCurrentTable', 'sonetLine 1', { index: 'ifIndex' }, [
        [1, 'sonetLineCurrentStatus', 'Integer32 (1..6)', 'read-only'],
      ]),
      table('sonetLineIntervalTable', 'sonetLine 2', { index: 'ifIndex, sonetLineIntervalNumber' }, [
        [1, 'sonetLineIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetFarEndLineCurrentTable', 'sonetFarEndLine 1', { index: 'ifIndex' }, [
        [1, 'sonetFarEndLineCurrentESs', 'PerfCurrentCount', 'read-only'],
      ]),
      table('sonetFarEndLineIntervalTable', 'sonetFarEndLine 2', { index: 'ifIndex, sonetFarEndLineIntervalNumber' }, [
        [1, 'sonetFarEndLineIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetPathCurrentTable', 'sonetPath 1', { index: 'ifIndex' }, [
        [
          1,
          'sonetPathCurrentWidth',
          enumeration('sts1 sts3cSTM1 sts12cSTM4 sts24c sts48cSTM16 sts192cSTM64 sts768cSTM256'),
          'read-write',
        ],
        [2, 'sonetPathCurrentStatus', 'Integer32 (1..62)', 'read-only'],
      ]),
      table('sonetPathIntervalTable', 'sonetPath 2', { index: 'ifIndex, sonetPathIntervalNumber' }, [
        [1, 'sonetPathIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetFarEndPathCurrentTable', 'sonetFarEndPath 1', { index: 'ifIndex' }, [
        [1, 'sonetFarEndPathCurrentESs', 'PerfCurrentCount', 'read-only'],
      ]),
      table('sonetFarEndPathIntervalTable', 'sonetFarEndPath 2', { index: 'ifIndex, sonetFarEndPathIntervalNumber' }, [
        [1, 'sonetFarEndPathIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetVTCurrentTable', 'sonetVT 1', { index: 'ifIndex' }, [
        [
          1,
          'sonetVTCurrentWidth',
          enumeration('vtWidth15VC11 vtWidth2VC12 vtWidth3 vtWidth6VC2 vtWidth6c'),
          'read-write',
        ],
        [2, 'sonetVTCurrentStatus', 'Integer32 (1..126)', 'read-only'],
      ]),
      table('sonetVTIntervalTable', 'sonetVT 2', { index: 'ifIndex, sonetVTIntervalNumber' }, [
        [1, 'sonetVTIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
      table('sonetFarEndVTCurrentTable', 'sonetFarEndVT 1', { index: 'ifIndex' }, [
        [1, 'sonetFarEndVTCurrentESs', 'PerfCurrentCount', 'read-only'],
      ]),
      table('sonetFarEndVTIntervalTable', 'sonetFarEndVT 2', { index: 'ifIndex, sonetFarEndVTIntervalNumber' }, [
        [1, 'sonetFarEndVTIntervalNumber', 'Integer32 (1..96)', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'FRAME-RELAY-DTE-MIB',
      publication: 2115,
      imports: { 'SNMPv2-SMI': 'Integer32', 'RFC1213-MIB': 'transmission', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, convention, table }) => [
      identity('frameRelayDTE', 'transmission 32', '9705010229Z', '9204010000Z'),
      convention('DLCI', 'Integer32 (0..8388607)'),
      table('frCircuitTable', 'frameRelayDTE 2', { index: 'frCircuitIfIndex, frCircuitDlci' }, [
        [1, 'frCircuitIfIndex', 'InterfaceIndex', 'read-only'],
        [2, 'frCircuitDlci', 'DLCI', 'read-only'],
        [12, 'frCircuitCommittedBurst', 'Integer32 (0..2147483647)', 'read-create', { defval: '0' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'DIAL-CONTROL-MIB',
      publication: 2128,
      imports: { 'SNMPv2-SMI': 'Unsigned32', 'SNMPv2-TC': 'TimeStamp', 'RFC1213-MIB': 'transmission' },
    },
    ({ identity, convention, table }) => [
      identity('dialControlMib', 'transmission 21', '9609231544Z'),
      convention('AbsoluteCounter32', 'Unsigned32'),
      nodes('dialControlMibObjects dialControlMib 1, callActive dialControlMibObjects 3'),
      table('callActiveTable', 'callActive 1', { index: 'callActiveSetupTime, callActiveIndex' }, [
        [1, 'callActiveSetupTime', 'TimeStamp', 'not-accessible'],
        [2, 'callActiveIndex', 'INTEGER (1..2147483647)', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'HC-PerfHist-TC-MIB',
      publication: 3705,
      imports: { 'SNMPv2-SMI': 'Counter64 Unsigned32 Integer32 mib-2' },
    },
    ({ identity, convention }) => [
      identity('hcPerfHistTCMIB', 'mib-2 107', '200402030000Z'),
      convention('HCPerfValidIntervals', 'Integer32 (0..96)'),
      convention('HCPerfInvalidIntervals', 'Integer32 (0..96)'),
      convention('HCPerfTimeElapsed', 'Integer32 (0..86399)'),
      convention('HCPerfIntervalThreshold', 'Unsigned32 (0..900)'),
      convention('HCPerfCurrentCount', 'Counter64'),
      convention('HCPerfIntervalCount', 'Counter64'),
      convention('HCPerfTotalCount', 'Counter64'),
    ],
  ),
  partial(
    { name: 'RFC1406-MIB', publication: 1406, isSmiv1: true, imports: { 'RFC1213-MIB': 'transmission DisplayString' } },
    ({ table }) => [
      nodes('ds1 transmission 18'),
      table('dsx1ConfigTable', 'ds1 6', { index: 'dsx1LineIndex' }, [
        [1, 'dsx1LineIndex', 'INTEGER (1..2147483647)', 'read-only'],
        [8, 'dsx1CircuitIdentifier', 'DisplayString (SIZE (0..255))', 'read-write'],
        [10, 'dsx1LineStatus', 'INTEGER (1..8191)', 'read-only'],
      ]),
      table('dsx1CurrentTable', 'ds1 7', { index: 'dsx1CurrentIndex' }, [
        [1, 'dsx1CurrentIndex', 'INTEGER (1..2147483647)', 'read-only'],
      ]),
      table('dsx1IntervalTable', 'ds1 8', { index: 'dsx1IntervalIndex, dsx1IntervalNumber' }, [
        [1, 'dsx1IntervalIndex', 'INTEGER (1..2147483647)', 'read-only'],
        [2, 'dsx1IntervalNumber', 'INTEGER (1..96)', 'read-only'],
      ]),
      table('dsx1TotalTable', 'ds1 9', { index: 'dsx1TotalIndex' }, [
        [1, 'dsx1TotalIndex', 'INTEGER (1..2147483647)', 'read-only'],
      ]),
    ],
  ),
  partial({ name: 'RFC1382-MIB', publication: 1382, isSmiv1: true, imports: {} }, () => [
    `X121Address ::= ${octets('0..17')}`,
  ]),
  partial(
    { name: 'PPP-LCP-MIB', publication: 1471, isSmiv1: true, imports: { 'RFC1213-MIB': 'ifIndex transmission' } },
    ({ table }) => [
      nodes('ppp transmission 23, pppLcp ppp 1, pppLink pppLcp 1'),
      table('pppLinkStatusTable', 'pppLink 1', { index: 'ifIndex' }, [
        [1, 'pppLinkStatusPhysicalIndex', NON_NEGATIVE, 'read-only'],
      ]),
      table('pppLinkConfigTable', 'pppLink 2', { index: 'ifIndex' }, [
        [1, 'pppLinkConfigInitialMRU', NON_NEGATIVE, 'read-write', { defval: '1500' }],
      ]),
    ],
  ),
];
