/** Cuts one module's text into tokens, from its name to its END. */
import { quote } from '../../diagnostics/findings.js';
import type { Language } from '../ast.js';
import { TEXT_CLAUSES } from '../generated/keywords.js';
import { endOfMatch, pastGap } from '../text/gaps.js';
import { AFTER_A_NAME } from '../text/patterns.js';
import * as C from './characters.js';
import { mightBeCode, reportProseTail } from './comments.js';
import { endOfOddName, findOddNames } from './odd-names.js';
import { Quotes } from './quotes.js';
import { splitKeywordAt } from './split-keywords.js';
import * as T from './tokens.js';
import * as Tolerated from './tolerances.js';

export interface ScannedModule {
  /** Everything before END. A string's span starts at its opening quote and leaves out the closing one. */
  readonly tokens: T.Tokens;
  /** Tokens that follow a comment's closing dashes on its line, and may be prose. */
  readonly commentTails: readonly T.TokenRange[];
  readonly hasEnd: boolean;
  /** The offset at which the module's text ends. */
  readonly end: number;
}

const END = T.keywordKind('END');
const MACRO = T.keywordKind('MACRO');
const DEFINITIONS = T.keywordKind('DEFINITIONS');
const PIB_DEFINITIONS = T.keywordKind('PIB-DEFINITIONS');
const DESCRIPTION = T.keywordKind('DESCRIPTION');
const MODULE = T.keywordKind('MODULE');
const BEFORE_A_DATE = [T.keywordKind('LAST-UPDATED'), T.keywordKind('REVISION')];
const TAKES_TEXT = new Uint8Array(T.PLACEHOLDERS.length);
for (const clause of TEXT_CLAUSES) TAKES_TEXT[T.keywordKind(clause)] = 1;
/** The keywords that are also the first half of another. */
const MAY_BE_HALF = new Uint8Array(T.PLACEHOLDERS.length);
for (const half of ['OBJECT', 'MODULE', 'MAX', 'MIN'] as const) MAY_BE_HALF[T.keywordKind(half)] = 1;

/** The kind of each mark of one character, by its code. */
const MARK_KINDS = new Uint8Array(128).fill(T.OTHER);
for (let kind = T.OPEN_BRACE; kind <= T.DOT; kind++) MARK_KINDS[T.placeholderOf(kind).charCodeAt(0)] = kind;

const NUMBER = /^(?:\d+|0[xX][\dA-Fa-f]+)$/;
const MACRO_START = /\s*::=\s*(?=BEGIN)/y;
const MACRO_PART = /"[^"]*"|--.*?(?:--|$)|(?<![\w-])END(?![\w-])/gm;
const HEADER_REST = /(?:\s+[\w-]+\s+TAGS)?\s*::=\s*BEGIN/y;
const LABEL_GOES_ON = /[ \t]*[(,]/y;
const DEFINITION_START = new RegExp(String.raw`[\w-]+\s+(?:${AFTER_A_NAME}|::=\s*SEQUENCE)`, 'y');
const ANOTHER_COMMENT = /[ \t]*--/y;
const REST_OF_LINE = /[^\n]*/y;
const STRING_IN_A_LIST = /"[^"]{0,1000}"(?=\s*,)|"[\w-]+"(?=[\s\d]+\}|\s*\(\s*-?\d+\s*\))/y;
const DOTS = /\.+/y;

class Scanner {
  readonly tokens: T.Tokens;
  readonly commentTails: T.TokenRange[] = [];
  hasEnd = false;
  end: number;
  private readonly quotes: Quotes;
  private tail: { from: number; lineEnd: number } | undefined;

  constructor(
    private readonly text: string,
    capacity: number | undefined,
    private readonly findings: Tolerated.Repairs,
    private readonly language: Language,
    private readonly oddNames?: ReadonlySet<string>,
  ) {
    this.end = text.length;
    this.quotes = new Quotes(text, findings, language);
    this.tokens = new T.Tokens(text, capacity);
  }

