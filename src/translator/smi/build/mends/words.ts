/** Mends words whose place shows what they are meant to be. */
import { quote } from '../../../diagnostics/findings.js';
import { meantKeyword } from '../../lexer/near-keywords.js';
import * as T from '../../lexer/tokens.js';
import type { TokenDraft } from './draft.js';

const DEFVAL = T.keywordKind('DEFVAL');
const OBJECT = T.keywordKind('OBJECT');
const SIZE = T.keywordKind('SIZE');
const ACCESSES = (['ACCESS', 'MAX-ACCESS', 'MIN-ACCESS'] as const).map(T.keywordKind);
const BEFORE_A_NAME = [
  ...ACCESSES,
  ...(['STATUS', 'SYNTAX', 'ENTERPRISE', 'OF', 'FROM', 'IMPLIED', 'GROUP', 'OBJECT'] as const).map(T.keywordKind),
];
const QUOTED_NAME = /^(["“]\s*)([A-Za-z][\w-]*(?: [\w-]+){0,2})\s*$/;
const SPLIT_ACCESS =
  /^(?:read[\s-]+(?:only|write|create)|write[\s-]+only|not[\s-]+\w+|accessible[\s-]+for[\s-]+notify)$/i;
const MAX_ACCESS_TOKENS = 5;

export function mendKeywords(draft: TokenDraft): void {
  let braces = 0;
  for (let index = 1; index < draft.count; index++) {
    const [before, kind, next] = [draft.kind(index - 1), draft.kind(index), draft.kind(index + 1)];
    if (kind === T.OPEN_BRACE) braces++;
    else if (kind === T.CLOSE_BRACE) braces--;
    if (kind === OBJECT && next === T.OPEN_BRACE) draft.readAs('keyword-case', T.keywordKind('OBJECTS'), index);
    const meant = kind === T.NAME ? meantKeyword(draft.text(index)) : undefined;
    if (meant === undefined) continue;
    const startsClause = braces <= 0 && !T.isClause(before) && before !== T.ASSIGN && next !== T.ASSIGN;
    const fits = T.isClause(meant) ? startsClause : meant !== SIZE || (before === T.OPEN_PAREN && next === before);
    if (fits) draft.readAs('keyword-case', meant, index);
  }
}

export function unquoteNames(draft: TokenDraft): void {
  let isInList = false;
  for (let index = 1; index < draft.count; index++) {
    const [before, kind] = [draft.kind(index - 1), draft.kind(index)];
    if (kind === T.OPEN_BRACE) isInList = before !== DEFVAL && before !== T.OPEN_BRACE;
    else if (kind === T.CLOSE_BRACE) isInList = false;
    if (kind !== T.TEXT || !(isInList ? !T.isClause(before) : BEFORE_A_NAME.includes(before))) continue;
    const [, opening, name] = QUOTED_NAME.exec(draft.text(index)) ?? [];
    if (!opening || !name) continue;
    const start = draft.start(index) + opening.length;
    draft.report('name-quoted', index, `${quote(name)} is a name, and is read without its quotes`);
    draft.replace(index, 1, { kind: T.NAME, start, end: start + name.length });
  }
}

/** `read write` becomes one word. The model then reads it as the nearest value. */
export function joinAccessValues(draft: TokenDraft): void {
  for (let first = 1; first < draft.count; first++) {
    if (!ACCESSES.includes(T.ignoreCase(draft.kind(first - 1)))) continue;
    for (let last = first + 1; last < Math.min(draft.count, first + MAX_ACCESS_TOKENS); last++) {
      if (!SPLIT_ACCESS.test(draft.text(first, last)) || T.isKeyword(draft.kind(last))) continue;
      draft.replace(first, last - first + 1, { kind: T.NAME, start: draft.start(first), end: draft.end(last) });
      break;
    }
  }
}

/** `(1-10)`, `(1 - 10)` and `(1~10)`. Without spaces, the scanner has made one word of it. */
export function mendRanges(draft: TokenDraft): void {
  for (let index = 1; index < draft.count; index++) {
    if (![T.OPEN_PAREN, T.BAR, T.COMMA].includes(draft.kind(index - 1))) continue;
    const [start, end] = [draft.start(index), draft.end(index)];
    if (draft.kind(index) === T.NAME && /^\d+-\d*$/.test(draft.text(index)) && draft.kind(index + 1) !== T.OPEN_PAREN) {
      const dash = start + draft.text(index).indexOf('-');
      const high = dash + 1 < end ? [{ kind: T.NUMBER, start: dash + 1, end }] : [];
      draft.replace(
        index,
        1,
        { kind: T.NUMBER, start, end: dash },
        { kind: T.OTHER, start: dash, end: dash + 1 },
        ...high,
      );
    }
    const isBetweenNumbers = draft.kind(index) === T.NUMBER && draft.kind(index + 2) === T.NUMBER;
    if (isBetweenNumbers && /^[-~–]$/.test(draft.text(index + 1))) draft.readAs('mark-misspelt', T.DOTS, index + 1);
  }
}
