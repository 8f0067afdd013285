/** The one cache of all the indexes in a process. */
import { LRUCache } from 'lru-cache';
import type { ModuleFacts } from './facts.js';
import type { Packed } from './table.js';
import type { TermQuery } from './terms.js';
import type { Passage } from './texts.js';

/** An entry has one of these. */
export interface Remembered {
  readonly facts?: ModuleFacts;
  readonly texts?: (query: TermQuery) => Passage[];
  /** Facts or texts that were read ahead, and are not unpacked yet. */
  readonly bytes?: Uint8Array;
  /** The answer to a query. */
  readonly names?: readonly string[];
  /** A module of an index that is held in memory. */
  readonly packed?: Packed;
}

const MAX_BYTES = 64 * 2 ** 20;
/** About what an entry takes beside its key and its value. */
const ENTRY_BYTES = 200;

const cache = new LRUCache<string, Remembered>({ maxSize: MAX_BYTES });

export const recall = (key: string): Remembered => cache.get(key) ?? {};

export const forget = (key: string): void => void cache.delete(key);

/** `bytes` is about the heap that the value takes. */
export function remember(key: string, value: Remembered, bytes: number): void {
  cache.set(key, value, { size: ENTRY_BYTES + key.length + bytes });
}
