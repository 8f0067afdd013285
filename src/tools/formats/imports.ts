import { plural } from '../../translator/diagnostics/findings.js';
import type { Module } from '../../translator/model/model.js';
import { currentNameOf } from '../../translator/model/standard-names.js';
import { view } from './format.js';
import { type Branch, drawOutline } from './outline.js';

/** The import tree. A module's own imports are shown where it first appears. */
function printImports(root: Module): string {
  const shown = new Set([root.name]);
  const branchesOf = ({ syntax, imports }: Module): Branch[] => {
    const counts = new Map<string, number>();
    for (const { module, symbols } of syntax.imports)
      counts.set(module.text, (counts.get(module.text) ?? 0) + symbols.length);
    return [...counts].map(([name, count]) => {
      const module = [name, currentNameOf(name)]
        .map((wanted) => imports.find((imported) => imported.name === wanted))
        .find(Boolean);
      const note = !module ? ' (missing)' : module.name === name ? '' : ` (read as ${module.name})`;
      const children = (): Branch[] =>
        !module || shown.has(module.name) ? [] : shown.add(module.name) && branchesOf(module);
      return { label: `${name} [${plural(count, 'identifier')}]${note}`, children };
    });
  };
  return drawOutline(root.name, branchesOf(root));
}

export const imports = view('.imports', printImports);
