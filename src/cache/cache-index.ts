/** The index of the module cache. One serves a process for as long as its store is open. */

import { LRUCache } from 'lru-cache';
import { isFailure } from '../diagnostics/failure.js';
import type { ModuleFacts } from '../index/facts.js';
import type { Junction, PreparedIndex, Question } from '../index/module-index.js';
import { unpackFacts, unpackTexts } from '../index/packing.js';
import type { Part } from '../index/table.js';
import { junctionQuery, onwardQuery, queryFor, type TermQuery } from '../index/terms.js';
import type { Passage } from '../index/texts.js';
import { type Holding, Holdings, type IndexingAids } from './holdings.js';
import type { Store } from './store.js';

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

export class CacheIndex implements PreparedIndex {
  private readonly holdings: Holdings;
  private current: ReadonlyMap<string, Holding> = new Map();
  private aids: IndexingAids | undefined;
  private checked: { readonly mark: string; readonly restsUntil: number } | undefined;
  private readonly facts = new LRUCache<string, ModuleFacts>({ maxSize: REMEMBERED_BYTES / FACTS_EXPANSION });
  private readonly texts = new LRUCache<string, (query: TermQuery) => Passage[]>({ maxSize: REMEMBERED_BYTES });
  private readonly answers = new LRUCache<string, readonly string[]>({
    maxSize: REMEMBERED_NAMES,
    sizeCalculation: (names) => names.length + 20,
  });

  constructor(private readonly store: Store) {
    this.holdings = new Holdings(store);
  }

  /** Call this at the start of each run. */
  async refresh(aids: IndexingAids): Promise<void> {
    this.aids = aids;
    const mark = await this.store.mark();
    const start = performance.now();
    if (this.checked?.mark === mark && start < this.checked.restsUntil) return;
    const before = this.current;
    this.current = await this.holdings.update(aids);
    const isSame = ([name, { row }]: [string, Holding]): boolean => before.get(name)?.row.stamp === row.stamp;
    if (before.size !== this.current.size || ![...this.current].every(isSame)) this.answers.clear();
    const end = performance.now();
    this.checked = { mark, restsUntil: end + Math.min((end - start) * REST_BETWEEN_CHECKS, MAX_REST_MS) };
  }

  has(module: string): boolean {
    return this.current.has(module);
  }

  modulesFor(question: Question): Promise<readonly string[]> {
    return this.matching(queryFor(question));
  }

  async junctionAt(path: string): Promise<Junction> {
    const goesOn = (await this.matching(onwardQuery(path))).length > 0;
    return { modules: await this.matching(junctionQuery(path)), goesOn };
  }

  factsOf(module: string): Promise<ModuleFacts | undefined> {
    return this.read(module, 'facts', this.facts, unpackFacts);
  }

  async passagesFor(module: string, question: Question): Promise<Passage[]> {
    return (await this.read(module, 'texts', this.texts, unpackTexts))?.(queryFor(question)) ?? [];
  }

  private async matching(query: TermQuery): Promise<readonly string[]> {
    const key = JSON.stringify(query);
    const known = this.answers.get(key);
    if (known) return known;
    const names = await this.withRepair(async () => {
      const found = new Set<string>();
      for (const table of this.holdings.tablesInUse)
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
      const holding = this.current.get(module);
      if (!holding) return undefined;
      const { row, table } = holding;
      const key = `${module} ${row.revision} ${row.sha256} ${row.encoding}`;
      const known = remembered.get(key);
      if (known) return known;
      const bytes = await table.read(row, part);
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
        if (!isFailure(error, 'damaged') || !this.aids || repairs >= MAX_REPAIRS) throw error;
        this.checked = undefined;
        await this.refresh(this.aids);
      }
    }
  }
}
