/** Answers questions from the rows of an index. One serves a process for as long as its collection is open. */
import { isFailure } from '../../translator/diagnostics/failure.js';
import type { ModuleFacts } from './facts.js';
import { forget, type Remembered, recall, remember } from './index-cache.js';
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
/** Bytes of heap for a compressed byte. */
const FACTS_EXPANSION = 16;
const BYTES_PER_NAME = 80;
const MAX_REPAIRS = 100;

/** Numbers the keys in the cache, which all readers share. */
let lastNumber = 0;

export class IndexReader implements ModuleIndex {
  private readonly updater: IndexUpdater;
  private current: ReadonlyMap<string, RowInTable> = new Map();
  private options: UpdateOptions = { isComplete: false };
  private checked: { readonly mark: string; readonly restsUntil: number; readonly isComplete: boolean } | undefined;
  private readonly id = ++lastNumber;
  /** It changes with the rows, so that earlier answers are no longer found. */
  private rowsVersion = ++lastNumber;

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
    if (before.size !== this.current.size || ![...this.current].every(isSame)) this.rowsVersion = ++lastNumber;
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

  async factsOf(module: string): Promise<ModuleFacts | undefined> {
    return (await this.read(module, 'facts')).facts;
  }

  async passagesFor(module: string, question: Question): Promise<Passage[]> {
    return (await this.read(module, 'texts')).texts?.(queryFor(question)) ?? [];
  }

  async readAhead(modules: readonly string[], part: Part): Promise<void> {
    const { table } = this.collection;
    if (!table?.readMany) return;
    const isAtHand = (row: IndexRow): boolean => {
      const known = recall(this.keyOf(row, part));
      return Boolean(known[part] ?? known.bytes);
    };
    const rows = modules.flatMap((module) => {
      const found = this.current.get(module);
      return found?.table === table && !isAtHand(found.row) ? found.row : [];
    });
    if (rows.length === 0) return;
    const read = await table.readMany(rows, part);
    for (const row of rows) {
      const bytes = read.get(row.name);
      if (bytes) remember(this.keyOf(row, part), { bytes }, bytes.length);
    }
  }

  private keyOf({ name, stamp }: IndexRow, part: Part): string {
    return `${part} ${this.id} ${name} ${stamp}`;
  }

  private async matching(query: TermQuery): Promise<readonly string[]> {
    const key = `names ${this.rowsVersion} ${JSON.stringify(query)}`;
    const known = recall(key).names;
    if (known) return known;
    const names = await this.withRepair(async () => {
      const found = new Set<string>();
      for (const table of this.updater.tablesInUse)
        for (const { name, stamp } of await table.matching(query))
          if (this.current.get(name)?.row.stamp === stamp) found.add(name);
      return [...found].sort();
    });
    remember(key, { names }, names.length * BYTES_PER_NAME);
    return names;
  }

  private read(module: string, part: Part): Promise<Remembered> {
    return this.withRepair(async () => {
      const found = this.current.get(module);
      if (!found) return {};
      const { row, table } = found;
      const key = this.keyOf(row, part);
      const known = recall(key);
      if (known[part]) return known;
      const bytes = known.bytes ?? (await table.read(row, part));
      try {
        const value = part === 'facts' ? { facts: unpackFacts(bytes) } : { texts: unpackTexts(bytes) };
        remember(key, value, part === 'facts' ? bytes.length * FACTS_EXPANSION : bytes.length);
        return value;
      } catch (error) {
        forget(key);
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
