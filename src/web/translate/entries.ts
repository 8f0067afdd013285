/** The rows of the list of modules, made from a summary. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { ModuleResult, ModuleSources, Report } from '../../pipeline/report.js';
import { countOf, groupBy } from '../wording.js';

export type Supplied = ModuleSources['supplied'][number];

export interface Entry {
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
}

const withCounts = (diagnostics: readonly Diagnostic[]): Pick<Entry, 'diagnostics' | 'errors' | 'warnings'> => ({
  diagnostics,
  errors: countOf('error', diagnostics),
  warnings: countOf('warning', diagnostics),
});

const placeOf = (module: string | null, file: string | undefined): string => `${module} ${file}`;

function suppliedEntries(modules: readonly ModuleResult[]): Entry[] {
  const entries = new Map<string, Entry>();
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

const rankOf = ({ errors, warnings, supplied }: Entry): number => (errors ? 0 : warnings ? 1 : supplied ? 3 : 2);

/** Failures come first, and the imports that the service has supplied last. */
export function entriesOf({ modules, diagnostics }: Report): Entry[] {
  const byPlace = groupBy(diagnostics, ({ module, file }) => placeOf(module, file));
  const entries: Entry[] = [];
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
      name: file.replace(/.*\//, ''),
      file,
      line: 1,
      request: undefined,
      ...withCounts(own),
    });
  return [...entries, ...suppliedEntries(modules)].sort((a, b) => rankOf(a) - rankOf(b) || (a.name < b.name ? -1 : 1));
}
