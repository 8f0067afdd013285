/** The numbers by which the index finds a module: a hash of each name, piece of a name, word and place in the OID tree. */

import { MAX_ARCS } from '../model/model.js';
import { outerAnchorsOf } from './anchors.js';
import type { ModuleFacts } from './facts.js';
import type { Question } from './module-index.js';
import { entriesIn, type Passage } from './texts.js';
import { SHORTEST_START } from './words.js';

/** A module matches if, in every clause, it has all the terms of at least one list. */
export type TermQuery = readonly (readonly (readonly number[])[])[];

export const isSatisfied = (query: TermQuery, has: (term: number) => boolean): boolean =>
  query.every((clause) => clause.some((all) => all.every(has)));

/** Each kind of term has its own start for the hash. */
const SEEDS = { name: 1, piece: 2, word: 3, anchor: 4, onward: 5 };
const SHORT_PIECE = 3;
const LONG_PIECE = 5;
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

export function addTextTerms(terms: Set<number>, passage: Passage): void {
  for (const { name: written, description } of entriesIn(passage)) {
    addWords(terms, description.toLowerCase());
    const name = written.toLowerCase();
    terms.add(hashOf(SEEDS.name, name));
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

export function queryFor(question: Question): TermQuery {
  switch (question.kind) {
    case 'name':
      return [[[hashOf(SEEDS.name, question.name.toLowerCase())]]];
    case 'parts':
      return [question.anyOf.map((words) => words.flatMap(piecesOf))];
    case 'words': {
      const inFull = (word: string): number[][] => [piecesOf(word), wordsOf(word)];
      const inAnyForm = question.words.map((word) => [piecesOf(word.slice(0, SHORTEST_START)), wordsOf(word)]);
      return [question.words.flatMap(inFull), ...inAnyForm];
    }
    case 'anchor':
    case 'onward':
      return [[[hashOf(SEEDS[question.kind], question.path)]]];
  }
}
