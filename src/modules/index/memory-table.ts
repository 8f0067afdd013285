import { lastAtOrBelow } from '../../translator/diagnostics/source.js';
import type { Part } from './module-index.js';
import { damagedIndex, type IndexEntry, type IndexRow, type IndexTable } from './table.js';
import { isSatisfied, type TermQuery } from './terms.js';

/** Holds, for the life of the process, the rows that cannot be written anywhere. */
export class MemoryTable implements IndexTable {
  private readonly entries = new Map<string, IndexEntry>();

  async rows(): Promise<IndexRow[]> {
    return [...this.entries.values()].map(({ row }) => row);
  }

  async matching(query: TermQuery): Promise<IndexRow[]> {
    const matches = ({ terms }: IndexEntry): boolean =>
      isSatisfied(query, (term) => terms[lastAtOrBelow(terms, term)] === term);
    return [...this.entries.values()].filter(matches).map(({ row }) => row);
  }

  async read({ name }: IndexRow, part: Part): Promise<Uint8Array> {
    const entry = this.entries.get(name);
    if (!entry) throw damagedIndex();
    return entry[part];
  }

  async add(entries: readonly IndexEntry[]): Promise<void> {
    for (const entry of entries) this.entries.set(entry.row.name, { ...entry, terms: entry.terms.sort() });
  }

  async discard(row: IndexRow): Promise<void> {
    if (this.entries.get(row.name)?.row === row) this.entries.delete(row.name);
  }

  async tidy(outdated: readonly IndexRow[]): Promise<void> {
    for (const row of outdated) await this.discard(row);
  }
}
