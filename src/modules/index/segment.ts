/**
 * One file of an index. It never changes, and has the rows of up to 1,024 modules:
 *
 *   the header's length and CRC-32; the header, as JSON; the postings; each module's facts and texts
 *
 * A posting is a term with its low bits replaced by the number of a module that has it. Those low bits choose the
 * bucket that it is in, so a term costs one small read.
 */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import type { Part } from './module-index.js';
import { damagedIndex, type IndexEntry, type IndexRow } from './table.js';
import type { TermQuery } from './terms.js';

export const MAX_SEGMENT_ROWS = 1024;
const BUCKETS = MAX_SEGMENT_ROWS;
const LOW_BITS = BUCKETS - 1;
const PREFIX_BYTES = 8;
const POSTING_BYTES = 4;

interface Header {
  readonly rows: readonly IndexRow[];
  /** Where each block starts, counted from the end of the header: the buckets, then two parts a row, then the end. */
  readonly starts: readonly number[];
  /** One for each bucket. */
  readonly checksums: readonly number[];
}

function bucketsOf(entries: readonly IndexEntry[]): Uint8Array[] {
  const sizes = new Uint32Array(BUCKETS);
  for (const { terms } of entries) for (const term of terms) sizes[term & LOW_BITS] = (sizes[term & LOW_BITS] ?? 0) + 1;
  const buckets = Array.from(sizes, (size) => ({ postings: new Int32Array(size), filled: 0 }));
  for (const [number, { terms }] of entries.entries()) {
    for (const term of terms) {
      const bucket = buckets[term & LOW_BITS];
      if (bucket) bucket.postings[bucket.filled++] = (term & ~LOW_BITS) | number;
    }
  }
  return buckets.map(({ postings }) => new Uint8Array(postings.buffer));
}

export function segmentBytes(entries: readonly IndexEntry[]): Buffer {
  const buckets = bucketsOf(entries);
  const blocks = [...buckets, ...entries.flatMap(({ facts, texts }) => [facts, texts])];
  let end = 0;
  const starts = [0];
  for (const block of blocks) {
    end += block.length;
    starts.push(end);
  }
  const header: Header = {
    rows: entries.map(({ row }) => row),
    starts,
    checksums: buckets.map((bucket) => crc32(bucket)),
  };
  const json = Buffer.from(JSON.stringify(header));
  // In this machine's byte order, like the postings. Elsewhere the file fails its check, and is made again.
  const prefix = new Uint8Array(Uint32Array.of(json.length, crc32(json)).buffer);
  return Buffer.concat([prefix, json, ...blocks]);
}

function withFile<Result>(path: string, use: (file: number) => Result): Result {
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    return use(file);
  } catch {
    throw damagedIndex();
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

function readBytes(file: number, from: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  if (readSync(file, bytes, 0, length, from) < length) throw damagedIndex();
  return bytes;
}

/** Throws `damaged` if the file is gone or fails a check. */
export class Segment {
  private readonly header: Header;
  private readonly base: number;

  constructor(readonly path: string) {
    const json = withFile(path, (file) => {
      const [length = 0, checksum] = new Uint32Array(readBytes(file, 0, PREFIX_BYTES).buffer);
      const bytes = readBytes(file, PREFIX_BYTES, Math.min(length, fstatSync(file).size));
      if (length === 0 || crc32(bytes) !== checksum) throw damagedIndex();
      return bytes;
    });
    this.header = JSON.parse(Buffer.from(json.buffer).toString());
    this.base = PREFIX_BYTES + json.length;
  }

  get rows(): readonly IndexRow[] {
    return this.header.rows;
  }

  read(row: IndexRow, part: Part): Uint8Array {
    const block = BUCKETS + 2 * this.rows.indexOf(row) + Number(part === 'texts');
    return withFile(this.path, (file) => this.block(file, block));
  }

  matching(query: TermQuery): IndexRow[] {
    return withFile(this.path, (file) => {
      let rows = [...this.rows];
      for (const clause of query) {
        const matched = new Set(clause.flatMap((terms) => this.withAll(file, terms, rows)));
        rows = rows.filter((row) => matched.has(row));
      }
      return rows;
    });
  }

  private withAll(file: number, terms: readonly number[], among: readonly IndexRow[]): readonly IndexRow[] {
    let rows = among;
    for (const term of terms) {
      if (rows.length === 0) break;
      const having = this.withTerm(file, term);
      rows = having.size === 0 ? [] : rows.filter((row) => having.has(row));
    }
    return rows;
  }

  private withTerm(file: number, term: number): Set<IndexRow | undefined> {
    const bucket = this.block(file, term & LOW_BITS);
    if (crc32(bucket) !== this.header.checksums[term & LOW_BITS]) throw damagedIndex();
    const rows = new Set<IndexRow | undefined>();
    for (const posting of new Int32Array(bucket.buffer, 0, bucket.length / POSTING_BYTES))
      if (((posting ^ term) & ~LOW_BITS) === 0) rows.add(this.rows[posting & LOW_BITS]);
    return rows;
  }

  private block(file: number, number: number): Uint8Array {
    const [start = 0, end = 0] = this.header.starts.slice(number, number + 2);
    return readBytes(file, this.base + start, end - start);
  }
}
