/** Mends braces, parentheses and the `::=` before an OID value. No arc is ever added or dropped. */
import { BRACED_CLAUSES } from '../../generated/keywords.js';
import * as T from '../../lexer/tokens.js';
import type { TokenDraft } from './draft.js';

const DEFVAL = T.keywordKind('DEFVAL');
const OBJECT = T.keywordKind('OBJECT');
const IDENTIFIER = T.keywordKind('IDENTIFIER');
const SEQUENCE = T.keywordKind('SEQUENCE');
const STATUS = T.keywordKind('STATUS');
const LIST_CLAUSES = BRACED_CLAUSES.map(T.keywordKind).filter((kind) => kind !== DEFVAL);

const isPlainName = (kind: number): boolean => kind === T.NAME || T.isMiscased(kind);
const isLabelAt = (draft: TokenDraft, index: number): boolean =>
  isPlainName(draft.kind(index)) &&
  draft.kind(index + 1) === T.OPEN_PAREN &&
  draft.kind(index + 2) === T.NUMBER &&
  draft.kind(index + 3) === T.CLOSE_PAREN;

/** The token after the arcs that start at `first`: one name or number, and then at least one arc with a number. */
function pastArcs(draft: TokenDraft, first: number): number | undefined {
  if (!isPlainName(draft.kind(first)) && draft.kind(first) !== T.NUMBER) return undefined;
  const second = first + (isLabelAt(draft, first) ? 4 : 1);
  let index = second;
  while (draft.kind(index) === T.NUMBER || isLabelAt(draft, index)) index += draft.kind(index) === T.NUMBER ? 1 : 4;
  return index > second ? index : undefined;
}

/** `{ parent 1 }` with no `::=` before it, or with a part of one. */
export function addAssignments(draft: TokenDraft): void {
  for (let open = 2; open < draft.count; open++) {
    const close = draft.kind(open) === T.OPEN_BRACE ? pastArcs(draft, open + 1) : undefined;
    if (close === undefined || draft.kind(close) !== T.CLOSE_BRACE) continue;
    let first = open;
    while (draft.kind(first - 1) === T.OTHER && /^[:=-]$/.test(draft.text(first - 1))) first--;
    const before = draft.kind(first - 1);
    const endsClauses = before === T.TEXT || before === T.CLOSE_BRACE || draft.kind(first - 2) === STATUS;
    if (before !== IDENTIFIER && !(endsClauses && close === draft.count - 1)) continue;
    if (first < open) draft.readAs('mark-misspelt', T.ASSIGN, first, open - 1);
    else draft.insert(open, T.ASSIGN);
  }
}

/** `TEXTUAL-CONVENTION { STATUS ... }`. `balance` then drops the bracket that closes them. */
export function unwrapClauses(draft: TokenDraft): void {
  for (let open = 2; open < draft.count; open++)
    if (T.isMacro(draft.kind(open - 1)) && T.isOpener(draft.kind(open)) && T.isClause(draft.kind(open + 1)))
      draft.drop(open);
}

/** Whether a list must open after this token. */
function wantsList(draft: TokenDraft, index: number): boolean {
  const [kind, next] = [draft.kind(index), draft.kind(index + 1)];
  if (LIST_CLAUSES.includes(kind)) return isPlainName(next) || next === T.keywordKind('IMPLIED');
  if (kind === T.ASSIGN) return pastArcs(draft, index + 1) !== undefined;
  if (kind === SEQUENCE)
    return next === T.NAME && T.isWord(draft.kind(index + 2)) && !T.isClause(draft.kind(index + 2));
  return kind === T.NAME && /^(?:INTEGER|BITS)$/.test(draft.text(index)) && isLabelAt(draft, index + 1);
}

/** Opens the lists that lack their `{`, have two, or have `(` in its place. `balance` then sees to their ends. */
export function openLists(draft: TokenDraft): void {
  for (let index = 0; index < draft.count; index++) {
    const [kind, next] = [draft.kind(index), draft.kind(index + 1)];
    const takesBraces = kind === T.ASSIGN || kind === DEFVAL || LIST_CLAUSES.includes(kind);
    if (takesBraces && next === T.OPEN_PAREN) {
      draft.readAs('mark-misspelt', T.OPEN_BRACE, index + 1);
      let close = index + 2;
      while (close < draft.count && !T.isCloser(draft.kind(close)) && !T.isOpener(draft.kind(close))) close++;
      if (draft.kind(close) === T.CLOSE_PAREN) draft.readAs('mark-misspelt', T.CLOSE_BRACE, close);
    } else if (wantsList(draft, index)) {
      draft.insert(index + 1, T.OPEN_BRACE);
    } else if (kind === T.OPEN_BRACE && next === kind && draft.kind(index - 1) !== DEFVAL) {
      draft.drop(index + 1);
    }
  }
}

/** No bracket stays open past the start of a clause. A label may have a keyword's name. */
function endsLists(draft: TokenDraft, index: number): boolean {
  const [kind, next] = [draft.kind(index), draft.kind(index + 1)];
  return kind === T.ASSIGN || (T.isClause(kind) && next !== T.OPEN_PAREN && !(kind === OBJECT && next === IDENTIFIER));
}

/** An OID value is closed only where it is whole and on one line, so that no stray number becomes an arc. */
function mayClose(draft: TokenDraft, open: number, at: number): boolean {
  if (at === open + 1 || (at === draft.count && draft.endsFile)) return false;
  if (draft.kind(open - 1) !== T.ASSIGN) return true;
  return pastArcs(draft, open + 1) === at && !draft.text(open + 1, at - 1).includes('\n');
}

/** Closes the brackets that stay open, and drops those that close nothing. */
export function balance(draft: TokenDraft): void {
  const open: number[] = [];
  for (let index = 0; index <= draft.count; index++) {
    const kind = draft.kind(index);
    const innermost = open.at(-1);
    const closer = innermost !== undefined && draft.kind(innermost) === T.OPEN_PAREN ? T.CLOSE_PAREN : T.CLOSE_BRACE;
    const endsLabel = closer === T.CLOSE_PAREN && innermost === index - 2 && isLabelAt(draft, index + 1);
    const endsParentheses = closer === T.CLOSE_PAREN && (kind === T.CLOSE_BRACE || endsLabel);
    if (innermost !== undefined && (index === draft.count || endsParentheses || endsLists(draft, index))) {
      if (!mayClose(draft, innermost, index)) return;
      draft.insert(index, closer);
      open.pop();
    } else if (T.isOpener(kind)) {
      open.push(index);
    } else if (T.isCloser(kind)) {
      if (innermost !== undefined && kind === closer) open.pop();
      else draft.drop(index--);
    }
  }
}
