/** A line `name OBJECT-TYPE` that no clauses follow: a leftover, or parted from its clauses by OID assignments. */
import * as T from '../lexer/tokens.js';

const OBJECT = T.keywordKind('OBJECT');

const startsClause = (kind: number): boolean => T.isClause(kind) && kind !== OBJECT;

export const isLoneHeader = (tokens: T.Tokens, { from, to }: T.TokenRange): boolean =>
  to === from + 2 && T.isName(tokens.kind(from)) && T.isMacro(tokens.kind(from + 1));

/** The nearest name of a macro or a clause in one direction. */
function nearestKeyword(tokens: T.Tokens, from: number, step: 1 | -1): number {
  let index = from;
  while (index >= 0 && index < tokens.count && !T.isMacro(tokens.kind(index)) && !startsClause(tokens.kind(index)))
    index += step;
  return index;
}

export function hasClausesLater(tokens: T.Tokens, header: T.TokenRange): boolean {
  const next = nearestKeyword(tokens, header.to, 1);
  return startsClause(tokens.kind(next)) && tokens.kind(next - 1) === T.CLOSE_BRACE;
}

/** The header of clauses that start without one. */
export function earlierHeader(tokens: T.Tokens, { from }: T.TokenRange): T.TokenRange | undefined {
  if (!startsClause(tokens.kind(from))) return undefined;
  const macro = nearestKeyword(tokens, from - 1, -1);
  const header = { from: macro - 1, to: macro + 1 };
  return isLoneHeader(tokens, header) && tokens.kind(macro + 2) === OBJECT ? header : undefined;
}
