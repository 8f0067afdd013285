/** The module cache: modules by name and revision, as the bytes that were given. */

import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { sha256 } from '../files/digest.js';
import type { IndexTable } from '../index/table.js';
import { NO_REVISION } from '../module-source.js';

/** The version of an entry's format. A later release must read every earlier format. */
export const STORE_FORMAT = 1;

/** The limit to give when a listing should hold everything. */
export const EVERY_ENTRY = 2 ** 30;

/** A request waits this long for a lock, and then fails. */
export const LOCK_TIMEOUT_MS = 5000;

export interface EntryKey {
  readonly name: string;
  /** YYYY-MM-DD, or `none`. */
  readonly revision: string;
}

export interface EntryVersion extends EntryKey {
  /** Changes whenever the entry does. */
  readonly version: string;
}

export interface NewEntry extends EntryKey {
  readonly content: Uint8Array;
  /** The `encoding` option that it was added with. */
  readonly encoding: string | undefined;
  /** Of the content, if the caller has it. */
  readonly sha256?: string;
}

export interface StoredEntry extends NewEntry, EntryVersion {
  readonly sha256: string;
}

export interface Store {
  readonly index: IndexTable;
  /** This is fast, because it reads no content. */
  versionsOf(names: readonly string[]): Promise<EntryVersion[]>;
  /** Throws `damaged` if the entry fails its checksum. */
  get(key: EntryKey): Promise<StoredEntry | undefined>;
  /** Atomic, and durable once it returns. False if the entry exists and `replace` is not set. */
  write(entry: NewEntry, replace: boolean): Promise<boolean>;
  remove(key: EntryKey): Promise<boolean>;
  /** Other writers wait until `use` has ended. Readers go on. */
  exclusively<Result>(use: () => Promise<Result>): Promise<Result>;
  /** Sorted by name and then by revision. The list starts after the given key. */
  keys(after: EntryKey | undefined, limit: number): Promise<EntryVersion[]>;
  /** For each of the names, or for all, a string that changes when any release writes or removes one of its entries. */
  stamps(names?: readonly string[]): Promise<Map<string, string>>;
  /** One string that changes when this release changes the store. It is much faster than `stamps`. */
  mark(): Promise<string>;
  /** Throws `unavailable` unless the store can be used. */
  check(): Promise<void>;
  close(): Promise<void>;
}

export const labelOf = ({ name, revision }: EntryKey): string => `${name}@${revision}`;

/** Hands an entry on only if this version can read it and it is as it was written. */
export function verified(entry: StoredEntry, format: number): StoredEntry {
  if (format > STORE_FORMAT) {
    throw new Mib2yangError(
      'unavailable',
      `${labelOf(entry)} in the module cache has format ${format}, which needs a newer mib2yang`,
    );
  }
  if (sha256(entry.content) !== entry.sha256)
    throw new Mib2yangError('damaged', `${labelOf(entry)} in the module cache is damaged: it fails its checksum`);
  return entry;
}

export function newestFirst(a: EntryKey, b: EntryKey): number {
  const rank = ({ revision }: EntryKey): string => (revision === NO_REVISION ? '' : revision);
  return rank(a) < rank(b) ? 1 : -1;
}

/** One string that changes whenever any of these entries does. */
export function fingerprint(versions: readonly EntryVersion[]): string {
  return versions
    .map((entry) => `${labelOf(entry)} ${entry.version}`)
    .sort()
    .join('\n');
}
