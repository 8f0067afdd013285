/** OIDs as Net-SNMP prints them by name: `TCP-MIB::tcpListenerProcess.ipv4."0.0.0.0".22`. */
import { widthOf } from '../../model/instances.js';
import { isA, type ObjectReference, type OidNode } from '../../model/model.js';
import { bytesOf } from '../varbind.js';

export interface NamedOid {
  readonly module: string | undefined;
  readonly name: string;
  /** The name before it, if the OID is a path of names. */
  readonly parent?: string | undefined;
  /** What follows the name, from its dot on. */
  readonly index: string;
}

export interface NumericOid {
  readonly oid: string;
  /** Net-SNMP prints a dot for each octet of an index that is no printable character, so some octets are not known. */
  readonly isBlurred: boolean;
}

export function splitNamedOid(text: string): NamedOid {
  const [, module, name = '', index = ''] = /^(?:([\w-]+)::)?([\w-]*)(.*)$/s.exec(text) ?? [];
  return { module, name, index };
}

/** The names that -Of and -Ou print, from near the root down. */
const PATH = /^\.?[a-z][\w-]*(?:\.[a-z][\w-]*){1,128}/i;

/** Labels in an index look like the names of a path, so each name may be the object's. The last comes first. */
export function readingsOf(text: string): NamedOid[] {
  const path = PATH.exec(text)?.[0];
  if (path === undefined) return [splitNamedOid(text)];
  const names = path.split('.').filter(Boolean);
  const readings = names.map((name, position) => ({
    module: undefined,
    name,
    parent: names[position - 1],
    index: ['', ...names.slice(position + 1)].join('.') + text.slice(path.length),
  }));
  return readings.reverse();
}

/** A string ends at the quote that a dot or the end follows. With -OE, a backslash stands before both quotes. */
const INDEX_PART = /\.(?:(\\?["'])(.*?)\1(?=\.|$)|([^."']+))/gsy;

/** After an InetAddressType, Net-SNMP prints the address in its usual form, with any zone after a percent sign. */
function addressOctets(shown: string, addressType: string | undefined): number[] | undefined {
  const [, ipv4, ipv6, zone] = /^(?:(\d+(?:\.\d+){3})|([\da-f]{2}(?::[\da-f]{2}){15}))(?:%(\d+))?$/.exec(shown) ?? [];
  const address = ipv4?.split('.').map(Number) ?? ipv6?.split(':').map((octet) => Number.parseInt(octet, 16));
  if (!address || !addressType?.startsWith('ipv')) return undefined;
  const zoneOctets = zone === undefined ? [] : [24, 16, 8, 0].map((shift) => (Number(zone) >>> shift) & 0xff);
  return [...address, ...zoneOctets];
}

/** Follows the indexes of a row while their arcs are written out one part after another. */
class IndexWriter {
  readonly arcs: number[] = [];
  isBlurred = false;
  private position = 0;
  /** The arcs that the current index still lacks; undefined before its first. */
  private lacking: number | undefined;
  private lastLabel: string | undefined;

  constructor(private readonly indexes: readonly ObjectReference[]) {}

  number(arc: number): void {
    const index = this.indexes[this.position];
    const width = index && widthOf(index);
    const fixed = typeof width === 'number' ? width + Number(index?.type.hasKindArc) : Infinity;
    this.arcs.push(arc);
    this.lacking = (this.lacking ?? (width === 'sized' ? arc + 1 : fixed)) - 1;
    if (this.lacking <= 0) this.nextIndex();
  }

  label(name: string): boolean {
    const label = this.indexes[this.position]?.type.labels?.find((candidate) => candidate.name === name);
    if (label) this.number(Number(label.value));
    this.lastLabel = name;
    return label !== undefined;
  }

  string(shown: string, isSized: boolean): void {
    const type = this.indexes[this.position]?.type;
    const address = type && isA(type, 'InetAddress') ? addressOctets(shown, this.lastLabel) : undefined;
    const octets = address ?? bytesOf(shown);
    if (!address && shown.includes('.') && !/^\d+[at]$/.test(type?.hint?.format ?? '')) this.isBlurred = true;
    if (isSized) this.arcs.push(octets.length);
    for (const octet of octets) this.arcs.push(octet);
    this.nextIndex();
  }

  private nextIndex(): void {
    this.position++;
    this.lacking = undefined;
  }
}

/** `node` is what the name stands for. Undefined if the index cannot be read. */
export function numericOid(node: OidNode, index: string): NumericOid | undefined {
  if (node.oid === undefined) return undefined;
  const writer = new IndexWriter(node.kind === 'column' ? (node.parent?.indexes ?? []) : []);
  let length = 0;
  for (const [part, mark, string = '', word = ''] of index.matchAll(INDEX_PART)) {
    length += part.length;
    if (mark) writer.string(string, mark.endsWith('"'));
    else if (/^\d{1,10}$/.test(word)) writer.number(Number(word));
    else if (!writer.label(word)) return undefined;
  }
  return length === index.length
    ? { oid: [node.oid, ...writer.arcs].join('.'), isBlurred: writer.isBlurred }
    : undefined;
}
