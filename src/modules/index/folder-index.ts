/**
 * An index as a folder of segments. It needs no lock. Two processes may index the same module, or delete
 * a segment that the other still wants; that costs only the time to index it again.
 */

import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isFailure } from '../../translator/diagnostics/failure.js';
import { removeIfPossible, statIfThere } from '../files/files.js';
import { removeAbandonedFiles, replaceFile } from '../files/temporary-files.js';
import type { Part } from './module-index.js';
import { packedIn } from './packing.js';
import { MAX_SEGMENT_ROWS, Segment, segmentBytes } from './segment.js';
import { damagedIndex, type IndexEntry, type IndexRow, type IndexTable } from './table.js';
import type { TermQuery } from './terms.js';

const ENDING = '.segment';
/** This many segments of about one size become one, so that adding modules singly leaves few files. */
const MERGE_COUNT = 8;

const sizeClassOf = (rows: number): number => Math.floor(Math.log(rows + 0.5) / Math.log(MERGE_COUNT));

export class FolderIndex implements IndexTable {
  private segments = new Map<string, Segment>();
  private readonly holders = new WeakMap<IndexRow, Segment>();
  private readonly unusable = new Set<string>();

  constructor(private readonly folder: string) {}

  async rows(names?: readonly string[]): Promise<IndexRow[]> {
    const paths = this.files().filter((path) => path.endsWith(ENDING) && !this.unusable.has(path));
    const segments = paths.flatMap((path) => this.segments.get(path) ?? this.open(path));
    this.segments = new Map(segments.map((segment) => [segment.path, segment]));
    const wanted = names && new Set(names);
    return segments.flatMap(({ rows }) => (wanted ? rows.filter(({ name }) => wanted.has(name)) : rows));
  }

  async matching(query: TermQuery): Promise<IndexRow[]> {
    return [...this.segments.values()].flatMap((segment) => this.orDrop(segment, () => segment.matching(query)));
  }

  async read(row: IndexRow, part: Part): Promise<Uint8Array> {
    const segment = this.holders.get(row);
    if (!segment) throw damagedIndex();
    return this.orDrop(segment, () => segment.read(row, part));
  }

  async add(entries: readonly IndexEntry[]): Promise<void> {
    mkdirSync(this.folder, { recursive: true });
    for (let from = 0; from < entries.length; from += MAX_SEGMENT_ROWS) {
      const name = `${Date.now()}-${Math.random().toString(36).slice(2)}${ENDING}`;
      replaceFile(join(this.folder, name), segmentBytes(entries.slice(from, from + MAX_SEGMENT_ROWS)));
    }
  }

  async discard(row: IndexRow): Promise<void> {
    const segment = this.holders.get(row);
    if (segment) this.drop(segment.path);
  }

  async tidy(outdated: readonly IndexRow[]): Promise<void> {
    const isOutdated = new Set(outdated);
    const liveRowsOf = ({ rows }: Segment): IndexRow[] => rows.filter((row) => !isOutdated.has(row));
    const all = [...this.segments.values()];
    const classes = all.map(({ rows }) => sizeClassOf(rows.length));
    const isOneOfMany = ({ rows }: Segment): boolean =>
      rows.length * 2 < MAX_SEGMENT_ROWS &&
      classes.filter((size) => size === sizeClassOf(rows.length)).length >= MERGE_COUNT;
    const replaced = all.filter(
      (segment) => isOneOfMany(segment) || liveRowsOf(segment).length * 2 < segment.rows.length,
    );
    try {
      const entries: IndexEntry[] = [];
      for (const row of replaced.flatMap(liveRowsOf)) entries.push({ row, ...(await packedIn(this, row)) });
      if (entries.length > 0) await this.add(entries);
    } catch {
      // The segments serve as they are. If one is damaged, the next reader makes it again.
      return;
    }
    for (const { path } of replaced) this.drop(path);
    removeAbandonedFiles(this.folder);
  }

  private files(): string[] {
    try {
      return readdirSync(this.folder)
        .sort()
        .map((name) => join(this.folder, name));
    } catch {
      return [];
    }
  }

  private open(path: string): Segment[] {
    try {
      const segment = new Segment(path);
      for (const row of segment.rows) this.holders.set(row, segment);
      return [segment];
    } catch {
      this.drop(path);
      return [];
    }
  }

  private orDrop<Result>({ path }: Segment, use: () => Result): Result {
    try {
      return use();
    } catch (error) {
      if (isFailure(error, 'damaged')) this.drop(path);
      throw error;
    }
  }

  private drop(path: string): void {
    this.segments.delete(path);
    removeIfPossible(path);
    if (statIfThere(path)) this.unusable.add(path);
  }
}
