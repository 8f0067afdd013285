/** Partial outlines for MPLS, pseudowires and VPNs. */
import { bits, enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const MPLS: readonly Outline[] = [
  partial(
    { name: 'MPLS-TC-STD-MIB', publication: 3811, imports: { 'SNMPv2-SMI': 'Unsigned32 Integer32 transmission' } },
    ({ identity, convention }) => [
      identity('mplsTCStdMIB', 'mplsStdMIB 1', '200406030000Z'),
      convention('MplsAtmVcIdentifier', 'Integer32 (32..65535)', 'd'),
      convention('MplsBitRate', 'Unsigned32 (0 | 1..4294967295)', 'd'),
      convention('MplsBurstSize', 'Unsigned32 (0..4294967295)', 'd'),
      convention('MplsExtendedTunnelId', 'Unsigned32 (0..4294967295)'),
      convention('MplsLabel', 'Unsigned32 (0..4294967295)'),
      convention('MplsLabelDistributionMethod', enumeration('downstreamOnDemand downstreamUnsolicited')),
      convention('MplsLdpIdentifier', octets('6'), '1d.1d.1d.1d:2d'),
      convention('MplsLsrIdentifier', octets('4')),
      convention('MplsLdpLabelType', enumeration('generic atm frameRelay')),
      convention('MplsLSPID', octets('2 | 6')),
      convention('MplsLspType', enumeration('unknown terminatingLsp originatingLsp crossConnectingLsp')),
      convention('MplsOwner', enumeration('unknown other snmp ldp crldp rsvpTe policyAgent')),
      convention('MplsPathIndexOrZero', 'Unsigned32 (0..4294967295)'),
      convention('MplsPathIndex', 'Unsigned32 (1..4294967295)'),
      convention('MplsRetentionMode', enumeration('conservative liberal')),
      convention('MplsTunnelAffinity', 'Unsigned32 (0..4294967295)'),
      convention('MplsTunnelIndex', 'Unsigned32 (0..65535)'),
      convention('MplsTunnelInstanceIndex', 'Unsigned32 (0 | 1..65535 | 65536..4294967295)'),
      convention('TeHopAddressType', enumeration('unknown(0) ipv4 ipv6 asnumber unnum lspid')),
      convention('TeHopAddress', octets('0..32')),
      convention('TeHopAddressAS', octets('4')),
      convention('TeHopAddressUnnum', octets('4')),
      nodes('mplsStdMIB transmission 166'),
    ],
  ),
  partial(
    {
      name: 'MPLS-TC-EXT-STD-MIB',
      publication: 7453,
      imports: { 'SNMPv2-SMI': 'Unsigned32', 'MPLS-TC-STD-MIB': 'mplsStdMIB' },
    },
    ({ identity, convention }) => [
      identity('mplsTcExtStdMIB', 'mplsStdMIB 17', '201502020000Z'),
      convention('MplsGlobalId', octets('4')),
      convention('MplsCcId', octets('0 | 2')),
      convention('MplsIccId', octets('0 | 1..6')),
      convention('MplsNodeId', 'Unsigned32 (0 | 1..4294967295)', 'd'),
    ],
  ),
  partial(
    { name: 'MPLS-LSR-STD-MIB', publication: 3813, imports: { 'MPLS-TC-STD-MIB': 'mplsStdMIB' } },
    ({ identity, convention }) => [
      identity('mplsLsrStdMIB', 'mplsStdMIB 2', '200406030000Z'),
      convention('MplsIndexType', octets('1..24')),
      convention('MplsIndexNextType', octets('1..24')),
    ],
  ),
  partial(
    {
      name: 'MPLS-TE-STD-MIB',
      publication: 3812,
      imports: {
        'SNMPv2-TC': 'RowStatus',
        'MPLS-TC-STD-MIB': 'mplsStdMIB MplsTunnelIndex MplsTunnelInstanceIndex MplsExtendedTunnelId MplsPathIndex',
      },
    },
    ({ identity, table }) => [
      identity('mplsTeStdMIB', 'mplsStdMIB 3', '200406030000Z'),
      nodes('mplsTeObjects mplsTeStdMIB 2'),
      table(
        'mplsTunnelTable',
        'mplsTeObjects 2',
        { index: 'mplsTunnelIndex, mplsTunnelInstance, mplsTunnelIngressLSRId, mplsTunnelEgressLSRId' },
        [
          [1, 'mplsTunnelIndex', 'MplsTunnelIndex', 'not-accessible'],
          [2, 'mplsTunnelInstance', 'MplsTunnelInstanceIndex', 'not-accessible'],
          [3, 'mplsTunnelIngressLSRId', 'MplsExtendedTunnelId', 'not-accessible'],
          [4, 'mplsTunnelEgressLSRId', 'MplsExtendedTunnelId', 'not-accessible'],
          [34, 'mplsTunnelAdminStatus', enumeration('up down testing'), 'read-create'],
          [
            35,
            'mplsTunnelOperStatus',
            enumeration('up down testing unknown dormant notPresent lowerLayerDown'),
            'read-only',
          ],
          [36, 'mplsTunnelRowStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table('mplsTunnelARHopTable', 'mplsTeObjects 7', { index: 'mplsTunnelARHopListIndex, mplsTunnelARHopIndex' }, [
        [1, 'mplsTunnelARHopListIndex', 'MplsPathIndex', 'not-accessible'],
        [2, 'mplsTunnelARHopIndex', 'MplsPathIndex', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    { name: 'PW-TC-STD-MIB', publication: 5542, imports: { 'SNMPv2-SMI': 'Unsigned32 mib-2' } },
    ({ identity, convention }) => [
      identity('pwTcStdMIB', 'mib-2 188', '200904210000Z'),
      convention('PwGroupID', 'Unsigned32', 'd'),
      convention('PwIDType', 'Unsigned32', 'd'),
      convention('PwIndexType', 'Unsigned32 (1..4294967295)', 'd'),
      convention('PwIndexOrZeroType', 'Unsigned32 (0..4294967295)', 'd'),
      convention('PwOperStatusTC', enumeration('up down testing dormant notPresent lowerLayerDown')),
      convention('PwAttachmentIdentifierType', octets('0..255')),
      convention('PwGenIdType', 'Unsigned32 (0..254)'),
      convention(
        'PwCwStatusTC',
        enumeration(`waitingForNextMsg sentWrongBitErrorCode rxWithdrawWithWrongBitErrorCode illegalReceivedBit
        cwPresent cwNotPresent notYetKnown`),
      ),
      convention('PwStatus', bits('pwNotForwarding servicePwRxFault servicePwTxFault psnPwRxFault psnPwTxFault')),
      convention('PwFragSize', 'Unsigned32', 'd'),
      convention(
        'PwFragStatus',
        bits('noFrag cfgFragGreaterThanPsnMtu cfgFragButRemoteIncapable remoteFragCapable fragEnabled'),
      ),
      convention('PwCfgIndexOrzero', 'Unsigned32 (0..4294967295)', 'd'),
    ],
  ),
  partial(
    {
      name: 'PW-STD-MIB',
      publication: 5601,
      imports: { 'SNMPv2-SMI': 'transmission', 'SNMPv2-TC': 'RowStatus', 'PW-TC-STD-MIB': 'PwIndexType' },
    },
    ({ identity, table }) => [
      identity('pwStdMIB', 'transmission 246', '200906110000Z'),
      nodes('pwObjects pwStdMIB 1'),
      table('pwTable', 'pwObjects 2', { index: 'pwIndex' }, [
        [1, 'pwIndex', 'PwIndexType', 'not-accessible'],
        [44, 'pwRowStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    { name: 'VPN-TC-STD-MIB', publication: 4265, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('vpnTcMIB', 'mib-2 129', '200511150000Z'),
      convention('VPNId', octets('7')),
      convention('VPNIdOrZero', octets('0 | 7')),
    ],
  ),
];
