/** The option `yangLibrary`: lists the YANG modules that a run wrote. */

import { sha256 } from '../../modules/files/digest.js';
import { FORMATS } from '../../tools/formats/formats.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { DEVIATIONS_SUFFIX } from '../../translator/mapping/deviations.js';
import { yangModuleName } from '../../translator/mapping/names.js';
import { type LibraryEntry, libraryEntryOf, printLibrary } from '../../translator/yang/library.js';
import type { YangModule } from '../../translator/yang/statement.js';
import type { Outcome } from '../reports/outcomes.js';
import { LIBRARY_FILE } from '../reports/report.js';
import type { Run } from '../run.js';

/** For the outcome of each module that is written. */
export const entryFor = (run: Run, yang: YangModule | undefined): Pick<Outcome, 'entry'> =>
  yang && run.options.yangLibrary ? { entry: libraryEntryOf(yang) } : {};

const keyOf = ({ name, revision }: LibraryEntry): string => `${name} ${revision}`;

/** Each once, by name and then revision. */
function entriesIn(outcomes: readonly Outcome[]): LibraryEntry[] {
  const byKey = new Map(outcomes.flatMap(({ entry }) => (entry ? [[keyOf(entry), entry] as const] : [])));
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
}

/** Only one revision of a module can be implemented: the pinned one, or else the newest. */
function implementedAmong(run: Run, entries: readonly LibraryEntry[], outcomes: readonly Outcome[]): Set<LibraryEntry> {
  const revisions = groupBy(entries, ({ name }) => name);
  const pins = new Map(run.pins.map(({ name, revision }) => [yangModuleName(name), revision ?? '']));
  const chosen = (name: string): LibraryEntry | never[] =>
    revisions.get(name)?.find(({ revision }) => revision === pins.get(name)) ?? revisions.get(name)?.at(-1) ?? [];
  const implemented = new Set(
    outcomes.flatMap(({ entry, isImport }) => (entry && !isImport ? chosen(entry.name) : [])),
  );
  // The set grows as it is walked.
  for (const { requires } of implemented) for (const entry of requires.flatMap(chosen)) implemented.add(entry);
  return implemented;
}

/** Why a tool could not load what the library lists. */
function obstacles(run: Run, entries: readonly LibraryEntry[], implemented: ReadonlySet<LibraryEntry>): string[] {
  const { withImports, together, format } = run.options;
  const names = new Set(entries.map(({ name }) => name));
  const lacking = [...new Set(entries.flatMap(({ imports }) => imports))].filter((name) => !names.has(name)).sort();
  const remedy = withImports ? 'correct the errors, or add keep-going' : 'add with-imports';
  const found = lacking.length > 0 ? [`lacks imports that were not written (${lacking.join(', ')}); ${remedy}`] : [];
  if (together || !FORMATS[format].renderTogether) return found;
  const targets = [...implemented].flatMap(({ name, deviates }) => (name.endsWith(DEVIATIONS_SUFFIX) ? deviates : []));
  const shared = targets.find((target, position) => targets.indexOf(target) !== position);
  return shared ? [...found, `lists several modules that set config in ${shared}; add together`] : found;
}

/** A module is implemented unless it was written only as an import, and no implemented module requires it. */
export function libraryOutcome(run: Run, outcomes: readonly Outcome[]): Outcome {
  const entries = entriesIn(outcomes);
  if (entries.length === 0) return { diagnostics: [] };
  const implemented = implementedAmong(run, entries, outcomes);
  const diagnostics = obstacles(run, entries, implemented).map((obstacle) =>
    run.aboutFile('library-unloadable', LIBRARY_FILE, `the YANG library ${obstacle}`),
  );
  return { yangLibrary: printLibrary(entries, implemented, sha256), diagnostics };
}

/** The library of a translation, which goes where its modules went. */
export function deliverLibrary(run: Run, outcomes: readonly Outcome[]): Outcome {
  const { yangLibrary: isWanted, format, summary } = run.options;
  if (!isWanted || summary) return { diagnostics: [] };
  if (!FORMATS[format].needsImports) {
    const message = `the format ${format} gives no YANG modules to list; use yang-library with yang, yin or deviations`;
    return { diagnostics: [run.aboutFile('option-ignored', 'yang-library', message)] };
  }
  const outcome = libraryOutcome(run, outcomes);
  const { output } = run.environment;
  if (!output || !outcome.yangLibrary) return outcome;
  return { ...outcome, diagnostics: [...outcome.diagnostics, ...output.deliver(LIBRARY_FILE, outcome.yangLibrary)] };
}
