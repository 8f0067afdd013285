/** Reads a query, which is words, a module's name or an OID, and makes one page of results. */
import { entriesIn } from '../../modules/index/texts.js';
import type { PartialHit, SearchHit, SearchResult } from '../../tools/formats/json-types.js';
import { bareOid } from '../../tools/look-up/bare-oid.js';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { Definitions } from '../look-up/definitions.js';
import { LookUps } from '../look-up/look-up.js';
import type { Run } from '../run.js';
import { type Hit, Search } from './search.js';
import { synonymsOf } from './vocabulary.js';

const MAX_QUERY_LENGTH = 256;
const SUMMARY_LENGTH = 200;
/** Each word that is left out costs one more search. */
const MAX_WORDS_FOR_PARTIAL = 6;
const FILLERS: ReadonlySet<string> = new Set(['a', 'an', 'the', 'of', 'for', 'per']);

export interface Page {
  readonly limit: number;
  readonly offset: number;
}

function summaryOf(description: string): string | null {
  const text = description.replace(/\s+/g, ' ').replaceAll('""', '"').trim();
  if (text.length <= SUMMARY_LENGTH) return text || null;
  return `${text.slice(0, SUMMARY_LENGTH).replace(/ \S*$|[\ud800-\udbff]$/, '')}…`;
}

/** A hyphen divides words as a space does. */
function wordsOf(query: string): string[] {
  const all = [...new Set(query.match(/[^\s,_-]+/g) ?? query.match(/\S+/g))];
  const telling = all.filter((word) => !FILLERS.has(word));
  return telling.length > 0 ? telling : all;
}

async function describe({ index, resolver }: Definitions, hits: readonly Hit[]): Promise<SearchHit[]> {
  await index.readAhead(
    hits.map(({ module }) => module),
    'facts',
  );
  const results: SearchHit[] = [];
  for (const { module: moduleName, name, position, description, match } of hits) {
    const module = await index.factsOf(moduleName);
    const fact = module?.definitions[position];
    // The module may have been replaced since it was searched.
    if (!module || fact?.name !== name) continue;
    const { oid = null, isUnderRow } = await resolver.placementOf({ module, fact });
    const kind = fact.kind === 'scalar' && isUnderRow ? 'column' : fact.kind;
    results.push({ module: moduleName, name, oid, kind, match, summary: summaryOf(description) });
  }
  return results;
}

async function definitionAt(run: Run, oid: string): Promise<SearchHit[]> {
  try {
    const { module, name, oid: own, kind, description } = await new LookUps(run).find(oid);
    return [{ module, name, oid: own, kind, match: 'name', summary: summaryOf(description ?? '') }];
  } catch (error) {
    if (isFailure(error, 'not-found') || isFailure(error, 'usage')) return [];
    throw error;
  }
}

/** All that a module defines, if the query is its name. */
async function contentsOf({ index }: Definitions, query: string): Promise<Hit[]> {
  const module = [query, query.toUpperCase()].find((name) => /^\w+-[\w-]+$/.test(name) && index.offers(name));
  if (module === undefined) return [];
  const passages = await index.passagesFor(module, { kind: 'parts', anyOf: [[]] });
  const entries = passages.flatMap((passage) => [...entriesIn(passage)]);
  return entries.map((entry) => ({ ...entry, module, match: 'name', distance: 0 }));
}

/** Leaves out one word, or failing that all but one. The searches take turns, and the one with the rarest words starts. */
async function partialHits(definitions: Definitions, words: readonly string[], limit: number): Promise<PartialHit[]> {
  const synonyms = synonymsOf(words);
  const withoutOne = words.map((word) => words.filter((other) => other !== word));
  for (const choices of words.length > 2 ? [withoutOne, words.map((word) => [word])] : [withoutOne]) {
    const lists: { readonly count: number; readonly hits: readonly PartialHit[] }[] = [];
    for (const kept of choices) {
      const chosen = { words: kept, synonyms: kept.map((word) => synonyms[words.indexOf(word)] ?? []) };
      const hits = await new Search(definitions, chosen, []).first(limit);
      const lacks = words.filter((word) => !kept.includes(word));
      const described = await describe(definitions, hits.slice(0, limit));
      lists.push({ count: hits.length, hits: described.map((hit) => ({ ...hit, lacks })) });
    }
    lists.sort((a, b) => a.count - b.count);
    const inTurn = Array.from({ length: limit }, (_, rank) => lists.flatMap(({ hits }) => hits[rank] ?? [])).flat();
    if (inTurn.length > 0) return inTurn.slice(0, limit);
  }
  return [];
}

export async function searchFor(run: Run, query: string, { limit, offset }: Page): Promise<SearchResult> {
  const lowerCase = query.toLowerCase();
  const words = wordsOf(lowerCase);
  if (words.length === 0) throw new Mib2yangError('usage', 'give a word or a part of a name to search for');
  if (query.length > MAX_QUERY_LENGTH)
    throw new Mib2yangError('usage', `a search may have ${MAX_QUERY_LENGTH} characters, and this has ${query.length}`);
  const oid = bareOid(query);
  const atOid = oid && offset === 0 ? await definitionAt(run, oid) : [];
  if (atOid.length > 0) return { results: atOid, next: null };

  const definitions = await Definitions.of(run);
  await definitions.index.complete();
  const end = offset + limit;
  const whole = [...new Set([lowerCase.replace(/\s/g, ''), words.join('')])];
  const search = new Search(definitions, { words, synonyms: synonymsOf(words) }, whole);
  const ofModule = await contentsOf(definitions, query.trim());
  const hits = ofModule.length > 0 ? ofModule : await search.first(end + 1);
  const page = { results: await describe(definitions, hits.slice(offset, end)), next: hits.length > end ? end : null };
  if (hits.length > 0 || offset > 0 || words.length < 2 || words.length > MAX_WORDS_FOR_PARTIAL) return page;
  const partial = await partialHits(definitions, words, limit);
  return partial.length > 0 ? { ...page, partial } : page;
}
