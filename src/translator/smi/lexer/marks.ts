/** The kinds of token that are no keyword, and the numbering of all kinds. The build uses this too. */

export const NAME = 0;
export const NUMBER = 1;
export const TEXT = 2;
export const BIT_STRING = 3;
export const ASSIGN = 4;
export const OPEN_BRACE = 5;
export const CLOSE_BRACE = 6;
export const OPEN_PAREN = 7;
export const CLOSE_PAREN = 8;
export const OPEN_BRACKET = 9;
export const CLOSE_BRACKET = 10;
export const COMMA = 11;
export const SEMICOLON = 12;
export const BAR = 13;
export const DOT = 14;
export const DOTS = 15;
export const OTHER = 16;
export const MACRO_BODY = 17;

/** The text that stands for each of these kinds in a shape. */
export const MARKS: readonly string[] = ['x', '0', '""', "''H", '::=', ...'{}()[],;|.', '..', '?', 'BEGIN END'];

/** The placeholders of all kinds, in order. A keyword in another letter case has a kind of its own. */
export function placeholdersFor(keywords: readonly string[]): string[] {
  return [...MARKS, ...keywords, ...keywords.map((keyword) => `_${keyword}`)];
}
