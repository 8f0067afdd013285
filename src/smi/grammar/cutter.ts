/** Cuts a module's tokens into definitions by how they start, so that a broken one cannot take its neighbours along. */
import * as T from '../lexer/tokens.js';

const OBJECT = T.keywordKind('OBJECT');
const IDENTIFIER = T.keywordKind('IDENTIFIER');
const IMPORTS = T.keywordKind('IMPORTS');
const EXPORTS = T.keywordKind('EXPORTS');
const FROM = T.keywordKind('FROM');
const MACRO = T.keywordKind('MACRO');
const SYNTAX = T.keywordKind('SYNTAX');
const BEGIN = T.keywordKind('BEGIN');

/** What the definition being read is waiting for. */
type State = 'anything' | 'symbols' | 'value' | 'type';

/** The token after the header's BEGIN. */
export function headerEnd(tokens: T.Tokens): number {
  let index = 1;
  while (index < tokens.count && T.ignoreCase(tokens.kind(index)) !== BEGIN) index++;
  return Math.min(index + 1, tokens.count);
}

/** The token after the value that follows `::=`; -1 if there is no whole value. */
function valueEnd(tokens: T.Tokens, assign: number): number {
  if (tokens.kind(assign + 1) === T.NUMBER) return assign + 2;
  for (let index = assign + 2; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind === T.CLOSE_BRACE) return index + 1;
    if (kind === T.ASSIGN || T.isMacro(kind)) break;
  }
  return -1;
}

/** Whether a semicolon in IMPORTS is one too many. */
function importsGoOn(tokens: T.Tokens, from: number): boolean {
  for (let index = from; index < tokens.count; index++) {
    const kind = tokens.kind(index);
    if (kind === FROM) return true;
    if (kind === T.SEMICOLON || kind === T.ASSIGN || kind === T.TEXT || T.isClause(kind)) break;
  }
  return false;
}

/** The first token of each definition from `from` on, and last of all the token count. */
export function cutDefinitions(tokens: T.Tokens, from: number): number[] {
  const cuts = [from];
  let state: State = 'anything';
  let depth = 0;
  const cutAt = (index: number): void => {
    if (index > (cuts[cuts.length - 1] as number)) cuts.push(index);
  };
  const nameAt = (index: number): boolean => index >= from && T.isName(tokens.kind(index));

  for (let index = from; index < tokens.count; index++) {
    const exact = tokens.kind(index);
    if (exact === T.NAME) continue;
    const kind = T.ignoreCase(exact);
    const next = tokens.kind(index + 1);
    if (kind === T.ASSIGN) {
      const isValue = next === T.OPEN_BRACE || next === T.NUMBER;
      const previous = T.ignoreCase(tokens.kind(index - 1));
      if (previous === IDENTIFIER && T.ignoreCase(tokens.kind(index - 2)) === OBJECT) {
        if (nameAt(index - 3)) cutAt(index - 3);
      } else if (previous === MACRO && next === T.MACRO_BODY) {
        cutAt(index - 2);
        cutAt(index + 2);
      } else if (nameAt(index - 1) && !T.isClause(tokens.kind(index - 2)) && (!isValue || state !== 'value')) {
        // Before an OID value, a second word stands for OBJECT IDENTIFIER.
        const twoWords = isValue && nameAt(index - 2) && !tokens.slice(index - 2, index - 1).includes('\n');
        cutAt(twoWords ? index - 2 : index - 1);
      }
      const end = isValue ? valueEnd(tokens, index) : -1;
      if (end >= 0) cutAt(end);
      depth = 0;
      state = isValue ? 'anything' : 'type';
    } else if (kind === T.OPEN_BRACE || kind === T.OPEN_PAREN) {
      depth++;
    } else if (state === 'type' && (kind === T.CLOSE_BRACE || kind === T.CLOSE_PAREN)) {
      // No type goes on with a name after its brackets have closed.
      const nameFollows = next === T.NAME && tokens.kind(index + 2) !== T.OPEN_PAREN;
      if (--depth === 0 && nameFollows) cutAt(index + 1);
    } else if (state === 'symbols' && kind === T.SEMICOLON) {
      if (importsGoOn(tokens, index + 1)) continue;
      cutAt(index + 1);
      state = 'anything';
    } else if (T.isMacro(kind)) {
      const clauseFollows = T.isClause(T.ignoreCase(next));
      if (nameAt(index - 1) && (clauseFollows || (state !== 'symbols' && exact === kind && next !== T.OPEN_PAREN))) {
        cutAt(index - 1);
        state = 'value';
      }
    } else if ((kind === IMPORTS || kind === EXPORTS) && (exact === kind || index === from) && next !== T.OPEN_PAREN) {
      cutAt(index);
      state = 'symbols';
    } else if (exact === SYNTAX && state !== 'value' && nameAt(index - 1) && nameAt(index - 2)) {
      // A misspelt macro name.
      if (!T.isClause(tokens.kind(index - 3)) && !T.isKeyword(tokens.kind(index - 1))) {
        cutAt(index - 2);
        state = 'value';
      }
    }
  }
  cutAt(tokens.count);
  return cuts;
}