  run(start: number): void {
    const { text } = this;
    for (let at = start; at < this.end; at = C.pastBlanks(text, at)) {
      const code = text.charCodeAt(at);
      if (this.tail !== undefined && at > this.tail.lineEnd) this.closeTail();
      if (C.isWordCharacter(code)) at = this.word(at, code);
      else if (C.isQuote(code)) at = this.string(at);
      else if (code === C.HYPHEN) at = this.hyphen(at);
      else at = this.mark(at, code);
    }
    this.closeTail();
  }

  private emit(kind: number, start: number, end: number): number {
    this.tokens.push(kind, start, end);
    return end;
  }

  /** Where a sticky pattern's match at `at` ends; 0 if it does not match. */
  private matchEnd(pattern: RegExp, at: number): number {
    return endOfMatch(pattern, this.text, at) ?? 0;
  }

  private word(start: number, first: number): number {
    const { text } = this;
    const end = C.pastWord(text, start + 1);
    if (C.isDigit(first)) {
      const isNumber = end - start === 1 || NUMBER.test(text.slice(start, end));
      return isNumber ? this.number(start, end) : this.emit(T.NAME, start, end);
    }
    const oddEnd = this.oddNames ? endOfOddName(text, start, this.oddNames) : 0;
    if (oddEnd) return this.emit(T.NAME, start, oddEnd);
    const written = T.wordKind(text, start, end);
    const kind = T.IS_OF_SPPI[written] && this.language !== 'SPPI' ? T.NAME : written;
    if ((written === DEFINITIONS || written === PIB_DEFINITIONS) && this.startsNextModule(end)) {
      // The token before is that module's name.
      this.end = this.tokens.start(--this.tokens.count);
      return end;
    }
    const mayBeHalf =
      kind === T.NAME ? C.isCapital(first) && C.isCapital(text.charCodeAt(start + 2)) : MAY_BE_HALF[kind];
    const splitEnd = mayBeHalf ? this.splitKeyword(kind, start) : 0;
    if (splitEnd) return splitEnd;
    if (kind === T.NAME) return this.emit(C.isCapital(first) ? T.misspeltKind(text, start, end) : kind, start, end);
    if (TAKES_TEXT[kind]) return this.beforeText(kind, this.emit(kind, start, end));
    if (T.ignoreCase(kind) === END) return this.endKeyword(kind, start, end);
    if (kind === MACRO) return this.macroBody(this.emit(kind, start, end));
    return this.emit(kind, start, end);
  }

  /** Where a keyword with a space for its hyphen ends; 0 if none starts here. */
  private splitKeyword(firstKind: number, start: number): number {
    const split = splitKeywordAt(this.text, start);
    // After a string, MODULE starts a section of a compliance, whatever the name of that module.
    if (!split || (firstKind === MODULE && this.tokens.kind(this.tokens.count - 1) === T.TEXT)) return 0;
    const { kind, end } = split;
    this.findings.add(
      'keyword-case',
      start,
      `${quote(this.text.slice(start, end))} is read as ${T.placeholderOf(kind)}`,
    );
    return this.emit(kind, start, end);
  }

  /** Whether the DEFINITIONS that ends at `at` is not of this module's own header, which may have an OID before it. */
  private startsNextModule(at: number): boolean {
    const { tokens } = this;
    return tokens.count > 3 && tokens.kind(tokens.count - 1) !== T.CLOSE_BRACE && this.matchEnd(HEADER_REST, at) > 0;
  }

  private number(start: number, digitsEnd: number): number {
    if (this.text.charCodeAt(digitsEnd) !== C.COMMA) return this.emit(T.NUMBER, start, digitsEnd);
    const isHigh = this.tokens.kind(this.tokens.count - 1) === T.DOTS;
    const end = this.matchEnd(isHigh ? Tolerated.THOUSANDS_OF_HIGH : Tolerated.THOUSANDS_OF_LOW, digitsEnd);
    if (!end || /x/i.test(this.text.slice(start, end))) return this.emit(T.NUMBER, start, digitsEnd);
    return this.emitMisspelt(T.NUMBER, start, end, this.text.slice(start, end).replaceAll(',', ''));
  }

