/**
 * Faults that smi.ohm cannot tolerate, because brackets and keywords decide where the tokens are cut into pieces.
 * Only a definition that does not match is mended, so legal text never is.
 */
import type * as T from '../../lexer/tokens.js';
import { addAssignments, balance, openLists, unwrapClauses } from './brackets.js';
import { TokenDraft } from './draft.js';
import { joinAccessValues, mendKeywords, mendRanges, unquoteNames } from './words.js';

/** In this order: the mends of brackets go by the keywords and names. */
const MENDS = [
  mendKeywords,
  unquoteNames,
  joinAccessValues,
  mendRanges,
  unwrapClauses,
  addAssignments,
  openLists,
  balance,
];

/** Each edit moves the tokens after it, so this bounds the time. */
const MAX_MENDED_TOKENS = 20_000;

/** Undefined if there is nothing to mend. */
export function mend(tokens: T.Tokens, range: T.TokenRange): TokenDraft | undefined {
  const count = range.to - range.from;
  if (count > MAX_MENDED_TOKENS) return undefined;
  const draft = new TokenDraft(tokens, range);
  for (const apply of MENDS) apply(draft);
  return draft.findings.list.length > 0 || draft.count !== count ? draft : undefined;
}
