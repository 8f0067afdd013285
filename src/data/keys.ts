/** The keys of a row, from the arcs of its instances. */
import { divideArcs, type IndexArcs, isComplete, isNumeric, type Width, widthOf } from '../model/instances.js';
import type { ObjectReference } from '../model/model.js';
import type { Leaf } from './leaf.js';
import type { SnmpValue } from './varbind.js';

export interface KeyValues {
  readonly values: readonly SnmpValue[];
  /** How the device's index differs from RFC 2578 section 7.7, if it does. */
  readonly mended?: string;
}

function keyValue({ index, value: arcs }: IndexArcs): SnmpValue {
  const { base } = index.type;
  if (base === 'IpAddress' || base === 'ObjectIdentifier') return { kind: base, text: arcs.join('.') };
  if (isNumeric(index)) return { kind: 'Integer32', text: `${BigInt(arcs[0] ?? 0)}` };
  return { kind: 'OctetString', text: String.fromCharCode(...arcs) };
}

export class KeyReader {
  private readonly widths: readonly (Width | undefined)[];

  constructor(
    private readonly indexes: readonly ObjectReference[],
    private readonly keys: readonly Leaf[],
  ) {
    this.widths = indexes.map(widthOf);
  }

  /** Undefined if the arcs are no index of this row. The values may still not fit their types. */
  read(arcs: readonly number[]): KeyValues | undefined {
    // Without an INDEX, a list has no key, and any arcs tell its rows apart.
    if (this.indexes.length === 0) return { values: [] };
    const strict = this.divide(arcs, this.widths);
    const isAllNumeric = this.indexes.every(isNumeric);
    if (isAllNumeric || (strict && this.fits(strict))) return strict && { values: strict };
    const [only, second] = [...this.otherReadings(arcs), ...this.withoutKindArcs(arcs)];
    return only && !second ? only : strict && { values: strict };
  }

  /** Many agents send a NetworkAddress as its four octets alone. */
  private withoutKindArcs(arcs: readonly number[]): KeyValues[] {
    const address = this.indexes.find(({ type }) => type.hasKindArc);
    if (!address) return [];
    const plain = this.indexes.map((index) => ({ ...index, type: { ...index.type, hasKindArc: false } }));
    const values = this.divide(arcs, this.widths, plain);
    const mended = `${address.name ?? 'an address'} is sent without the 1 that marks an IP address`;
    return values && this.fits(values) ? [{ values, mended }] : [];
  }

  private divide(
    arcs: readonly number[],
    widths: readonly (Width | undefined)[],
    indexes = this.indexes,
  ): SnmpValue[] | undefined {
    const division = divideArcs(indexes, arcs, widths);
    return isComplete(division, this.indexes) ? division.parts.map(keyValue) : undefined;
  }

  private fits(values: readonly SnmpValue[]): boolean {
    return values.every((value, position) => 'value' in (this.keys[position]?.try(value) ?? {}));
  }

  /** The readings that fit if one string has a length that it should not have, or lacks its length. */
  private otherReadings(arcs: readonly number[]): KeyValues[] {
    return this.indexes.flatMap((index, position) => {
      if (isNumeric(index)) return [];
      const isSized = this.widths[position] === 'sized';
      const others: Width[] = isSized ? [...arcs.keys()].map((count) => count + 1) : ['sized'];
      const mended = `${index.name ?? 'a string'} is sent ${isSized ? 'without its length' : 'with a length'}`;
      return others.flatMap((width) => {
        const values = this.divide(arcs, this.widths.with(position, width));
        return values && this.fits(values) ? { values, mended } : [];
      });
    });
  }
}
