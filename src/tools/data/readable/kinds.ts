/** The objects that the option `readable` gives another type, and how their values are written. */
import type { Context } from '../../../translator/mapping/context.js';
import { indexesOf } from '../../../translator/model/instances.js';
import { isA, type OidNode, type Type } from '../../../translator/model/model.js';
import { type Statement, statement } from '../../../translator/yang/statement.js';
import { opaqueNumber } from '../readings/opaque.js';
import { dateAndTime } from '../values/dates.js';
import type { SnmpValue } from '../values/varbind.js';
import { exactText, inetAddress, transportAddress } from './addresses.js';

export interface ReadableKind {
  isOf(type: Type): boolean;
  /** The conventions of the object that says what an address is. */
  readonly typedBy?: readonly string[];
  /** Undefined if these octets have no such form. */
  show(octets: string, type: SnmpValue | undefined): string | undefined;
  /** An object gets this kind only if every one of its values has the form. Otherwise one will do. */
  readonly needsAll?: boolean;
  /** The members of its type, before `string`, which holds whatever has no such form. */
  members?(context: Context): Statement[];
  /** It has values that are no base64. */
  readonly isFormatted?: boolean;
}

const FRACTION_DIGITS = '9';

/** The first that an object is of counts. */
const KINDS: readonly ReadableKind[] = [
  { isOf: (type) => isA(type, 'InetAddress') && !type.hint, typedBy: ['InetAddressType'], show: inetAddress },
  {
    isOf: (type) => (isA(type, 'TransportAddress') || isA(type, 'TAddress')) && !type.hint,
    typedBy: ['TransportAddressType', 'TransportDomain', 'TDomain'],
    show: transportAddress,
  },
  {
    isOf: (type) => type.hint?.owner.name === 'DateAndTime',
    show: dateAndTime,
    members: (context) => [statement('type', context.ietfName('ietf-yang-types', 'date-and-time'))],
    isFormatted: true,
  },
  {
    isOf: ({ base }) => base === 'Opaque',
    show: opaqueNumber,
    members: () => [
      statement('type', 'int64'),
      statement('type', 'uint64'),
      statement('type', 'decimal64', [statement('fraction-digits', FRACTION_DIGITS)]),
    ],
  },
  { isOf: ({ base, hint }) => base === 'OctetString' && !hint, show: exactText, needsAll: true },
];

export const readableKindOf = (type: Type): ReadableKind | undefined => KINDS.find((kind) => kind.isOf(type));

const stemOf = (name: string): string => name.replace(/(?:Addr(?:ess)?)?(?:Type|Domain)?$/, '');

/**
 * RFC 4001 section 4.1 puts the type before its address, but some modules put it after. So an object named like the
 * address wins, then the nearest one before it, then a key of its row, and then the first one after it.
 */
export function typeObjectOf(address: OidNode, { typedBy }: ReadableKind): OidNode | undefined {
  if (!typedBy) return undefined;
  const givesType = (other: OidNode | undefined): other is OidNode =>
    typedBy.some((name) => other?.type !== undefined && isA(other.type, name));
  const siblings = address.module.nodes.filter((node) => node.parentOid === address.parentOid && givesType(node));
  siblings.sort((a, b) => a.lastArc - b.lastArc);
  const before = siblings.findLast(({ lastArc }) => lastArc < address.lastArc);
  const keys = indexesOf(address).map(({ object }) => object);
  const keysBefore = keys.includes(address) ? keys.slice(0, keys.indexOf(address)) : keys;
  const named =
    siblings.find(({ name }) => name === `${address.name}Type`) ??
    siblings.find(({ name }) => stemOf(name) === stemOf(address.name));
  return named ?? before ?? keysBefore.findLast(givesType) ?? siblings[0] ?? keys.find(givesType);
}
