/** Keeps a store's index true to its modules, whichever release wrote them and whether or not it can be written. */
import { isFailure } from '../diagnostics/failure.js';
import { factsOf } from '../index/facts.js';
import { MemoryTable } from '../index/memory-table.js';
import { pack, packedIn } from '../index/packing.js';
import type { IndexEntry, IndexRow, IndexTable, Packed } from '../index/table.js';
import { newestRevision } from '../model/revisions.js';
import type { ModuleSyntax } from '../smi/ast.js';
import { type ParseSettings, parseFile } from '../smi/parse.js';
import { withLackingDefinitions } from '../sources/emptied-copies.js';
import { NO_REVISION } from '../sources/module-source.js';
import { type Entry, newestFirst, type Store } from './store.js';

/** Modules indexed between two writes. Work that is cut off loses no more than these. */
const BATCH = 1024;

export interface Holding {
  readonly row: IndexRow;
  readonly table: IndexTable;
}

export interface IndexingAids {
  readonly settings: ParseSettings;
  /** What the caller has made already of an entry. */
  readonly prepared?: (entry: Entry) => Packed | undefined;
  readonly onIndexed?: ((done: number, total: number) => void) | undefined;
}

export const packModule = (syntax: ModuleSyntax, settings: ParseSettings): Packed =>
  pack(factsOf(withLackingDefinitions(syntax, settings)));

const undefinedIfDamaged = (error: unknown): undefined => {
  if (!isFailure(error, 'damaged')) throw error;
};

export class Holdings {
  private readonly memory = new MemoryTable();
  /** Those that had rows at the last look. */
  tablesInUse: readonly IndexTable[] = [];

  constructor(private readonly store: Store) {}

  /** Indexes what has changed, and gives the row of each module. Without `names` it covers the whole store. */
  async update(aids: IndexingAids, names?: readonly string[]): Promise<Map<string, Holding>> {
    // The rows are read first, so that one which another process adds meanwhile does not seem outdated.
    const before = await this.holdings(names);
    const stamps = await this.store.stamps(names);
    const isCurrent = ({ row }: Holding): boolean => stamps.get(row.name) === row.stamp;
    const byName = (all: readonly Holding[]): Map<string, Holding> => new Map(all.map((one) => [one.row.name, one]));
    let current = byName(before.filter(isCurrent));
    const waiting = [...stamps.keys()].filter((name) => !current.has(name));
    const earlier = waiting.length > 0 ? byName(before) : current;
    const outdated = before.filter((holding) => current.get(holding.row.name) !== holding);

    let changed = false;
    for (const [position, batch] of inBatches(waiting).entries()) {
      const entries: IndexEntry[] = [];
      for (const [done, name] of batch.entries()) {
        const entry = current.has(name) ? undefined : await this.entryFor(name, stamps, earlier.get(name), aids);
        if (entry) entries.push(entry);
        aids.onIndexed?.(Math.min(position * BATCH + done + 1, waiting.length), waiting.length);
      }
      if (entries.length === 0) continue;
      await this.store.index.add(entries).catch(() => this.memory.add(entries));
      current = byName((await this.holdings(names)).filter(isCurrent));
      changed = true;
    }
    if (!changed && outdated.length === 0) return current;
    for (const table of [this.store.index, this.memory])
      await table.tidy(outdated.flatMap((holding) => (holding.table === table ? holding.row : [])));
    return byName((await this.holdings(names)).filter(isCurrent));
  }

  private async holdings(names: readonly string[] | undefined): Promise<Holding[]> {
    const of = async (table: IndexTable): Promise<Holding[]> =>
      (await table.rows(names)).map((row) => ({ row, table }));
    const all = [await of(this.memory), await of(this.store.index)];
    this.tablesInUse = all.flatMap(([first]) => first?.table ?? []);
    return all.flat();
  }

  private async entryFor(
    name: string,
    stamps: ReadonlyMap<string, string>,
    earlier: Holding | undefined,
    { settings, prepared }: IndexingAids,
  ): Promise<IndexEntry | undefined> {
    const entry = await this.newestWhole(name);
    if (!entry) return undefined;
    const { revision, version, content, sha256, encoding = '' } = entry;
    const row = { name, stamp: stamps.get(name) ?? '', revision, version, size: content.length, sha256, encoding };
    // A store that was copied has new stamps, and the same content.
    const isSame =
      earlier?.row.sha256 === sha256 && earlier.row.revision === revision && earlier.row.encoding === encoding;
    const packed =
      prepared?.(entry) ??
      (isSame ? await packedIn(earlier.table, earlier.row).catch(undefinedIfDamaged) : undefined) ??
      packEntry(entry, settings);
    return { row, ...packed };
  }

  /** The entry that an import of this name gets. */
  private async newestWhole(name: string): Promise<Entry | undefined> {
    for (const key of (await this.store.versionsOf([name])).sort(newestFirst)) {
      const entry = await this.store.get(key).catch(undefinedIfDamaged);
      if (entry) return entry;
    }
    return undefined;
  }
}

function packEntry({ name, revision, content, encoding }: Entry, settings: ParseSettings): Packed {
  const { modules } = parseFile(name, content, { ...settings, encoding });
  const syntax = modules.find((module) => module.name === name && (newestRevision(module) ?? NO_REVISION) === revision);
  return syntax ? packModule(syntax, settings) : pack({ facts: { name, imports: [], definitions: [] }, texts: '' });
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
