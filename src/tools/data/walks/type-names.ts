/** The names that walkers give to SNMP's types. They differ in letter case, hyphens and spaces. */
import type { SnmpKind } from '../values/varbind.js';

const NAMES: Readonly<Record<SnmpKind, string>> = {
  Integer32: 'integer integer32',
  Counter32: 'counter32 counter',
  Counter64: 'counter64',
  Gauge32: 'gauge32 gauge unsigned unsigned32 uinteger32',
  TimeTicks: 'timeticks',
  OctetString: 'string octetstring octetstr hexstring bits',
  Opaque: 'opaque',
  ObjectIdentifier: 'oid objectidentifier objectid',
  IpAddress: 'ipaddress networkaddress',
  Null: 'null',
};

const KINDS = new Map(
  Object.entries(NAMES).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind as SnmpKind])),
);

export const plainTypeName = (name: string): string => name.replace(/[ _-]/g, '').toLowerCase();

export const kindNamed = (name: string): SnmpKind | undefined => KINDS.get(plainTypeName(name));

/** What Net-SNMP may say before a value. The value is then printed as if no MIB defined it. */
export const REMARK = /^(?:Wrong Type \([^)]{0,80}\): |\(Bad hint ignored: .{0,300}?\) (?=[A-Z"]))/;

/** The type before a value, as in `Counter32: 5`. */
export function splitType(printed: string): { name: string; kind: SnmpKind; shown: string } | undefined {
  const [label, name = ''] = /^([A-Za-z][\w -]{1,20}):(?: |$)/.exec(printed) ?? [];
  const kind = label === undefined ? undefined : kindNamed(name);
  return kind && { name: plainTypeName(name), kind, shown: printed.slice(label?.length) };
}
