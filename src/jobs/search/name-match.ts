/** How well a definition answers the words of a search. The words of its name count most. */
import type { SearchWords } from '../../modules/index/module-index.js';
import type { TextEntry } from '../../modules/index/texts.js';
import { asPattern, SHORTEST_START, stemOf, wordPattern, wordsOfName } from '../../modules/index/words.js';

/** They repeat the names of the objects that users look for. */
const MINOR_KINDS: ReadonlySet<string> = new Set(['group', 'compliance', 'capabilities']);
/** They have no value of their own. */
const HOLDER_KINDS: ReadonlySet<string> = new Set(['node', 'table', 'row', 'type']);

/** What each flaw adds to the distance of a definition from the search. */
const COSTS = {
  /** A word of the name that was not asked for. */
  otherWord: 1,
  /** The words stand apart in the name, or in another order. */
  scattered: 1,
  /** The last word of a name says what it is: a fanSpeedAlarm is no speed. */
  otherEnding: 1,
  holder: 1,
  /** Octets for "bytes". */
  synonym: 0.75,
  /** "temp" in Temperature, but also in Template. */
  startOfWord: 0.5,
  /** Num for "number", which no description bears out. */
  guessedAbbreviation: 1,
  /** "fan" in Tiffany. */
  insideWord: 10,
  onlyInDescription: 10,
  minorKind: 100,
};

export interface NameMatch {
  readonly match: 'name' | 'description';
  /** Lower is better. */
  readonly distance: number;
}

/** Where one word of the search was found. */
interface Find {
  readonly cost: number;
  /** Among the words of the name. */
  readonly at?: number;
  /** A synonym may take several of them. */
  readonly length?: number;
  readonly isGuess?: boolean;
  readonly isOutsideName?: boolean;
}

/** "uptime" is one word of sysUpTime. */
function joinedAsIn(words: readonly string[], parts: readonly string[]): string[] {
  const joined = [...parts];
  for (let from = 0; from < joined.length; from++) {
    let run = joined[from] ?? '';
    for (let to = from + 1; to < joined.length && words.some((word) => word.startsWith(run)); to++) {
      run += joined[to];
      if (!words.includes(run)) continue;
      joined.splice(from, to - from + 1, run);
      break;
    }
  }
  return joined;
}

const isCutFrom = (short: string, word: string): boolean => short.length >= SHORTEST_START && word.startsWith(short);

/** The first letter and some consonants, in their order: Pkts, Cfg, If. */
function isContractionOf(short: string, word: string): boolean {
  if (short[0] !== word[0] || !/^[a-z][^aeiou\d]+$/.test(short)) return false;
  let at = 1;
  for (const letter of short.slice(1)) {
    at = word.indexOf(letter, at) + 1;
    if (at === 0) return false;
  }
  return true;
}

export class NameMatcher {
  private readonly patterns: readonly RegExp[];
  private readonly words: readonly string[];
  private readonly synonyms: NonNullable<SearchWords['synonyms']>;
  /** A name without this has the word in no form. */
  readonly signs: readonly RegExp[];

  /** The words are in lower case. */
  constructor({ words, synonyms = [] }: SearchWords) {
    this.words = words;
    this.synonyms = synonyms;
    this.patterns = words.map(wordPattern);
    this.signs = words.map((word, at) => {
      const starts = [stemOf(word).slice(0, SHORTEST_START), ...(synonyms[at] ?? []).map(([first = '']) => first)];
      return new RegExp(starts.map(asPattern).join('|'), 'i');
    });
  }

  /** Undefined unless every word is found, and at least one is more than a guess. */
  match({ name, kind, description }: TextEntry): NameMatch | undefined {
    const lower = name.toLowerCase();
    let parts: string[] | undefined;
    const finds: Find[] = [];
    for (const [position, word] of this.words.entries()) {
      const isDescribed = this.patterns[position]?.test(description) ?? false;
      if (!isDescribed && !this.signs[position]?.test(lower)) return undefined;
      parts ??= joinedAsIn(this.words, wordsOfName(name));
      const asWritten = findWord(word, parts, lower.includes(word), isDescribed);
      const isPlain = asWritten && asWritten.cost <= COSTS.synonym && !asWritten.isGuess;
      const find = isPlain ? asWritten : (findSynonym(this.synonyms[position] ?? [], parts) ?? asWritten);
      if (!find) return undefined;
      finds.push(find);
    }
    if (!parts || finds.every(({ isGuess }) => isGuess)) return undefined;
    const ofKind = MINOR_KINDS.has(kind) ? COSTS.minorKind : HOLDER_KINDS.has(kind) ? COSTS.holder : 0;
    return {
      match: finds.some(({ isOutsideName }) => isOutsideName) ? 'description' : 'name',
      distance: finds.reduce((sum, { cost }) => sum + cost, ofKind + costOfPlaces(finds, parts.length)),
    };
  }
}

function findWord(word: string, parts: readonly string[], isInName: boolean, isDescribed: boolean): Find | undefined {
  const among = (fits: (part: string) => boolean, cost: number, isGuess = false): Find | undefined => {
    const at = parts.findLastIndex(fits);
    return at < 0 ? undefined : { cost, at, isGuess };
  };
  const stem = stemOf(word);
  const isCut = (part: string): boolean => isCutFrom(part, word) || isCutFrom(stemOf(part), word);
  return (
    among((part) => stemOf(part) === stem, 0, !isInName && !isDescribed) ??
    (isDescribed ? among((part) => isCut(part) || isContractionOf(stemOf(part), word), 0) : undefined) ??
    among((part) => part.startsWith(word), COSTS.startOfWord) ??
    (isInName ? { cost: COSTS.insideWord } : undefined) ??
    among(isCut, COSTS.guessedAbbreviation, true) ??
    (isDescribed ? { cost: COSTS.onlyInDescription, isOutsideName: true } : undefined)
  );
}

function findSynonym(synonyms: readonly (readonly string[])[], parts: readonly string[]): Find | undefined {
  const stems = parts.map(stemOf);
  const finds = synonyms.flatMap((run) => {
    const at = stems.findLastIndex((_, start) => run.every((word, offset) => stems[start + offset] === word));
    return at < 0 ? [] : { cost: COSTS.synonym, at, length: run.length };
  });
  return finds.sort((a, b) => b.length - a.length)[0];
}

function costOfPlaces(finds: readonly Find[], partCount: number): number {
  const taken = finds.flatMap(({ at, length = 1 }) =>
    at === undefined ? [] : Array.from({ length }, (_, offset) => at + offset),
  );
  const places = [...new Set(taken)];
  const isScattered = places.some((at, index) => index > 0 && at - 1 !== places[index - 1]);
  return (
    (partCount - places.length) * COSTS.otherWord +
    (isScattered ? COSTS.scattered : 0) +
    (places.includes(partCount - 1) ? 0 : COSTS.otherEnding)
  );
}
