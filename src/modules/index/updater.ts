/** Keeps an index true to its modules, whoever changed them and whether or not the index can be written. */
import { MemoryTable } from './memory-table.js';
import type { IndexEntry, IndexRow, IndexTable } from './table.js';

/** Modules indexed between two writes. Work that is cut off loses no more than these. */
const BATCH = 1024;

export interface RowInTable {
  readonly row: IndexRow;
  readonly table: IndexTable;
}

/** The modules that one index covers: those of the module cache, or of a source of files. */
export interface Collection {
  /** Without one, the index is held in memory. */
  readonly table: IndexTable | undefined;
  /** For each of the names, or for all, a string that changes when the module does. */
  stamps(names?: readonly string[]): Promise<ReadonlyMap<string, string>>;
  /** One string that changes with most changes of the collection. It is much faster than `stamps`. */
  mark(): Promise<string>;
  /** `earlier` is an outdated row of the module, which may be of use. */
  entryFor(name: string, stamp: string, earlier: RowInTable | undefined): Promise<IndexEntry | undefined>;
}

export interface UpdateOptions {
  /** Without it, a module that has no current row is left out. */
  readonly isComplete: boolean;
  readonly onIndexed?: ((done: number, total: number) => void) | undefined;
}

export class IndexUpdater {
  private readonly memory = new MemoryTable();
  /** Those that had rows at the last look. */
  tablesInUse: readonly IndexTable[] = [];

  constructor(private readonly collection: Collection) {}

  /** Indexes what has changed, and gives the row of each module. Without `names` it covers the whole collection. */
  async update({ isComplete, onIndexed }: UpdateOptions, names?: readonly string[]): Promise<Map<string, RowInTable>> {
    const { collection, memory } = this;
    // The rows are read first, so that one which another process adds meanwhile does not seem outdated.
    const before = await this.rows(names);
    const stamps = await collection.stamps(names);
    const isCurrent = ({ row }: RowInTable): boolean => stamps.get(row.name) === row.stamp;
    const byName = (all: readonly RowInTable[]) => new Map(all.map((one) => [one.row.name, one]));
    let current = byName(before.filter(isCurrent));
    if (!isComplete) return current;
    const waiting = [...stamps.keys()].filter((name) => !current.has(name));
    const earlier = waiting.length > 0 ? byName(before) : current;
    const outdated = before.filter((one) => current.get(one.row.name) !== one);

    let done = 0;
    for (const batch of inBatches(waiting)) {
      const entries: IndexEntry[] = [];
      for (const name of batch) {
        const entry =
          !current.has(name) && (await collection.entryFor(name, stamps.get(name) ?? '', earlier.get(name)));
        if (entry) entries.push(entry);
        onIndexed?.(++done, waiting.length);
      }
      if (entries.length > 0) await (collection.table ?? memory).add(entries).catch(() => memory.add(entries));
      current = byName((await this.rows(names)).filter(isCurrent));
    }
    if (waiting.length === 0 && outdated.length === 0) return current;
    for (const table of [collection.table, memory])
      await table?.tidy(outdated.flatMap((one) => (one.table === table ? one.row : [])));
    return byName((await this.rows(names)).filter(isCurrent));
  }

  private async rows(names: readonly string[] | undefined): Promise<RowInTable[]> {
    const of = async (table: IndexTable | undefined): Promise<RowInTable[]> =>
      table ? (await table.rows(names)).map((row) => ({ row, table })) : [];
    const all = [await of(this.memory), await of(this.collection.table)];
    this.tablesInUse = all.flatMap(([first]) => first?.table ?? []);
    return all.flat();
  }
}

/** They start at a random one, so that processes which index a store at the same time share the work. */
function inBatches(names: readonly string[]): string[][] {
  const count = Math.ceil(names.length / BATCH);
  const first = Math.floor(Math.random() * count);
  return Array.from({ length: count }, (_, turn) => {
    const from = ((first + turn) % count) * BATCH;
    return names.slice(from, from + BATCH);
  });
}
