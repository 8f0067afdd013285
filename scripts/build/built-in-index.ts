// Indexes the built-in modules, so that a look-up or a search need not parse them all.
import { FileCollection } from '../../src/index/file-collection.js';
import { IndexUpdater } from '../../src/index/updater.js';
import { readOptions } from '../../src/options/kinds.js';
import { LIMITS } from '../../src/options/table.js';
import { BUILT_IN_SOURCES } from '../../src/sources/built-in.js';

export async function writeBuiltInIndex(): Promise<void> {
  for (const source of BUILT_IN_SOURCES) {
    const collection = await FileCollection.open(source, readOptions(LIMITS, {}), () => undefined);
    await new IndexUpdater(collection).update({ isComplete: true });
  }
}
