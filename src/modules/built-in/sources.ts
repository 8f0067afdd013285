/** The standard modules that are always there. The build writes them to files, so a run reads only those that it needs. */
import { readFileSync } from 'node:fs';
import type { OutlineKind } from '../../translator/smi/ast.js';
import { packageFile } from '../files/package-files.js';
import type { IndexPlace, ModuleFile, ModuleSource } from '../module-source.js';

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

function fileOf(name: string, outline: OutlineKind | undefined): ModuleFile {
  return {
    name: `built-in:${name}`,
    key: 'built-in',
    outline,
    read: () => readFileSync(moduleFileOf(name)),
  };
}

class BuiltInSource implements ModuleSource {
  private readonly files = new Map<string, ModuleFile>();

  constructor(private readonly outline?: OutlineKind) {}

  get names(): readonly string[] {
    return namesOf(this.outline);
  }

  moduleNames(): readonly string[] {
    return this.names;
  }

  /** The build has made the index. */
  indexPlace(): IndexPlace {
    return { folder: builtInFile(`index-${this.outline ?? 'modules'}`) };
  }

  filesOf(name: string): ModuleFile[] {
    if (!this.names.includes(name)) return [];
    const file = this.files.get(name) ?? fileOf(name, this.outline);
    this.files.set(name, file);
    return [file];
  }
}

export const wholeModules = new BuiltInSource();
export const wholeOutlines = new BuiltInSource('whole');
export const deviceOutlines = new BuiltInSource('device');
export const partialOutlines = new BuiltInSource('partial');

export const BUILT_IN_SOURCES = [wholeModules, wholeOutlines, deviceOutlines, partialOutlines];

export const builtInFileOf = (module: string): ModuleFile | undefined =>
  BUILT_IN_SOURCES.flatMap((source) => source.filesOf(module))[0];

/** The built-in modules that come before the fetch URL, so that an import of one is never downloaded. */
export const namesBeforeFetching = (): string[] => [...wholeOutlines.names, ...wholeModules.names];

/** The built-in modules that have every definition. */
export const builtInNames = (): string[] => [...namesBeforeFetching(), ...deviceOutlines.names];