  private emitMisspelt(kind: number, start: number, end: number, meant = T.placeholderOf(kind)): number {
    this.findings.add('mark-misspelt', start, `${quote(this.text.slice(start, end))} is read as ${quote(meant)}`);
    return this.emit(kind, start, end);
  }

  private endKeyword(kind: number, start: number, end: number): number {
    if (kind !== END) {
      if (pastGap(this.text, end) < this.text.length) return this.emit(kind, start, end);
      this.findings.add('keyword-case', start, `${quote(this.text.slice(start, end))} is read as END`);
    } else if (this.matchEnd(LABEL_GOES_ON, end)) {
      return this.emit(kind, start, end);
    } else if (this.matchEnd(DEFINITION_START, pastGap(this.text, end))) {
      this.findings.add('end-early', start, 'definitions follow this END; they are read as part of the module');
      return end;
    }
    this.hasEnd = true;
    this.end = end;
    return end;
  }

  private beforeText(keyword: number, end: number): number {
    const next = C.pastBlanks(this.text, end);
    const unopened =
      this.text.charCodeAt(next) === C.QUOTE ? undefined : this.quotes.unopenedString(end, keyword === DESCRIPTION);
    if (!unopened) return next;
    this.findings.add('quote-missing', unopened.open + 1, `this string lacks ${unopened.lacks}`);
    this.emit(T.TEXT, unopened.open, unopened.contentEnd);
    return unopened.next;
  }

  private macroBody(afterKeyword: number): number {
    const begin = this.matchEnd(MACRO_START, afterKeyword);
    if (!begin) return afterKeyword;
    this.emit(T.ASSIGN, afterKeyword, begin);
    MACRO_PART.lastIndex = begin;
    for (let part = MACRO_PART.exec(this.text); part; part = MACRO_PART.exec(this.text)) {
      if (part[0] === 'END') return this.emit(T.MACRO_BODY, begin, MACRO_PART.lastIndex);
    }
    return this.emit(T.OTHER, begin, this.text.length);
  }

  private string(open: number): number {
    // In a list, a comma is a sure sign that the string has ended.
    const before = this.tokens.kind(this.tokens.count - 1);
    const itemEnd = before === T.OPEN_BRACE || before === T.COMMA ? this.matchEnd(STRING_IN_A_LIST, open) : 0;
    if (itemEnd) return this.emit(T.TEXT, open, itemEnd - 1) + 1;
    const { contentEnd, next } = this.quotes.endOfString(open);
    this.emit(T.TEXT, open, contentEnd);
    if (this.matchEnd(Tolerated.COMMENT_WITH_LAST_QUOTE, next) && !BEFORE_A_DATE.includes(before)) {
      const message = `the string ends at this quote, so ${quote(this.text.slice(next, this.matchEnd(REST_OF_LINE, next)).trim())} is a comment and no part of it`;
      this.findings.add('quote-in-comment', contentEnd, message);
    }
    return next;
  }

