/** The grammar's list rules, and where the tokens of each can be cut into pieces that match it on their own. */
import * as T from '../lexer/tokens.js';

/** Whether a piece ends between two tokens. Brackets count as one token, of the closing kind. */
export type Boundary = (before: number, after: number, afterNext: number) => boolean;

const FROM = T.keywordKind('FROM');
const IDENTIFIER = T.keywordKind('IDENTIFIER');

const afterSeparator: Boundary = (before) => before === T.COMMA || before === T.BAR;
const beforeClause: Boundary = (_, after, afterNext) => T.isClause(after) && T.ignoreCase(afterNext) !== IDENTIFIER;

export const LISTS: Readonly<Record<string, Boundary>> = {
  Symbols: (before, after) => before !== FROM && after !== T.OPEN_BRACE,
  ModuleIdentityClauses: beforeClause,
  ObjectIdentityClauses: beforeClause,
  ObjectTypeClauses: beforeClause,
  NotificationClauses: beforeClause,
  ConventionClauses: beforeClause,
  GroupClauses: beforeClause,
  ComplianceClauses: beforeClause,
  CapabilityClauses: beforeClause,
  IndexItems: afterSeparator,
  DefaultItems: (_, after) => after !== T.OPEN_PAREN,
  Names: (before, after) => before !== T.DOT && after !== T.DOT,
  Arcs: (before, after) =>
    after !== T.OPEN_PAREN && !(T.isName(before) && after === T.DOT) && !(before === T.DOT && T.isName(after)),
  Members: afterSeparator,
  Labels: (before, after) => before === T.COMMA || (before === T.CLOSE_PAREN && after !== T.COMMA),
  Ranges: afterSeparator,
};
