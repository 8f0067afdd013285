/** Indexes as Net-SNMP prints them with -OX: `[ipv4]["192.0.2.1"][STRING: 0:1:2:3:4:ff][22]`. */
import { parseOctetHint } from '../../../translator/hints/parse.js';
import { readOctets } from '../../../translator/hints/read.js';
import { arcsOfIndex, isNumeric } from '../../../translator/model/instances.js';
import { isA, type ObjectReference, type Type } from '../../../translator/model/model.js';
import { readClock } from '../readings/numbers.js';
import { bytesOf, dottedArcs } from '../values/varbind.js';
import { fitsQuotes, type InstanceArcs, quotedOctets } from './named-oids.js';

interface Brackets {
  readonly values: readonly string[];
  /** The arcs that Net-SNMP could not decode. It may open a bracket for them, which it does not close. */
  readonly rest: readonly number[];
}

/** A value may hold brackets, so it ends at the one that another value, plain arcs or the end follows. */
const BRACKETED = /\[(.*?)\](?=\[|[\d.]*$)/gsy;

function splitBrackets(text: string): Brackets | undefined {
  const values = [...text.matchAll(BRACKETED)].map(([, value = '']) => value);
  const after = text.slice(values.join('').length + '[]'.length * values.length);
  const rest = after === '' ? [] : dottedArcs(/^\[?\.(.*)$/.exec(after)?.[1] ?? '');
  return rest && { values, rest };
}

/** A number, a label, or time ticks as `2 days, 1:00:05.00`. */
function numberOf({ labels }: Type, shown: string): number[] | undefined {
  const clock = readClock(shown);
  if (clock?.rest === '') return [clock.ticks];
  return dottedArcs(`${labels?.find(({ name }) => name === shown)?.value ?? shown}`);
}

function readValue(index: ObjectReference, shown: string, addressType: string | undefined): InstanceArcs | undefined {
  const { type } = index;
  const exact = (arcs: readonly number[] | undefined): InstanceArcs | undefined =>
    arcs && { arcs, hasUnknownOctets: false };
  if (isNumeric(index)) return exact(numberOf(type, shown));
  // A NetworkAddress is printed with the arc for its kind.
  if (type.hasKindArc) return exact(dottedArcs(shown.replace(/^1\.(?=(?:\d+\.){3}\d+$)/, '')));
  if (type.base === 'IpAddress' || type.base === 'ObjectIdentifier') return exact(dottedArcs(shown));
  const quoted = /^(\\?["'])(.*)\1$/s.exec(shown)?.[2];
  if (quoted !== undefined || isA(type, 'InetAddress'))
    return fitsQuotes(index, quoted ?? shown, addressType)
      ? quotedOctets(type, quoted ?? shown, addressType)
      : undefined;
  const text = shown.replace(/^STRING: /, '');
  const hint = parseOctetHint(type.hint?.format ?? '');
  const octets = hint ? readOctets(hint, text) : text;
  return exact(octets === undefined ? undefined : [...bytesOf(octets)]);
}

/** Undefined if a value does not fit its index. `inNumbers` resolves a value that is an OID. */
export async function bracketedIndex(
  indexes: readonly ObjectReference[],
  text: string,
  inNumbers: (oid: string) => Promise<string>,
): Promise<InstanceArcs | undefined> {
  const brackets = splitBrackets(text);
  if (!brackets) return undefined;
  const { values, rest } = brackets;
  const arcs: number[] = [];
  let hasUnknownOctets = false;
  let lastLabel: string | undefined;
  for (const [position, shown] of values.entries()) {
    const index = indexes[position];
    const isOid = index?.type.base === 'ObjectIdentifier';
    const read = index && readValue(index, isOid ? await inNumbers(shown) : shown, lastLabel);
    const all = read && arcsOfIndex(index, read.arcs);
    if (!all) return undefined;
    arcs.push(...all);
    hasUnknownOctets ||= read.hasUnknownOctets;
    lastLabel = index.type.labels?.find(({ value }) => Number(value) === all[0])?.name;
  }
  return { arcs: [...arcs, ...rest], hasUnknownOctets };
}
