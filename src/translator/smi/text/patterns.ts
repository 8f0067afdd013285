/** Pieces of regular expressions that recognise code in text which has no tokens yet. Their words are the grammar's. */
import { BRACED_CLAUSES, CLAUSES, MACROS, SPPI_CLAUSES, TEXT_CLAUSES } from '../generated/keywords.js';

export const anyOf = (...patterns: readonly string[]): string => `(?:${patterns.join('|')})`;

export const MACRO = anyOf(...MACROS);
export const CLAUSE = anyOf(...CLAUSES);
export const SPPI_CLAUSE = anyOf(...SPPI_CLAUSES);
/** The clauses whose value is a quoted string, and those whose value stands in braces. */
export const TEXT_CLAUSE = anyOf(...TEXT_CLAUSES);
export const BRACED_CLAUSE = anyOf(...BRACED_CLAUSES);

/** What follows a definition's name, in a form that prose hardly ever has. */
export const AFTER_A_NAME = anyOf(
  String.raw`(?:::=\s*)?${MACRO}\s+${anyOf(CLAUSE, SPPI_CLAUSE)}\b`,
  String.raw`OBJECT\s+IDENTIFIER\s*::=`,
);
