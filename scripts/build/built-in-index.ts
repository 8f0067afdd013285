// Indexes the built-in modules, so that a look-up or a search need not parse them all.

import { readOptions } from '../../src/jobs/options/kinds.js';
import { LIMITS } from '../../src/jobs/options/table.js';
import { BUILT_IN_SOURCES } from '../../src/modules/built-in/sources.js';
import { FileCollection } from '../../src/modules/index/file-collection.js';
import { IndexUpdater } from '../../src/modules/index/updater.js';

export async function writeBuiltInIndex(): Promise<void> {
  for (const source of BUILT_IN_SOURCES) {
    const collection = await FileCollection.open(source, readOptions(LIMITS, {}), () => undefined);
    await new IndexUpdater(collection).update({ isComplete: true });
  }
}
