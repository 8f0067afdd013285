/** What an output format is. Each has one file in this folder, and one line in `formats.ts`. */

import type { Finding } from '../../translator/diagnostics/findings.js';
import type { Mapped } from '../../translator/mapping/context.js';
import type { MappingSettings } from '../../translator/mapping/profiles.js';
import type { Module } from '../../translator/model/model.js';
import { type Output, printed } from '../../translator/yang/output.js';
import type { Starts, YangModule } from '../../translator/yang/statement.js';

export type Content = Buffer | string;

export interface RenderSettings extends MappingSettings {
  readonly indent: number;
  readonly starts?: Starts | undefined;
  /** The modules that the format's `consults` named, as far as they were found. */
  readonly consulted?: readonly Module[];
}

/** A module made ready for a format. Printing waits until it is known that there are no errors. */
export interface Rendering {
  /** Of the file, without its ending. */
  readonly name: string;
  readonly findings: readonly Finding[];
  /** What `withImports` adds: translated modules, and the YANG modules that define types and extensions. */
  readonly imports: readonly Module[];
  readonly supportModules: readonly string[];
  /** Only if the output is a YANG module. */
  readonly yang?: YangModule;
  /** It may give up with `OutputTooLarge` once it has more than `maxSize` bytes. */
  print(maxSize: number): Content;
}

export type Render = (module: Module, settings: RenderSettings) => Rendering;

/** A YANG module that translations import. */
export interface SupportText {
  readonly yang: YangModule;
  /** Its YANG as published, comments included. */
  readonly published?: string;
}

export interface OutputFormat {
  readonly ending: string;
  readonly mediaType: string;
  readonly render: Render;
  /** For the option `together`: renders each module of a run in view of the others. */
  readonly renderTogether?: (modules: readonly Module[], settings: RenderSettings) => Render;
  /** For the option `unified`: one output for several modules. */
  readonly printUnified?: (modules: readonly Module[], settings: RenderSettings) => string;
  /** The modules that it reads although the module need not import them. */
  readonly consults?: (module: Module) => readonly string[];
  /** Two outputs cannot follow one another in one stream, as they would make a malformed document. */
  readonly isDocument?: boolean;
  /** Its output is a YANG module, which loads only together with what it imports. */
  readonly needsImports?: boolean;
  /** The format of what it imports, if not its own. */
  readonly importFormat?: OutputFormat;
  /** For formats that can hold the YANG modules that translations import. */
  readonly printSupport?: (support: SupportText, indent: number) => Content;
}

export function renderMapped(mapped: Mapped, print: (yang: YangModule, maxSize: number) => Content): Rendering {
  const { yang, findings, imports, supportModules } = mapped;
  return {
    name: yang.name,
    findings: findings.list,
    imports,
    supportModules,
    yang,
    print: (maxSize) => print(yang, maxSize),
  };
}

type Printed = string | { readonly text: string; readonly findings: readonly Finding[] };

/** A format that shows the model itself, so what it imports is what the MIB does. */
export function view(
  ending: string,
  print: (module: Module, settings: RenderSettings) => Printed,
  mediaType = 'text/plain',
): OutputFormat {
  const render: Render = (module, settings) => {
    const named = new Set(module.syntax.imports.map((entry) => entry.module.text));
    const imports = module.imports.filter(
      (imported) => named.has(imported.name) || module.forgottenImports.has(imported),
    );
    const shown = print(module, settings);
    const { text, findings } = typeof shown === 'string' ? { text: shown, findings: [] } : shown;
    return { name: module.name, findings, imports, supportModules: [], print: () => text };
  };
  return { ending, mediaType, render };
}

export interface Prepared {
  readonly findings: readonly Finding[];
  write(output: Output): void;
}

/** For a view that repeats names, and so can be far larger than its source. It stops at the limit on output. */
export function boundedView(ending: string, prepare: (module: Module) => Prepared, mediaType?: string): OutputFormat {
  const empty = view(ending, () => '', mediaType);
  const render: Render = (module, settings) => {
    const { findings, write } = prepare(module);
    return { ...empty.render(module, settings), findings, print: (maxSize) => printed(write, maxSize) };
  };
  return { ...empty, render };
}
