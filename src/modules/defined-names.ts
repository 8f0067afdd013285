/** The names that each input defines, as the parser has given them. They settle an import that a module forgot. */
import type { ParsedFile } from '../translator/smi/ast.js';

/** Plain data. Sorted hashes, because the names themselves would keep the file's text in memory. */
export type NamesInFile = readonly { readonly module: string; readonly hashes: Int32Array }[];

function hashOf(name: string): number {
  let hash = 0;
  for (let at = 0; at < name.length; at++) hash = (Math.imul(hash, 31) + name.charCodeAt(at)) | 0;
  return hash;
}

export function namesIn({ modules }: ParsedFile): NamesInFile {
  return modules.map(({ name, definitions }) => ({
    module: structuredClone(name),
    hashes: new Int32Array(definitions.map((definition) => hashOf(definition.name))).sort(),
  }));
}

/** A binary search, because a large run asks every input for hundreds of names. */
function hasHash(sorted: Int32Array, hash: number): boolean {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? hash) < hash) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === hash;
}

/** In the order of their names. Two names may share a hash, so the syntax tree has the last word. */
export function modulesThatMayDefine(name: string, files: Iterable<NamesInFile>): string[] {
  const hash = hashOf(name);
  const modules = new Set<string>();
  for (const file of files) for (const { module, hashes } of file) if (hasHash(hashes, hash)) modules.add(module);
  return [...modules].sort();
}
