/**
 * The types of the library's arguments. The options follow from their tables, and docs/reference/options.md describes them.
 * No file that these types lead to may name a type of Node or Express, so that any program can check them.
 */

import type { GivenOf } from './jobs/options/kinds.js';
import type {
  DATA_OPTIONS,
  DIFF_OPTIONS,
  LIBRARY_OPTIONS,
  LINT_OPTIONS,
  LOOKUP_OPTIONS,
  READING_OPTIONS,
  SEARCH_OPTIONS,
  TRANSLATION_OPTIONS,
  TRAPS_OPTIONS,
} from './jobs/options/table.js';
import type { Diagnostic } from './translator/diagnostics/diagnostic.js';

export type { App, AppOptions } from './http/settings.js';
export type { Size } from './jobs/options/kinds.js';
export type { Origin } from './modules/origin.js';

/** MIB text; a file's bytes, which may be an archive; either with a name; or the name of a module to look for. */
export type Source =
  | string
  | Uint8Array
  | { readonly name?: string; readonly text: string }
  | { readonly name?: string; readonly content: string | Uint8Array }
  | { readonly module: string };

/** A unified diff, as text or bytes, with or without a name. */
export type PatchSource = Exclude<Source, { readonly module: string }>;

/** Where imports come from, and limits. Unlike the command, the library uses no folder and no cache unless told to. */
export interface LibraryOptions extends GivenOf<typeof LIBRARY_OPTIONS> {
  /** Corrections to the sources, which are applied in this order. */
  readonly patch?: PatchSource | readonly PatchSource[] | undefined;
}

export interface ReadOptions extends LibraryOptions, GivenOf<typeof READING_OPTIONS> {}

export interface LookupOptions extends LibraryOptions, Omit<GivenOf<typeof LOOKUP_OPTIONS>, 'subtree'> {
  /** Further modules to look in. */
  readonly sources?: Source | readonly Source[];
}

export interface SearchOptions extends LibraryOptions, GivenOf<typeof SEARCH_OPTIONS> {
  /** Further modules to search. */
  readonly sources?: Source | readonly Source[];
}

export interface LintOptions extends LibraryOptions, GivenOf<typeof LINT_OPTIONS> {}

export interface TranslateOptions extends LibraryOptions, GivenOf<typeof TRANSLATION_OPTIONS> {}

export interface DiffOptions extends LibraryOptions, GivenOf<typeof DIFF_OPTIONS> {}

export interface DataOptions extends LibraryOptions, GivenOf<typeof DATA_OPTIONS> {
  /** Modules to use first. */
  readonly sources?: Source | readonly Source[];
}

export interface TrapsOptions extends DataOptions, GivenOf<typeof TRAPS_OPTIONS> {
  /** Gets each trap's line, which the report then lacks. It may return false to end the run. */
  readonly onTrap?: (line: string) => unknown;
  /** Gets each distinct diagnostic when it first comes up. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
}
