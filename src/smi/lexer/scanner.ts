/** Cuts one module's text into tokens, from its name to its END. */
import { type Findings, quote } from '../../diagnostics/findings.js';
import { pastGap } from '../text/gaps.js';
import { mightBeCode } from './comments.js';
import { Quotes } from './quotes.js';
import * as T from './tokens.js';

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
const DESCRIPTION = T.keywordKind('DESCRIPTION');
const HYPHEN = 0x2d;

const WORD_CHARACTERS = new Uint8Array(128).map((_, code) => Number(/\w/.test(String.fromCharCode(code))));
const MARK_KINDS = new Uint8Array(128).fill(T.OTHER);
for (let kind = T.OPEN_BRACE; kind <= T.DOT; kind++) MARK_KINDS[(T.PLACEHOLDERS[kind] as string).charCodeAt(0)] = kind;

const NUMBER = /^(?:\d+|0[xX][\dA-Fa-f]+)$/;
const BIT_STRING = /['‘’][\dA-Fa-f\s]*['‘’][HhBb](?!\w)/y;
const LOOSE_ASSIGN = /:[ \t]*:[ \t]*=|:{1,3}=/y;
/** The comments of other languages, and `--` as a word processor leaves it. */
const FOREIGN_COMMENT = /(?<!\w)(?:\/\/|[–—]|(?<=^[ \t]*)#).*/my;
const MACRO_START = /\s*::=\s*(?=BEGIN)/y;
const MACRO_PART = /"[^"]*"|--.*?(?:--|$)|(?<![\w-])END(?![\w-])/gm;
const HEADER_REST = /(?:\s+\w+\s+TAGS)?\s*::=\s*BEGIN/y;
const LABEL_GOES_ON = /[ \t]*[(,]/y;
const DEFINITION_START =
  /[\w-]+\s+(?:OBJECT-TYPE|OBJECT-IDENTITY|NOTIFICATION-TYPE|TRAP-TYPE|OBJECT\s+IDENTIFIER\s*::=|::=\s*(?:TEXTUAL-CONVENTION|SEQUENCE))/y;
const BLOCK_COMMENT_MARK = /\/\*|\*\//g;
const REST_OF_LINE = /.*/y;
/** Thousands separators, told from a list of values by the `..` beside them. */
const THOUSANDS_OF_LOW = /(?<!\d{4})(?:,\d{3}){1,6}(?=[ \t]*\.\.[ \t]*-?\d{1,3},\d{3})/y;
const THOUSANDS_OF_HIGH = /(?<!\d{4})(?:,\d{3}){1,6}(?=\s*[)|])/y;
const TYPOGRAPHIC_NEGATIVE = /(?<=[(|.][ \t]?)[–−]\d+(?=\s*[.|)])/y;
const FULL_WIDTH_OFFSET = 0xfee0;
const INVISIBLE = /[\s\u007f-\u009f\u200b-\u200f\u2060]/;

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
    private readonly findings: Findings,
  ) {
    this.end = text.length;
    this.quotes = new Quotes(text, findings);
    this.tokens = new T.Tokens(text, capacity);
  }

  run(start: number): void {
    const { text } = this;
    let at = start;
    while (at < this.end) {
      const code = text.charCodeAt(at);
      if (code <= 0x20) {
        at++;
        continue;
      }
      if (this.tail !== undefined && at > this.tail.lineEnd) this.closeTail();
      if (code < 128 && WORD_CHARACTERS[code] === 1) at = this.word(at, code);
      else if (code === 0x22 || code === 0x201c || code === 0x201d) at = this.string(at);
      else if (code === HYPHEN) at = this.hyphen(at);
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
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : 0;
  }

  private word(start: number, first: number): number {
    const { text } = this;
    let end = start + 1;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 && WORD_CHARACTERS[code] === 1) continue;
      if (code !== HYPHEN || text.charCodeAt(end + 1) === HYPHEN) break;
    }
    if (first <= 0x39) {
      const isNumber = end - start === 1 || NUMBER.test(text.slice(start, end));
      return isNumber ? this.number(start, end) : this.emit(T.NAME, start, end);
    }
    const kind = T.wordKind(text, start, end);
    if (kind === T.NAME) return this.emit(first <= 0x5a ? T.misspeltKind(text, start, end) : kind, start, end);
    if (kind === DESCRIPTION) return this.afterDescription(this.emit(kind, start, end));
    if (T.ignoreCase(kind) === END) return this.endKeyword(kind, start, end);
    if (kind === MACRO) return this.macroBody(this.emit(kind, start, end));
    if (kind === DEFINITIONS && this.tokens.count > 3 && this.matchEnd(HEADER_REST, end)) {
      // The next module starts here, unless this is our own header with an OID after the name.
      if (this.tokens.kind(this.tokens.count - 1) !== T.CLOSE_BRACE) {
        this.end = this.tokens.start(--this.tokens.count);
        return end;
      }
    }
    return this.emit(kind, start, end);
  }

  private number(start: number, digitsEnd: number): number {
    if (this.text.charCodeAt(digitsEnd) !== 0x2c) return this.emit(T.NUMBER, start, digitsEnd);
    const isHigh = this.tokens.kind(this.tokens.count - 1) === T.DOTS;
    const end = this.matchEnd(isHigh ? THOUSANDS_OF_HIGH : THOUSANDS_OF_LOW, digitsEnd);
    if (!end || /x/i.test(this.text.slice(start, end))) return this.emit(T.NUMBER, start, digitsEnd);
    return this.emitMisspelt(T.NUMBER, start, end, this.text.slice(start, end).replaceAll(',', ''));
  }

  private emitMisspelt(kind: number, start: number, end: number, meant = T.PLACEHOLDERS[kind] as string): number {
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

  private afterDescription(end: number): number {
    let next = end;
    while (this.text.charCodeAt(next) <= 0x20) next++;
    const unopened = this.text.charCodeAt(next) === 0x22 ? undefined : this.quotes.unopenedString(end);
    if (!unopened) return next;
    this.findings.add('quote-missing', unopened.open + 1, 'this string lacks its opening quote');
    return this.emit(T.TEXT, unopened.open, unopened.close) + 1;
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
    const { contentEnd, next } = this.quotes.endOfString(open);
    this.emit(T.TEXT, open, contentEnd);
    return next;
  }

  private hyphen(start: number): number {
    const { text } = this;
    if (text.charCodeAt(start + 1) === HYPHEN) return this.comment(start);
    let end = start + 1;
    while (text.charCodeAt(end) >= 0x30 && text.charCodeAt(end) <= 0x39) end++;
    return end > start + 1 ? this.number(start, end) : this.emit(T.OTHER, start, end);
  }

  private comment(start: number): number {
    const { text } = this;
    let close = start + 2;
    for (; close < text.length; close++) {
      const code = text.charCodeAt(close);
      if (code === 0x0a) return close;
      if (code === HYPHEN && text.charCodeAt(close + 1) === HYPHEN) break;
    }
    const after = close + 2;
    if (after >= text.length || this.matchEnd(/[ \t]*--/y, after)) return after;
    if (this.tail !== undefined) return after;
    const lineEnd = this.matchEnd(/[^\n]*/y, after);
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
    if (!this.text.startsWith('/*', start)) return this.matchEnd(FOREIGN_COMMENT, start);
    // One that is not closed before the next one opens must not take the definitions between them along.
    BLOCK_COMMENT_MARK.lastIndex = start + 2;
    const isClosed = BLOCK_COMMENT_MARK.exec(this.text)?.[0] === '*/';
    return isClosed ? BLOCK_COMMENT_MARK.lastIndex : this.matchEnd(REST_OF_LINE, start);
  }

  private mark(start: number, code: number): number {
    const { text } = this;
    const negativeEnd = code > 0x7f ? this.matchEnd(TYPOGRAPHIC_NEGATIVE, start) : 0;
    if (negativeEnd) return this.emitMisspelt(T.NUMBER, start, negativeEnd, `-${text.slice(start + 1, negativeEnd)}`);
    const commentEnd = code === 0x2f || code === 0x23 || code > 0x7f ? this.foreignCommentEnd(start) : 0;
    if (commentEnd) {
      this.findings.add('comment-foreign', start, `${quote(text.slice(start, commentEnd))} is read as a comment`);
      return commentEnd;
    }
    if (code === 0x3a) {
      if (text.charCodeAt(start + 1) === 0x3a && text.charCodeAt(start + 2) === 0x3d) {
        return this.emit(T.ASSIGN, start, start + 3);
      }
      const end = this.matchEnd(LOOSE_ASSIGN, start);
      if (end) return this.emitMisspelt(T.ASSIGN, start, end);
    } else if (code === 0x2e && text.charCodeAt(start + 1) === 0x2e) {
      const end = this.matchEnd(/\.+/y, start);
      return end > start + 2 ? this.emitMisspelt(T.DOTS, start, end) : this.emit(T.DOTS, start, end);
    } else if (code === 0x27 || code === 0x2018 || code === 0x2019) {
      const end = this.matchEnd(BIT_STRING, start);
      if (end) return this.emit(T.BIT_STRING, start, end);
    } else if (code >= 0x7f) {
      const narrow = MARK_KINDS[code - FULL_WIDTH_OFFSET] ?? T.OTHER;
      if (narrow !== T.OTHER) return this.emitMisspelt(narrow, start, start + 1);
      return INVISIBLE.test(text.charAt(start)) ? start + 1 : this.emit(T.OTHER, start, start + 1);
    }
    return this.emit(MARK_KINDS[code] ?? T.OTHER, start, start + 1);
  }
}

export function reportProseTail(findings: Findings, at: number, prose: string): void {
  findings.add(
    'comment-closed-early',
    at,
    `a second '--' ends the comment, but ${quote(prose.trim())} is read as comment`,
  );
}

/** Most files hold one module, so the first is given room for all of the file's tokens at once. */
export function scanModule(text: string, start: number, findings: Findings, isFirst = true): ScannedModule {
  const scanner = new Scanner(text, isFirst ? 64 + (text.length >> 3) : undefined, findings);
  scanner.run(start);
  return scanner;
}
