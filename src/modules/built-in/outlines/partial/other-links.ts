/** Partial outlines for Fibre Channel, FDDI, data link switching, AppleTalk and character streams. */
import { bits, enumeration, NON_NEGATIVE, nodes, OID, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const OTHER_LINKS: readonly Outline[] = [
  partial(
    {
      name: 'FC-MGMT-MIB',
      publication: 4044,
      imports: { 'SNMPv2-SMI': 'Integer32 Unsigned32 transmission', 'SNMP-FRAMEWORK-MIB': 'SnmpAdminString' },
    },
    ({ identity, convention, table }) => [
      identity('fcMgmtMIB', 'transmission 56', '200504260000Z'),
      nodes('fcmgmtObjects fcMgmtMIB 1'),
      convention('FcNameIdOrZero', octets('0 | 8 | 16')),
      convention('FcAddressIdOrZero', octets('0 | 3')),
      convention('FcDomainIdOrZero', 'Integer32 (0..239)'),
      convention('FcPortType', 'Unsigned32'),
      convention('FcClasses', bits('classF class1 class2 class3 class4 class5 class6')),
      convention('FcBbCredit', 'Integer32 (0..32767)'),
      convention('FcBbCreditModel', enumeration('regular alternate')),
      convention('FcDataFieldSize', 'Integer32 (128..2112)'),
      convention(
        'FcUnitFunctions',
        bits(`other hub switch bridge gateway host storageSubsys storageAccessDev nas wdmux
          storageDevice`),
      ),
      table('fcmInstanceTable', 'fcmgmtObjects 1', { index: 'fcmInstanceIndex' }, [
        [1, 'fcmInstanceIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [7, 'fcmInstanceTextName', 'SnmpAdminString (SIZE (0..79))', 'read-write'],
      ]),
      table('fcmSwitchTable', 'fcmgmtObjects 2', { index: 'fcmInstanceIndex, fcmSwitchIndex' }, [
        [1, 'fcmSwitchIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'fcmSwitchDomainId', 'FcDomainIdOrZero', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'T11-TC-MIB', publication: 4439, imports: { 'SNMPv2-SMI': 'Unsigned32 mib-2' } },
    ({ identity, convention }) => [
      identity('t11TcMIB', 'mib-2 136', '200603020000Z'),
      convention('T11FabricIndex', 'Unsigned32 (0..4095)', 'd'),
    ],
  ),
  partial(
    {
      name: 'FDDI-SMT73-MIB',
      publication: 1512,
      isSmiv1: true,
      imports: { 'RFC1155-SMI': 'Counter', 'RFC1213-MIB': 'transmission' },
    },
    ({ table }) => [
      nodes('fddi transmission 15, fddimib fddi 73'),
      `FddiTimeNano ::= ${NON_NEGATIVE}`,
      `FddiTimeMilli ::= ${NON_NEGATIVE}`,
      'FddiResourceId ::= INTEGER (0..65535)',
      `FddiSMTStationIdType ::= ${octets('8')}`,
      `FddiMACLongAddressType ::= ${octets('6')}`,
      nodes('fddimibSMT fddimib 1, fddimibMAC fddimib 2, fddimibMACCounters fddimib 3, fddimibPORT fddimib 5'),
      table('fddimibSMTTable', 'fddimibSMT 2', { index: 'fddimibSMTIndex' }, [
        [1, 'fddimibSMTIndex', 'INTEGER (1..65535)', 'read-only'],
        [2, 'fddimibSMTStationId', 'FddiSMTStationIdType', 'read-only'],
        [6, 'fddimibSMTUserData', octets('32'), 'read-write'],
        [20, 'fddimibSMTCFState', enumeration('cf0 cf1 cf2 cf3 cf4 cf5 cf6 cf7 cf8 cf9 cf10 cf11 cf12'), 'read-only'],
        [23, 'fddimibSMTPeerWrapFlag', enumeration('true false'), 'read-only'],
      ]),
      table('fddimibMACTable', 'fddimibMAC 2', { index: 'fddimibMACSMTIndex, fddimibMACIndex' }, [
        [1, 'fddimibMACSMTIndex', 'INTEGER (1..65535)', 'read-only'],
        [2, 'fddimibMACIndex', 'INTEGER (1..65535)', 'read-only'],
        [7, 'fddimibMACAvailablePaths', 'INTEGER (0..7)', 'read-only'],
        [8, 'fddimibMACCurrentPath', enumeration('isolated local secondary primary concatenated thru'), 'read-only'],
        [9, 'fddimibMACUpstreamNbr', 'FddiMACLongAddressType', 'read-only'],
        [10, 'fddimibMACDownstreamNbr', 'FddiMACLongAddressType', 'read-only'],
        [11, 'fddimibMACOldUpstreamNbr', 'FddiMACLongAddressType', 'read-only'],
        [12, 'fddimibMACOldDownstreamNbr', 'FddiMACLongAddressType', 'read-only'],
        [14, 'fddimibMACRequestedPaths', 'INTEGER (0..255)', 'read-write'],
        [16, 'fddimibMACSMTAddress', 'FddiMACLongAddressType', 'read-only'],
        [21, 'fddimibMACFrameCts', 'Counter', 'read-only'],
        [22, 'fddimibMACCopiedCts', 'Counter', 'read-only'],
        [24, 'fddimibMACErrorCts', 'Counter', 'read-only'],
        [25, 'fddimibMACLostCts', 'Counter', 'read-only'],
        [27, 'fddimibMACFrameErrorRatio', 'INTEGER (0..65535)', 'read-only'],
        [29, 'fddimibMACDaFlag', enumeration('true false'), 'read-only'],
        [30, 'fddimibMACUnaDaFlag', enumeration('true false'), 'read-only'],
        [31, 'fddimibMACFrameErrorFlag', enumeration('true false'), 'read-only'],
      ]),
      table('fddimibMACCountersTable', 'fddimibMACCounters 1', { index: 'fddimibMACSMTIndex, fddimibMACIndex' }, [
        [3, 'fddimibMACNotCopiedCts', 'Counter', 'read-only'],
        [6, 'fddimibMACNotCopiedRatio', 'INTEGER (0..65535)', 'read-only'],
        [7, 'fddimibMACNotCopiedFlag', enumeration('true false'), 'read-only'],
        [8, 'fddimibMACNotCopiedThreshold', 'INTEGER (0..65535)', 'read-write'],
      ]),
      table('fddimibPORTTable', 'fddimibPORT 2', { index: 'fddimibPORTSMTIndex, fddimibPORTIndex' }, [
        [1, 'fddimibPORTSMTIndex', 'INTEGER (1..65535)', 'read-only'],
        [2, 'fddimibPORTIndex', 'INTEGER (1..65535)', 'read-only'],
        [3, 'fddimibPORTMyType', enumeration('a b s m none'), 'read-only'],
        [4, 'fddimibPORTNeighborType', enumeration('a b s m none'), 'read-only'],
        [7, 'fddimibPORTCurrentPath', enumeration('ce0 ce1 ce2 ce3 ce4 ce5'), 'read-only'],
        [8, 'fddimibPORTRequestedPaths', octets('3'), 'read-write'],
        [10, 'fddimibPORTAvailablePaths', 'INTEGER (0..7)', 'read-only'],
        [15, 'fddimibPORTLerEstimate', 'INTEGER (4..15)', 'read-only'],
        [16, 'fddimibPORTLemRejectCts', 'Counter', 'read-only'],
        [17, 'fddimibPORTLemCts', 'Counter', 'read-only'],
        [18, 'fddimibPORTLerCutoff', 'INTEGER (4..15)', 'read-write'],
        [19, 'fddimibPORTLerAlarm', 'INTEGER (4..15)', 'read-write'],
        [20, 'fddimibPORTConnectState', enumeration('disabled connecting standby active'), 'read-only'],
        [22, 'fddimibPORTPCWithhold', enumeration('none m-m otherincompatible pathnotavailable'), 'read-only'],
        [23, 'fddimibPORTLerFlag', enumeration('true false'), 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'DLSW-MIB', publication: 2024, imports: { 'SNMPv2-TC': 'RowStatus', 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention, table }) => [
      identity('dlsw', 'mib-2 46', '9606040900Z'),
      convention('NBName', octets('0..16')),
      convention('MacAddressNC', octets('0 | 6'), '1x:'),
      convention('TAddress', octets('0..255')),
      convention('EndStationLocation', enumeration('other internal remote local')),
      convention('DlcType', enumeration('other na llc sdlc qllc')),
      convention(
        'LFSize',
        enumeration(`lfs516(516) lfs635(635) lfs754(754) lfs873(873) lfs993(993) lfs1112(1112) lfs1231(1231)
        lfs1350(1350) lfs1470(1470) lfs1542(1542) lfs1615(1615) lfs1688(1688) lfs1761(1761)
        lfs1833(1833) lfs1906(1906) lfs1979(1979) lfs2052(2052) lfs2345(2345) lfs2638(2638)
        lfs2932(2932) lfs3225(3225) lfs3518(3518) lfs3812(3812) lfs4105(4105) lfs4399(4399)
        lfs4865(4865) lfs5331(5331) lfs5798(5798) lfs6264(6264) lfs6730(6730) lfs7197(7197)
        lfs7663(7663) lfs8130(8130) lfs8539(8539) lfs8949(8949) lfs9358(9358) lfs9768(9768)
        lfs10178(10178) lfs10587(10587) lfs10997(10997) lfs11407(11407) lfs12199(12199) lfs12992(12992)
        lfs13785(13785) lfs14578(14578) lfs15370(15370) lfs16163(16163) lfs16956(16956) lfs17749(17749)
        lfs20730(20730) lfs23711(23711) lfs26693(26693) lfs29674(29674) lfs32655(32655) lfs38618(38618)
        lfs41600(41600) lfs44591(44591) lfs47583(47583) lfs50575(50575) lfs53567(53567) lfs56559(56559)
        lfs59551(59551) lfs65535(65535)`),
      ),
      convention('DlswTCPAddress', octets('4'), '1d.1d.1d.1d'),
      nodes(`dlswMIB dlsw 1, dlswTConn dlswMIB 2, dlswTConnSpecific dlswTConn 4,
        dlswTConnTcp dlswTConnSpecific 1`),
      table('dlswTConnConfigTable', 'dlswTConn 2', { index: 'dlswTConnConfigIndex' }, [
        [1, 'dlswTConnConfigIndex', 'INTEGER (0..2147483647)', 'not-accessible'],
        [13, 'dlswTConnConfigRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('dlswTConnOperTable', 'dlswTConn 3', { index: 'dlswTConnOperTDomain, dlswTConnOperRemoteTAddr' }, [
        [1, 'dlswTConnOperTDomain', OID, 'not-accessible'],
        [3, 'dlswTConnOperRemoteTAddr', 'TAddress', 'not-accessible'],
        [
          6,
          'dlswTConnOperState',
          enumeration('connecting initCapExchange connected quiescing disconnecting disconnected'),
          'read-write',
        ],
      ]),
      table('dlswTConnTcpConfigTable', 'dlswTConnTcp 1', { index: 'dlswTConnConfigIndex' }, [
        [1, 'dlswTConnTcpConfigKeepAliveInt', 'INTEGER (0..1800)', 'read-create', { units: 'seconds', defval: '0' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'T11-FC-ZONE-SERVER-MIB',
      publication: 4936,
      imports: {
        'SNMPv2-SMI': 'mib-2 Unsigned32',
        'SNMPv2-TC': 'StorageType',
        'FC-MGMT-MIB': 'fcmInstanceIndex fcmSwitchIndex',
        'T11-TC-MIB': 'T11FabricIndex',
      },
    },
    ({ identity, table }) => [
      identity('t11ZoneServerMIB', 'mib-2 160', '200706270000Z'),
      nodes('t11ZsMIBObjects t11ZoneServerMIB 1, t11ZsConfiguration t11ZsMIBObjects 1'),
      table(
        't11ZsServerTable',
        't11ZsConfiguration 1',
        { index: 'fcmInstanceIndex, fcmSwitchIndex, t11ZsServerFabricIndex' },
        [
          [1, 't11ZsServerFabricIndex', 'T11FabricIndex', 'not-accessible'],
          [3, 't11ZsServerDatabaseStorageType', 'StorageType', 'read-write', { defval: 'nonVolatile' }],
        ],
      ),
      table(
        't11ZsActiveZoneTable',
        't11ZsConfiguration 11',
        { index: 'fcmInstanceIndex, fcmSwitchIndex, t11ZsServerFabricIndex, t11ZsActiveZoneIndex' },
        [[1, 't11ZsActiveZoneIndex', 'Unsigned32 (1..4294967295)', 'not-accessible']],
      ),
      table(
        't11ZsActiveZoneMemberTable',
        't11ZsConfiguration 12',
        {
          index: `fcmInstanceIndex, fcmSwitchIndex, t11ZsServerFabricIndex, t11ZsActiveZoneIndex,
          t11ZsActiveZoneMemberIndex`,
        },
        [[1, 't11ZsActiveZoneMemberIndex', 'Unsigned32 (1..4294967295)', 'not-accessible']],
      ),
    ],
  ),
  partial({ name: 'RFC1243-MIB', publication: 1243, isSmiv1: true, imports: {} }, () => [
    `DdpAddress ::= ${octets('3')}`,
  ]),
  partial(
    { name: 'RFC1316-MIB', publication: 1316, isSmiv1: true, imports: { 'RFC1213-MIB': 'DisplayString mib-2' } },
    ({ table }) => [
      nodes('char mib-2 19'),
      `AutonomousType ::= ${OID}`,
      `InstancePointer ::= ${OID}`,
      table('charPortTable', 'char 2', { index: 'charPortIndex' }, [
        [1, 'charPortIndex', 'INTEGER', 'read-only'],
        [2, 'charPortName', 'DisplayString (SIZE (0..32))', 'read-write'],
      ]),
    ],
  ),
];
