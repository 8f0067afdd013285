/** Partial outlines for the modules of IEEE 802, and the extension of LLDP for media endpoints. */
import { bits, enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';
import { IEEE_802_1AB, IEEE_802_1AX, IEEE_802_1Q, IEEE_802_1X, IEEE_802_11, TIA_1057 } from '../publications.js';

export const IEEE: readonly Outline[] = [
  partial(
    { name: 'IEEE8021-TC-MIB', publication: IEEE_802_1Q, imports: { 'SNMPv2-SMI': 'Unsigned32 org' } },
    ({ identity, convention }) => [
      identity(
        'ieee8021TcMib',
        'org ieee(111) standards-association-numbers-series-standards(2) lan-man-stds(802) ieee802dot1(1) 1 1',
        '201806210000Z',
        '201412150000Z',
        '201202150000Z',
        '201108230000Z',
        '201104060000Z',
        '201102270000Z',
        '200811180000Z',
        '200810150000Z',
      ),
      nodes(
        'ieee802dot1mibs org ieee(111) standards-association-numbers-series-standards(2) lan-man-stds(802) ieee802dot1(1) 1',
      ),
      convention('IEEE8021PbbComponentIdentifier', 'Unsigned32 (1..4294967295)', 'd'),
      convention('IEEE8021PbbComponentIdentifierOrZero', 'Unsigned32 (0 | 1..4294967295)', 'd'),
      convention('IEEE8021PbbServiceIdentifier', 'Unsigned32 (256..16777214)', 'd'),
      convention('IEEE8021PbbServiceIdentifierOrUnassigned', 'Unsigned32 (1 | 256..16777214)', 'd'),
      convention('IEEE8021PbbIngressEgress', bits('ingress egress')),
      convention('IEEE8021PriorityCodePoint', enumeration('codePoint8p0d codePoint7p1d codePoint6p2d codePoint5p3d')),
      convention('IEEE8021BridgePortNumber', 'Unsigned32 (1..65535)', 'd'),
      convention('IEEE8021BridgePortNumberOrZero', 'Unsigned32 (0..65535)', 'd'),
      convention(
        'IEEE8021BridgePortType',
        enumeration(`none customerVlanPort providerNetworkPort customerNetworkPort customerEdgePort
          customerBackbonePort virtualInstancePort dBridgePort remoteCustomerAccessPort stationFacingBridgePort
          uplinkAccessPort uplinkRelayPort`),
      ),
      convention('IEEE8021VlanIndex', 'Unsigned32 (1..4094 | 4096..4294967295)', 'd'),
      convention('IEEE8021VlanIndexOrWildcard', 'Unsigned32 (1..4294967295)', 'd'),
      convention('IEEE8021MstIdentifier', 'Unsigned32 (1..4094)', 'd'),
      convention(
        'IEEE8021ServiceSelectorType',
        enumeration('vlanId isid tesid segid path-tesid group-isid ieeeReserved'),
      ),
      convention('IEEE8021ServiceSelectorValueOrNone', 'Unsigned32 (0 | 1..4294967295)', 'd'),
      convention('IEEE8021ServiceSelectorValue', 'Unsigned32 (1..4294967295)', 'd'),
      convention('IEEE8021PortAcceptableFrameTypes', enumeration('admitAll admitUntaggedAndPriority admitTagged')),
      convention('IEEE8021PriorityValue', 'Unsigned32 (0..7)', 'd'),
      convention('IEEE8021PbbTeProtectionGroupId', 'Unsigned32 (1..429467295)', 'd'),
      convention('IEEE8021PbbTeEsp', octets('14')),
      convention('IEEE8021PbbTeTSidId', 'Unsigned32 (1..42947295)', 'd'),
      convention(
        'IEEE8021PbbTeProtectionGroupConfigAdmin',
        enumeration('clear lockOutProtection forceSwitch manualSwitchToProtection manualSwitchToWorking'),
      ),
      convention(
        'IEEE8021PbbTeProtectionGroupActiveRequests',
        enumeration('noRequest loP fs pSFH wSFH manualSwitchToProtection manualSwitchToWorking'),
      ),
      convention('IEEE8021TeipsIpgid', 'Unsigned32 (1..429467295)', 'd'),
      convention('IEEE8021TeipsSegid', 'Unsigned32 (1..42947295)', 'd'),
      convention('IEEE8021TeipsSmpid', octets('14')),
      convention(
        'IEEE8021TeipsIpgConfigAdmin',
        enumeration('clear lockOutProtection forceSwitch manualSwitchToProtection manualSwitchToWorking'),
      ),
      convention(
        'IEEE8021TeipsIpgConfigActiveRequests',
        enumeration('noRequest loP fs pSFH wSFH manualSwitchToProtection manualSwitchToWorking'),
      ),
    ],
  ),
  partial(
    {
      name: 'IEEE8021-CFM-MIB',
      publication: IEEE_802_1Q,
      imports: {
        'SNMPv2-SMI': 'Integer32 Unsigned32',
        'SNMPv2-TC': 'RowStatus TruthValue',
        'IF-MIB': 'InterfaceIndexOrZero',
        'IEEE8021-TC-MIB': 'ieee802dot1mibs',
      },
    },
    ({ identity, convention, table }) => [
      identity(
        'ieee8021CfmMib',
        'ieee802dot1mibs 8',
        '201806280000Z',
        '201412150000Z',
        '201102270000Z',
        '200811180000Z',
        '200810150000Z',
        '200706100000Z',
      ),
      nodes(`dot1agMIBObjects ieee8021CfmMib 1, dot1agCfmMd dot1agMIBObjects 5, dot1agCfmMa dot1agMIBObjects 6,
        dot1agCfmMep dot1agMIBObjects 7`),
      convention('Dot1agCfmMaintDomainNameType', enumeration('none dnsLikeName macAddressAndUint charString')),
      convention('Dot1agCfmMaintDomainName', octets('1..43')),
      convention(
        'Dot1agCfmMaintAssocNameType',
        enumeration('primaryVid charString unsignedInt16 rfc2865VpnId iccFormat(32)'),
      ),
      convention('Dot1agCfmMaintAssocName', octets('1..45')),
      convention('Dot1agCfmMDLevel', 'Integer32 (0..7)', 'd'),
      convention('Dot1agCfmMDLevelOrNone', 'Integer32 (-1 | 0..7)', 'd'),
      convention('Dot1agCfmMpDirection', enumeration('down up')),
      convention('Dot1agCfmPortStatus', enumeration('psNoPortStateTLV(0) psBlocked psUp')),
      convention(
        'Dot1agCfmInterfaceStatus',
        enumeration(`isNoInterfaceStatusTLV(0) isUp isDown isTesting isUnknown isDormant isNotPresent
          isLowerLayerDown`),
      ),
      convention(
        'Dot1agCfmHighestDefectPri',
        enumeration('none(0) defRDICCM defMACstatus defRemoteCCM defErrorCCM defXconCCM'),
      ),
      convention('Dot1agCfmLowestAlarmPri', enumeration('allDef macRemErrXcon remErrXcon errXcon xcon noXcon')),
      convention('Dot1agCfmMepId', 'Unsigned32 (1..8191)', 'd'),
      convention('Dot1agCfmMepIdOrZero', 'Unsigned32 (0 | 1..8191)', 'd'),
      convention('Dot1agCfmMhfCreation', enumeration('defMHFnone defMHFdefault defMHFexplicit defMHFdefer')),
      convention(
        'Dot1agCfmIdPermission',
        enumeration('sendIdNone sendIdChassis sendIdManage sendIdChassisManage sendIdDefer'),
      ),
      convention(
        'Dot1agCfmCcmInterval',
        enumeration(`intervalInvalid(0) interval300Hz interval10ms interval100ms interval1s interval10s
          interval1min interval10min`),
      ),
      convention(
        'Dot1agCfmFngState',
        enumeration('fngReset fngDefect fngReportDefect fngDefectReported fngDefectClearing'),
      ),
      convention('Dot1agCfmRelayActionFieldValue', enumeration('rlyHit rlyFdb rlyMpdb')),
      convention('Dot1agCfmIngressActionFieldValue', enumeration('ingNoTlv(0) ingOk ingDown ingBlocked ingVid')),
      convention('Dot1agCfmEgressActionFieldValue', enumeration('egrNoTlv(0) egrOK egrDown egrBlocked egrVid')),
      convention('Dot1agCfmRemoteMepState', enumeration('rMepIdle rMepStart rMepFailed rMepOk')),
      convention('Dot1afCfmIndexIntegerNextFree', 'Unsigned32 (0..4294967295)', 'd'),
      convention('Dot1agCfmMepDefects', bits('bDefRDICCM bDefMACstatus bDefRemoteCCM bDefErrorCCM bDefXconCCM')),
      convention('Dot1agCfmConfigErrors', bits('cfmLeak conflictingVids excessiveLevels overlappedLevels')),
      convention('Dot1agCfmPbbComponentIdentifier', 'Unsigned32 (1..4294967295)', 'd'),
      table('dot1agCfmMdTable', 'dot1agCfmMd 2', { index: 'dot1agCfmMdIndex' }, [
        [1, 'dot1agCfmMdIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'dot1agCfmMdFormat', 'Dot1agCfmMaintDomainNameType', 'read-create', { defval: 'charString' }],
      ]),
      table('dot1agCfmMaNetTable', 'dot1agCfmMa 1', { index: 'dot1agCfmMdIndex, dot1agCfmMaIndex' }, [
        [1, 'dot1agCfmMaIndex', 'Unsigned32 (1..4294967295)', 'not-accessible'],
        [2, 'dot1agCfmMaNetFormat', 'Dot1agCfmMaintAssocNameType', 'read-create'],
      ]),
      table(
        'dot1agCfmMaMepListTable',
        'dot1agCfmMa 3',
        { index: 'dot1agCfmMdIndex, dot1agCfmMaIndex, dot1agCfmMaMepListIdentifier' },
        [
          [1, 'dot1agCfmMaMepListIdentifier', 'Dot1agCfmMepId', 'not-accessible'],
          [2, 'dot1agCfmMaMepListRowStatus', 'RowStatus', 'read-create'],
        ],
      ),
      table(
        'dot1agCfmMepTable',
        'dot1agCfmMep 1',
        { index: 'dot1agCfmMdIndex, dot1agCfmMaIndex, dot1agCfmMepIdentifier' },
        [
          [1, 'dot1agCfmMepIdentifier', 'Dot1agCfmMepId', 'not-accessible'],
          [2, 'dot1agCfmMepIfIndex', 'InterfaceIndexOrZero', 'read-create'],
        ],
      ),
      table(
        'dot1agCfmMepDbTable',
        'dot1agCfmMep 3',
        { index: 'dot1agCfmMdIndex, dot1agCfmMaIndex, dot1agCfmMepIdentifier, dot1agCfmMepDbRMepIdentifier' },
        [
          [1, 'dot1agCfmMepDbRMepIdentifier', 'Dot1agCfmMepId', 'not-accessible'],
          [12, 'dot1agCfmMepDbRMepIsActive', 'TruthValue', 'read-write'],
        ],
      ),
    ],
  ),
  partial(
    {
      name: 'IEEE8021-PAE-MIB',
      publication: IEEE_802_1X,
      imports: { 'SNMPv2-TC': 'TruthValue', 'SNMP-FRAMEWORK-MIB': 'SnmpAdminString', 'IF-MIB': 'InterfaceIndex' },
    },
    ({ identity, convention, table }) => [
      identity(
        'ieee8021paeMIB',
        'iso std(0) iso8802(8802) ieee802dot1(1) ieee802dot1mibs(1) 1',
        '200406220000Z',
        '200101160000Z',
      ),
      nodes('paeMIBObjects ieee8021paeMIB 1'),
      convention('PaeControlledDirections', enumeration('both(0) in')),
      convention('PaeControlledPortStatus', enumeration('authorized unauthorized')),
      convention('PaeControlledPortControl', enumeration('forceUnauthorized auto forceAuthorized')),
      nodes('dot1xPaeSystem paeMIBObjects 1, dot1xPaeAuthenticator paeMIBObjects 2'),
      table('dot1xPaePortTable', 'dot1xPaeSystem 2', { index: 'dot1xPaePortNumber' }, [
        [1, 'dot1xPaePortNumber', 'InterfaceIndex', 'not-accessible'],
        [4, 'dot1xPaePortInitialize', 'TruthValue', 'read-write'],
      ]),
      table('dot1xAuthConfigTable', 'dot1xPaeAuthenticator 1', { index: 'dot1xPaePortNumber' }, [
        [
          1,
          'dot1xAuthPaeState',
          enumeration(`initialize disconnected connecting authenticating authenticated aborting held
          forceAuth forceUnauth restart`),
          'read-only',
        ],
        [3, 'dot1xAuthAdminControlledDirections', 'PaeControlledDirections', 'read-write'],
      ]),
      table('dot1xAuthSessionStatsTable', 'dot1xPaeAuthenticator 4', { index: 'dot1xPaePortNumber' }, [
        [6, 'dot1xAuthSessionAuthenticMethod', enumeration('remoteAuthServer localAuthServer'), 'read-only'],
        [
          8,
          'dot1xAuthSessionTerminateCause',
          enumeration(`supplicantLogoff portFailure supplicantRestart reauthFailed authControlForceUnauth
          portReInit portAdminDisabled notTerminatedYet(999)`),
          'read-only',
        ],
        [9, 'dot1xAuthSessionUserName', 'SnmpAdminString', 'read-only'],
      ]),
    ],
  ),
  partial(
    {
      name: 'IEEE8021-SPB-MIB',
      publication: IEEE_802_1Q,
      imports: { 'SNMPv2-SMI': 'Integer32 Unsigned32', 'IEEE8021-TC-MIB': 'ieee802dot1mibs' },
    },
    ({ identity, convention }) => [
      identity(
        'ieee8021SpbMib',
        'ieee802dot1mibs 26',
        '201806280000Z',
        '201506230000Z',
        '201305130000Z',
        '201202030000Z',
      ),
      convention('IEEE8021SpbAreaAddress', octets('3'), '1x:'),
      convention('IEEE8021SpbEctAlgorithm', octets('4'), '1x-'),
      convention('IEEE8021SpbMode', enumeration('auto manual')),
      convention('IEEE8021SpbEctMode', enumeration('disabled spbm spbv')),
      convention('IEEE8021SpbDigestConvention', enumeration('off loopFreeBoth loopFreeMcastOnly')),
      convention('IEEE8021SpbLinkMetric', 'Integer32 (1..16777215)', 'd'),
      convention('IEEE8021SpbAdjState', enumeration('up down testing')),
      convention('IEEE8021SpbmSPsourceId', octets('3'), '1x:'),
      convention('IEEE8021SpbDigest', octets('32'), '1x'),
      convention('IEEE8021SpbMCID', octets('51'), '1x'),
      convention('IEEE8021SpbBridgePriority', octets('2'), '1x'),
      convention('IEEE8021SpbMTID', 'Unsigned32', 'd'),
      convention('IEEE8021SpbServiceIdentifierOrAny', 'Unsigned32 (255..16777215)', 'd'),
    ],
  ),
  partial(
    {
      name: 'IEEE8023-LAG-MIB',
      publication: IEEE_802_1AX,
      imports: { 'SNMPv2-SMI': 'Integer32', 'IF-MIB': 'InterfaceIndex', 'Q-BRIDGE-MIB': 'PortList' },
    },
    ({ identity, convention, table }) => [
      identity(
        'lagMIB',
        'iso(1) member-body(2) us(840) ieee802dot3(10006) snmpmibs(300) 43',
        '201610120000Z',
        '201412180000Z',
        '201201160000Z',
        '200706290000Z',
        '200006270000Z',
      ),
      convention('LacpKey', 'Integer32 (0..65535)', 'd'),
      convention(
        'LacpState',
        bits(`lacpActivity lacpTimeout aggregation synchronization collecting distributing defaulted
          expired`),
      ),
      convention(
        'DrcpState',
        bits(`homeGateway neighborGateway otherGateway ippActivity timeout gatewaySync portSync
          expired`),
      ),
      convention('ChurnState', enumeration('noChurn churn churnMonitor')),
      convention('AggState', enumeration('up down')),
      convention('DrniConvAdminGatewayList', octets('3'), '1x,'),
      convention('PortalLinkList', octets('12'), '4d,'),
      convention('ServiceIdList', 'OCTET STRING', '4d,'),
      nodes('lagMIBObjects lagMIB 1, dot3adAgg lagMIBObjects 1, dot3adAggPort lagMIBObjects 2'),
      table('dot3adAggTable', 'dot3adAgg 1', { index: 'dot3adAggIndex' }, [
        [1, 'dot3adAggIndex', 'InterfaceIndex', 'not-accessible'],
        [3, 'dot3adAggActorSystemPriority', 'Integer32 (0..65535)', 'read-write'],
      ]),
      table('dot3adAggPortListTable', 'dot3adAgg 2', { index: 'dot3adAggIndex' }, [
        [1, 'dot3adAggPortListPorts', 'PortList', 'read-only'],
      ]),
      table('dot3adAggPortTable', 'dot3adAggPort 1', { index: 'dot3adAggPortIndex' }, [
        [1, 'dot3adAggPortIndex', 'InterfaceIndex', 'not-accessible'],
        [4, 'dot3adAggPortActorAdminKey', 'LacpKey', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'IEEE802dot11-MIB', publication: IEEE_802_11, imports: { 'RFC1213-MIB': 'ifIndex' } },
    ({ identity, table }) => [
      identity('ieee802dot11', 'us 10036', '0208300000Z'),
      nodes('member-body iso 2, us member-body 840, dot11smt ieee802dot11 1'),
      `WEPKeytype ::= ${octets('5')}`,
      table('dot11WEPDefaultKeysTable', 'dot11smt 3', { index: 'ifIndex, dot11WEPDefaultKeyIndex' }, [
        [1, 'dot11WEPDefaultKeyIndex', 'INTEGER (1..4)', 'not-accessible'],
        [2, 'dot11WEPDefaultKeyValue', 'WEPKeytype', 'read-write'],
      ]),
    ],
  ),
  partial(
    { name: 'LLDP-V2-TC-MIB', publication: IEEE_802_1AB, imports: { 'SNMPv2-SMI': 'Unsigned32 org' } },
    ({ identity, convention }) => [
      identity(
        'lldpV2TcMIB',
        'org ieee(111) standards-association-numbers-series-standards(2) lan-man-stds(802) ieee802dot1(1) 1 12',
        '201603110000Z',
        '200906080000Z',
      ),
      nodes(
        'ieee802dot1mibs org ieee(111) standards-association-numbers-series-standards(2) lan-man-stds(802) ieee802dot1(1) 1',
      ),
      convention(
        'LldpV2ChassisIdSubtype',
        enumeration(`chassisComponent interfaceAlias portComponent macAddress networkAddress interfaceName
          local`),
      ),
      convention('LldpV2ChassisId', octets('1..255'), '1x:'),
      convention(
        'LldpV2PortIdSubtype',
        enumeration(`interfaceAlias portComponent macAddress networkAddress interfaceName agentCircuitId
          local`),
      ),
      convention('LldpV2PortId', octets('1..255'), '1x:'),
      convention('LldpV2ManAddrIfSubtype', enumeration('unknown ifIndex systemPortNumber')),
      convention('LldpV2ManAddress', octets('1..31'), '1x:'),
      convention(
        'LldpV2SystemCapabilitiesMap',
        bits(`other repeater bridge wlanAccessPoint router telephone docsisCableDevice stationOnly
          cVLANComponent sVLANComponent twoPortMACRelay`),
      ),
      convention('LldpV2DestAddressTableIndex', 'Unsigned32 (1..4096)', 'd'),
      convention('LldpV2PowerPortClass', enumeration('pClassPSE pClassPD')),
    ],
  ),
  partial(
    {
      name: 'LLDP-V2-MIB',
      publication: IEEE_802_1AB,
      imports: { 'IF-MIB': 'InterfaceIndex', 'LLDP-V2-TC-MIB': 'ieee802dot1mibs' },
    },
    ({ identity, table }) => [
      identity('lldpV2MIB', 'ieee802dot1mibs 13', '201603110000Z', '201502160000Z', '200906080000Z'),
      nodes('lldpV2Objects lldpV2MIB 1, lldpV2LocalSystemData lldpV2Objects 3'),
      table('lldpV2LocPortTable', 'lldpV2LocalSystemData 7', { index: 'lldpV2LocPortIfIndex' }, [
        [1, 'lldpV2LocPortIfIndex', 'InterfaceIndex', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    {
      name: 'LLDP-EXT-MED-MIB',
      publication: TIA_1057,
      imports: { 'SNMPv2-SMI': 'Integer32', 'LLDP-MIB': 'lldpExtensions' },
    },
    ({ identity, convention }) => [
      identity('lldpXMedMIB', 'lldpExtensions 4795', '200507280000Z'),
      convention(
        'LldpXMedDeviceClass',
        enumeration('notDefined(0) endpointClass1 endpointClass2 endpointClass3 networkConnectivity'),
      ),
      convention('LldpXMedCapabilities', bits('capabilities networkPolicy location extendedPSE extendedPD inventory')),
      convention('LocationSubtype', enumeration('unknown coordinateBased civicAddress elin')),
      convention(
        'PolicyAppType',
        bits(`unknown voice voiceSignaling guestVoice guestVoiceSignaling softPhoneVoice
          videoconferencing streamingVideo videoSignaling`),
      ),
      convention('Dscp', 'Integer32 (0..63)', 'd'),
    ],
  ),
];
