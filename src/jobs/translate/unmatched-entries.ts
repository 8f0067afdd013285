/** Warns of the entries of `hint`, `ignoreHint`, `writable` and `readOnly` that match nothing. */
import { memoised } from '../../translator/model/memo.js';
import { isWritable, type Module } from '../../translator/model/model.js';
import { isPattern, matches, NamePatterns, partsOfEntry, patternsOf } from '../../translator/model/name-patterns.js';
import { closureOf } from '../../translator/model/resolve.js';
import { matchedIn, modulesIn, type Outcome } from '../reports/outcomes.js';
import type { Run } from '../run.js';

const patternsOfRun = memoised(
  ({ workspace: { settings } }: Run) =>
    new NamePatterns([...settings.ignoredHints.entries, ...settings.hintedNames.entries].filter(isPattern)),
);

function definesMatch({ name: module, syntax }: Module, pattern: string): boolean {
  const [ofModule, ofName] = partsOfEntry(pattern);
  return matches(ofModule, module) && syntax.definitions.some(({ name }) => matches(ofName, name));
}

/** The patterns that match a name in a module or in its imports. */
export function hintPatternsMatchedBy(run: Run, start: Module): string[] {
  const patterns = patternsOfRun(run);
  const modules = patterns.entries.length > 0 ? [...closureOf(start)] : [];
  const matchesOne = (pattern: string): boolean => modules.some((module) => definesMatch(module, pattern));
  return patterns.entries.filter(matchesOne);
}

/** A run may have only a part of a project. But if another input defines the name, the module is likely mistyped. */
async function isWrongName({ workspace }: Run, entry: string): Promise<boolean> {
  const [module, name] = partsOfEntry(entry);
  const syntax = await workspace.find(module);
  if (syntax) return !syntax.definitions.some((definition) => definition.name === name);
  for (const kind of ['node', 'type'] as const)
    if ((await workspace.inputsDefining({ kind, name }, module)).length > 0) return true;
  return false;
}

/** The entries of `writable` and `readOnly` that match a writable object of a module or of its imports. */
export function selectionsMatchedBy({ options }: Run, start: Module): string[] {
  const lists = [options.writable, options.readOnly].filter(({ length }) => length > 0).map(patternsOf);
  const matched = lists.flatMap((patterns) =>
    [...closureOf(start)].flatMap((module) =>
      module.nodes.filter(isWritable).flatMap(({ name }) => patterns.matching(module.name, name)),
    ),
  );
  return [...new Set(matched)].map((entry) => `writable ${entry}`);
}

export function checkSelections(run: Run, outcomes: readonly Outcome[]): Outcome {
  const { writable, readOnly } = run.options;
  const matched = matchedIn(outcomes);
  const diagnostics = Object.entries({ writable, 'read-only': readOnly }).flatMap(([option, entries]) => {
    const found = new Set(entries.filter((entry) => matched.has(`writable ${entry}`)));
    return patternsOf(entries)
      .unmatched(found, modulesIn(outcomes))
      .map((entry) =>
        run.aboutFile(
          'name-not-needed',
          entry,
          `the option ${option} names ${entry}, which matches no writable object`,
        ),
      );
  });
  return { diagnostics };
}

export async function checkHints(run: Run, outcomes: readonly Outcome[]): Promise<Outcome> {
  const { ignoredHints, hintedNames } = run.workspace.settings;
  const unmatched = patternsOfRun(run).unmatched(matchedIn(outcomes), modulesIn(outcomes));
  const diagnostics = [];
  for (const [option, { entries }] of Object.entries({ 'ignore-hint': ignoredHints, hint: hintedNames })) {
    for (const entry of entries) {
      if (isPattern(entry) ? !unmatched.includes(entry) : !(await isWrongName(run, entry))) continue;
      const message = `the option ${option} names ${entry}, which was not found`;
      diagnostics.push(run.aboutFile('name-not-needed', entry, message));
    }
  }
  return { diagnostics };
}
