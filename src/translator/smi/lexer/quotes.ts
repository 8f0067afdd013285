/** Finds where a quoted string ends, also when it holds a stray quote or lacks one. */
import type { Language } from '../ast.js';
import { SYMBOL_LIST_OPENERS } from '../generated/keywords.js';
import { pastGap } from '../text/gaps.js';
import { anyOf, BRACED_CLAUSE, CLAUSE, MACRO, SPPI_CLAUSE, TEXT_CLAUSE } from '../text/patterns.js';
import { isBlank, isCapital, isQuote, OPEN_BRACE, QUOTE } from './characters.js';
import { meantKeyword } from './near-keywords.js';
import { SPLIT_KEYWORD } from './split-keywords.js';
import type { Repairs } from './tolerances.js';

export interface StringEnd {
  readonly contentEnd: number;
  /** Where scanning goes on. */
  readonly next: number;
}

export interface UnopenedString extends StringEnd {
  /** Where its opening quote would be. */
  readonly open: number;
  readonly lacks: string;
}

/** A keyword with the start of its value, which prose hardly ever has. */
const WHOLE_CLAUSE = anyOf(
  String.raw`${TEXT_CLAUSE}\s*(?:["“]|--)`,
  String.raw`${BRACED_CLAUSE}\s*\{`,
  String.raw`(?:MAX-|MIN-)?ACCESS\s+(?:read|not|write|acc)`,
  String.raw`PIB-(?:MIN-)?ACCESS\s+(?:install|not|report)`,
  String.raw`STATUS\s+(?:current|mandatory|deprecated|obsolete|optional)`,
);
const DEFINITION = String.raw`[\w-]+(?:\s*::=|\s+(?:${MACRO}|(?:MACRO|OBJECT\s+IDENTIFIER)\s*::=|[A-Z][\w-]*\s*::=\s*-?\d))`;

