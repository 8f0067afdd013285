/** Partial outlines for cable and DSL access. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const BROADBAND: readonly Outline[] = [
  partial(
    {
      name: 'DOCS-IF-MIB',
      publication: 4546,
      imports: {
        'SNMPv2-SMI': 'Integer32 IpAddress transmission',
        'SNMPv2-TC': 'MacAddress TimeInterval',
        'IF-MIB': 'ifIndex',
      },
    },
    ({ identity, convention, scalar, table }) => [
      identity('docsIfMib', 'transmission 127', '200605240000Z', '199908190000Z'),
      convention('TenthdBmV', 'Integer32', 'd-1'),
      convention('TenthdB', 'Integer32', 'd-1'),
      convention('DocsisVersion', enumeration('docsis10 docsis11 docsis20')),
      convention('DocsisQosVersion', enumeration('docsis10 docsis11')),
      convention('DocsisUpstreamType', enumeration('unknown(0) tdma atdma scdma tdmaAndAtdma')),
      convention('DocsEqualizerData', octets('0 | 36..260')),
      nodes(`docsIfMibObjects docsIfMib 1, docsIfBaseObjects docsIfMibObjects 1, docsIfCmObjects docsIfMibObjects 2,
        docsIfCmtsObjects docsIfMibObjects 3`),
      table('docsIfDownstreamChannelTable', 'docsIfBaseObjects 1', { index: 'ifIndex' }, [
        [2, 'docsIfDownChannelFrequency', 'Integer32 (0..1000000000)', 'read-write', { units: 'hertz' }],
      ]),
      table('docsIfUpstreamChannelTable', 'docsIfBaseObjects 2', { index: 'ifIndex' }, [
        [2, 'docsIfUpChannelFrequency', 'Integer32 (0..1000000000)', 'read-create', { units: 'hertz' }],
      ]),
      scalar('docsIfDocsisBaseCapability', 'DocsisVersion', 'docsIfBaseObjects 5'),
      table('docsIfCmMacTable', 'docsIfCmObjects 1', { index: 'ifIndex' }, [
        [1, 'docsIfCmCmtsAddress', 'MacAddress', 'read-only'],
        [4, 'docsIfCmRangingTimeout', 'TimeInterval', 'read-write', { units: 'HundredOfSeconds', defval: '20' }],
      ]),
      table('docsIfCmStatusTable', 'docsIfCmObjects 2', { index: 'ifIndex' }, [
        [15, 'docsIfCmStatusDocsisOperMode', 'DocsisQosVersion', 'read-only'],
        [16, 'docsIfCmStatusModulationType', 'DocsisUpstreamType', 'read-only'],
      ]),
      table('docsIfCmtsCmStatusTable', 'docsIfCmtsObjects 3', { index: 'docsIfCmtsCmStatusIndex' }, [
        [1, 'docsIfCmtsCmStatusIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [2, 'docsIfCmtsCmStatusMacAddress', 'MacAddress', 'read-only'],
        [3, 'docsIfCmtsCmStatusIpAddress', 'IpAddress', 'read-only', { status: 'deprecated' }],
        [18, 'docsIfCmtsCmStatusDocsisRegMode', 'DocsisQosVersion', 'read-only'],
      ]),
      table('docsIfCmtsServiceTable', 'docsIfCmtsObjects 4', { index: 'ifIndex, docsIfCmtsServiceId' }, [
        [1, 'docsIfCmtsServiceId', 'Integer32 (1..16383)', 'not-accessible'],
        [3, 'docsIfCmtsServiceAdminStatus', enumeration('enabled disabled destroyed'), 'read-write'],
      ]),
    ],
  ),
  partial(
    {
      name: 'DOCS-CABLE-DEVICE-MIB',
      publication: 4639,
      imports: {
        'SNMPv2-SMI': 'IpAddress Unsigned32 Integer32 mib-2',
        'SNMPv2-TC': 'RowStatus DateAndTime',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
      },
    },
    ({ identity, scalar, table }) => [
      identity('docsDev', 'mib-2 69', '200612200000Z', '199908190000Z'),
      nodes(`docsDevMIBObjects docsDev 1, docsDevSoftware docsDevMIBObjects 3,
        docsDevEvent docsDevMIBObjects 5, docsDevFilter docsDevMIBObjects 6`),
      scalar('docsDevSwServer', 'IpAddress', 'docsDevSoftware 1', 'read-write', { status: 'deprecated' }),
      scalar('docsDevSwFilename', 'SnmpAdminString (SIZE (0..64))', 'docsDevSoftware 2', 'read-write'),
      scalar('docsDevSwCurrentVers', 'SnmpAdminString', 'docsDevSoftware 5'),
      table('docsDevEventTable', 'docsDevEvent 8', { index: 'docsDevEvIndex' }, [
        [1, 'docsDevEvIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [3, 'docsDevEvLastTime', 'DateAndTime', 'read-only'],
        [
          5,
          'docsDevEvLevel',
          enumeration('emergency alert critical error warning notice information debug'),
          'read-only',
        ],
        [6, 'docsDevEvId', 'Unsigned32', 'read-only'],
        [7, 'docsDevEvText', 'SnmpAdminString', 'read-only'],
      ]),
      table('docsDevFilterIpTable', 'docsDevFilter 4', { index: 'docsDevFilterIpIndex', status: 'deprecated' }, [
        [1, 'docsDevFilterIpIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [2, 'docsDevFilterIpStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    {
      name: 'ADSL-LINE-MIB',
      publication: 2662,
      imports: {
        'SNMPv2-SMI': 'transmission',
        'SNMPv2-TC': 'RowStatus',
        'IF-MIB': 'ifIndex',
        'SNMP-FRAMEWORK-MIB': 'SnmpAdminString',
      },
    },
    ({ identity, table }) => [
      identity('adslMIB', 'transmission 94', '9908190000Z'),
      nodes('adslLineMib adslMIB 1, adslMibObjects adslLineMib 1'),
      table('adslAtucIntervalTable', 'adslMibObjects 8', { index: 'ifIndex, adslAtucIntervalNumber' }, [
        [1, 'adslAtucIntervalNumber', 'INTEGER (1..96)', 'not-accessible'],
      ]),
      table('adslLineConfProfileTable', 'adslMibObjects 14', { index: 'IMPLIED adslLineConfProfileName' }, [
        [1, 'adslLineConfProfileName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [30, 'adslLineConfProfileRowStatus', 'RowStatus', 'read-create'],
      ]),
      table('adslLineAlarmConfProfileTable', 'adslMibObjects 15', { index: 'IMPLIED adslLineAlarmConfProfileName' }, [
        [1, 'adslLineAlarmConfProfileName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [2, 'adslAtucThresh15MinLofs', 'INTEGER (0..900)', 'read-create', { units: 'seconds' }],
      ]),
    ],
  ),
  partial(
    {
      name: 'VDSL-LINE-MIB',
      publication: 3728,
      imports: { 'SNMPv2-SMI': 'transmission', 'SNMPv2-TC': 'RowStatus', 'SNMP-FRAMEWORK-MIB': 'SnmpAdminString' },
    },
    ({ identity, convention, table }) => [
      identity('vdslMIB', 'transmission 97', '200402190000Z'),
      convention('VdslLineCodingType', enumeration('other mcm scm')),
      convention('VdslLineEntity', enumeration('vtuc vtur')),
      nodes('vdslLineMib vdslMIB 1, vdslMibObjects vdslLineMib 1'),
      table('vdslLineConfProfileTable', 'vdslMibObjects 11', { index: 'vdslLineConfProfileName' }, [
        [1, 'vdslLineConfProfileName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [46, 'vdslLineConfProfRowStatus', 'RowStatus', 'read-create'],
      ]),
    ],
  ),
  partial(
    { name: 'ADSL-TC-MIB', publication: 2662, imports: { 'SNMPv2-SMI': 'transmission Gauge32' } },
    ({ identity, convention }) => [
      identity('adsltcmib', 'transmission 94 2', '9908190000Z'),
      convention('AdslLineCodingType', enumeration('other dmt cap qam')),
      convention('AdslPerfCurrDayCount', 'Gauge32'),
      convention('AdslPerfPrevDayCount', 'Gauge32'),
      convention('AdslPerfTimeElapsed', 'Gauge32'),
    ],
  ),
  partial(
    { name: 'DOCS-IETF-BPI2-MIB', publication: 4131, imports: { 'SNMPv2-SMI': 'Integer32 Unsigned32 mib-2' } },
    ({ identity, convention }) => [
      identity('docsBpi2MIB', 'mib-2 126', '200507200000Z'),
      convention('DocsX509ASN1DEREncodedCertificate', octets('0..4096')),
      convention('DocsSAId', 'Integer32 (1..16383)', 'd'),
      convention('DocsSAIdOrZero', 'Unsigned32 (0 | 1..16383)', 'd'),
      convention('DocsBpkmSAType', enumeration('none(0) primary static dynamic')),
      convention(
        'DocsBpkmDataEncryptAlg',
        enumeration('none(0) des56CbcMode des40CbcMode t3Des128CbcMode aes128CbcMode aes256CbcMode'),
      ),
      convention('DocsBpkmDataAuthentAlg', enumeration('none(0) hmacSha196')),
    ],
  ),
];
