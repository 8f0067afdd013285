/** RFC 6643 appendix A: the SMI types that YANG has types of its own for. */
import { INT64, type Interval, UINT32, UINT64 } from '../model/intervals.js';
import type { BaseType, NamedType } from '../model/model.js';
import type { IetfModule } from './context.js';

export interface WellKnownType {
  readonly module: IetfModule | undefined;
  readonly name: string;
  /** The values or characters that the YANG type allows. Without it, the type is never restricted. */
  readonly limits: Interval | undefined;
}

const yang = (name: string, limits?: Interval): WellKnownType => ({ module: 'ietf-yang-types', name, limits });
const inet = (name: string, limits?: Interval): WellKnownType => ({ module: 'ietf-inet-types', name, limits });
const upTo = (high: bigint): Interval => ({ low: 0n, high });

export const BASE_TYPES: Partial<Record<BaseType, WellKnownType>> = {
  Counter32: yang('counter32', UINT32),
  Counter64: yang('counter64', UINT64),
  Gauge32: yang('gauge32', UINT32),
  TimeTicks: yang('timeticks', UINT32),
  ObjectIdentifier: yang('object-identifier-128'),
  IpAddress: inet('ipv4-address'),
  Opaque: { module: 'ietf-yang-smiv2', name: 'opaque', limits: UINT64 },
};

const CONVENTIONS: ReadonlyMap<string, WellKnownType> = new Map([
  ['SNMPv2-TC::PhysAddress', yang('phys-address', UINT64)],
  ['SNMPv2-TC::MacAddress', yang('mac-address', UINT64)],
  ['SNMPv2-TC::TimeStamp', yang('timestamp', UINT32)],
  ['SNMPv2-TC::TruthValue', { module: undefined, name: 'boolean', limits: undefined }],
  ['RMON2-MIB::ZeroBasedCounter32', yang('zero-based-counter32', UINT32)],
  ['HCNUM-TC::ZeroBasedCounter64', yang('zero-based-counter64', UINT64)],
  ['HCNUM-TC::CounterBasedGauge64', yang('gauge64', UINT64)],
  ['INET-ADDRESS-MIB::InetAutonomousSystemNumber', inet('as-number', UINT32)],
  ['INET-ADDRESS-MIB::InetVersion', inet('ip-version')],
  ['INET-ADDRESS-MIB::InetPortNumber', inet('port-number', upTo(65535n))],
  ['DIFFSERV-DSCP-TC::Dscp', inet('dscp', upTo(63n))],
  ['IPV6-FLOW-LABEL-MIB::IPv6FlowLabel', inet('ipv6-flow-label', upTo(1048575n))],
  ['URI-TC-MIB::Uri', inet('uri', UINT64)],
  // RFC 3159 sections 7.1.6 and 7.1.7
  ['COPS-PR-SPPI::Integer64', { module: undefined, name: 'int64', limits: INT64 }],
  ['COPS-PR-SPPI::Unsigned64', { module: undefined, name: 'uint64', limits: UINT64 }],
]);

/** By the name of the YANG type. */
export const WELL_KNOWN_LIMITS: ReadonlyMap<string, Interval | undefined> = new Map(
  [...Object.values(BASE_TYPES), ...CONVENTIONS.values()].map(({ name, limits }) => [name, limits]),
);

export function wellKnownConvention({ module, name }: NamedType): WellKnownType | undefined {
  return CONVENTIONS.get(`${module.name}::${name}`);
}
