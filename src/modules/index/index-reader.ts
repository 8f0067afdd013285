/** Answers questions from the rows of an index. One serves a process for as long as its collection is open. */
import { LRUCache } from 'lru-cache';
import { isFailure } from '../../translator/diagnostics/failure.js';
import type { ModuleFacts } from './facts.js';
import type { ModuleIndex, Part, Question } from './module-index.js';
import { unpackFacts, unpackTexts } from './packing.js';
import type { IndexRow } from './table.js';
import { queryFor, type TermQuery } from './terms.js';
import type { Passage } from './texts.js';
import { type Collection, IndexUpdater, type RowInTable, type UpdateOptions } from './updater.js';

/**
 * A store's mark does not show all that an older release writes, so every module's stamp is checked too. That takes
 * 0.1 s for 12,000 modules. To keep its share of the time small, it waits this many times as long as it last took.
 */
const REST_BETWEEN_CHECKS = 20;
const MAX_REST_MS = 5000;
const REMEMBERED_BYTES = 16 * 2 ** 20;
/** Bytes of heap for a compressed byte. */
const FACTS_EXPANSION = 16;
const REMEMBERED_NAMES = 200_000;
const MAX_REPAIRS = 100;

const keyOf = ({ name, stamp }: IndexRow, part: Part): string => `${part} ${name} ${stamp}`;

export class IndexReader implements ModuleIndex {
  private readonly updater: IndexUpdater;
  private current: ReadonlyMap<string, RowInTable> = new Map();
  private options: UpdateOptions = { isComplete: false };
  private checked: { readonly mark: string; readonly restsUntil: number; readonly isComplete: boolean } | undefined;
  private readonly facts = new LRUCache<string, ModuleFacts>({ maxSize: REMEMBERED_BYTES / FACTS_EXPANSION });
  private readonly texts = new LRUCache<string, (query: TermQuery) => Passage[]>({ maxSize: REMEMBERED_BYTES });
  /** What was read ahead, and is not unpacked yet. */
  private readonly packed = new LRUCache<string, Uint8Array>({
    maxSize: REMEMBERED_BYTES,
    sizeCalculation: ({ length }) => length + 1,
  });
  private readonly answers = new LRUCache<string, readonly string[]>({
    maxSize: REMEMBERED_NAMES,
    sizeCalculation: (names) => names.length + 20,
  });

  constructor(private readonly collection: Collection) {
    this.updater = new IndexUpdater(collection);
  }

  /** Call this at the start of each run. */
  async refresh(options: UpdateOptions): Promise<void> {
    this.options = options;
    const { isComplete } = options;
    const mark = await this.collection.mark();
    const start = performance.now();
    if (this.checked?.mark === mark && start < this.checked.restsUntil && (this.checked.isComplete || !isComplete))
      return;
    const before = this.current;
    this.current = await this.updater.update(options);
    const isSame = ([name, { row }]: [string, RowInTable]): boolean => before.get(name)?.row.stamp === row.stamp;
    if (before.size !== this.current.size || ![...this.current].every(isSame)) this.answers.clear();
    const end = performance.now();
    this.checked = { mark, isComplete, restsUntil: end + Math.min((end - start) * REST_BETWEEN_CHECKS, MAX_REST_MS) };
  }

  has(module: string): boolean {
    return this.current.has(module);
  }

  sizeOf(module: string): number {
    return this.current.get(module)?.row.size ?? 0;
  }

  modulesFor(question: Question): Promise<readonly string[]> {
    return this.matching(queryFor(question));
  }

  factsOf(module: string): Promise<ModuleFacts | undefined> {
    return this.read(module, 'facts', this.facts, unpackFacts);
  }

  async passagesFor(module: string, question: Question): Promise<Passage[]> {
    return (await this.read(module, 'texts', this.texts, unpackTexts))?.(queryFor(question)) ?? [];
  }

  async readAhead(modules: readonly string[], part: Part): Promise<void> {
    const { table } = this.collection;
    if (!table?.readMany) return;
    const isAtHand = (row: IndexRow): boolean => this[part].has(keyOf(row, part)) || this.packed.has(keyOf(row, part));
    const rows = modules.flatMap((module) => {
      const found = this.current.get(module);
      return found?.table === table && !isAtHand(found.row) ? found.row : [];
    });
    if (rows.length === 0) return;
    const read = await table.readMany(rows, part);
    for (const row of rows) this.packed.set(keyOf(row, part), read.get(row.name));
  }

  private async matching(query: TermQuery): Promise<readonly string[]> {
    const key = JSON.stringify(query);
    const known = this.answers.get(key);
    if (known) return known;
    const names = await this.withRepair(async () => {
      const found = new Set<string>();
      for (const table of this.updater.tablesInUse)
        for (const { name, stamp } of await table.matching(query))
          if (this.current.get(name)?.row.stamp === stamp) found.add(name);
      return [...found].sort();
    });
    this.answers.set(key, names);
    return names;
  }

  private read<Value extends object>(
    module: string,
    part: Part,
    remembered: LRUCache<string, Value>,
    unpack: (bytes: Uint8Array) => Value,
  ): Promise<Value | undefined> {
    return this.withRepair(async () => {
      const found = this.current.get(module);
      if (!found) return undefined;
      const { row, table } = found;
      const key = keyOf(row, part);
      const known = remembered.get(key);
      if (known) return known;
      const bytes = this.packed.get(key) ?? (await table.read(row, part));
      this.packed.delete(key);
      try {
        const value = unpack(bytes);
        remembered.set(key, value, { size: bytes.length });
        return value;
      } catch (error) {
        await table.discard(row);
        throw error;
      }
    });
  }

  /** What turns out damaged is indexed again, and the caller never knows. */
  private async withRepair<Result>(use: () => Promise<Result>): Promise<Result> {
    for (let repairs = 0; ; repairs++) {
      try {
        return await use();
      } catch (error) {
        if (!isFailure(error, 'damaged') || repairs >= MAX_REPAIRS) throw error;
        this.checked = undefined;
        await this.refresh(this.options);
      }
    }
  }
}
