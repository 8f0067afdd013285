/** The option `readable`: writes addresses, dates, numbers and text as people read them, in place of base64. */
import { groupBy } from '../../../translator/diagnostics/group-by.js';
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import type { OidNode, Type } from '../../../translator/model/model.js';
import { type DataNode, entriesIn, type ListEntry } from '../tree.js';
import type { Walked } from '../values/cell.js';
import { isZeroDate } from '../values/dates.js';
import { bytesOf, type SnmpValue } from '../values/varbind.js';
import { type ReadableKind, readableKindOf, typeObjectOf } from './kinds.js';

/** One value of the data, with its readable form. */
interface Use {
  readonly entry: ListEntry;
  readonly place: number;
  readonly leaf: SchemaNode;
  readonly octets: string;
  readonly shown: string | undefined;
}

interface Candidate {
  /** A key and the leaf that it refers to must get the same type, so the choice is made for their object. */
  readonly subject: OidNode | SchemaNode;
  readonly kind: ReadableKind;
  readonly typeObject: OidNode | undefined;
}

const objectOf = (leaf: SchemaNode): OidNode | undefined => leaf.reference?.object ?? leaf.source;
const typeOf = (leaf: SchemaNode): Type | undefined => leaf.reference?.type ?? leaf.source?.type;

export class Readable {
  /** The leaves that have got another type. */
  readonly leaves = new Map<SchemaNode, ReadableKind>();
  private readonly candidates = new Map<SchemaNode, Candidate | undefined>();
  /** A stream of traps has one schema, so the first values of an object settle its type. */
  private readonly chosen = new Map<Candidate['subject'], boolean>();

  /** Changes the values in the tree. `walked` has the objects that give the types of addresses. */
  apply(tree: readonly DataNode[], walked: readonly Walked[]): void {
    const leftOut: Use[] = [];
    for (const { kind, uses } of this.usesIn(tree, walked))
      for (const use of uses) {
        const { entry, place, leaf, octets, shown } = use;
        this.leaves.set(leaf, kind);
        if (!kind.isFormatted) entry.values[place] = shown ?? (octets && `0x${bytesOf(octets).toString('hex')}`);
        else if (isZeroDate(octets) && place >= entry.keyCount) leftOut.push(use);
        else if (shown !== undefined) entry.values[place] = shown;
      }
    for (const { entry, place } of leftOut) entry.values[place] = undefined;
  }

  /** How many values are base64 that `apply` would make readable. */
  count(tree: readonly DataNode[], walked: readonly Walked[]): number {
    const helped = this.usesIn(tree, walked).flatMap(({ kind, uses }) => (kind.isFormatted ? [] : uses));
    return helped.filter(({ shown }) => shown).length;
  }

  private candidateFor(leaf: SchemaNode): Candidate | undefined {
    if (this.candidates.has(leaf)) return this.candidates.get(leaf);
    const [object, type] = [objectOf(leaf), typeOf(leaf)];
    const kind = type && readableKindOf(type);
    const candidate = kind && { subject: object ?? leaf, kind, typeObject: object && typeObjectOf(object, kind) };
    this.candidates.set(leaf, candidate);
    return candidate;
  }

  private usesIn(tree: readonly DataNode[], walked: readonly Walked[]): { kind: ReadableKind; uses: Use[] }[] {
    const typeIn = addressTypes(walked);
    const bySubject = new Map<Candidate['subject'], { kind: ReadableKind; uses: Use[] }>();
    for (const entry of entriesIn(tree))
      for (const [place, leaf] of entry.leaves.entries()) {
        const candidate = this.candidateFor(leaf);
        const sent = candidate && entry.sent[place];
        if (!sent || (sent.kind !== 'OctetString' && sent.kind !== 'Opaque')) continue;
        const { subject, kind, typeObject } = candidate;
        const group = bySubject.get(subject) ?? { kind, uses: [] };
        bySubject.set(subject, group);
        group.uses.push({
          entry,
          place,
          leaf,
          octets: sent.text,
          shown: kind.show(sent.text, typeObject && typeIn(entry, typeObject)),
        });
      }
    return [...bySubject].flatMap(([subject, group]) => (this.isChosen(subject, group.kind, group.uses) ? group : []));
  }

  private isChosen(subject: Candidate['subject'], kind: ReadableKind, uses: readonly Use[]): boolean {
    const telling = uses.filter(({ octets }) => octets !== '');
    if (!this.chosen.has(subject) && telling.length > 0) {
      const hasForm = ({ shown }: Use): boolean => shown !== undefined;
      this.chosen.set(subject, kind.isFormatted || (kind.needsAll ? telling.every(hasForm) : telling.some(hasForm)));
    }
    return this.chosen.get(subject) ?? false;
  }
}

/** Finds the value of an object beside an address: in the same entry, or else at the same instance. */
function addressTypes(walked: readonly Walked[]): (entry: ListEntry, object: OidNode) => SnmpValue | undefined {
  const bySuffix = new Map<OidNode, ReadonlyMap<string, readonly SnmpValue[]>>();
  return (entry, object) => {
    const own = entry.sent[entry.leaves.findIndex((leaf) => objectOf(leaf) === object)];
    if (own) return own;
    const cells = (): Walked['cells'] => walked.flatMap((one) => (one.object === object ? one.cells : []));
    const values = bySuffix.get(object) ?? groupBy(cells(), ({ suffix }) => suffix);
    bySuffix.set(object, values);
    return values.get(entry.suffix)?.[0];
  };
}
