/** What the standards define, for modules that use it without importing it properly. */
import { MACROS } from '../smi/generated/keywords.js';
import { INT32, INT64, type Interval, OCTETS, UINT32, UINT64 } from './intervals.js';
import { type BaseType, chainOf, type IntegerBase, makeType, type NamedType, type Type } from './model.js';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** Types that need no import. */
export const ASN1_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['INTEGER', 'Integer32'],
  ['OCTET STRING', 'OctetString'],
  ['OBJECT IDENTIFIER', 'ObjectIdentifier'],
  ['BITS', 'Bits'],
]);

/** The base types that the language modules define, by their SMIv2 and SMIv1 names. */
export const SMI_TYPES: ReadonlyMap<string, BaseType> = new Map([
  ['Integer32', 'Integer32'],
  ['Unsigned32', 'Unsigned32'],
  ['UInteger32', 'Unsigned32'],
  ['Counter32', 'Counter32'],
  ['Counter', 'Counter32'],
  ['Counter64', 'Counter64'],
  ['Gauge32', 'Gauge32'],
  ['Gauge', 'Gauge32'],
  ['TimeTicks', 'TimeTicks'],
  ['IpAddress', 'IpAddress'],
  ['NetworkAddress', 'IpAddress'],
  ['Opaque', 'Opaque'],
]);

/** `[APPLICATION n]`, RFC 2578 section 2. */
export const TAGGED_TYPES: ReadonlyMap<number, BaseType> = new Map([
  [0, 'IpAddress'],
  [1, 'Counter32'],
  [2, 'Gauge32'],
  [3, 'TimeTicks'],
  [4, 'Opaque'],
  [6, 'Counter64'],
]);

/** The module that defines SPPI (RFC 3159 section 3). */
export const SPPI_MODULE = 'COPS-PR-SPPI';

/** SPPI's Integer64 and Unsigned64, by their tags. They are named types, with wider bounds than their base has. */
export const WIDE_TYPES: ReadonlyMap<number, Type> = new Map([
  [10, makeType('Integer32', { bounds: [INT64] })],
  [11, makeType('Unsigned32', { bounds: [UINT64] })],
]);

export const isWide = ({ module, name }: NamedType): boolean =>
  module.name === SPPI_MODULE && (name === 'Integer64' || name === 'Unsigned64');

/** The name of a type's base for people to read, which may be one of SPPI's 64-bit types. */
export function baseNameOf(type: Type): string {
  return (isInteger(type.base) && chainOf(type).find(isWide)?.name) || type.base;
}

const INTEGER_LIMITS: Readonly<Record<IntegerBase, Interval>> = {
  Integer32: INT32,
  Unsigned32: UINT32,
  Counter32: UINT32,
  Gauge32: UINT32,
  TimeTicks: UINT32,
  Counter64: UINT64,
};

export const isInteger = (base: BaseType): base is IntegerBase => base in INTEGER_LIMITS;
export const isOctets = (base: BaseType): boolean => base === 'OctetString' || base === 'Opaque';

/** The values of an integer, or the sizes of anything else. */
export const limitsOf = (base: BaseType): Interval => (isInteger(base) ? INTEGER_LIMITS[base] : OCTETS);

export const ROOT_ARCS: ReadonlyMap<string, number> = new Map([
  ['ccitt', 0],
  ['itu-t', 0],
  ['iso', 1],
  ['joint-iso-ccitt', 2],
  ['joint-iso-itu-t', 2],
]);

/** What Internet-Drafts write for a number that IANA has yet to assign. */
export const isPlaceholder = (name: string): boolean => /^(?:x+|y+|z+|n+|tb[ad])$/i.test(name);

export const MACRO_NAMES: ReadonlySet<string> = new Set(MACROS);

const LANGUAGE_MODULES: ReadonlySet<string> = new Set(
  words(`SNMPv2-SMI SNMPv2-CONF RFC1155-SMI RFC1065-SMI RFC-1212 RFC-1215 ${SPPI_MODULE}`),
);

/** Whether a module defines the SMI itself. No translation imports one. */
export const isLanguageModule = (name: string): boolean => LANGUAGE_MODULES.has(name);

const HOMES: Readonly<Record<string, string>> = {
  'SNMPv2-SMI': `org dod internet directory mgmt mib-2 transmission experimental private enterprises security snmpV2
    snmpDomains snmpProxys snmpModules zeroDotZero ObjectName NotificationName ObjectSyntax ExtUTCTime`,
  'SNMPv2-TC': `DisplayString PhysAddress MacAddress TruthValue TestAndIncr AutonomousType InstancePointer
    VariablePointer RowPointer RowStatus TimeStamp TimeInterval DateAndTime StorageType TDomain TAddress`,
  'SNMPv2-MIB': `system snmp snmpTraps snmpTrapOID sysDescr sysObjectID sysUpTime sysContact sysName sysLocation`,
  'IF-MIB': `interfaces InterfaceIndex InterfaceIndexOrZero OwnerString ifEntry ifXEntry ifIndex ifDescr ifType ifMtu ifSpeed
    ifPhysAddress ifAdminStatus ifOperStatus ifName ifAlias`,
  'IANAifType-MIB': 'IANAifType',
  'INET-ADDRESS-MIB': `InetAddressType InetAddress InetAddressIPv4 InetAddressIPv6 InetAddressIPv4z InetAddressIPv6z
    InetAddressDNS InetAddressPrefixLength InetPortNumber InetAutonomousSystemNumber InetScopeType InetZoneIndex
    InetVersion`,
  'SNMP-FRAMEWORK-MIB': 'SnmpAdminString SnmpEngineID SnmpSecurityModel SnmpSecurityLevel SnmpMessageProcessingModel',
  'HCNUM-TC': 'CounterBasedGauge64 ZeroBasedCounter64',
  'IPV6-TC': 'Ipv6Address Ipv6AddressPrefix Ipv6AddressIfIdentifier Ipv6IfIndex Ipv6IfIndexOrZero',
  'PerfHist-TC-MIB': 'PerfCurrentCount PerfIntervalCount PerfTotalCount',
};

