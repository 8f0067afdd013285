/** Finds definitions by parts of their names and by words of their descriptions. It reads only as far as the page needs. */
import { Mib2yangError } from '../diagnostics/failure.js';
import type { Question } from '../sources/index/module-index.js';
import { entriesIn, type TextEntry } from '../sources/index/texts.js';
import { asPattern, stemOf, wordPattern } from '../sources/index/words.js';
import { standardSet } from '../sources/standard-set.js';
import type { SearchHit, SearchResult } from '../views/json-types.js';
import { Definitions } from './definitions.js';
import type { Run } from './run.js';

const MAX_QUERY_LENGTH = 256;
const SUMMARY_LENGTH = 200;
/** Hits are sorted in groups of whole modules with at least this many, so that no search has to find them all first. */
const GROUP_SIZE = 25;
/** A database works on the next modules while the last is unpacked. */
const READ_AT_ONCE = 4;
/** They repeat the names of the objects that users look for. */
const MINOR_KINDS: ReadonlySet<string> = new Set(['group', 'compliance', 'capabilities']);

interface Hit extends TextEntry {
  readonly module: string;
  readonly match: SearchHit['match'];
}

export interface Page {
  readonly limit: number;
  readonly offset: number;
}

function summaryOf(description: string): string | null {
  const text = description.replace(/\s+/g, ' ').replaceAll('""', '"').trim();
  if (text.length <= SUMMARY_LENGTH) return text || null;
  return `${text.slice(0, SUMMARY_LENGTH).replace(/ \S*$|[\ud800-\udbff]$/, '')}…`;
}

let standardNames: ReadonlySet<string> | undefined;

class Search {
  private readonly patterns: readonly RegExp[];
  /** "if speed" finds ifSpeed first. */
  private readonly whole: string;
  private readonly longestWord: RegExp;

  constructor(
    private readonly definitions: Definitions,
    private readonly words: readonly string[],
  ) {
    this.patterns = words.map(wordPattern);
    this.whole = words.join('');
    const longest = words.reduce((a, b) => (b.length > a.length ? b : a));
    this.longestWord = new RegExp(asPattern(stemOf(longest)), 'gi');
  }

  async *hits(): AsyncGenerator<readonly Hit[]> {
    const { definitions, words } = this;
    for (const { module, fact } of await definitions.bestFirst(await definitions.namedLike(this.whole))) {
      const position = module.definitions.indexOf(fact);
      const entries = await this.entriesOf(module.name, { kind: 'name', name: fact[0] });
      yield entries.flatMap((entry) =>
        entry.position === position ? { ...entry, module: module.name, match: 'name' } : [],
      );
    }
    yield* this.groups({ kind: 'parts', anyOf: [words] }, 'name');
    yield* this.groups({ kind: 'words', words }, 'description');
  }

  async describe({ module: moduleName, name, position, description, match }: Hit): Promise<SearchHit[]> {
    const { index, resolver } = this.definitions;
    const module = await index.factsOf(moduleName);
    const fact = module?.definitions[position];
    // The module may have been replaced since it was searched.
    if (!module || fact?.[0] !== name) return [];
    const [, kind, , , arcs] = fact;
    const start = kind === 'scalar' && !arcs.includes('.') ? await resolver.startOf({ module, fact }) : undefined;
    const oid = (await resolver.oidOf({ module, fact })) ?? null;
    const summary = summaryOf(description);
    return [{ module: moduleName, name, oid, kind: start?.fact[1] === 'row' ? 'column' : kind, match, summary }];
  }

  private async *groups(question: Question, match: Hit['match']): AsyncGenerator<readonly Hit[]> {
    standardNames ??= new Set(standardSet());
    const modules = await this.definitions.index.modulesFor(question);
    const isStandard = (name: string): boolean => standardNames?.has(name) ?? false;
    let group: Hit[] = [];
    const inOrder = [...modules.filter(isStandard), ...modules.filter((name) => !isStandard(name))];
    for (let from = 0; from < inOrder.length; from += READ_AT_ONCE) {
      const hitsIn = async (module: string): Promise<Hit[]> =>
        (await this.entriesOf(module, question)).flatMap((entry) =>
          this.matchOf(entry) === match ? { ...entry, module, match } : [],
        );
      group = group.concat(...(await Promise.all(inOrder.slice(from, from + READ_AT_ONCE).map(hitsIn))));
      if (group.length >= GROUP_SIZE) yield this.sorted(group.splice(0));
    }
    yield this.sorted(group);
  }

  /** Those that may answer the question. */
  private async entriesOf(module: string, question: Question): Promise<TextEntry[]> {
    const passages = await this.definitions.index.passagesFor(module, question);
    return passages.flatMap((passage) => [...entriesIn(passage, this.longestWord)]);
  }

  /** Undefined for a whole name too, which has been found already. */
  private matchOf({ name, description }: TextEntry): Hit['match'] | undefined {
    const lower = name.toLowerCase();
    if (lower === this.whole) return undefined;
    if (this.words.every((word) => lower.includes(word))) return 'name';
    const hasAll = this.words.every((word, at) => lower.includes(word) || this.patterns[at]?.test(description));
    return hasAll ? 'description' : undefined;
  }

  /** First the names in which the most words start a part, as "fan" does in acmeFanSpeed, and of those the shortest. */
  private sorted(hits: readonly Hit[]): Hit[] {
    const scored = hits.map((hit) => {
      const { name, kind } = hit;
      const parts = name.replace(/(?<![A-Z])(?=[A-Z])|(?=[A-Z][a-z])|[-_]/g, ' ').toLowerCase();
      const starts = this.words.filter((word) => ` ${parts}`.includes(` ${word}`)).length;
      return { hit, starts, isMinor: Number(MINOR_KINDS.has(kind)), length: name.length };
    });
    return scored
      .sort((a, b) => a.isMinor - b.isMinor || b.starts - a.starts || a.length - b.length)
      .map(({ hit }) => hit);
  }
}

export async function searchFor(run: Run, query: string, { limit, offset }: Page): Promise<SearchResult> {
  const words = [...new Set(query.toLowerCase().match(/\S+/g))];
  if (words.length === 0) throw new Mib2yangError('usage', 'give a word or a part of a name to search for');
  if (query.length > MAX_QUERY_LENGTH)
    throw new Mib2yangError('usage', `a search may have ${MAX_QUERY_LENGTH} characters, and this has ${query.length}`);
  const search = new Search(await Definitions.of(run), words);
  const end = offset + limit;
  let hits: Hit[] = [];
  for await (const group of search.hits()) {
    hits = hits.concat(group);
    if (hits.length > end) break;
  }
  const results: SearchHit[] = [];
  for (const hit of hits.slice(offset, end)) results.push(...(await search.describe(hit)));
  return { results, next: hits.length > end ? end : null };
}
