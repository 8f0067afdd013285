/** Finds definitions by parts of their names and by words of their descriptions. It reads only as far as the page needs. */
import { Mib2yangError } from '../diagnostics/failure.js';
import type { Fact } from '../sources/index/facts.js';
import type { Question } from '../sources/index/module-index.js';
import type { Indexed } from '../sources/index/oid-resolver.js';
import { wordPattern } from '../sources/index/words.js';
import { standardSet } from '../sources/standard-set.js';
import type { SearchHit, SearchResult } from '../views/json-types.js';
import { Definitions } from './definitions.js';
import type { Run } from './run.js';

const MAX_QUERY_LENGTH = 256;
const SUMMARY_LENGTH = 200;
/** Hits are sorted in groups of whole modules with at least this many, so that no search has to find them all first. */
const GROUP_SIZE = 100;
/** They repeat the names of the objects that users look for. */
const MINOR_KINDS: ReadonlySet<string> = new Set(['group', 'compliance', 'capabilities']);

interface Hit extends Indexed {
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

  constructor(
    private readonly definitions: Definitions,
    private readonly words: readonly string[],
  ) {
    this.patterns = words.map(wordPattern);
    this.whole = words.join('');
  }

  async *hits(): AsyncGenerator<readonly Hit[]> {
    const { definitions, words } = this;
    const exact = await definitions.bestFirst(await definitions.namedLike(this.whole));
    yield exact.map((indexed) => ({ ...indexed, match: 'name' }));
    yield* this.groups({ kind: 'parts', anyOf: [words] }, 'name');
    yield* this.groups({ kind: 'words', words }, 'description');
  }

  async describe({ module, fact, match }: Hit): Promise<SearchHit> {
    const { index, resolver } = this.definitions;
    const [name, kind, , , arcs] = fact;
    const start = kind === 'scalar' && !arcs.includes('.') ? await resolver.startOf({ module, fact }) : undefined;
    return {
      module: module.name,
      name,
      oid: (await resolver.oidOf({ module, fact })) ?? null,
      kind: start?.fact[1] === 'row' ? 'column' : kind,
      match,
      summary: summaryOf((await index.descriptionsOf(module.name))[module.definitions.indexOf(fact)] ?? ''),
    };
  }

  private async *groups(question: Question, match: Hit['match']): AsyncGenerator<readonly Hit[]> {
    standardNames ??= new Set(standardSet());
    const modules = await this.definitions.index.modulesFor(question);
    const isStandard = (name: string): boolean => standardNames?.has(name) ?? false;
    let group: Hit[] = [];
    for (const name of [...modules.filter(isStandard), ...modules.filter((name) => !isStandard(name))]) {
      group = group.concat(await this.hitsIn(name, match));
      if (group.length >= GROUP_SIZE) yield this.sorted(group.splice(0));
    }
    yield this.sorted(group);
  }

  private async hitsIn(name: string, match: Hit['match']): Promise<Hit[]> {
    const { index } = this.definitions;
    const module = await index.factsOf(name);
    if (!module) return [];
    const descriptions = match === 'description' ? await index.descriptionsOf(name) : [];
    const matches = ([written]: Fact, position: number): boolean => {
      const lower = written.toLowerCase();
      if (lower === this.whole) return false;
      if (this.words.every((word) => lower.includes(word))) return match === 'name';
      const description = descriptions[position];
      return (
        !!description && this.words.every((word, at) => lower.includes(word) || this.patterns[at]?.test(description))
      );
    };
    return module.definitions.filter(matches).map((fact) => ({ module, fact, match }));
  }

  /** First the names in which the most words start a part, as "fan" does in acmeFanSpeed, and of those the shortest. */
  private sorted(hits: readonly Hit[]): Hit[] {
    const scored = hits.map((hit) => {
      const [name, kind] = hit.fact;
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
  for (const hit of hits.slice(offset, end)) results.push(await search.describe(hit));
  return { results, next: hits.length > end ? end : null };
}
