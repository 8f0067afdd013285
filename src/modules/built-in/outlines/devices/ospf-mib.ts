import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, whole } from '../outline.js';

export const OSPF_MIB: Outline = whole(
  {
    name: 'OSPF-MIB',
    publication: 4750,
    imports: {
      'SNMPv2-SMI': 'Counter32 Gauge32 Integer32 Unsigned32 IpAddress mib-2',
      'SNMPv2-TC': 'TruthValue RowStatus TimeStamp',
      'IF-MIB': 'InterfaceIndexOrZero',
    },
  },
  ({ identity, convention, scalar, table, group, compliance }) => [
    identity('ospf', 'mib-2 14', '200611100000Z', '199501201225Z'),
    convention('AreaID', 'IpAddress'),
    convention('RouterID', 'IpAddress'),
    convention('Metric', 'Integer32 (0..65535)', 'd-0'),
    convention('BigMetric', 'Integer32 (0..16777215)', 'd-0'),
    convention('Status', enumeration('enabled disabled')),
    convention('PositiveInteger', 'Integer32 (0..2147483647)', 'd-0'),
    convention('HelloRange', 'Integer32 (1..65535)', 'd-0'),
    convention('UpToMaxAge', 'Integer32 (0..3600)', 'd-0'),
    convention('DesignatedRouterPriority', 'Integer32 (0..255)', 'd-0'),
    convention('TOSType', 'Integer32 (0..30)', 'd-0'),
    convention('OspfAuthenticationType', enumeration('none(0) simplePassword md5')),
    nodes('ospfGeneralGroup ospf 1'),
    scalar('ospfRouterId', 'RouterID', 'ospfGeneralGroup 1', 'read-write'),
    scalar('ospfAdminStat', 'Status', 'ospfGeneralGroup 2', 'read-write'),
    scalar('ospfVersionNumber', enumeration('version2(2)'), 'ospfGeneralGroup 3'),
    scalar('ospfAreaBdrRtrStatus', 'TruthValue', 'ospfGeneralGroup 4'),
    scalar('ospfASBdrRtrStatus', 'TruthValue', 'ospfGeneralGroup 5', 'read-write'),
    scalar('ospfExternLsaCount', 'Gauge32', 'ospfGeneralGroup 6'),
    scalar('ospfExternLsaCksumSum', 'Integer32', 'ospfGeneralGroup 7'),
    scalar('ospfTOSSupport', 'TruthValue', 'ospfGeneralGroup 8', 'read-write'),
    scalar('ospfOriginateNewLsas', 'Counter32', 'ospfGeneralGroup 9'),
    scalar('ospfRxNewLsas', 'Counter32', 'ospfGeneralGroup 10'),
    scalar('ospfExtLsdbLimit', 'Integer32 (-1..2147483647)', 'ospfGeneralGroup 11', 'read-write', { defval: '-1' }),
    scalar('ospfMulticastExtensions', 'Integer32', 'ospfGeneralGroup 12', 'read-write', { defval: '0' }),
    scalar('ospfExitOverflowInterval', 'PositiveInteger', 'ospfGeneralGroup 13', 'read-write', { defval: '0' }),
    scalar('ospfDemandExtensions', 'TruthValue', 'ospfGeneralGroup 14', 'read-write'),
    scalar('ospfRFC1583Compatibility', 'TruthValue', 'ospfGeneralGroup 15', 'read-write'),
    scalar('ospfOpaqueLsaSupport', 'TruthValue', 'ospfGeneralGroup 16'),
    scalar('ospfReferenceBandwidth', 'Unsigned32', 'ospfGeneralGroup 17', 'read-write', {
      units: 'kilobits per second',
    }),
    scalar(
      'ospfRestartSupport',
      enumeration('none plannedOnly plannedAndUnplanned'),
      'ospfGeneralGroup 18',
      'read-write',
    ),
    scalar('ospfRestartInterval', 'Integer32 (1..1800)', 'ospfGeneralGroup 19', 'read-write', { units: 'seconds' }),
    scalar('ospfRestartStrictLsaChecking', 'TruthValue', 'ospfGeneralGroup 20', 'read-write'),
    scalar('ospfRestartStatus', enumeration('notRestarting plannedRestart unplannedRestart'), 'ospfGeneralGroup 21'),
    scalar('ospfRestartAge', 'Unsigned32', 'ospfGeneralGroup 22', 'read-only', { units: 'seconds' }),
    scalar(
      'ospfRestartExitReason',
      enumeration('none inProgress completed timedOut topologyChanged'),
      'ospfGeneralGroup 23',
    ),
    scalar('ospfAsLsaCount', 'Gauge32', 'ospfGeneralGroup 24'),
    scalar('ospfAsLsaCksumSum', 'Unsigned32', 'ospfGeneralGroup 25'),
    scalar('ospfStubRouterSupport', 'TruthValue', 'ospfGeneralGroup 26'),
    scalar('ospfStubRouterAdvertisement', enumeration('doNotAdvertise advertise'), 'ospfGeneralGroup 27', 'read-write'),
    scalar('ospfDiscontinuityTime', 'TimeStamp', 'ospfGeneralGroup 28'),
    table('ospfAreaTable', 'ospf 2', { index: 'ospfAreaId' }, [
      [1, 'ospfAreaId', 'AreaID', 'read-only'],
      [2, 'ospfAuthType', 'OspfAuthenticationType', 'read-create', { status: 'obsolete', defval: 'none' }],
      [
        3,
        'ospfImportAsExtern',
        enumeration('importExternal importNoExternal importNssa'),
        'read-create',
        { defval: 'importExternal' },
      ],
      [4, 'ospfSpfRuns', 'Counter32', 'read-only'],
      [5, 'ospfAreaBdrRtrCount', 'Gauge32', 'read-only'],
      [6, 'ospfAsBdrRtrCount', 'Gauge32', 'read-only'],
      [7, 'ospfAreaLsaCount', 'Gauge32', 'read-only'],
      [8, 'ospfAreaLsaCksumSum', 'Integer32', 'read-only', { defval: '0' }],
      [9, 'ospfAreaSummary', enumeration('noAreaSummary sendAreaSummary'), 'read-create', { defval: 'noAreaSummary' }],
      [10, 'ospfAreaStatus', 'RowStatus', 'read-create'],
      [11, 'ospfAreaNssaTranslatorRole', enumeration('always candidate'), 'read-create', { defval: 'candidate' }],
      [12, 'ospfAreaNssaTranslatorState', enumeration('enabled elected disabled'), 'read-only'],
      [
        13,
        'ospfAreaNssaTranslatorStabilityInterval',
        'PositiveInteger',
        'read-create',
        { units: 'seconds', defval: '40' },
      ],
      [14, 'ospfAreaNssaTranslatorEvents', 'Counter32', 'read-only'],
    ]),
    table('ospfStubAreaTable', 'ospf 3', { index: 'ospfStubAreaId, ospfStubTOS' }, [
      [1, 'ospfStubAreaId', 'AreaID', 'read-only'],
      [2, 'ospfStubTOS', 'TOSType', 'read-only'],
      [3, 'ospfStubMetric', 'BigMetric', 'read-create'],
      [4, 'ospfStubStatus', 'RowStatus', 'read-create'],
      [
        5,
        'ospfStubMetricType',
        enumeration('ospfMetric comparableCost nonComparable'),
        'read-create',
        { defval: 'ospfMetric' },
      ],
    ]),
    table('ospfLsdbTable', 'ospf 4', { index: 'ospfLsdbAreaId, ospfLsdbType, ospfLsdbLsid, ospfLsdbRouterId' }, [
      [1, 'ospfLsdbAreaId', 'AreaID', 'read-only'],
      [
        2,
        'ospfLsdbType',
        enumeration(`routerLink networkLink summaryLink asSummaryLink asExternalLink multicastLink
          nssaExternalLink areaOpaqueLink(10)`),
        'read-only',
      ],
      [3, 'ospfLsdbLsid', 'IpAddress', 'read-only'],
      [4, 'ospfLsdbRouterId', 'RouterID', 'read-only'],
      [5, 'ospfLsdbSequence', 'Integer32', 'read-only'],
      [6, 'ospfLsdbAge', 'Integer32', 'read-only', { units: 'seconds' }],
      [7, 'ospfLsdbChecksum', 'Integer32', 'read-only'],
      [8, 'ospfLsdbAdvertisement', octets('1..65535'), 'read-only'],
    ]),
    table('ospfAreaRangeTable', 'ospf 5', { index: 'ospfAreaRangeAreaId, ospfAreaRangeNet', status: 'obsolete' }, [
      [1, 'ospfAreaRangeAreaId', 'AreaID', 'read-only'],
      [2, 'ospfAreaRangeNet', 'IpAddress', 'read-only'],
      [3, 'ospfAreaRangeMask', 'IpAddress', 'read-create'],
      [4, 'ospfAreaRangeStatus', 'RowStatus', 'read-create'],
      [
        5,
        'ospfAreaRangeEffect',
        enumeration('advertiseMatching doNotAdvertiseMatching'),
        'read-create',
        { defval: 'advertiseMatching' },
      ],
    ]),
    table('ospfHostTable', 'ospf 6', { index: 'ospfHostIpAddress, ospfHostTOS' }, [
      [1, 'ospfHostIpAddress', 'IpAddress', 'read-only'],
      [2, 'ospfHostTOS', 'TOSType', 'read-only'],
      [3, 'ospfHostMetric', 'Metric', 'read-create'],
      [4, 'ospfHostStatus', 'RowStatus', 'read-create'],
      [5, 'ospfHostAreaID', 'AreaID', 'read-only', { status: 'deprecated' }],
      [6, 'ospfHostCfgAreaID', 'AreaID', 'read-create'],
    ]),
    table('ospfIfTable', 'ospf 7', { index: 'ospfIfIpAddress, ospfAddressLessIf' }, [
      [1, 'ospfIfIpAddress', 'IpAddress', 'read-only'],
      [2, 'ospfAddressLessIf', 'InterfaceIndexOrZero', 'read-only'],
      [3, 'ospfIfAreaId', 'AreaID', 'read-create', { defval: "'00000000'H" }],
      [4, 'ospfIfType', enumeration('broadcast nbma pointToPoint pointToMultipoint(5)'), 'read-create'],
      [5, 'ospfIfAdminStat', 'Status', 'read-create', { defval: 'enabled' }],
      [6, 'ospfIfRtrPriority', 'DesignatedRouterPriority', 'read-create', { defval: '1' }],
      [7, 'ospfIfTransitDelay', 'UpToMaxAge', 'read-create', { units: 'seconds', defval: '1' }],
      [8, 'ospfIfRetransInterval', 'UpToMaxAge', 'read-create', { units: 'seconds', defval: '5' }],
      [9, 'ospfIfHelloInterval', 'HelloRange', 'read-create', { units: 'seconds', defval: '10' }],
      [10, 'ospfIfRtrDeadInterval', 'PositiveInteger', 'read-create', { units: 'seconds', defval: '40' }],
      [11, 'ospfIfPollInterval', 'PositiveInteger', 'read-create', { units: 'seconds', defval: '120' }],
      [
        12,
        'ospfIfState',
        enumeration(`down loopback waiting pointToPoint designatedRouter backupDesignatedRouter
          otherDesignatedRouter`),
        'read-only',
        { defval: 'down' },
      ],
      [13, 'ospfIfDesignatedRouter', 'IpAddress', 'read-only', { defval: "'00000000'H" }],
      [14, 'ospfIfBackupDesignatedRouter', 'IpAddress', 'read-only', { defval: "'00000000'H" }],
      [15, 'ospfIfEvents', 'Counter32', 'read-only'],
      [16, 'ospfIfAuthKey', octets('0..256'), 'read-create', { defval: "'0000000000000000'H" }],
      [17, 'ospfIfStatus', 'RowStatus', 'read-create'],
      [18, 'ospfIfMulticastForwarding', enumeration('blocked multicast unicast'), 'read-create', { defval: 'blocked' }],
      [19, 'ospfIfDemand', 'TruthValue', 'read-create', { defval: 'false' }],
      [20, 'ospfIfAuthType', 'OspfAuthenticationType', 'read-create', { defval: 'none' }],
      [21, 'ospfIfLsaCount', 'Gauge32', 'read-only'],
      [22, 'ospfIfLsaCksumSum', 'Unsigned32', 'read-only'],
      [23, 'ospfIfDesignatedRouterId', 'RouterID', 'read-only'],
      [24, 'ospfIfBackupDesignatedRouterId', 'RouterID', 'read-only'],
    ]),
    table(
      'ospfIfMetricTable',
      'ospf 8',
      { index: 'ospfIfMetricIpAddress, ospfIfMetricAddressLessIf, ospfIfMetricTOS' },
      [
        [1, 'ospfIfMetricIpAddress', 'IpAddress', 'read-only'],
        [2, 'ospfIfMetricAddressLessIf', 'InterfaceIndexOrZero', 'read-only'],
        [3, 'ospfIfMetricTOS', 'TOSType', 'read-only'],
        [4, 'ospfIfMetricValue', 'Metric', 'read-create'],
        [5, 'ospfIfMetricStatus', 'RowStatus', 'read-create'],
      ],
    ),
    table('ospfVirtIfTable', 'ospf 9', { index: 'ospfVirtIfAreaId, ospfVirtIfNeighbor' }, [
      [1, 'ospfVirtIfAreaId', 'AreaID', 'read-only'],
      [2, 'ospfVirtIfNeighbor', 'RouterID', 'read-only'],
      [3, 'ospfVirtIfTransitDelay', 'UpToMaxAge', 'read-create', { units: 'seconds', defval: '1' }],
      [4, 'ospfVirtIfRetransInterval', 'UpToMaxAge', 'read-create', { units: 'seconds', defval: '5' }],
      [5, 'ospfVirtIfHelloInterval', 'HelloRange', 'read-create', { units: 'seconds', defval: '10' }],
      [6, 'ospfVirtIfRtrDeadInterval', 'PositiveInteger', 'read-create', { units: 'seconds', defval: '60' }],
      [7, 'ospfVirtIfState', enumeration('down pointToPoint(4)'), 'read-only', { defval: 'down' }],
      [8, 'ospfVirtIfEvents', 'Counter32', 'read-only'],
      [9, 'ospfVirtIfAuthKey', octets('0..256'), 'read-create', { defval: "'0000000000000000'H" }],
      [10, 'ospfVirtIfStatus', 'RowStatus', 'read-create'],
      [11, 'ospfVirtIfAuthType', 'OspfAuthenticationType', 'read-create', { defval: 'none' }],
      [12, 'ospfVirtIfLsaCount', 'Gauge32', 'read-only'],
      [13, 'ospfVirtIfLsaCksumSum', 'Unsigned32', 'read-only'],
    ]),
    table('ospfNbrTable', 'ospf 10', { index: 'ospfNbrIpAddr, ospfNbrAddressLessIndex' }, [
      [1, 'ospfNbrIpAddr', 'IpAddress', 'read-only'],
      [2, 'ospfNbrAddressLessIndex', 'InterfaceIndexOrZero', 'read-only'],
      [3, 'ospfNbrRtrId', 'RouterID', 'read-only', { defval: "'00000000'H" }],
      [4, 'ospfNbrOptions', 'Integer32', 'read-only', { defval: '0' }],
      [5, 'ospfNbrPriority', 'DesignatedRouterPriority', 'read-create', { defval: '1' }],
      [
        6,
        'ospfNbrState',
        enumeration('down attempt init twoWay exchangeStart exchange loading full'),
        'read-only',
        { defval: 'down' },
      ],
      [7, 'ospfNbrEvents', 'Counter32', 'read-only'],
      [8, 'ospfNbrLsRetransQLen', 'Gauge32', 'read-only'],
      [9, 'ospfNbmaNbrStatus', 'RowStatus', 'read-create'],
      [10, 'ospfNbmaNbrPermanence', enumeration('dynamic permanent'), 'read-only', { defval: 'permanent' }],
      [11, 'ospfNbrHelloSuppressed', 'TruthValue', 'read-only'],
      [12, 'ospfNbrRestartHelperStatus', enumeration('notHelping helping'), 'read-only'],
      [13, 'ospfNbrRestartHelperAge', 'Unsigned32', 'read-only', { units: 'seconds' }],
      [
        14,
        'ospfNbrRestartHelperExitReason',
        enumeration('none inProgress completed timedOut topologyChanged'),
        'read-only',
      ],
    ]),
    table('ospfVirtNbrTable', 'ospf 11', { index: 'ospfVirtNbrArea, ospfVirtNbrRtrId' }, [
      [1, 'ospfVirtNbrArea', 'AreaID', 'read-only'],
      [2, 'ospfVirtNbrRtrId', 'RouterID', 'read-only'],
      [3, 'ospfVirtNbrIpAddr', 'IpAddress', 'read-only'],
      [4, 'ospfVirtNbrOptions', 'Integer32', 'read-only'],
      [5, 'ospfVirtNbrState', enumeration('down attempt init twoWay exchangeStart exchange loading full'), 'read-only'],
      [6, 'ospfVirtNbrEvents', 'Counter32', 'read-only'],
      [7, 'ospfVirtNbrLsRetransQLen', 'Gauge32', 'read-only'],
      [8, 'ospfVirtNbrHelloSuppressed', 'TruthValue', 'read-only'],
      [9, 'ospfVirtNbrRestartHelperStatus', enumeration('notHelping helping'), 'read-only'],
      [10, 'ospfVirtNbrRestartHelperAge', 'Unsigned32', 'read-only', { units: 'seconds' }],
      [
        11,
        'ospfVirtNbrRestartHelperExitReason',
        enumeration('none inProgress completed timedOut topologyChanged'),
        'read-only',
      ],
    ]),
    table(
      'ospfExtLsdbTable',
      'ospf 12',
      { index: 'ospfExtLsdbType, ospfExtLsdbLsid, ospfExtLsdbRouterId', status: 'deprecated' },
      [
        [1, 'ospfExtLsdbType', enumeration('asExternalLink(5)'), 'read-only'],
        [2, 'ospfExtLsdbLsid', 'IpAddress', 'read-only'],
        [3, 'ospfExtLsdbRouterId', 'RouterID', 'read-only'],
        [4, 'ospfExtLsdbSequence', 'Integer32', 'read-only'],
        [5, 'ospfExtLsdbAge', 'Integer32', 'read-only', { units: 'seconds' }],
        [6, 'ospfExtLsdbChecksum', 'Integer32', 'read-only'],
        [7, 'ospfExtLsdbAdvertisement', octets('36'), 'read-only'],
      ],
    ),
    nodes(`ospfRouteGroup ospf 13, ospfIntraArea ospfRouteGroup 1, ospfInterArea ospfRouteGroup 2,
        ospfExternalType1 ospfRouteGroup 3, ospfExternalType2 ospfRouteGroup 4`),
    table(
      'ospfAreaAggregateTable',
      'ospf 14',
      { index: 'ospfAreaAggregateAreaID, ospfAreaAggregateLsdbType, ospfAreaAggregateNet, ospfAreaAggregateMask' },
      [
        [1, 'ospfAreaAggregateAreaID', 'AreaID', 'read-only'],
        [2, 'ospfAreaAggregateLsdbType', enumeration('summaryLink(3) nssaExternalLink(7)'), 'read-only'],
        [3, 'ospfAreaAggregateNet', 'IpAddress', 'read-only'],
        [4, 'ospfAreaAggregateMask', 'IpAddress', 'read-only'],
        [5, 'ospfAreaAggregateStatus', 'RowStatus', 'read-create'],
        [
          6,
          'ospfAreaAggregateEffect',
          enumeration('advertiseMatching doNotAdvertiseMatching'),
          'read-create',
          { defval: 'advertiseMatching' },
        ],
        [7, 'ospfAreaAggregateExtRouteTag', 'Unsigned32', 'read-create', { defval: '0' }],
      ],
    ),
    table(
      'ospfLocalLsdbTable',
      'ospf 17',
      {
        index: `ospfLocalLsdbIpAddress, ospfLocalLsdbAddressLessIf, ospfLocalLsdbType, ospfLocalLsdbLsid,
          ospfLocalLsdbRouterId`,
      },
      [
        [1, 'ospfLocalLsdbIpAddress', 'IpAddress', 'not-accessible'],
        [2, 'ospfLocalLsdbAddressLessIf', 'InterfaceIndexOrZero', 'not-accessible'],
        [3, 'ospfLocalLsdbType', enumeration('localOpaqueLink(9)'), 'not-accessible'],
        [4, 'ospfLocalLsdbLsid', 'IpAddress', 'not-accessible'],
        [5, 'ospfLocalLsdbRouterId', 'RouterID', 'not-accessible'],
        [6, 'ospfLocalLsdbSequence', 'Integer32', 'read-only'],
        [7, 'ospfLocalLsdbAge', 'Integer32', 'read-only', { units: 'seconds' }],
        [8, 'ospfLocalLsdbChecksum', 'Integer32', 'read-only'],
        [9, 'ospfLocalLsdbAdvertisement', octets('1..65535'), 'read-only'],
      ],
    ),
    table(
      'ospfVirtLocalLsdbTable',
      'ospf 18',
      {
        index: `ospfVirtLocalLsdbTransitArea, ospfVirtLocalLsdbNeighbor, ospfVirtLocalLsdbType,
          ospfVirtLocalLsdbLsid, ospfVirtLocalLsdbRouterId`,
      },
      [
        [1, 'ospfVirtLocalLsdbTransitArea', 'AreaID', 'not-accessible'],
        [2, 'ospfVirtLocalLsdbNeighbor', 'RouterID', 'not-accessible'],
        [3, 'ospfVirtLocalLsdbType', enumeration('localOpaqueLink(9)'), 'not-accessible'],
        [4, 'ospfVirtLocalLsdbLsid', 'IpAddress', 'not-accessible'],
        [5, 'ospfVirtLocalLsdbRouterId', 'RouterID', 'not-accessible'],
        [6, 'ospfVirtLocalLsdbSequence', 'Integer32', 'read-only'],
        [7, 'ospfVirtLocalLsdbAge', 'Integer32', 'read-only', { units: 'seconds' }],
        [8, 'ospfVirtLocalLsdbChecksum', 'Integer32', 'read-only'],
        [9, 'ospfVirtLocalLsdbAdvertisement', octets('1..65535'), 'read-only'],
      ],
    ),
    table('ospfAsLsdbTable', 'ospf 19', { index: 'ospfAsLsdbType, ospfAsLsdbLsid, ospfAsLsdbRouterId' }, [
      [1, 'ospfAsLsdbType', enumeration('asExternalLink(5) asOpaqueLink(11)'), 'not-accessible'],
      [2, 'ospfAsLsdbLsid', 'IpAddress', 'not-accessible'],
      [3, 'ospfAsLsdbRouterId', 'RouterID', 'not-accessible'],
      [4, 'ospfAsLsdbSequence', 'Integer32', 'read-only'],
      [5, 'ospfAsLsdbAge', 'Integer32', 'read-only', { units: 'seconds' }],
      [6, 'ospfAsLsdbChecksum', 'Integer32', 'read-only'],
      [7, 'ospfAsLsdbAdvertisement', octets('1..65535'), 'read-only'],
    ]),
    table('ospfAreaLsaCountTable', 'ospf 20', { index: 'ospfAreaLsaCountAreaId, ospfAreaLsaCountLsaType' }, [
      [1, 'ospfAreaLsaCountAreaId', 'AreaID', 'not-accessible'],
      [
        2,
        'ospfAreaLsaCountLsaType',
        enumeration(`routerLink networkLink summaryLink asSummaryLink multicastLink(6) nssaExternalLink
          areaOpaqueLink(10)`),
        'not-accessible',
      ],
      [3, 'ospfAreaLsaCountNumber', 'Gauge32', 'read-only'],
    ]),
    nodes('ospfConformance ospf 15, ospfGroups ospfConformance 1, ospfCompliances ospfConformance 2'),
    compliance(
      'ospfCompliance',
      'ospfCompliances 1',
      [
        `MODULE MANDATORY-GROUPS { ospfBasicGroup, ospfAreaGroup, ospfStubAreaGroup, ospfIfGroup,
          ospfIfMetricGroup, ospfVirtIfGroup, ospfNbrGroup, ospfVirtNbrGroup, ospfAreaAggregateGroup }`,
        'GROUP ospfHostGroup',
        'GROUP ospfLsdbGroup',
        'GROUP ospfExtLsdbGroup',
      ],
      'deprecated',
    ),
    compliance('ospfCompliance2', 'ospfCompliances 2', [
      `MODULE MANDATORY-GROUPS { ospfBasicGroup2, ospfAreaGroup2, ospfStubAreaGroup, ospfIfGroup2,
          ospfIfMetricGroup, ospfVirtIfGroup2, ospfNbrGroup2, ospfVirtNbrGroup2, ospfAreaAggregateGroup2 }`,
      'GROUP ospfHostGroup2',
      'GROUP ospfLsdbGroup',
      'GROUP ospfAsLsdbGroup',
      'GROUP ospfLocalLsdbGroup',
      'GROUP ospfVirtLocalLsdbGroup',
      'GROUP ospfAreaLsaCountGroup',
    ]),
    compliance(
      'ospfComplianceObsolete',
      'ospfCompliances 3',
      ['MODULE', 'GROUP ospfAreaRangeGroup', 'GROUP ospfObsoleteGroup'],
      'obsolete',
    ),
    group(
      'ospfBasicGroup',
      'ospfGroups 1',
      `ospfRouterId ospfAdminStat ospfVersionNumber ospfAreaBdrRtrStatus ospfASBdrRtrStatus ospfExternLsaCount
        ospfExternLsaCksumSum ospfTOSSupport ospfOriginateNewLsas ospfRxNewLsas ospfExtLsdbLimit
        ospfMulticastExtensions ospfExitOverflowInterval ospfDemandExtensions`,
      'deprecated',
    ),
    group(
      'ospfAreaGroup',
      'ospfGroups 2',
      `ospfAreaId ospfImportAsExtern ospfSpfRuns ospfAreaBdrRtrCount ospfAsBdrRtrCount ospfAreaLsaCount
        ospfAreaLsaCksumSum ospfAreaSummary ospfAreaStatus`,
      'deprecated',
    ),
    group(
      'ospfStubAreaGroup',
      'ospfGroups 3',
      'ospfStubAreaId ospfStubTOS ospfStubMetric ospfStubStatus ospfStubMetricType',
    ),
    group(
      'ospfLsdbGroup',
      'ospfGroups 4',
      `ospfLsdbAreaId ospfLsdbType ospfLsdbLsid ospfLsdbRouterId ospfLsdbSequence ospfLsdbAge ospfLsdbChecksum
        ospfLsdbAdvertisement`,
    ),
    group(
      'ospfAreaRangeGroup',
      'ospfGroups 5',
      'ospfAreaRangeAreaId ospfAreaRangeNet ospfAreaRangeMask ospfAreaRangeStatus ospfAreaRangeEffect',
      'obsolete',
    ),
    group(
      'ospfHostGroup',
      'ospfGroups 6',
      'ospfHostIpAddress ospfHostTOS ospfHostMetric ospfHostStatus ospfHostAreaID',
      'deprecated',
    ),
    group(
      'ospfIfGroup',
      'ospfGroups 7',
      `ospfIfIpAddress ospfAddressLessIf ospfIfAreaId ospfIfType ospfIfAdminStat ospfIfRtrPriority
        ospfIfTransitDelay ospfIfRetransInterval ospfIfHelloInterval ospfIfRtrDeadInterval ospfIfPollInterval
        ospfIfState ospfIfDesignatedRouter ospfIfBackupDesignatedRouter ospfIfEvents ospfIfAuthType ospfIfAuthKey
        ospfIfStatus ospfIfMulticastForwarding ospfIfDemand`,
      'deprecated',
    ),
    group(
      'ospfIfMetricGroup',
      'ospfGroups 8',
      'ospfIfMetricIpAddress ospfIfMetricAddressLessIf ospfIfMetricTOS ospfIfMetricValue ospfIfMetricStatus',
    ),
    group(
      'ospfVirtIfGroup',
      'ospfGroups 9',
      `ospfVirtIfAreaId ospfVirtIfNeighbor ospfVirtIfTransitDelay ospfVirtIfRetransInterval
        ospfVirtIfHelloInterval ospfVirtIfRtrDeadInterval ospfVirtIfState ospfVirtIfEvents ospfVirtIfAuthType
        ospfVirtIfAuthKey ospfVirtIfStatus`,
      'deprecated',
    ),
    group(
      'ospfNbrGroup',
      'ospfGroups 10',
      `ospfNbrIpAddr ospfNbrAddressLessIndex ospfNbrRtrId ospfNbrOptions ospfNbrPriority ospfNbrState
        ospfNbrEvents ospfNbrLsRetransQLen ospfNbmaNbrStatus ospfNbmaNbrPermanence ospfNbrHelloSuppressed`,
      'deprecated',
    ),
    group(
      'ospfVirtNbrGroup',
      'ospfGroups 11',
      `ospfVirtNbrArea ospfVirtNbrRtrId ospfVirtNbrIpAddr ospfVirtNbrOptions ospfVirtNbrState ospfVirtNbrEvents
        ospfVirtNbrLsRetransQLen ospfVirtNbrHelloSuppressed`,
      'deprecated',
    ),
    group(
      'ospfExtLsdbGroup',
      'ospfGroups 12',
      `ospfExtLsdbType ospfExtLsdbLsid ospfExtLsdbRouterId ospfExtLsdbSequence ospfExtLsdbAge
        ospfExtLsdbChecksum ospfExtLsdbAdvertisement`,
      'deprecated',
    ),
    group(
      'ospfAreaAggregateGroup',
      'ospfGroups 13',
      `ospfAreaAggregateAreaID ospfAreaAggregateLsdbType ospfAreaAggregateNet ospfAreaAggregateMask
        ospfAreaAggregateStatus ospfAreaAggregateEffect`,
      'deprecated',
    ),
    group(
      'ospfLocalLsdbGroup',
      'ospfGroups 14',
      'ospfLocalLsdbSequence ospfLocalLsdbAge ospfLocalLsdbChecksum ospfLocalLsdbAdvertisement',
    ),
    group(
      'ospfVirtLocalLsdbGroup',
      'ospfGroups 15',
      'ospfVirtLocalLsdbSequence ospfVirtLocalLsdbAge ospfVirtLocalLsdbChecksum ospfVirtLocalLsdbAdvertisement',
    ),
    group(
      'ospfAsLsdbGroup',
      'ospfGroups 16',
      'ospfAsLsdbSequence ospfAsLsdbAge ospfAsLsdbChecksum ospfAsLsdbAdvertisement',
    ),
    group(
      'ospfBasicGroup2',
      'ospfGroups 17',
      `ospfRouterId ospfAdminStat ospfVersionNumber ospfAreaBdrRtrStatus ospfASBdrRtrStatus ospfExternLsaCount
        ospfExternLsaCksumSum ospfTOSSupport ospfOriginateNewLsas ospfRxNewLsas ospfExtLsdbLimit
        ospfMulticastExtensions ospfExitOverflowInterval ospfDemandExtensions ospfRFC1583Compatibility
        ospfOpaqueLsaSupport ospfReferenceBandwidth ospfRestartSupport ospfRestartInterval
        ospfRestartStrictLsaChecking ospfRestartStatus ospfRestartAge ospfRestartExitReason ospfAsLsaCount
        ospfAsLsaCksumSum ospfStubRouterSupport ospfStubRouterAdvertisement ospfDiscontinuityTime`,
    ),
    group(
      'ospfAreaGroup2',
      'ospfGroups 18',
      `ospfAreaId ospfImportAsExtern ospfSpfRuns ospfAreaBdrRtrCount ospfAsBdrRtrCount ospfAreaLsaCount
        ospfAreaLsaCksumSum ospfAreaSummary ospfAreaStatus ospfAreaNssaTranslatorRole ospfAreaNssaTranslatorState
        ospfAreaNssaTranslatorStabilityInterval ospfAreaNssaTranslatorEvents`,
    ),
    group(
      'ospfIfGroup2',
      'ospfGroups 19',
      `ospfIfIpAddress ospfAddressLessIf ospfIfAreaId ospfIfType ospfIfAdminStat ospfIfRtrPriority
        ospfIfTransitDelay ospfIfRetransInterval ospfIfHelloInterval ospfIfRtrDeadInterval ospfIfPollInterval
        ospfIfState ospfIfDesignatedRouter ospfIfBackupDesignatedRouter ospfIfEvents ospfIfAuthType ospfIfAuthKey
        ospfIfStatus ospfIfMulticastForwarding ospfIfDemand ospfIfLsaCount ospfIfLsaCksumSum`,
    ),
    group(
      'ospfVirtIfGroup2',
      'ospfGroups 20',
      `ospfVirtIfAreaId ospfVirtIfNeighbor ospfVirtIfTransitDelay ospfVirtIfRetransInterval
        ospfVirtIfHelloInterval ospfVirtIfRtrDeadInterval ospfVirtIfState ospfVirtIfEvents ospfVirtIfAuthType
        ospfVirtIfAuthKey ospfVirtIfStatus ospfVirtIfLsaCount ospfVirtIfLsaCksumSum ospfIfDesignatedRouterId
        ospfIfBackupDesignatedRouterId`,
    ),
    group(
      'ospfNbrGroup2',
      'ospfGroups 21',
      `ospfNbrIpAddr ospfNbrAddressLessIndex ospfNbrRtrId ospfNbrOptions ospfNbrPriority ospfNbrState
        ospfNbrEvents ospfNbrLsRetransQLen ospfNbmaNbrStatus ospfNbmaNbrPermanence ospfNbrHelloSuppressed
        ospfNbrRestartHelperStatus ospfNbrRestartHelperAge ospfNbrRestartHelperExitReason`,
    ),
    group(
      'ospfVirtNbrGroup2',
      'ospfGroups 22',
      `ospfVirtNbrArea ospfVirtNbrRtrId ospfVirtNbrIpAddr ospfVirtNbrOptions ospfVirtNbrState ospfVirtNbrEvents
        ospfVirtNbrLsRetransQLen ospfVirtNbrHelloSuppressed ospfVirtNbrRestartHelperStatus
        ospfVirtNbrRestartHelperAge ospfVirtNbrRestartHelperExitReason`,
    ),
    group(
      'ospfAreaAggregateGroup2',
      'ospfGroups 23',
      `ospfAreaAggregateAreaID ospfAreaAggregateLsdbType ospfAreaAggregateNet ospfAreaAggregateMask
        ospfAreaAggregateStatus ospfAreaAggregateEffect ospfAreaAggregateExtRouteTag`,
    ),
    group('ospfAreaLsaCountGroup', 'ospfGroups 24', 'ospfAreaLsaCountNumber'),
    group(
      'ospfHostGroup2',
      'ospfGroups 25',
      'ospfHostIpAddress ospfHostTOS ospfHostMetric ospfHostStatus ospfHostCfgAreaID',
    ),
    group('ospfObsoleteGroup', 'ospfGroups 26', 'ospfAuthType', 'obsolete'),
  ],
);
