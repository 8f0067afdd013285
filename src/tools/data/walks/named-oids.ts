/** OIDs as Net-SNMP prints them by name: `TCP-MIB::tcpListenerProcess.ipv4."0.0.0.0".22`. */

import { isNumeric, widthOf } from '../../../translator/model/instances.js';
import { isA, type ObjectReference, type Type } from '../../../translator/model/model.js';
import { ROOT_ARCS } from '../../../translator/model/standard-names.js';
import { hasTextHint } from '../../look-up/read-index.js';
import { bytesOf, seemsToHideOctets } from '../values/varbind.js';

export interface NamedOid {
  readonly module: string | undefined;
  readonly name: string;
  /** The name or number before it, if the OID is a path of names. */
  readonly parent?: string | undefined;
  /** What follows the name, from its dot on. */
  readonly index: string;
}

/** The arcs of an instance, which follow those of its object. */
export interface InstanceArcs {
  readonly arcs: readonly number[];
  /** Net-SNMP prints a dot for each octet of an index that is no printable character, so some octets are not known. */
  readonly hasUnknownOctets: boolean;
}

export function splitNamedOid(text: string): NamedOid {
  const [, module, name = '', index = ''] = /^(?:([\w-]+)::)?([\w-]*)(.*)$/s.exec(text) ?? [];
  return { module, name, index };
}

/** The names that -Of and -Ou print, from near the root down. A node without a name has its number. */
const PATH = /^\.?[a-z][\w-]*(?:\.[\w-]+){1,128}/i;

/** Labels in an index look like the names of a path, so each name may be the object's. The last comes first. */
export function namedOidsIn(text: string): NamedOid[] {
  const path = PATH.exec(text)?.[0];
  if (path === undefined) return [splitNamedOid(text.replace(/^\./, ''))];
  const parts = path.split('.').filter(Boolean);
  const indexAfter = (position: number): string =>
    ['', ...parts.slice(position + 1)].join('.') + text.slice(path.length);
  // No module defines the roots, so they are no node's parent.
  const parents = [undefined, ...parts.map((part) => (ROOT_ARCS.has(part) ? undefined : part))];
  return parts
    .flatMap((name, position) =>
      /^\d+$/.test(name) ? [] : { module: undefined, name, parent: parents[position], index: indexAfter(position) },
    )
    .reverse();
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

/** The octets of an index that is printed in quotes. `addressType` is the label of the index before it. */
export function quotedOctets(type: Type | undefined, shown: string, addressType: string | undefined): InstanceArcs {
  const address = type && isA(type, 'InetAddress') ? addressOctets(shown, addressType) : undefined;
  const hasUnknownOctets = !address && (type && hasTextHint(type) ? seemsToHideOctets(shown) : shown.includes('.'));
  return { arcs: address ?? [...bytesOf(shown)], hasUnknownOctets };
}

/** Follows the indexes of a row while their arcs are written out one part after another. */
class IndexWriter {
  readonly arcs: number[] = [];
  hasUnknownOctets = false;
  private position = 0;
  /** The arcs that the current index still lacks; undefined before its first. */
  private lacking: number | undefined;
  lastLabel: string | undefined;

  constructor(private readonly indexes: readonly ObjectReference[]) {}

  /** The one that the next part belongs to. */
  get index(): ObjectReference | undefined {
    return this.indexes[this.position];
  }

  number(arc: number): void {
    const { index } = this;
    const width = index && widthOf(index);
    const fixed = typeof width === 'number' ? width + Number(index?.type.hasKindArc) : Infinity;
    this.arcs.push(arc);
    this.lastLabel = index?.type.labels?.find(({ value }) => Number(value) === arc)?.name;
    this.lacking = (this.lacking ?? (width === 'sized' ? arc + 1 : fixed)) - 1;
    if (this.lacking <= 0) this.nextIndex();
  }

  label(name: string): boolean {
    const label = this.index?.type.labels?.find((candidate) => candidate.name === name);
    if (label) this.number(Number(label.value));
    return label !== undefined;
  }

  string(shown: string, isSized: boolean): void {
    const { arcs, hasUnknownOctets } = quotedOctets(this.index?.type, shown, this.lastLabel);
    this.hasUnknownOctets ||= hasUnknownOctets;
    if (isSized) this.arcs.push(arcs.length);
    for (const octet of arcs) this.arcs.push(octet);
    this.nextIndex();
  }

  private nextIndex(): void {
    this.position++;
    this.lacking = undefined;
  }
}

/**
 * Undefined if the text cannot be read. Net-SNMP puts a string with a length in double quotes and any other in single
 * ones. People mix them up, so with `isByHand` the index's type says whether a length comes first.
 */
export function dottedIndex(
  indexes: readonly ObjectReference[],
  text: string,
  isByHand = false,
): InstanceArcs | undefined {
  const writer = new IndexWriter(indexes);
  let length = 0;
  for (const [part, mark, string = '', word = ''] of text.matchAll(INDEX_PART)) {
    length += part.length;
    const known = isByHand ? writer.index : undefined;
    if (mark && known && !fitsQuotes(known, string, writer.lastLabel)) return undefined;
    if (mark) writer.string(string, known ? widthOf(known) === 'sized' : mark.endsWith('"'));
    else if (/^\d{1,10}$/.test(word)) writer.number(Number(word));
    else if (!writer.label(word)) return undefined;
  }
  return length === text.length ? { arcs: writer.arcs, hasUnknownOctets: writer.hasUnknownOctets } : undefined;
}

/** An IP address in another form than Net-SNMP's must not pass for text. */
export function fitsQuotes(index: ObjectReference, shown: string, addressType: string | undefined): boolean {
  if (isNumeric(index) || index.type.base === 'IpAddress') return false;
  const isIpAddress = isA(index.type, 'InetAddress') && addressType?.startsWith('ipv');
  return !isIpAddress || shown === '' || addressOctets(shown, addressType) !== undefined;
}
