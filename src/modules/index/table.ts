/** Where an index is kept. All of it is derived from the modules, and can be deleted at any time. */
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import type { Part } from './module-index.js';
import type { TermQuery } from './terms.js';

/** Raise this when facts or terms change. Each format has its own folder or table, so replicas of any age can share a store. */
export const INDEX_FORMAT = 3;

/** One module, as it was when the index read it. */
export interface IndexRow {
  readonly name: string;
  /** What the collection's `stamps` gave for the name. */
  readonly stamp: string;
  /** Of its source, in bytes. */
  readonly size?: number;
  /** The module cache adds these of its newest entry, so that it can list its modules without reading them. */
  readonly revision?: string;
  readonly version?: string;
  readonly sha256?: string;
  readonly encoding?: string;
}

/** See packing.ts. */
export interface Packed extends Readonly<Record<Part, Uint8Array>> {
  readonly terms: Int32Array;
}

export interface IndexEntry extends Packed {
  readonly row: IndexRow;
}

/** A method throws `damaged` if part of the table is lost. `rows` then no longer has that part. */
export interface IndexTable {
  rows(names?: readonly string[]): Promise<readonly IndexRow[]>;
  matching(query: TermQuery): Promise<readonly Pick<IndexRow, 'name' | 'stamp'>[]>;
  read(row: IndexRow, part: Part): Promise<Uint8Array>;
  /** A table for which each read is a round trip has this. It gives by name those of the rows that it still has. */
  readMany?(rows: readonly IndexRow[], part: Part): Promise<ReadonlyMap<string, Uint8Array>>;
  /** Throws if the table cannot be written. */
  add(entries: readonly IndexEntry[]): Promise<void>;
  /** Makes `rows` leave this one out, even if the table cannot be written. */
  discard(row: IndexRow): Promise<void>;
  /** Frees the room of rows that no longer count, if it can. */
  tidy(outdated: readonly IndexRow[]): Promise<void>;
}

export const damagedIndex = (): Mib2yangError => new Mib2yangError('damaged', 'the index is damaged');
