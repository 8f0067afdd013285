/** The standard modules that are always there. */
import { readFileSync } from 'node:fs';
import { OUTLINES, PARTIAL_OUTLINES } from '../built-in/index.js';
import type { ModuleFacts } from './index/facts.js';
import type { ModuleFile, ModuleSource } from './module-source.js';
import { packageFile } from './package-files.js';

/** The build copies these from the package net-snmp. Its copies of the language modules are edited, so those are outlines. */
export const WHOLE_MODULES = ['IF-MIB', 'SNMPv2-MIB', 'IANAifType-MIB', 'RFC1213-MIB', 'RFC1158-MIB'];

export const BUILT_IN_NAMES: readonly string[] = [...OUTLINES.keys(), ...WHOLE_MODULES];

export const builtInFile = (name: string): string => packageFile(`dist/built-in/${name}`);

export const FACTS_FILE = 'facts.json';

let facts: readonly ModuleFacts[] | undefined;

/** The build has made these. */
function builtInFacts(module: string): ModuleFacts | undefined {
  facts ??= JSON.parse(readFileSync(builtInFile(FACTS_FILE), 'utf8'));
  return facts?.find(({ name }) => name === module);
}

function sourceOf(texts: ReadonlyMap<string, ModuleFile['read']>, outline?: ModuleFile['outline']): ModuleSource {
  const files = new Map<string, ModuleFile[]>();
  for (const [name, read] of texts)
    files.set(name, [{ name: `built-in:${name}`, key: 'built-in', outline, read, facts: () => builtInFacts(name) }]);
  return {
    // A partial outline serves importers only, so it is not offered to a search of every module.
    moduleNames: () => (outline === 'partial' ? [] : [...files.keys()]),
    filesOf: (name) => files.get(name) ?? [],
  };
}

export const wholeModules = sourceOf(
  new Map(WHOLE_MODULES.map((name) => [name, () => readFileSync(builtInFile(`${name}.mib`))])),
);
export const wholeOutlines = sourceOf(OUTLINES, 'whole');
export const partialOutlines = sourceOf(PARTIAL_OUTLINES, 'partial');
