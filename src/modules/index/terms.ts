/** The numbers by which the index finds a module: hashes of names and their parts, of words, and of places in the OID tree. */

import { MAX_ARCS } from '../../translator/model/model.js';
import { outerAnchorsOf } from './anchors.js';
import type { ModuleFacts } from './facts.js';
import type { Question, SearchWords } from './module-index.js';
import { entriesIn, type Passage } from './texts.js';
import { SHORTEST_START, stemOf, wordsOfName } from './words.js';

/** A module matches if, in every clause, it has all the terms of at least one list. */
export type TermQuery = readonly (readonly (readonly number[])[])[];

export const isSatisfied = (query: TermQuery, has: (term: number) => boolean): boolean =>
  query.every((clause) => clause.some((all) => all.every(has)));

/** Each kind of term has its own start for the hash. */
const SEEDS = { name: 1, piece: 2, word: 3, anchor: 4, onward: 5, wordOfName: 6, pair: 7 };
const SHORT_PIECE = 3;
const LONG_PIECE = 5;
/** Pairs grow with the square of the words, and the last words of a name say most. */
const MAX_WORDS_PAIRED = 12;
/** So many letters of a word go into a pair. Three would not tell Trap from Transmit. */
const PAIRED_START = 4;
const LETTER_S = 0x73;

/** FNV-1a, as a signed 32-bit integer. Stored indexes depend on it. */
const mix = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

function hashOf(seed: number, text: string, from = 0, to = text.length): number {
  let hash = mix(0x811c9dc5, seed);
  for (let at = from; at < to; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}

const isWordCharacter = (code: number): boolean => (code >= 0x61 && code <= 0x7a) || (code >= 0x30 && code <= 0x39);

/** A final s does not count. Outside ASCII each character is a word, since some scripts have no spaces. */
function addWords(terms: Set<number>, lowerCase: string): void {
  let start = 0;
  for (let at = 0; at <= lowerCase.length; at++) {
    const code = at < lowerCase.length ? lowerCase.charCodeAt(at) : 0;
    if (isWordCharacter(code)) continue;
    let end = at;
    while (end > start && lowerCase.charCodeAt(end - 1) === LETTER_S) end--;
    if (end > start) terms.add(hashOf(SEEDS.word, lowerCase, start, end));
    if (code > 0x7f) terms.add(hashOf(SEEDS.word, lowerCase, at, at + 1));
    start = at + 1;
  }
}

function addPieces(terms: Set<number>, lowerCase: string, length: number): void {
  for (let at = 0; at + length <= lowerCase.length; at++) terms.add(hashOf(SEEDS.piece, lowerCase, at, at + length));
}

const wordOfNameTerm = (word: string): number => hashOf(SEEDS.wordOfName, stemOf(word));

const startTerm = (word: string): number => hashOf(SEEDS.pair, stemOf(word).slice(0, PAIRED_START));

/** Of the starts of two words, in either order. */
const pairTerm = (one: number, other: number): number =>
  mix(mix(SEEDS.pair, Math.min(one, other)), Math.max(one, other));

/** A large module has nearly every word in some name. A pair says that two of them stand in the same name. */
function addPairs(terms: Set<number>, words: readonly string[]): void {
  const starts: number[] = [];
  for (const [at, word] of words.entries()) {
    // A short word runs on into the next, so that "uptime" starts a word of sysUpTime.
    const text = word.length < SHORTEST_START ? words.slice(at, at + PAIRED_START).join('') : word;
    if (text.length < SHORTEST_START) break;
    const start = startTerm(text);
    for (const earlier of starts) terms.add(pairTerm(earlier, start));
    starts.push(start);
  }
}

export function addTextTerms(terms: Set<number>, passage: Passage): void {
  for (const { name: written, description } of entriesIn(passage)) {
    addWords(terms, description.toLowerCase());
    const name = written.toLowerCase();
    terms.add(hashOf(SEEDS.name, name));
    const words = wordsOfName(written);
    for (const word of words) terms.add(wordOfNameTerm(word));
    addPairs(terms, words.slice(-MAX_WORDS_PAIRED));
    for (const length of [SHORT_PIECE, LONG_PIECE]) addPieces(terms, name, length);
  }
}

/** A path is the start of an anchor with some arcs, such as `acmeproducts.7`. */
export function addAnchorTerms(terms: Set<number>, facts: ModuleFacts): void {
  for (const { start, arcs } of outerAnchorsOf(facts)) {
    let path = start;
    for (const arc of arcs ? arcs.split('.', MAX_ARCS) : []) {
      terms.add(hashOf(SEEDS.onward, path));
      path = `${path}.${arc}`;
    }
    terms.add(hashOf(SEEDS.anchor, path));
  }
}

function piecesOf(word: string): number[] {
  const terms = new Set<number>();
  addPieces(terms, word.toLowerCase(), word.length < LONG_PIECE ? SHORT_PIECE : LONG_PIECE);
  return [...terms];
}

function wordsOf(text: string): number[] {
  const terms = new Set<number>();
  addWords(terms, text.toLowerCase());
  return [...terms];
}

/** The word is part of a name or a word of a description, or a name cuts it down, as Num does "number". */
function inAnyForm(word: string, all: readonly string[]): number[][] {
  // Every cut implies this piece. Asking for it too keeps a passage's filter from passing a cut by chance.
  const start = piecesOf(word.slice(0, SHORTEST_START));
  const cuts = Array.from({ length: word.length - SHORTEST_START + 1 }, (_, more) =>
    word.slice(0, SHORTEST_START + more),
  );
  // A search joins words of a name that spell one of its own, and the result may abbreviate another.
  const inName = all.filter((other) => other === word || cuts.includes(stemOf(other)));
  return [...inName.map(piecesOf), wordsOf(word), ...cuts.map((cut) => [...start, wordOfNameTerm(cut)])];
}

/** With fewer than two words that are long enough for a pair, the pieces have to do. */
function inOneName({ words, synonyms = [] }: SearchWords): TermQuery {
  const isLong = ({ length }: string): boolean => length >= SHORTEST_START;
  const [first, ...others] = words.flatMap((word, at) => {
    const forms = [word, word.slice(0, SHORTEST_START), ...(synonyms[at] ?? []).flat().filter(isLong)];
    return isLong(word) ? [[...new Set(forms.map(startTerm))]] : [];
  });
  if (!first || others.length === 0) return [[words.flatMap(piecesOf)]];
  return others.map((starts) => starts.flatMap((start) => first.map((one) => [pairTerm(one, start)])));
}

export function queryFor(question: Question): TermQuery {
  switch (question.kind) {
    case 'name':
      return [[[hashOf(SEEDS.name, question.name.toLowerCase())]]];
    case 'parts':
      return [question.anyOf.map((words) => words.flatMap(piecesOf))];
    case 'starts':
      return inOneName(question);
    case 'words': {
      const { words, synonyms = [] } = question;
      const asSynonym = words.map((_, at) => (synonyms[at] ?? []).map((run) => run.map(wordOfNameTerm)));
      const oneInFull = [...words.flatMap((word) => [piecesOf(word), wordsOf(word)]), ...asSynonym.flat()];
      const each = words.map((word, at) => [...inAnyForm(word, words), ...(asSynonym[at] ?? [])]);
      return words.length > 1 ? [oneInFull, ...each] : [oneInFull];
    }
    case 'anchor':
    case 'onward':
      return [[[hashOf(SEEDS[question.kind], question.path)]]];
  }
}
