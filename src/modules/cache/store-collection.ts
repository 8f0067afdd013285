/** The module cache as its index sees it: the newest entry of each module that is whole. */

import { parseOrLiftFile } from '../../tools/lift/file.js';
import { ignoring } from '../../translator/diagnostics/failure.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import { withLackingDefinitions } from '../built-in/emptied-copies.js';
import { pack, packedIn } from '../index/packing.js';
import type { IndexEntry, Packed } from '../index/table.js';
import type { Collection, RowInTable } from '../index/updater.js';
import { revisionOf } from '../module-source.js';
import { newestFirst, type Store, type StoredEntry } from './store.js';

export const packModule = (syntax: ModuleSyntax, settings: ParseSettings): Packed =>
  pack(syntax.name, withLackingDefinitions(syntax, settings));

function packEntry({ name, revision, content, encoding }: StoredEntry, settings: ParseSettings): Packed {
  const { modules } = parseOrLiftFile(name, content, { ...settings, encoding });
  const syntax = modules.find((module) => module.name === name && revisionOf(module) === revision);
  return syntax ? packModule(syntax, settings) : pack(name, undefined);
}

/** The entry that an import of this name gets. */
async function newestWhole(store: Store, name: string): Promise<StoredEntry | undefined> {
  for (const key of (await store.versionsOf([name])).sort(newestFirst)) {
    const entry = await store.get(key).catch(ignoring('damaged'));
    if (entry) return entry;
  }
  return undefined;
}

/** `prepared` gives what the caller has made already of an entry. */
export function storeCollection(
  store: Store,
  settings: ParseSettings,
  prepared?: (entry: StoredEntry) => Packed | undefined,
): Collection {
  async function entryFor(
    name: string,
    stamp: string,
    earlier: RowInTable | undefined,
  ): Promise<IndexEntry | undefined> {
    const entry = await newestWhole(store, name);
    if (!entry) return undefined;
    const { revision, version, content, sha256, encoding = '' } = entry;
    // A store that was copied has new stamps, and the same content.
    const isSame =
      earlier?.row.sha256 === sha256 && earlier.row.revision === revision && earlier.row.encoding === encoding;
    const packed =
      prepared?.(entry) ??
      (isSame ? await packedIn(earlier.table, earlier.row).catch(ignoring('damaged')) : undefined) ??
      packEntry(entry, settings);
    return { row: { name, stamp, revision, version, size: content.length, sha256, encoding }, ...packed };
  }
  return { table: store.index, stamps: (names) => store.stamps(names), mark: () => store.mark(), entryFor };
}
