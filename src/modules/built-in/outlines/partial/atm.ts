/** Partial outlines for ATM and its accounting. */
import { bits, enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const ATM: readonly Outline[] = [
  partial(
    { name: 'ATM-TC-MIB', publication: 2514, imports: { 'SNMPv2-SMI': 'TimeTicks mib-2' } },
    ({ identity, convention, objectIdentity }) => [
      identity('atmTCMIB', 'mib-2 37 3', '9810190200Z'),
      convention('AtmAddr', octets('0..40'), '1x'),
      convention('AtmConnCastType', enumeration('p2p p2mpRoot p2mpLeaf')),
      convention('AtmConnKind', enumeration('pvc svcIncoming svcOutgoing spvcInitiator spvcTarget')),
      convention('AtmIlmiNetworkPrefix', octets('8 | 13')),
      convention(
        'AtmInterfaceType',
        enumeration(`other autoConfig ituDss2 atmfUni3Dot0 atmfUni3Dot1 atmfUni4Dot0 atmfIispUni3Dot0
        atmfIispUni3Dot1 atmfIispUni4Dot0 atmfPnni1Dot0 atmfBici2Dot0 atmfUniPvcOnly atmfNniPvcOnly`),
      ),
      convention('AtmServiceCategory', enumeration('other cbr rtVbr nrtVbr abr ubr')),
      convention('AtmSigDescrParamIndex', 'INTEGER (0..2147483647)'),
      convention('AtmTrafficDescrParamIndex', 'INTEGER (0..2147483647)'),
      convention('AtmVcIdentifier', 'INTEGER (0..65535)'),
      convention('AtmVpIdentifier', 'INTEGER (0..4095)'),
      convention('AtmVorXAdminStatus', enumeration('up down')),
      convention('AtmVorXLastChange', 'TimeTicks'),
      convention('AtmVorXOperStatus', enumeration('up down unknown')),
      nodes('atmTrafficDescriptorTypes mib-2 37 1 1'),
      objectIdentity('atmNoClpNoScr', 'atmTrafficDescriptorTypes 2'),
    ],
  ),
  partial(
    {
      name: 'ATM-MIB',
      publication: 2515,
      imports: {
        'SNMPv2-SMI': 'mib-2',
        'SNMPv2-TC': 'RowStatus',
        'IF-MIB': 'InterfaceIndex ifIndex',
        'ATM-TC-MIB': `AtmConnKind AtmConnCastType AtmTrafficDescrParamIndex AtmVpIdentifier AtmVcIdentifier
          AtmVorXAdminStatus AtmVorXLastChange AtmVorXOperStatus`,
      },
    },
    ({ identity, table }) => [
      identity('atmMIB', 'mib-2 37', '9810191200Z', '9406072245Z'),
      nodes('atmMIBObjects atmMIB 1'),
      table('atmInterfaceConfTable', 'atmMIBObjects 2', { index: 'ifIndex' }, [
        [1, 'atmInterfaceMaxVpcs', 'INTEGER (0..4096)', 'read-write'],
      ]),
      table('atmInterfaceDs3PlcpTable', 'atmMIBObjects 3', { index: 'ifIndex' }, [
        [2, 'atmInterfaceDs3PlcpAlarmState', enumeration('noAlarm receivedFarEndAlarm incomingLOF'), 'read-only'],
      ]),
      table('atmInterfaceTCTable', 'atmMIBObjects 4', { index: 'ifIndex' }, [
        [2, 'atmInterfaceTCAlarmState', enumeration('noAlarm lcdFailure'), 'read-only'],
      ]),
      table('atmTrafficDescrParamTable', 'atmMIBObjects 5', { index: 'atmTrafficDescrParamIndex' }, [
        [1, 'atmTrafficDescrParamIndex', 'AtmTrafficDescrParamIndex (1..2147483647)', 'not-accessible'],
        [9, 'atmTrafficDescrRowStatus', 'RowStatus', 'read-create', { defval: 'active' }],
      ]),
      table('atmVplTable', 'atmMIBObjects 6', { index: 'ifIndex, atmVplVpi' }, [
        [1, 'atmVplVpi', 'AtmVpIdentifier', 'not-accessible'],
        [2, 'atmVplAdminStatus', 'AtmVorXAdminStatus', 'read-create', { defval: 'down' }],
        [3, 'atmVplOperStatus', 'AtmVorXOperStatus', 'read-only'],
        [4, 'atmVplLastChange', 'AtmVorXLastChange', 'read-only'],
        [5, 'atmVplReceiveTrafficDescrIndex', 'AtmTrafficDescrParamIndex', 'read-create', { defval: '0' }],
        [6, 'atmVplTransmitTrafficDescrIndex', 'AtmTrafficDescrParamIndex', 'read-create', { defval: '0' }],
        [7, 'atmVplCrossConnectIdentifier', 'INTEGER (0..2147483647)', 'read-only'],
        [8, 'atmVplRowStatus', 'RowStatus', 'read-create', { defval: 'createAndWait' }],
        [9, 'atmVplCastType', 'AtmConnCastType', 'read-create', { defval: 'p2p' }],
        [10, 'atmVplConnKind', 'AtmConnKind', 'read-create', { defval: 'pvc' }],
      ]),
      table('atmVclTable', 'atmMIBObjects 7', { index: 'ifIndex, atmVclVpi, atmVclVci' }, [
        [1, 'atmVclVpi', 'AtmVpIdentifier', 'not-accessible'],
        [2, 'atmVclVci', 'AtmVcIdentifier', 'not-accessible'],
        [3, 'atmVclAdminStatus', 'AtmVorXAdminStatus', 'read-create', { defval: 'down' }],
        [4, 'atmVclOperStatus', 'AtmVorXOperStatus', 'read-only'],
        [5, 'atmVclLastChange', 'AtmVorXLastChange', 'read-only'],
        [6, 'atmVclReceiveTrafficDescrIndex', 'AtmTrafficDescrParamIndex', 'read-create', { defval: '0' }],
        [7, 'atmVclTransmitTrafficDescrIndex', 'AtmTrafficDescrParamIndex', 'read-create', { defval: '0' }],
        [8, 'atmVccAalType', enumeration('aal1 aal34 aal5 other unknown aal2'), 'read-create', { defval: 'aal5' }],
        [9, 'atmVccAal5CpcsTransmitSduSize', 'INTEGER (1..65535)', 'read-create', { defval: '9188' }],
        [10, 'atmVccAal5CpcsReceiveSduSize', 'INTEGER (1..65535)', 'read-create', { defval: '9188' }],
        [
          11,
          'atmVccAal5EncapsType',
          enumeration(`vcMultiplexRoutedProtocol vcMultiplexBridgedProtocol8023 vcMultiplexBridgedProtocol8025
            vcMultiplexBridgedProtocol8026 vcMultiplexLANemulation8023 vcMultiplexLANemulation8025
            llcEncapsulation multiprotocolFrameRelaySscs other unknown`),
          'read-create',
          { defval: 'llcEncapsulation' },
        ],
        [12, 'atmVclCrossConnectIdentifier', 'INTEGER (0..2147483647)', 'read-only'],
        [13, 'atmVclRowStatus', 'RowStatus', 'read-create', { defval: 'createAndWait' }],
        [14, 'atmVclCastType', 'AtmConnCastType', 'read-create', { defval: 'p2p' }],
        [15, 'atmVclConnKind', 'AtmConnKind', 'read-create', { defval: 'pvc' }],
      ]),
      table(
        'atmVpCrossConnectTable',
        'atmMIBObjects 9',
        {
          index: `atmVpCrossConnectIndex, atmVpCrossConnectLowIfIndex, atmVpCrossConnectLowVpi,
          atmVpCrossConnectHighIfIndex, atmVpCrossConnectHighVpi`,
        },
        [
          [1, 'atmVpCrossConnectIndex', 'INTEGER (1..2147483647)', 'not-accessible'],
          [2, 'atmVpCrossConnectLowIfIndex', 'InterfaceIndex', 'not-accessible'],
          [3, 'atmVpCrossConnectLowVpi', 'AtmVpIdentifier', 'not-accessible'],
          [4, 'atmVpCrossConnectHighIfIndex', 'InterfaceIndex', 'not-accessible'],
          [5, 'atmVpCrossConnectHighVpi', 'AtmVpIdentifier', 'not-accessible'],
          [11, 'atmVpCrossConnectRowStatus', 'RowStatus', 'read-create', { defval: 'createAndWait' }],
        ],
      ),
      table(
        'atmVcCrossConnectTable',
        'atmMIBObjects 11',
        {
          index: `atmVcCrossConnectIndex, atmVcCrossConnectLowIfIndex, atmVcCrossConnectLowVpi,
          atmVcCrossConnectLowVci, atmVcCrossConnectHighIfIndex, atmVcCrossConnectHighVpi,
          atmVcCrossConnectHighVci`,
        },
        [
          [1, 'atmVcCrossConnectIndex', 'INTEGER (1..2147483647)', 'not-accessible'],
          [2, 'atmVcCrossConnectLowIfIndex', 'InterfaceIndex', 'not-accessible'],
          [3, 'atmVcCrossConnectLowVpi', 'AtmVpIdentifier', 'not-accessible'],
          [4, 'atmVcCrossConnectLowVci', 'AtmVcIdentifier', 'not-accessible'],
          [5, 'atmVcCrossConnectHighIfIndex', 'InterfaceIndex', 'not-accessible'],
          [6, 'atmVcCrossConnectHighVpi', 'AtmVpIdentifier', 'not-accessible'],
          [7, 'atmVcCrossConnectHighVci', 'AtmVcIdentifier', 'not-accessible'],
          [13, 'atmVcCrossConnectRowStatus', 'RowStatus', 'read-create', { defval: 'createAndWait' }],
        ],
      ),
      table('aal5VccTable', 'atmMIBObjects 12', { index: 'ifIndex, aal5VccVpi, aal5VccVci' }, [
        [1, 'aal5VccVpi', 'AtmVpIdentifier', 'not-accessible'],
        [2, 'aal5VccVci', 'AtmVcIdentifier', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    { name: 'ACCOUNTING-CONTROL-MIB', publication: 2513, imports: { 'SNMPv2-SMI': 'mib-2 Integer32' } },
    ({ identity, convention, table }) => [
      identity('accountingControlMIB', 'mib-2 60', '9809281000Z'),
      nodes(`acctngMIBObjects accountingControlMIB 1, acctngSelectionControl acctngMIBObjects 1,
        acctngFileControl acctngMIBObjects 2`),
      convention('FileIndex', 'Integer32 (1..65535)'),
      table('acctngSelectionTable', 'acctngSelectionControl 1', { index: 'acctngSelectionIndex' }, [
        [1, 'acctngSelectionIndex', 'Integer32 (1..65535)', 'not-accessible'],
        [
          5,
          'acctngSelectionType',
          bits(`svcIncoming svcOutgoing svpIncoming svpOutgoing pvc pvp spvcOriginator spvcTarget
          spvpOriginator spvpTarget`),
          'read-create',
          { defval: '{ svcIncoming, svcOutgoing, svpIncoming, svpOutgoing }' },
        ],
      ]),
      table('acctngFileTable', 'acctngFileControl 1', { index: 'acctngFileIndex' }, [
        [1, 'acctngFileIndex', 'FileIndex', 'not-accessible'],
        [8, 'acctngFileFormat', enumeration('other ber'), 'read-create', { defval: 'ber' }],
        [10, 'acctngFileCollectFailedAttempts', bits('soft regular'), 'read-create', { defval: '{ soft, regular }' }],
        [12, 'acctngFileMinAge', 'Integer32 (60..86400)', 'read-create', { units: 'seconds', defval: '3600' }],
      ]),
    ],
  ),
];
