/** Parts what a trap says about itself from its values. A secret is dropped here, before anything can write it. */

import { readingsOf } from '../../tools/data/readings/readings.js';
import { plainStyle } from '../../tools/data/readings/style.js';
import type { TrapText } from '../../tools/data/traps/read-trap.js';
import { isSecret } from '../../tools/data/traps/secrets.js';
import type { Reading } from '../../tools/data/values/cell.js';
import type { SnmpKind, Varbind } from '../../tools/data/values/varbind.js';
import type { Names, NumericOid } from '../data/names.js';

type Field = 'uptime' | 'oid' | 'agent' | 'enterprise';

/** RFC 3416 section 4.2.6, and what RFC 3584 section 3.1 adds to an SNMPv1 trap. */
const FIELDS: readonly { name: Field; kind: SnmpKind; oid: string; byName: RegExp }[] = [
  { name: 'uptime', kind: 'TimeTicks', oid: '1.3.6.1.2.1.1.3', byName: /\bsysUpTime(?:Instance|\.0)?$/ },
  { name: 'oid', kind: 'ObjectIdentifier', oid: '1.3.6.1.6.3.1.1.4.1', byName: /\bsnmpTrapOID(?:\.0)?$/ },
  { name: 'enterprise', kind: 'ObjectIdentifier', oid: '1.3.6.1.6.3.1.1.4.3', byName: /\bsnmpTrapEnterprise(?:\.0)?$/ },
  { name: 'agent', kind: 'IpAddress', oid: '1.3.6.1.6.3.18.1.3', byName: /\bsnmpTrapAddress(?:\.0)?$/ },
];
/** Some agents leave out the .0. */
const FIELD_AT = new Map(FIELDS.flatMap((field) => [field.oid, `${field.oid}.0`].map((oid) => [oid, field] as const)));

export interface Envelope {
  readonly fields: Record<Field, string | undefined>;
  readonly values: { readonly varbind: Varbind; readonly resolved: NumericOid | undefined }[];
  /** The first line that cannot be read. */
  readonly faultyLine: number | undefined;
}

export const plainReading = (varbind: Varbind, kind: SnmpKind): Reading | undefined =>
  readingsOf(varbind, plainStyle(kind)).plain;

export async function envelopeOf({ agent, v1, entries }: TrapText, names: Names | undefined): Promise<Envelope> {
  const fields: Envelope['fields'] = {
    uptime: v1?.uptime?.toString(),
    oid: v1?.oid,
    agent: undefined,
    enterprise: v1?.enterprise,
  };
  const values: Envelope['values'] = [];
  let faultyLine: number | undefined;
  for (const varbind of entries) {
    if ('fault' in varbind) {
      faultyLine ??= varbind.line;
      continue;
    }
    if (isSecret(varbind.oid)) continue;
    const found = await names?.inNumbers(varbind.oid);
    const resolved = typeof found === 'object' ? found : undefined;
    if (isSecret(resolved?.oid ?? '')) continue;
    const oid = resolved?.oid ?? varbind.oid;
    const field = FIELD_AT.get(oid) ?? (resolved ? undefined : FIELDS.find(({ byName }) => byName.test(oid)));
    const reading = field && fields[field.name] === undefined ? plainReading(varbind, field.kind) : undefined;
    if (field && reading?.kind === field.kind) fields[field.name] = reading.text;
    else values.push({ varbind, resolved });
  }
  if (agent !== undefined && (fields.agent ?? '0.0.0.0') === '0.0.0.0') fields.agent = agent;
  return { fields, values, faultyLine };
}