/** What follows nearly every string; tried first because it is cheap. */
const USUAL_FOLLOWER = new RegExp(String.raw`\s*(?:::=|\}|${CLAUSE}\s)`, 'y');
const COMMENT = /--(?:.*?--(?=\s*::=)|.*)/y;
const CODE = new RegExp(
  anyOf('$|::?=|[{}]', String.raw`${anyOf(CLAUSE, 'END', ...SYMBOL_LIST_OPENERS)}(?![\w"-])`, DEFINITION),
  'y',
);
const SPPI_CODE = new RegExp(String.raw`${SPPI_CLAUSE}(?![\w"-])`, 'y');
const CERTAIN_CODE = new RegExp(
  anyOf('::=|\\}', WHOLE_CLAUSE, String.raw`(?<=\n[ \t]*)(?:SYNTAX|MODULE|GROUP|OBJECT)\s`),
  'y',
);
const MISCASED_CODE = new RegExp(anyOf(WHOLE_CLAUSE, String.raw`(?<=\n[ \t]*)SYNTAX\s`), 'iy');
/** A line that starts like a clause, with a keyword that is none. */
const MISSPELT_CLAUSE = /(?<=\n[ \t]*)[A-Z][A-Z-]{3,20}(?:[ \t]*\{|[ \t]+"\w)/y;
const SPLIT_CODE = new RegExp(String.raw`(?:(?<=\n[ \t]*)[\w-]+\s+)?${SPLIT_KEYWORD}\s`, 'y');
const ODD_DEFINITION = new RegExp(String.raw`(?<=\n[ \t]*)[\w./-]+[./]${DEFINITION}`, 'y');
/** A word in capitals, and then what looks like the value of a clause. */
const WORD_BEFORE_A_VALUE = new RegExp(
  String.raw`(?<=\s)[A-Z-]{4,20}(?=\s+${anyOf(
    String.raw`["{]|[A-Z][\w-]*[ \t]*(?:[({]|--|$)|(?:OCTET|OBJECT|SEQUENCE)\s`,
    String.raw`(?:read|not)-|(?:current|mandatory|deprecated|obsolete)\s`,
  )})`,
  'my',
);
const HOLDS_CLAUSE = new RegExp(String.raw`["“”]|::=|--|(?<![\w-])${CLAUSE}(?![\w-])`);
const LINE_OF_CODE = anyOf(
  WHOLE_CLAUSE,
  String.raw`SYNTAX\s+[A-Z]|END[ \t]*$|${DEFINITION}`,
  String.raw`(?:MODULE|GROUP|OBJECT)(?:[ \t]+[\w-]+)?[ \t]*(?:--.*)?$`,
);
const CODE_AGAIN = new RegExp(String.raw`::=\s*(?:\{[^{}"]{0,200}\}|\d+[ \t]*$)|^[ \t]*${LINE_OF_CODE}`, 'gm');
const BEFORE_A_STRING = new RegExp(String.raw`\n\s*${TEXT_CLAUSE}\s*$|\s${TEXT_CLAUSE}\s+$|DEFVAL\s*\{\s*$`);
/** A stray separator after a type that ends with a string. */
const SEPARATED_DEFINITION = new RegExp(String.raw`[,;]\s*(?:${DEFINITION}|END\s*$)`, 'y');
const SIGNS_OF_CODE = [CODE, SEPARATED_DEFINITION, MISCASED_CODE, MISSPELT_CLAUSE, SPLIT_CODE, ODD_DEFINITION];
const ANY_QUOTE = /["“”]/g;

/** Asked about ever later offsets, it reads each part of the text once. */
class Search {
  private from = Infinity;
  private found = -1;

  constructor(private readonly search: (from: number) => number) {}

  next(from: number): number {
    if (from < this.from || from > this.found) {
      this.from = from;
      this.found = this.search(from);
    }
    return this.found;
  }
}

export class Quotes {
  private readonly codeAgain = new Search((from) => this.find(CODE_AGAIN, from));
  /** Quotes that code follows. */
  private readonly closers = new Search((from) => {
    let at = this.find(ANY_QUOTE, from);
    while (at < this.text.length && !this.codeFollows(at + 1)) at = this.find(ANY_QUOTE, at + 1);
    return at;
  });

  constructor(
    private readonly text: string,
    private readonly findings: Repairs,
    private readonly language: Language,
  ) {}

  endOfString(open: number): StringEnd {
    const { text, findings } = this;
    const straight = text.charCodeAt(open) === QUOTE;
    const close = straight ? text.indexOf('"', open + 1) : this.find(ANY_QUOTE, open + 1);
    const unclosed = close < 0 || close === text.length || this.opensNextString(open, close);
    if (straight && !unclosed && this.codeFollows(close + 1)) return { contentEnd: close, next: close + 1 };

    // The string ends at the first quote that code follows, and at the latest where code starts again.
    const code = this.codeAgain.next(unclosed ? open : close);
    const closer = this.closers.next(open + 1);
    if (closer < code) {
      if (close >= 0 && close < closer)
        findings.add('quote-stray', close, 'a quote inside a string; it is kept as text');
      else findings.add('quote-typographic', straight ? closer : open, 'a typographic quote is read as a straight one');
      return { contentEnd: closer, next: closer + 1 };
    }
    if (code === text.length) {
      if (!unclosed) return { contentEnd: close, next: close + 1 };
      findings.add('string-unclosed', open, 'this string never ends; the file may be cut off');
    } else if (unclosed) {
      findings.add('quote-missing', open, 'this string lacks its closing quote; it is ended where code starts again');
    } else {
      findings.add('quote-stray', close, 'text goes on after this quote; it is kept, up to where code starts again');
    }
    return { contentEnd: open + 1 + text.slice(open + 1, code).trimEnd().length, next: code };
  }

  /** A string that lacks its opening quote, after the keyword that ends at `at`. */
  unopenedString(at: number, isDescription: boolean): UnopenedString | undefined {
    const start = this.pastGap(at);
    if (start === at || isQuote(this.text.charCodeAt(start)) || this.codeFollows(start)) return undefined;
    const close = this.closers.next(start);
    const code = this.codeAgain.next(start);
    const content = this.text.slice(start, Math.min(close, code));
    const open = start - 1;
    if (close < code) {
      // The other clauses may take a bare word, and the quote then belongs to a later clause.
      if (!isDescription && HOLDS_CLAUSE.test(content)) return undefined;
      return { open, contentEnd: close, next: close + 1, lacks: 'its opening quote' };
    }
    if (!isDescription || code === this.text.length || !/^\w/.test(content) || HOLDS_CLAUSE.test(content))
      return undefined;
    return { open, contentEnd: start + content.trimEnd().length, next: code, lacks: 'both its quotes' };
  }

  /** Whether the quote at `close` really opens the string of a later clause. */
  private opensNextString(open: number, close: number): boolean {
    const { text } = this;
    let last = close - 1;
    while (last > open && isBlank(text.charCodeAt(last))) last--;
    const code = text.charCodeAt(last);
    if (!isCapital(code) && code !== OPEN_BRACE) return false;
    if (!BEFORE_A_STRING.test(text.slice(Math.max(open, last - 60), Math.min(close, last + 100)))) return false;
    // Code after the quote says otherwise, unless it could be the next string's first word.
    const swallowedValue = text.slice(open, close).includes('::=');
    if (swallowedValue ? this.matches(CERTAIN_CODE, this.pastGap(close + 1)) : this.codeFollows(close + 1))
      return false;
    return this.codeAgain.next(open) < close;
  }

  private codeFollows(at: number): boolean {
    if (this.matches(USUAL_FOLLOWER, at)) return true;
    const next = this.pastGap(at);
    if (this.language === 'SPPI' && this.matches(SPPI_CODE, next)) return true;
    if (SIGNS_OF_CODE.some((pattern) => this.matches(pattern, next))) return true;
    return (
      this.matches(WORD_BEFORE_A_VALUE, next) &&
      meantKeyword(this.text.slice(next, WORD_BEFORE_A_VALUE.lastIndex)) !== undefined
    );
  }

  private pastGap(at: number): number {
    return pastGap(this.text, /[,;]/.test(this.text.charAt(at)) ? at + 1 : at, COMMENT);
  }

  private matches(pattern: RegExp, at: number): boolean {
    pattern.lastIndex = at;
    return pattern.test(this.text);
  }

  private find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.text)?.index ?? this.text.length;
  }
}
