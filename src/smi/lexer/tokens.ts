/** Token kinds, and the placeholder that stands for each in a shape. */

import { nearest } from '../../diagnostics/nearest.js';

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

const MARKS = ['x', '0', '""', "''H", '::=', ...'{}()[],;|.', '..', '?', 'BEGIN END'];

const words = (text: string): string[] => text.trim().split(/\s+/);

const MACROS = words(`MODULE-IDENTITY OBJECT-IDENTITY OBJECT-TYPE NOTIFICATION-TYPE TRAP-TYPE OBJECT-GROUP
  NOTIFICATION-GROUP MODULE-COMPLIANCE AGENT-CAPABILITIES TEXTUAL-CONVENTION`);
const CLAUSES = words(`ACCESS AUGMENTS CONTACT-INFO CREATION-REQUIRES DEFVAL DESCRIPTION DISPLAY-HINT ENTERPRISE GROUP
  INCLUDES INDEX LAST-UPDATED MANDATORY-GROUPS MAX-ACCESS MIN-ACCESS MODULE NOTIFICATIONS OBJECT OBJECTS ORGANIZATION
  PRODUCT-RELEASE REFERENCE REVISION STATUS SUPPORTS SYNTAX UNITS VARIABLES VARIATION WRITE-SYNTAX`);
const OTHER_KEYWORDS = words(`BEGIN BIT CHOICE DEFINITIONS END EXPLICIT EXPORTS FROM IDENTIFIER IMPLICIT IMPLIED IMPORTS
  MACRO MAX MIN OCTET OF SEQUENCE SIZE STRING TAGS`);

const KEYWORDS = [...MACROS, ...CLAUSES, ...OTHER_KEYWORDS];
const FIRST_MACRO = MARKS.length;
const FIRST_CLAUSE = FIRST_MACRO + MACROS.length;
const FIRST_OTHER = FIRST_CLAUSE + CLAUSES.length;
/** A keyword in another letter case has a kind of its own: the grammar decides whether it is a name. */
const FIRST_MISCASED = FIRST_MACRO + KEYWORDS.length;

export const PLACEHOLDERS: readonly string[] = [...MARKS, ...KEYWORDS, ...KEYWORDS.map((word) => `_${word}`)];

export const keywordKind = (keyword: string): number => PLACEHOLDERS.indexOf(keyword);
export const isMacro = (kind: number): boolean => kind >= FIRST_MACRO && kind < FIRST_CLAUSE;
export const isClause = (kind: number): boolean => kind >= FIRST_CLAUSE && kind < FIRST_OTHER;
export const isKeyword = (kind: number): boolean => kind >= FIRST_MACRO && kind < FIRST_MISCASED;
/** Whether a token can be the name of a definition. */
export const isName = (kind: number): boolean => kind === NAME || kind >= FIRST_OTHER;
export const ignoreCase = (kind: number): number => (kind >= FIRST_MISCASED ? kind - KEYWORDS.length : kind);

const bucketOf = (text: string, start: number, end: number): number =>
  (((end - start) & 31) << 10) | ((text.charCodeAt(start) & 31) << 5) | (text.charCodeAt(end - 1) & 31);

/** Keywords by length, first and last letter, chained through NEXT, so that a word is told without a copy. */
const FIRST = new Uint8Array(1 << 15);
const NEXT = new Uint8Array(FIRST_MISCASED);
KEYWORDS.forEach((keyword, index) => {
  const bucket = bucketOf(keyword, 0, keyword.length);
  NEXT[FIRST_MACRO + index] = FIRST[bucket] as number;
  FIRST[bucket] = FIRST_MACRO + index;
});

export function wordKind(text: string, start: number, end: number): number {
  for (let kind = FIRST[bucketOf(text, start, end)] as number; kind !== 0; kind = NEXT[kind] as number) {
    const keyword = PLACEHOLDERS[kind] as string;
    if (keyword.length !== end - start) continue;
    let differingBits = 0;
    for (let i = 0; i < keyword.length; i++) differingBits |= keyword.charCodeAt(i) ^ text.charCodeAt(start + i);
    if (differingBits === 0) return kind;
    if (differingBits === 0x20) return kind + KEYWORDS.length;
  }
  return NAME;
}

/** A long word in capitals that is one or two letters away from a keyword counts as that keyword miscased. */
export function misspeltKind(text: string, start: number, end: number): number {
  if (end - start < 8 || text.charCodeAt(start + 1) > 0x5a || text.charCodeAt(end - 1) > 0x5a) return NAME;
  const word = text.slice(start, end);
  const meant = /^[A-Z_-]+$/.test(word)
    ? nearest(
        word,
        KEYWORDS.filter((keyword) => keyword[0] === word[0]),
        word.length < 10 ? 1 : 2,
      )
    : undefined;
  return meant ? keywordKind(meant) + KEYWORDS.length : NAME;
}

/** A run of tokens, `to` excluded. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

/** One module's tokens, in parallel arrays. */
export class Tokens {
  count = 0;
  kinds: Uint8Array;
  private spans: Int32Array;

  constructor(
    readonly text: string,
    capacity = 256,
  ) {
    this.kinds = new Uint8Array(capacity);
    this.spans = new Int32Array(capacity * 2);
  }

  push(kind: number, start: number, end: number): void {
    if (this.count === this.kinds.length) this.grow();
    this.kinds[this.count] = kind;
    this.spans[this.count * 2] = start;
    this.spans[this.count * 2 + 1] = end;
    this.count++;
  }

  kind(index: number): number {
    return index >= 0 && index < this.count ? (this.kinds[index] as number) : OTHER;
  }

  start(index: number): number {
    return this.spans[index * 2] as number;
  }

  end(index: number): number {
    return this.spans[index * 2 + 1] as number;
  }

  /** The source text from one token to another, both included. */
  slice(first: number, last = first): string {
    return this.text.slice(this.start(first), this.end(last));
  }

  /** For each opening brace or parenthesis, the token that closes it; 0 if none does. */
  matchBrackets(): Int32Array {
    const closers = new Int32Array(this.count);
    const braces: number[] = [];
    const parentheses: number[] = [];
    for (let index = 0; index < this.count; index++) {
      const kind = this.kinds[index] as number;
      if (kind < OPEN_BRACE || kind > CLOSE_PAREN) continue;
      const open = kind <= CLOSE_BRACE ? braces : parentheses;
      if (kind === OPEN_BRACE || kind === OPEN_PAREN) open.push(index);
      else if (open.length > 0) closers[open.pop() as number] = index;
    }
    return closers;
  }

  /** A copy of a range, less the tokens of some smaller ranges. */
  without(range: TokenRange, dropped: readonly TokenRange[]): Tokens {
    const copy = new Tokens(this.text);
    let index = range.from;
    for (const { from, to } of [...dropped, { from: range.to, to: range.to }]) {
      for (; index < from; index++) copy.push(this.kind(index), this.start(index), this.end(index));
      index = Math.max(index, to);
    }
    return copy;
  }

  private grow(): void {
    const { kinds, spans } = this;
    this.kinds = new Uint8Array(kinds.length * 2);
    this.spans = new Int32Array(spans.length * 2);
    this.kinds.set(kinds);
    this.spans.set(spans);
  }
}
