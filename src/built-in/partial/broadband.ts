/** Partial outlines for cable and DSL access. */
import { enumeration, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const BROADBAND: readonly Outline[] = [
  partial(
    {
      name: 'DOCS-IF-MIB',
      publication: 4546,
      imports: { 'SNMPv2-SMI': 'Integer32 transmission', 'SNMPv2-TC': 'MacAddress TimeInterval', 'IF-MIB': 'ifIndex' },
    },
    ({ identity, convention, scalar, table }) => [
      identity('docsIfMib', 'transmission 127', '200605240000Z', '199908190000Z'),
      convention('TenthdBmV', 'Integer32', 'd-1'),
      convention('TenthdB', 'Integer32', 'd-1'),
      convention('DocsisVersion', enumeration('docsis10 docsis11 docsis20')),
      convention('DocsisQosVersion', enumeration('docsis10 docsis11')),
      convention('DocsisUpstreamType', enumeration('unknown(0) tdma atdma scdma tdmaAndAtdma')),
      convention('DocsEqualizerData', octets('0 | 36..260')),
      nodes(`docsIfMibObjects docsIfMib 1, docsIfBaseObjects docsIfMibObjects 1,
        docsIfCmObjects docsIfMibObjects 2, docsIfCmtsObjects docsIfMibObjects 3`),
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
      imports: { 'SNMPv2-SMI': 'transmission', 'SNMPv2-TC': 'RowStatus', 'SNMP-FRAMEWORK-MIB': 'SnmpAdminString' },
    },
    ({ identity, table }) => [
      identity('adslMIB', 'transmission 94', '9908190000Z'),
      nodes('adslLineMib adslMIB 1, adslMibObjects adslLineMib 1'),
      table('adslLineConfProfileTable', 'adslMibObjects 14', { index: 'IMPLIED adslLineConfProfileName' }, [
        [1, 'adslLineConfProfileName', 'SnmpAdminString (SIZE (1..32))', 'not-accessible'],
        [30, 'adslLineConfProfileRowStatus', 'RowStatus', 'read-create'],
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
];
