import type { ImportsByFile } from './read.js';

/** Names each import that closes a cycle in a depth-first walk. Imports of types count too. */
export function faultsOfCycles(importsByFile: ImportsByFile): string[] {
  const faults: string[] = [];
  const finished = new Set<string>();

  function visit(file: string, importers: readonly string[]): void {
    if (finished.has(file)) return;
    const trail = [...importers, file];
    for (const { target, line } of importsByFile.get(file) ?? []) {
      const start = trail.indexOf(target);
      if (start === -1) visit(target, trail);
      else faults.push(`${file}:${line}: closes the cycle ${[...trail.slice(start), target].join(' -> ')}`);
    }
    finished.add(file);
  }

  for (const file of importsByFile.keys()) visit(file, []);
  return faults;
}
