/** The rows of the list of modules, made from a summary. */

import type { ModuleResult, ModuleSources, Report } from '../../jobs/reports/report.js';
import { countOf } from '../../jobs/reports/report.js';
import type { Diagnostic } from '../../translator/diagnostics/diagnostic.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { baseName } from '../browser.js';

export type Supplied = ModuleSources['supplied'][number];

export interface ListedModule {
  /** Stands for it in the address. */
  readonly key: string;
  readonly name: string;
  /** The input that it is in. An import that the service has supplied has none. */
  readonly file: string | undefined;
  /** What has to be sent for its translation. A file with no module has none. */
  readonly request: { readonly module: string; readonly files: readonly string[] } | undefined;
  readonly line: number;
  readonly supplied?: Supplied;
  readonly diagnostics: readonly Diagnostic[];
  readonly errors: number;
  readonly warnings: number;
  /** The error to correct first: one of its own, if it has any. */
  readonly firstError: Diagnostic | undefined;
}

function withCounts(
  diagnostics: readonly Diagnostic[],
): Pick<ListedModule, 'diagnostics' | 'errors' | 'warnings' | 'firstError'> {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  return {
    diagnostics,
    errors: errors.length,
    warnings: countOf('warning', diagnostics),
    firstError: errors.find(({ cause }) => !cause) ?? errors[0],
  };
}

const placeOf = (module: string | null, file: string | undefined): string => `${module} ${file}`;

function suppliedEntries(modules: readonly ModuleResult[]): ListedModule[] {
  const entries = new Map<string, ListedModule>();
  for (const { name: importer, sources } of modules) {
    for (const supplied of sources?.supplied ?? []) {
      const { name } = supplied;
      const request = { module: importer, files: sources?.files ?? [] };
      if (!entries.has(name))
        entries.set(name, { key: name, name, file: undefined, line: 1, request, supplied, ...withCounts([]) });
    }
  }
  return [...entries.values()];
}

function rankOf({ firstError, warnings, supplied }: ListedModule): number {
  if (firstError) return firstError.cause ? 1 : 0;
  return warnings ? 2 : supplied ? 4 : 3;
}

/** Modules to correct come first, then those that they block, and the imports that the service has supplied last. */
export function entriesOf({ modules, diagnostics }: Report): ListedModule[] {
  const byPlace = groupBy(diagnostics, ({ module, file }) => placeOf(module, file));
  const entries: ListedModule[] = [];
  for (const { name, sources } of modules) {
    if (!sources) continue;
    const { files, line } = sources;
    const place = placeOf(name, files[0]);
    entries.push({
      key: name,
      name,
      file: files[0],
      line,
      request: { module: name, files },
      ...withCounts(byPlace.get(place) ?? []),
    });
    byPlace.delete(place);
  }
  // What is left is about a file with no module, or with one that lost to its namesake.
  for (const [file, own] of groupBy([...byPlace.values()].flat(), (diagnostic) => diagnostic.file))
    entries.push({
      key: `file:${file}`,
      name: baseName(file),
      file,
      line: 1,
      request: undefined,
      ...withCounts(own),
    });
  return [...entries, ...suppliedEntries(modules)].sort((a, b) => rankOf(a) - rankOf(b) || (a.name < b.name ? -1 : 1));
}

/** The user's own modules, not counting the imports that the service supplies. */
export interface Tally {
  readonly total: number;
  readonly written: number;
  /** Those that are written in spite of errors. */
  readonly withGaps: number;
}

export function tallyOf({ modules }: Report): Tally {
  const own = modules.filter(({ origin }) => origin === 'input');
  const count = (some: readonly ModuleResult[]): number => new Set(some.map(({ name }) => name)).size;
  const written = own.filter(({ file }) => file);
  return { total: count(own), written: count(written), withGaps: count(written.filter(({ ok }) => !ok)) };
}