  private hyphen(start: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 1) === C.HYPHEN) return this.comment(start);
    let end = start + 1;
    while (C.isDigit(text.charCodeAt(end))) end++;
    return end > start + 1 ? this.number(start, end) : this.emit(T.OTHER, start, end);
  }

  private comment(start: number): number {
    const { text } = this;
    let close = start + 2;
    for (; close < text.length; close++) {
      const code = text.charCodeAt(close);
      if (code === C.LINE_FEED) return close;
      if (code === C.HYPHEN && text.charCodeAt(close + 1) === C.HYPHEN) break;
    }
    const after = close + 2;
    if (after >= text.length || this.matchEnd(ANOTHER_COMMENT, after)) return after;
    if (this.tail !== undefined) return after;
    const lineEnd = this.matchEnd(REST_OF_LINE, after);
    const rest = text.slice(after, lineEnd);
    if (!/[^\s-]/.test(rest)) return lineEnd;
    if (mightBeCode(rest)) {
      this.tail = { from: this.tokens.count, lineEnd };
      return after;
    }
    if (/\w/.test(rest)) reportProseTail(this.findings, after, rest);
    return lineEnd;
  }

  private closeTail(): void {
    if (this.tail && this.tail.from < this.tokens.count) {
      this.commentTails.push({ from: this.tail.from, to: this.tokens.count });
    }
    this.tail = undefined;
  }

  private foreignCommentEnd(start: number): number {
    if (!this.text.startsWith('/*', start)) return this.matchEnd(Tolerated.FOREIGN_LINE_COMMENT, start);
    const { BLOCK_COMMENT_MARK } = Tolerated;
    // One that is not closed before the next one opens must not take the definitions between them along.
    BLOCK_COMMENT_MARK.lastIndex = start + 2;
    const isClosed = BLOCK_COMMENT_MARK.exec(this.text)?.[0] === '*/';
    return isClosed ? BLOCK_COMMENT_MARK.lastIndex : this.matchEnd(REST_OF_LINE, start);
  }

  private mark(start: number, code: number): number {
    if (code === C.COLON) return this.colon(start);
    if (code === C.DOT && this.text.charCodeAt(start + 1) === C.DOT) return this.dots(start);
    const kind = C.isAscii(code) ? (MARK_KINDS[code] ?? T.OTHER) : T.OTHER;
    return kind === T.OTHER ? this.unusualMark(start, code) : this.emit(kind, start, start + 1);
  }

  private colon(start: number): number {
    if (this.text.startsWith('::=', start)) return this.emit(T.ASSIGN, start, start + 3);
    const end = this.matchEnd(Tolerated.LOOSE_ASSIGN, start);
    return end ? this.emitMisspelt(T.ASSIGN, start, end) : this.emit(T.OTHER, start, start + 1);
  }

  private dots(start: number): number {
    const end = this.matchEnd(DOTS, start);
    return end > start + 2 ? this.emitMisspelt(T.DOTS, start, end) : this.emit(T.DOTS, start, end);
  }

  private unusualMark(start: number, code: number): number {
    const { text } = this;
    const bitStringEnd = C.isApostrophe(code) ? this.matchEnd(Tolerated.BIT_STRING, start) : 0;
    if (bitStringEnd) return this.emit(T.BIT_STRING, start, bitStringEnd);
    const negativeEnd = this.matchEnd(Tolerated.TYPOGRAPHIC_NEGATIVE, start);
    if (negativeEnd) return this.emitMisspelt(T.NUMBER, start, negativeEnd, `-${text.slice(start + 1, negativeEnd)}`);
    const commentEnd = this.foreignCommentEnd(start);
    if (commentEnd) {
      this.findings.add('comment-foreign', start, `${quote(text.slice(start, commentEnd))} is read as a comment`);
      return commentEnd;
    }
    const narrow = MARK_KINDS[C.narrowed(code)] ?? T.OTHER;
    if (narrow !== T.OTHER) return this.emitMisspelt(narrow, start, start + 1);
    return Tolerated.INVISIBLE.test(text.charAt(start)) ? start + 1 : this.emit(T.OTHER, start, start + 1);
  }
}

/** Most files hold one module, so the first is given room for all of the file's tokens at once. */
export function scanModule(
  text: string,
  start: number,
  findings: Tolerated.Repairs,
  isFirst = true,
  language: Language = 'SMI',
): ScannedModule {
  const scanner = new Scanner(text, isFirst ? 64 + (text.length >> 3) : undefined, findings, language);
  scanner.run(start);
  const oddNames = findOddNames(scanner.tokens);
  if (oddNames.size === 0) return scanner;
  // A name may be used before its definition, so this takes a second scan. The first has reported the repairs.
  const again = new Scanner(text, undefined, { add: () => undefined }, language, oddNames);
  again.run(start);
  return again;
}
