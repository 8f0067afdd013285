/** Partial outlines for network applications and the values that they use. */
import { enumeration, NON_NEGATIVE, nodes, octets } from '../forms.js';
import { type Outline, partial } from '../outline.js';

export const APPLICATIONS: readonly Outline[] = [
  partial(
    { name: 'NETWORK-SERVICES-MIB', publication: 2788, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention, table }) => [
      identity('application', 'mib-2 27', '200003030000Z', '199905120000Z', '199708170000Z', '199311280000Z'),
      convention('DistinguishedName', octets('0..255'), '255a'),
      convention('URLString', octets('0..255'), '255a'),
      table('applTable', 'application 1', { index: 'applIndex' }, [
        [1, 'applIndex', 'INTEGER (1..2147483647)', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    { name: 'DNS-SERVER-MIB', publication: 1611, imports: { 'RFC1213-MIB': 'mib-2', 'SNMPv2-SMI': 'Gauge32' } },
    ({ identity, convention, objectIdentity }) => [
      identity('dnsServMIB', 'dns 1', '9401282251Z'),
      convention('DnsName', octets('0..255')),
      convention('DnsNameAsIndex', 'DnsName'),
      convention('DnsClass', 'INTEGER (0..65535)', 'd'),
      convention('DnsType', 'INTEGER (0..65535)', 'd'),
      convention('DnsQClass', 'INTEGER (0..65535)', 'd'),
      convention('DnsQType', 'INTEGER (0..65535)', 'd'),
      convention('DnsTime', 'Gauge32', 'd'),
      convention('DnsOpCode', 'INTEGER (0..15)'),
      convention('DnsRespCode', 'INTEGER (0..15)'),
      objectIdentity('dns', 'mib-2 32'),
    ],
  ),
  partial(
    { name: 'RADIUS-AUTH-CLIENT-MIB', publication: 4668, imports: { 'SNMPv2-SMI': 'Integer32 IpAddress mib-2' } },
    ({ identity, objectIdentity, table }) => [
      identity('radiusAuthClientMIB', 'radiusAuthentication 2', '200608210000Z', '199906110000Z'),
      nodes(`radiusAuthentication radiusMIB 1, radiusAuthClientMIBObjects radiusAuthClientMIB 1,
        radiusAuthClient radiusAuthClientMIBObjects 1`),
      objectIdentity('radiusMIB', 'mib-2 67'),
      table('radiusAuthServerTable', 'radiusAuthClient 3', { index: 'radiusAuthServerIndex', status: 'deprecated' }, [
        [1, 'radiusAuthServerIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [2, 'radiusAuthServerAddress', 'IpAddress', 'read-only'],
        [3, 'radiusAuthClientServerPortNumber', 'Integer32 (0..65535)', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'RADIUS-ACC-CLIENT-MIB', publication: 4670, imports: { 'SNMPv2-SMI': 'Integer32 IpAddress mib-2' } },
    ({ identity, objectIdentity, table }) => [
      identity('radiusAccClientMIB', 'radiusAccounting 2', '200608210000Z', '199906110000Z'),
      nodes(`radiusAccounting radiusMIB 2, radiusAccClientMIBObjects radiusAccClientMIB 1,
        radiusAccClient radiusAccClientMIBObjects 1`),
      objectIdentity('radiusMIB', 'mib-2 67'),
      table('radiusAccServerTable', 'radiusAccClient 3', { index: 'radiusAccServerIndex', status: 'deprecated' }, [
        [1, 'radiusAccServerIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
        [2, 'radiusAccServerAddress', 'IpAddress', 'read-only'],
        [3, 'radiusAccClientServerPortNumber', 'Integer32 (0..65535)', 'read-only'],
      ]),
    ],
  ),
  partial(
    { name: 'UUID-TC-MIB', publication: 6933, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('uuidTCMIB', 'mib-2 217', '201304050000Z'),
      convention('UUID', octets('16'), '4x-2x-2x-1x1x-6x'),
      convention('UUIDorZero', octets('0 | 16'), '4x-2x-2x-1x1x-6x'),
    ],
  ),
  partial({ name: 'URI-TC-MIB', publication: 5017, imports: { 'SNMPv2-SMI': 'mib-2' } }, ({ identity, convention }) => [
    identity('uriTcMIB', 'mib-2 164', '200709100000Z'),
    convention('Uri', 'OCTET STRING', '1a'),
    convention('Uri255', octets('0..255'), '255a'),
    convention('Uri1024', octets('0..1024'), '1024a'),
  ]),
  partial(
    { name: 'FLOAT-TC-MIB', publication: 6340, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('floatTcMIB', 'mib-2 201', '201107270000Z'),
      convention('Float32TC', octets('4')),
      convention('Float64TC', octets('8')),
      convention('Float128TC', octets('16')),
    ],
  ),
  partial(
    {
      name: 'DNS-RESOLVER-MIB',
      publication: 1612,
      imports: { 'SNMPv2-SMI': 'IpAddress', 'DNS-SERVER-MIB': 'dns DnsNameAsIndex DnsClass' },
    },
    ({ identity, table }) => [
      identity('dnsResMIB', 'dns 2', '9401282250Z'),
      nodes('dnsResMIBObjects dnsResMIB 1, dnsResConfig dnsResMIBObjects 1'),
      table(
        'dnsResConfigSbeltTable',
        'dnsResConfig 4',
        { index: 'dnsResConfigSbeltAddr, dnsResConfigSbeltSubTree, dnsResConfigSbeltClass' },
        [
          [1, 'dnsResConfigSbeltAddr', 'IpAddress', 'not-accessible'],
          [4, 'dnsResConfigSbeltPref', NON_NEGATIVE, 'read-create'],
          [5, 'dnsResConfigSbeltSubTree', 'DnsNameAsIndex', 'not-accessible'],
          [6, 'dnsResConfigSbeltClass', 'DnsClass', 'not-accessible'],
        ],
      ),
    ],
  ),
  partial(
    { name: 'RADIUS-DYNAUTH-SERVER-MIB', publication: 4673, imports: { 'SNMPv2-SMI': 'Integer32 mib-2' } },
    ({ identity, table }) => [
      identity('radiusDynAuthServerMIB', 'mib-2 146', '200608290000Z'),
      nodes('radiusDynAuthServerMIBObjects radiusDynAuthServerMIB 1'),
      table('radiusDynAuthClientTable', 'radiusDynAuthServerMIBObjects 2', { index: 'radiusDynAuthClientIndex' }, [
        [1, 'radiusDynAuthClientIndex', 'Integer32 (1..2147483647)', 'not-accessible'],
      ]),
    ],
  ),
  partial(
    { name: 'SYSLOG-TC-MIB', publication: 5427, imports: { 'SNMPv2-SMI': 'mib-2' } },
    ({ identity, convention }) => [
      identity('syslogTCMIB', 'mib-2 173', '200903300000Z'),
      convention(
        'SyslogFacility',
        enumeration(`kern(0) user mail daemon auth syslog lpr news uucp cron authpriv ftp ntp audit console
          cron2 local0 local1 local2 local3 local4 local5 local6 local7`),
      ),
      convention('SyslogSeverity', enumeration('emerg(0) alert crit err warning notice info debug')),
    ],
  ),
];
