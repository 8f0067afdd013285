// Parses the built-in modules once, so that a look-up by OID need not. That saves about a fifth of its time.
import { readFileSync, writeFileSync } from 'node:fs';
import { factsOf } from '../../src/index/facts.js';
import { readOptions } from '../../src/options/kinds.js';
import { LIMITS } from '../../src/options/table.js';
import { parseFile } from '../../src/smi/parse.js';
import { factsFileOf, moduleFileOf } from '../../src/sources/built-in.js';
import { EVERY_BUILT_IN } from './built-ins.js';

export function writeBuiltInFacts(): void {
  const limits = readOptions(LIMITS, {});
  for (const name of EVERY_BUILT_IN) {
    const [syntax] = parseFile(name, readFileSync(moduleFileOf(name)), limits).modules;
    if (syntax?.name !== name) throw new Error(`the built-in file of ${name} does not declare that module`);
    writeFileSync(factsFileOf(name), JSON.stringify(factsOf(syntax).facts));
  }
}
