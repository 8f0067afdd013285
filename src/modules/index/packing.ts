/**
 * A module's facts and texts as the bytes that a store keeps. The facts are compressed JSON. The texts are compressed
 * in passages, each behind a Bloom filter of its terms. A large module has nearly every word somewhere, and the filters
 * spare a search most of its passages.
 */
import { isAscii } from 'node:buffer';
import { crc32, deflateSync, inflateSync } from 'node:zlib';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { asBuffer } from '../../translator/smi/text/decode.js';
import { type Fact, factsOf, type ModuleFacts } from './facts.js';
import { damagedIndex, type IndexRow, type IndexTable, type Packed } from './table.js';
import { addAnchorTerms, addTextTerms, isSatisfied, type TermQuery } from './terms.js';
import { type Passage, passagesOf } from './texts.js';

const PASSAGE_LENGTH = 8192;
const FILTER_BITS = 8192;
const NUMBER_BYTES = 4;
/** Before each passage stand its first position, its compressed length and its filter. A CRC-32 ends the whole. */
const FILTER_AT = 2 * NUMBER_BYTES;
const HEAD_BYTES = FILTER_AT + FILTER_BITS / 8;

/** A term sets two bits of a filter: one by its low half, and one by its high half. */
class Filter {
  constructor(
    private readonly bytes: Uint8Array,
    private readonly start: number,
  ) {}

  add(term: number): void {
    this.set(term);
    this.set(term >>> 16);
  }

  mayHave(term: number): boolean {
    return this.isSet(term) && this.isSet(term >>> 16);
  }

  private set(bit: number): void {
    const at = this.byteOf(bit);
    this.bytes[at] = (this.bytes[at] ?? 0) | (1 << (bit & 7));
  }

  private isSet(bit: number): boolean {
    return ((this.bytes[this.byteOf(bit)] ?? 0) & (1 << (bit & 7))) !== 0;
  }

  private byteOf(bit: number): number {
    return this.start + ((bit & (FILTER_BITS - 1)) >>> 3);
  }
}

/** zlib clears its tables for each call, so small ones suit short texts. */
const compress = (text: string): Buffer =>
  deflateSync(text, { level: 1, windowBits: 13, memLevel: 6, chunkSize: 4000 });

function expand(bytes: Uint8Array): string {
  try {
    const text = inflateSync(bytes, { chunkSize: Math.max(1024, bytes.length * 6) });
    // Latin-1 is decoded several times as fast as UTF-8.
    return text.toString(isAscii(text) ? 'latin1' : 'utf8');
  } catch {
    throw damagedIndex();
  }
}

function packPassage(passage: Passage, terms: Set<number>): Buffer[] {
  const [head, body] = [Buffer.alloc(HEAD_BYTES), compress(passage.texts)];
  head.writeUInt32LE(passage.firstPosition, 0);
  head.writeUInt32LE(body.length, NUMBER_BYTES);
  const [filter, own] = [new Filter(head, FILTER_AT), new Set<number>()];
  addTextTerms(own, passage);
  for (const term of own) {
    filter.add(term);
    terms.add(term);
  }
  return [head, body];
}

/** On disk a fact is a tuple, which is smaller and faster to read. JSON has null for what is undefined. */
type StoredFact = [string, Fact['kind'], Fact['form'], string, (string | null)?, (number | null)?, (number | null)?];

function storedFact({ name, kind, form, arcs, startName, startNumber, trapNumber }: Fact): StoredFact {
  const isUsual = startNumber === undefined && trapNumber === undefined;
  return isUsual ? [name, kind, form, arcs, startName] : [name, kind, form, arcs, startName, startNumber, trapNumber];
}

function readFact([name, kind, form, arcs, ...start]: StoredFact): Fact {
  const [startName, startNumber, trapNumber] = [start[0] ?? undefined, start[1] ?? undefined, start[2] ?? undefined];
  return { name, kind, form, startName, startNumber, arcs, trapNumber };
}

/** A module that could not be read has no definitions. */
export function pack(name: string, syntax: ModuleSyntax | undefined): Packed {
  const nothing = { facts: { name, outline: undefined, imports: [], definitions: [] }, texts: '' };
  const { facts, texts } = syntax ? factsOf(syntax) : nothing;
  const terms = new Set<number>();
  addAnchorTerms(terms, facts);
  const blocks = passagesOf(texts, PASSAGE_LENGTH).flatMap((passage) => packPassage(passage, terms));
  const all = Buffer.concat([...blocks, Buffer.alloc(NUMBER_BYTES)]);
  all.writeUInt32LE(crc32(all.subarray(0, -NUMBER_BYTES)), all.length - NUMBER_BYTES);
  // Copies, as a Buffer may be a small view of a large one.
  return {
    terms: Int32Array.from(terms),
    facts: new Uint8Array(compress(JSON.stringify({ ...facts, definitions: facts.definitions.map(storedFact) }))),
    texts: new Uint8Array(all),
  };
}

export function unpackFacts(bytes: Uint8Array): ModuleFacts {
  const stored = JSON.parse(expand(bytes));
  return { ...stored, definitions: stored.definitions.map(readFact) };
}

/** Checks the bytes, and returns the function that gives the passages which may match a query. */
export function unpackTexts(bytes: Uint8Array): (query: TermQuery) => Passage[] {
  const all = asBuffer(bytes);
  const end = all.length - NUMBER_BYTES;
  if (end < 0 || all.readUInt32LE(end) !== crc32(all.subarray(0, end))) throw damagedIndex();
  return (query) => {
    const passages: Passage[] = [];
    for (let at = 0; at < end; ) {
      const next = at + HEAD_BYTES + all.readUInt32LE(at + NUMBER_BYTES);
      const filter = new Filter(all, at + FILTER_AT);
      if (isSatisfied(query, (term) => filter.mayHave(term)))
        passages.push({ firstPosition: all.readUInt32LE(at), texts: expand(all.subarray(at + HEAD_BYTES, next)) });
      at = next;
    }
    return passages;
  };
}

/** A row's content, to add it again. */
export async function packedIn(table: IndexTable, row: IndexRow): Promise<Packed> {
  const [facts, texts] = [await table.read(row, 'facts'), await table.read(row, 'texts')];
  const terms = new Set<number>();
  addAnchorTerms(terms, unpackFacts(facts));
  for (const passage of unpackTexts(texts)([])) addTextTerms(terms, passage);
  return { terms: Int32Array.from(terms), facts, texts };
}
