// Parses the built-in modules once, so that a look-up by OID need not. That saves about a fifth of its time.
import { writeFileSync } from 'node:fs';
import { PARTIAL_OUTLINES } from '../../src/built-in/index.js';
import { readOptions } from '../../src/options/kinds.js';
import { LIMITS } from '../../src/options/table.js';
import { parseFile } from '../../src/smi/parse.js';
import { builtInFile, FACTS_FILE, partialOutlines, wholeModules, wholeOutlines } from '../../src/sources/built-in.js';
import { factsOf } from '../../src/sources/index/facts.js';

export async function writeBuiltInFacts(): Promise<void> {
  const limits = readOptions(LIMITS, {});
  const all = [];
  for (const source of [wholeModules, wholeOutlines, partialOutlines]) {
    for (const name of source === partialOutlines ? PARTIAL_OUTLINES.keys() : await source.moduleNames()) {
      for (const file of await source.filesOf(name, undefined, () => undefined))
        all.push(...parseFile(file.name, file.read(), limits).modules.map((syntax) => factsOf(syntax).facts));
    }
  }
  writeFileSync(builtInFile(FACTS_FILE), JSON.stringify(all));
}
