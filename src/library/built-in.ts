/** The standard modules that are always there. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { packageFile } from '../package-files.js';
import type { ModuleFile, ModuleSource } from './module-source.js';
import { OUTLINES } from './outlines/index.js';

/** Read in full from the package net-snmp. Its copies of the language modules are edited, so those are outlines. */
const FROM_NET_SNMP = ['IF-MIB', 'SNMPv2-MIB', 'IANAifType-MIB', 'RFC1213-MIB', 'RFC1158-MIB'];

let netSnmp: string | undefined;

function readFromNetSnmp(name: string): Buffer {
  // Resolving by name loads much of Node's module machinery, so the usual places are tried first.
  netSnmp ??= ['node_modules/net-snmp', '../net-snmp'].map(packageFile).find((folder) => existsSync(folder));
  netSnmp ??= dirname(createRequire(import.meta.url).resolve('net-snmp/package.json'));
  return readFileSync(join(netSnmp, 'lib', 'mibs', `${name}.mib`));
}

const FILES: ReadonlyMap<string, ModuleFile> = new Map(
  [...OUTLINES, ...FROM_NET_SNMP.map((name) => [name, () => readFromNetSnmp(name)] as const)].map(([name, read]) => [
    name,
    { name: `built-in:${name}`, key: 'built-in', read },
  ]),
);

export const BUILT_IN_NAMES: readonly string[] = [...FILES.keys()];

export const builtInModules: ModuleSource = {
  moduleNames: () => BUILT_IN_NAMES,
  filesOf(name) {
    const file = FILES.get(name);
    return file ? [file] : [];
  },
};
