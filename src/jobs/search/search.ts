/** Finds definitions by parts of their names and by words of their descriptions. It reads only as far as the page needs. */

import { builtInNames } from '../../modules/built-in/sources.js';
import { standardSet } from '../../modules/built-in/standard-set.js';
import type { DefinitionIndex } from '../../modules/index/definition-index.js';
import type { Question, SearchWords } from '../../modules/index/module-index.js';
import { entriesIn, type TextEntry } from '../../modules/index/texts.js';
import type { Definitions } from '../look-up/definitions.js';
import { type NameMatch, NameMatcher } from './name-match.js';

/**
 * Hits are sorted in groups of whole modules, so that no search has to find them all first. A group ends when it has
 * many hits, or enough for a page from many modules. So for a very common word, the best hit may not be in the first
 * group. Matches in names come before those in descriptions.
 */
const GROUP = { manyHits: 400, enoughHits: 25, manyModules: 64 };
/** The index knows no contractions. So many of the unlikely modules are read for them; in the rest they come later. */
const READ_IN_ANY_CASE = 32;
/** What it adds to a hit's distance if its module is built in, as those are that most devices answer, standard, or neither. */
const RARITY = { builtIn: 0, replaced: 0.5, standard: 2, other: 2.5, repeated: 4 };
/** Newer modules define nearly all of their objects again. */
const MIB_II = ['RFC1213-MIB', 'RFC1158-MIB'];
/** A group can end only after a multiple of so many modules. */
const STEP = 4;
/** A database gives so many modules in one round trip. It is a multiple of `STEP`. */
const READ_AHEAD = 64;

export interface Hit extends TextEntry, NameMatch {
  readonly module: string;
}

let rarities: ReadonlyMap<string, number> | undefined;

function rarityOf(module: string): number {
  rarities ??= new Map([
    ...standardSet().map((name) => [name, RARITY.standard] as const),
    ...builtInNames().map((name) => [name, MIB_II.includes(name) ? RARITY.replaced : RARITY.builtIn] as const),
  ]);
  return rarities.get(module) ?? RARITY.other;
}

/** A small module is quick to read, and if it has all the words, they are likely to stand in one definition. */
function inReadingOrder(modules: readonly string[], index: DefinitionIndex): string[] {
  const facts = modules.map((module) => {
    const rarity = rarityOf(module);
    return { module, rarity, place: index.orderOf(module), size: rarity === RARITY.other ? index.sizeOf(module) : 0 };
  });
  return facts.sort((a, b) => a.rarity - b.rarity || a.place - b.place || a.size - b.size).map(({ module }) => module);
}

const bestFirst = (hits: readonly Hit[]): Hit[] =>
  hits.toSorted(
    (a, b) =>
      Number(b.match === 'name') - Number(a.match === 'name') ||
      a.distance - b.distance ||
      a.name.length - b.name.length,
  );

/** Otherwise three copies of one object would fill most of the first five places. */
function withRepeatsLater(hits: readonly Hit[]): Hit[] {
  const seen = new Set<string>();
  const weighed = bestFirst(hits).map((hit) => {
    const isRepeat = seen.has(hit.name) && MIB_II.includes(hit.module);
    seen.add(hit.name);
    return isRepeat ? { ...hit, distance: hit.distance + RARITY.repeated } : hit;
  });
  return bestFirst(weighed);
}

export class Search {
  private readonly matcher: NameMatcher;
  /** Every hit has this, in its name or its description. */
  private readonly sign: RegExp;

  /** `whole` has the names that come first, as ifSpeed does for "if speed". */
  constructor(
    private readonly definitions: Definitions,
    private readonly words: SearchWords,
    private readonly whole: readonly string[],
  ) {
    this.matcher = new NameMatcher(words);
    // The word with the fewest forms, and of those the longest, is likely to be the rarest.
    const rarity = words.words.map(({ length }, at) => length / (1 + (words.synonyms?.[at]?.length ?? 0)));
    this.sign = new RegExp(this.matcher.signs[rarity.indexOf(Math.max(...rarity))] ?? '', 'gi');
  }

