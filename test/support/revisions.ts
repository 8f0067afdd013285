/** Compares two sets of sources, each resolved on its own. */
import { compareModules, joinDiffs } from '../../src/tools/diff/compare.ts';
import { withRun } from './runs.ts';

/** The resolved modules of the sources, by name. */
export function modulesOf(sources, options = {}) {
  return withRun(sources, options, async ({ request, workspace }) => {
    const modules = new Map();
    for (const { name, content } of request.inputs) {
      for (const syntax of workspace.parse({ name, read: () => content }).modules)
        modules.set(syntax.name, await workspace.resolve(syntax));
    }
    return modules;
  });
}

export const SETTINGS = {
  profile: 'rfc6643',
  patterns: true,
  ignoreHint: [],
  writable: [],
  readOnly: [],
  alongside: [],
  texts: false,
};

/** `only` names the modules to compare; the others are just imported. */
export async function changesBetween(oldSources, newSources, { only, path, ...settings } = {}) {
  const [old, new_] = [await modulesOf(oldSources, { path }), await modulesOf(newSources, { path })];
  const names = only ?? new Set([...old.keys(), ...new_.keys()]);
  return joinDiffs(
    [...names].map((name) => compareModules(old.get(name), new_.get(name), { ...SETTINGS, ...settings })),
  );
}

export const brief = ({ name, code, smi, yang }) => `${name} ${code} ${smi} ${yang}`;
