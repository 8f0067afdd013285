/** Short misspelt keywords. Legal names look the same, so only a caller that knows the place may ask. */
import { nearest } from '../../diagnostics/nearest.js';
import { CLAUSES } from '../generated/keywords.js';
import { type Keyword, keywordKind } from './kinds.js';

const CANDIDATES: readonly Keyword[] = [...CLAUSES, 'SIZE', 'OCTET', 'STRING', 'IMPLIED', 'SEQUENCE'];
const LONGEST_ENDING = 2;

const lettersOf = (word: string): string => [...word].sort().join('');

/** The kind of keyword that a word in capitals misspells: by one letter, by two letters swapped, or by its ending. */
export function meantKeyword(word: string): number | undefined {
  if (!/^[A-Z][A-Z_-]{2,20}$/.test(word)) return undefined;
  const anagrams = CANDIDATES.filter((keyword) => lettersOf(keyword) === lettersOf(word));
  const meant =
    nearest(word, CANDIDATES, 1) ??
    nearest(word, anagrams, 2) ??
    CLAUSES.find((keyword) => word.startsWith(keyword) && word.length <= keyword.length + LONGEST_ENDING);
  return meant && keywordKind(meant);
}
