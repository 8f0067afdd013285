/** The kinds of token: the marks, and the keywords that the build has found in the grammar. */
import { nearest } from '../../diagnostics/nearest.js';
import {
  CLAUSES,
  MACROS,
  OTHER_KEYWORDS,
  SPPI_CLAUSES,
  SPPI_OTHER_KEYWORDS,
  SYMBOL_LIST_OPENERS,
} from '../generated/keywords.js';
import { isSmallLetter } from './characters.js';
import { MARKS, NAME, placeholdersFor } from './marks.js';

const KEYWORDS = [...MACROS, ...CLAUSES, ...SPPI_CLAUSES, ...OTHER_KEYWORDS, ...SPPI_OTHER_KEYWORDS];
const SMI_KEYWORDS = [...MACROS, ...CLAUSES, ...OTHER_KEYWORDS];

export type Keyword = (typeof KEYWORDS)[number];

const FIRST_MACRO = MARKS.length;
const FIRST_CLAUSE = FIRST_MACRO + MACROS.length;
const FIRST_OTHER = FIRST_CLAUSE + CLAUSES.length + SPPI_CLAUSES.length;
const FIRST_MISCASED = FIRST_MACRO + KEYWORDS.length;

export const PLACEHOLDERS: readonly string[] = placeholdersFor(KEYWORDS);

export const placeholderOf = (kind: number): string => PLACEHOLDERS[kind] ?? '?';
export const keywordKind = (keyword: Keyword): number => PLACEHOLDERS.indexOf(keyword);
export const isMacro = (kind: number): boolean => kind >= FIRST_MACRO && kind < FIRST_CLAUSE;
export const isClause = (kind: number): boolean => kind >= FIRST_CLAUSE && kind < FIRST_OTHER;
export const isKeyword = (kind: number): boolean => kind >= FIRST_MACRO && kind < FIRST_MISCASED;
export const isWord = (kind: number): boolean => kind === NAME || kind >= FIRST_MACRO;
/** Whether a token can be the name of a definition. */
export const isName = (kind: number): boolean => kind === NAME || kind >= FIRST_OTHER;
export const isMiscased = (kind: number): boolean => kind >= FIRST_MISCASED;
export const ignoreCase = (kind: number): number => (isMiscased(kind) ? kind - KEYWORDS.length : kind);

const miscased = (kind: number): number => kind + KEYWORDS.length;

/** 1 for the keywords that only SPPI has, in any letter case. In a MIB they are names. */
export const IS_OF_SPPI = new Uint8Array(PLACEHOLDERS.length);
for (const kind of [...SPPI_CLAUSES, ...SPPI_OTHER_KEYWORDS].map(keywordKind)) {
  IS_OF_SPPI[kind] = 1;
  IS_OF_SPPI[miscased(kind)] = 1;
}

const SYMBOL_LIST_KINDS = SYMBOL_LIST_OPENERS.map(keywordKind);

/** IMPORTS and EXPORTS. */
export const isSymbolListKeyword = (kind: number): boolean => kind >= FIRST_OTHER && SYMBOL_LIST_KINDS.includes(kind);

/** The bit in which a small letter differs from its capital. */
const CASE_BIT = 0x20;

/** A word's length, first letter and last letter, in five bits each. */
const bucketOf = (text: string, start: number, end: number): number =>
  (((end - start) & 31) << 10) | ((text.charCodeAt(start) & 31) << 5) | (text.charCodeAt(end - 1) & 31);

/** A hash table of the keywords: the first of each bucket, and the next after each keyword. 0 ends a chain. */
const FIRST_IN_BUCKET = new Uint8Array(1 << 15);
const NEXT_IN_BUCKET = new Uint8Array(FIRST_MISCASED);
for (const keyword of KEYWORDS) {
  const bucket = bucketOf(keyword, 0, keyword.length);
  NEXT_IN_BUCKET[keywordKind(keyword)] = FIRST_IN_BUCKET[bucket] ?? 0;
  FIRST_IN_BUCKET[bucket] = keywordKind(keyword);
}

/** The kind of the word from `start` to `end`. It is told in place, as most words are never needed as strings. */
export function wordKind(text: string, start: number, end: number): number {
  for (let kind = FIRST_IN_BUCKET[bucketOf(text, start, end)]; kind; kind = NEXT_IN_BUCKET[kind]) {
    const keyword = placeholderOf(kind);
    if (keyword.length !== end - start) continue;
    let differingBits = 0;
    for (let i = 0; i < keyword.length; i++) differingBits |= keyword.charCodeAt(i) ^ text.charCodeAt(start + i);
    if (differingBits === 0) return kind;
    if (differingBits === CASE_BIT) return miscased(kind);
  }
  return NAME;
}

const SHORTEST_MISSPELT = 8;
const SHORTEST_MISSPELT_TWICE = 10;

/** A long word in capitals that is one or two letters away from a keyword counts as that keyword miscased. */
export function misspeltKind(text: string, start: number, end: number): number {
  const mayBeCapitals = !isSmallLetter(text.charCodeAt(start + 1)) && !isSmallLetter(text.charCodeAt(end - 1));
  if (end - start < SHORTEST_MISSPELT || !mayBeCapitals) return NAME;
  const word = text.slice(start, end);
  if (!/^[A-Z][A-Z-][A-Z_-]*[A-Z-]$/.test(word)) return NAME;
  const candidates = SMI_KEYWORDS.filter((keyword) => keyword[0] === word[0]);
  const meant = nearest(word, candidates, word.length < SHORTEST_MISSPELT_TWICE ? 1 : 2);
  return meant ? miscased(keywordKind(meant)) : NAME;
}