/** Much used indexes and conventions of standard modules that are built in only as partial outlines. */
const FURTHER_HOMES: Readonly<Record<string, string>> = {
  'BRIDGE-MIB': 'BridgeId dot1dBasePort dot1dBasePortEntry dot1dStpPort dot1dStpPortEntry',
  'ENTITY-MIB': 'PhysicalIndex PhysicalIndexOrZero entPhysicalIndex entPhysicalEntry entPhysicalName entPhysicalDescr',
  'HOST-RESOURCES-MIB': 'hrDeviceIndex hrDeviceEntry hrStorageIndex hrPartitionIndex hrSWRunIndex',
  'P-BRIDGE-MIB': 'EnabledStatus',
  'Q-BRIDGE-MIB': 'PortList VlanId VlanIndex VlanIdOrNone dot1qVlanIndex dot1qFdbId',
  'RMON-MIB': 'EntryStatus',
  'RMON2-MIB': 'TimeFilter ZeroBasedCounter32',
};

/** The standard module that defines each well-known symbol. */
export const STANDARD_HOME: ReadonlyMap<string, string> = new Map(
  Object.entries({ ...HOMES, ...FURTHER_HOMES }).flatMap(([module, symbols]) =>
    words(symbols).map((symbol) => [symbol, module] as const),
  ),
);

export const hasBuiltInHome = (symbol: string): boolean => Object.hasOwn(HOMES, STANDARD_HOME.get(symbol) ?? '');

/** Every module can fall back on these, so they are always loaded. */
export const CORE_MODULES: readonly string[] = ['SNMPv2-SMI', 'SNMPv2-TC'];

const squash = (name: string): string =>
  name
    .toUpperCase()
    .replace(/[-_]?V1(?:SMI)?$|\.(?:MIB|MY|TXT)$/, '')
    .replace(/[-_]/g, '');

const OLD_NAMES: ReadonlyMap<string, string> = new Map([
  ...[...Object.keys(HOMES), ...LANGUAGE_MODULES, 'RFC1213-MIB'].map((name) => [squash(name), name] as const),
  ...Object.entries({
    'RFC1155-SMI': 'RFC1065SMI RFC1065 RFC1155 RFC1155MIB',
    'RFC-1212': 'RFC1212MIB RFC1212SMI',
    'RFC-1215': 'RFC1215MIB RFC1215SMI RFC1215TRAP',
    'RFC1213-MIB': 'RFC1213 MIBII MIB2',
    'SNMPv2-SMI': 'RFC1442 RFC1902 RFC2578',
    'SNMPv2-TC': 'RFC1443 RFC1903 RFC2579',
    'SNMPv2-CONF': 'RFC1444 RFC1904 RFC2580',
  }).flatMap(([name, old]) => words(old).map((spelling) => [spelling, name] as const)),
]);

/** The built-in module that an old or misspelt module name stands for. */
export function currentNameOf(module: string): string | undefined {
  const current = OLD_NAMES.get(squash(module));
  return current === module ? undefined : current;
}

/** SMIv1 had these two without a DISPLAY-HINT; SNMPv2-TC's are the same types. */
export function isEarlyConvention(module: string, name: string): boolean {
  return (module === 'RFC1213-MIB' || module === 'RFC1158-MIB') && (name === 'DisplayString' || name === 'PhysAddress');
}

/** Whether a type is one that a language module defines for the SMI's own use: a base type, or a choice of them. */
export function isPartOfLanguage(named: NamedType): boolean {
  const { module, name, type } = named;
  return isLanguageModule(module.name) && (SMI_TYPES.has(name) || isWide(named) || type.base === 'Choice');
}

/** The top of the tree (RFC 2578 section 2). Hundreds of modules define these names again. */
export const TRUNK: ReadonlyMap<string, string> = new Map([
  ...[...ROOT_ARCS].map(([name, arc]) => [name, `${arc}`] as const),
  ['org', '1.3'],
  ['dod', '1.3.6'],
  ['internet', '1.3.6.1'],
  ['mgmt', '1.3.6.1.2'],
  ['mib-2', '1.3.6.1.2.1'],
  ['experimental', '1.3.6.1.3'],
  ['private', '1.3.6.1.4'],
  ['enterprises', '1.3.6.1.4.1'],
]);
