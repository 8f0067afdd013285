/** The names that a misspelt one may stand for. */
import { distance } from 'fastest-levenshtein';
import type { Definitions } from './definitions.js';

const MAX_SUGGESTIONS = 3;
const MAX_MODULES_READ = 200;
/** The index knows no shorter part of a name. */
const SHORTEST_PART = 3;
/** Twice what RFC 2578 section 3.1 allows. */
const MAX_NAME_LENGTH = 128;
const GAP = 3;

/** What is left of a name on both sides of a gap, for each place that a slip may be in. */
function remainders(name: string): string[][] {
  const around = (at: number): string[] =>
    [name.slice(0, at), name.slice(at + GAP)].filter((part) => part.length >= SHORTEST_PART);
  const all = Array.from({ length: Math.ceil(name.length / 2) }, (_, step) => around(step * 2));
  return all.filter((parts) => parts.length > 0);
}

/** For slips that are far apart. */
const thirds = (name: string): string[][] =>
  [0, 1, 2].map((third) => [name.slice((third * name.length) / 3, ((third + 1) * name.length) / 3)]);

async function nearestAmong({ index }: Definitions, name: string, anyOf: string[][]): Promise<string[]> {
  const lower = name.toLowerCase();
  const maxEdits = Math.min(3, Math.ceil(name.length / 5));
  const edits = new Map<string, number>();
  for (const module of (await index.modulesFor({ kind: 'parts', anyOf })).slice(-MAX_MODULES_READ)) {
    for (const { name: other } of (await index.factsOf(module))?.definitions ?? []) {
      const count = Math.abs(other.length - name.length) > maxEdits ? Infinity : distance(lower, other.toLowerCase());
      if (count <= maxEdits && other !== name) edits.set(other, count);
    }
  }
  const fewest = Math.min(...edits.values());
  return [...edits].flatMap(([other, count]) => (count === fewest ? other : [])).sort();
}

export async function nearNames(definitions: Definitions, name: string): Promise<string[]> {
  let near = (await definitions.namedLike(name)).flatMap(({ fact: { name: other } }) => (other === name ? [] : other));
  for (const anyOf of name.length <= MAX_NAME_LENGTH ? [remainders(name), thirds(name)] : [])
    if (near.length === 0 && anyOf.length > 0) near = await nearestAmong(definitions, name, anyOf);
  return [...new Set(near)].slice(0, MAX_SUGGESTIONS);
}
