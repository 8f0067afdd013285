/** The standard modules that are always there. The build writes them to files, so a run reads only those that it needs. */
import { readFileSync } from 'node:fs';
import type { OutlineKind } from '../../translator/smi/ast.js';
import { type DeclaringFile, FileSource } from '../file-source.js';
import { packageFile } from '../files/package-files.js';
import type { ModuleFile } from '../module-source.js';

/** The build copies these from the package net-snmp. Its copies of the language modules are edited, so those are outlines. */
export const WHOLE_MODULES = ['IF-MIB', 'SNMPv2-MIB', 'IANAifType-MIB', 'RFC1213-MIB', 'RFC1158-MIB'];

export const builtInFile = (name: string): string => packageFile(`dist/built-in/${name}`);
export const moduleFileOf = (module: string): string => builtInFile(`${module}.mib`);

/** It has the names of the outlines of each kind. */
export const OUTLINE_LIST = 'outlines.json';

let outlineNames: Readonly<Record<OutlineKind, readonly string[]>> | undefined;

function namesOf(outline: OutlineKind | undefined): readonly string[] {
  if (!outline) return WHOLE_MODULES;
  outlineNames ??= JSON.parse(readFileSync(builtInFile(OUTLINE_LIST), 'utf8'));
  return outlineNames?.[outline] ?? [];
}

function fileOf(name: string, outline: OutlineKind | undefined): DeclaringFile {
  return {
    name: `built-in:${name}`,
    outline,
    declared: [name],
    read: () => readFileSync(moduleFileOf(name)),
  };
}

const builtInSource = (outline?: OutlineKind): FileSource =>
  new FileSource({
    list: () => namesOf(outline).map((name) => fileOf(name, outline)),
    // The build has made the index.
    indexPlace: () => ({ folder: builtInFile(`index-${outline ?? 'modules'}`) }),
  });

export const wholeModules = builtInSource();
export const wholeOutlines = builtInSource('whole');
export const deviceOutlines = builtInSource('device');
export const partialOutlines = builtInSource('partial');

export const BUILT_IN_SOURCES = [wholeModules, wholeOutlines, deviceOutlines, partialOutlines];

export const builtInFileOf = (module: string): ModuleFile | undefined =>
  BUILT_IN_SOURCES.flatMap((source) => source.filesOf(module))[0];

/** The built-in modules that come before the fetch URL, so that an import of one is never downloaded. */
export const namesBeforeFetching = (): string[] => [...wholeOutlines.moduleNames(), ...wholeModules.moduleNames()];

/** The built-in modules that have every definition. */
export const builtInNames = (): string[] => [...namesBeforeFetching(), ...deviceOutlines.moduleNames()];
