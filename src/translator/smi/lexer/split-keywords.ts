/** Keywords with a space where their hyphen belongs, as in `OBJECT TYPE`. */
import { CLAUSES, MACROS } from '../generated/keywords.js';
import { anyOf } from '../text/patterns.js';
import { keywordKind } from './kinds.js';

const HYPHENATED = [...MACROS, ...CLAUSES].filter((keyword) => keyword.includes('-'));
const GAP = String.raw`(?:[ \t]+(?:-[ \t]*)?|-[ \t]+)`;

export const SPLIT_KEYWORD = String.raw`${anyOf(...HYPHENATED.map((keyword) => keyword.replace('-', GAP)))}(?![\w-])`;
const AT_A_WORD = new RegExp(SPLIT_KEYWORD, 'y');

export function splitKeywordAt(text: string, start: number): { kind: number; end: number } | undefined {
  AT_A_WORD.lastIndex = start;
  const written = AT_A_WORD.exec(text)?.[0];
  const meant = written?.replace(/[\s-]+/, '-');
  const keyword = meant && HYPHENATED.find((candidate) => candidate === meant);
  return keyword ? { kind: keywordKind(keyword), end: AT_A_WORD.lastIndex } : undefined;
}