  /** At least so many hits, if there are that many. */
  async first(count: number): Promise<Hit[]> {
    let hits: Hit[] = [];
    for await (const group of this.hits()) {
      hits = hits.concat(group);
      if (hits.length >= count) break;
    }
    return hits;
  }

  private async *hits(): AsyncGenerator<readonly Hit[]> {
    const { definitions } = this;
    const namesakes = [];
    for (const name of this.whole) namesakes.push(...(await definitions.namedLike(name)));
    for (const { module, fact } of await definitions.bestFirst(namesakes)) {
      const position = module.definitions.indexOf(fact);
      const entries = await this.entriesOf(module.name, { kind: 'name', name: fact.name });
      yield entries.flatMap((entry) =>
        entry.position === position ? { ...entry, module: module.name, match: 'name', distance: 0 } : [],
      );
    }
    const { first, later } = await this.candidates();
    const byDescription: Hit[][] = [];
    const isByName = ({ match }: Hit): boolean => match === 'name';
    for await (const group of this.groups(first, isByName)) {
      byDescription.push(group.filter((hit) => !isByName(hit)));
      yield group.filter(isByName);
    }
    yield* byDescription;
    yield* this.groups(later, () => true);
  }

  /** The modules that may have hits. The names in the first ones come before any description. */
  private async candidates(): Promise<{ first: string[]; later: string[] }> {
    const { index } = this.definitions;
    const { words } = this;
    const modules = inReadingOrder(await index.modulesFor({ kind: 'words', ...words }), index);
    if (modules.length <= READ_IN_ANY_CASE) return { first: modules, later: [] };
    const withNames = new Set(await index.modulesFor({ kind: 'starts', ...words }));
    const isLikely = (module: string): boolean => rarityOf(module) < RARITY.other || withNames.has(module);
    const others = modules.filter((module) => !isLikely(module));
    return {
      first: [...modules.filter(isLikely), ...others.slice(0, READ_IN_ANY_CASE)],
      later: others.slice(READ_IN_ANY_CASE),
    };
  }

  /** Only the hits that `counts` accepts fill a group. */
  private async *groups(modules: readonly string[], counts: (hit: Hit) => boolean): AsyncGenerator<readonly Hit[]> {
    let [group, count, start] = [[] as Hit[], 0, 0];
    for (let from = 0; from < modules.length; from += STEP) {
      if (from % READ_AHEAD === 0)
        await this.definitions.index.readAhead(modules.slice(from, from + READ_AHEAD), 'texts');
      const to = from + STEP;
      const hits = (await Promise.all(modules.slice(from, to).map((module) => this.hitsIn(module)))).flat();
      group = group.concat(hits);
      count += hits.filter(counts).length;
      if (count < (to - start < GROUP.manyModules ? GROUP.manyHits : GROUP.enoughHits)) continue;
      yield withRepeatsLater(group);
      [group, count, start] = [[], 0, to];
    }
    yield withRepeatsLater(group);
  }

  /** Without the whole name, which has been found already. */
  private async hitsIn(module: string): Promise<Hit[]> {
    const rarity = rarityOf(module);
    return (await this.entriesOf(module, { kind: 'words', ...this.words })).flatMap((entry) => {
      const found = this.whole.includes(entry.name.toLowerCase()) ? undefined : this.matcher.match(entry);
      return found ? { ...entry, module, match: found.match, distance: found.distance + rarity } : [];
    });
  }

  /** Those that may answer the question. */
  private async entriesOf(module: string, question: Question): Promise<TextEntry[]> {
    const passages = await this.definitions.index.passagesFor(module, question);
    return passages.flatMap((passage) => [...entriesIn(passage, this.sign)]);
  }
}
