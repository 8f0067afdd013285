/** Applies plans to tokens: matches a piece by its shape, with its lists left out, and then each list piece by piece. */
import type { Code } from '../../diagnostics/codes.js';
import { type Findings, quote } from '../../diagnostics/findings.js';
import type { Word } from '../ast.js';
import * as T from '../lexer/tokens.js';
import { type Boundary, LISTS } from './lists.js';
import type { Plan } from './plan.js';
import { Shape } from './shapes.js';

/** Thrown within the parser only, and no Error: a stack trace would cost more than the parse. */
export class SyntaxFault {
  constructor(
    readonly at: number,
    readonly message: string,
    readonly code: Code = 'syntax',
  ) {}
}

/** Ohm's time and memory grow with a piece, and no real one comes near this. */
const MAX_PIECE_TOKENS = 400;
const RECENT_NAMES = 127;
const IMPORTS = T.keywordKind('IMPORTS');
const EXPORTS = T.keywordKind('EXPORTS');
const CONVENTION = T.keywordKind('TEXTUAL-CONVENTION');

type Visit = (item: Plan) => void;

export class Reader {
  /** A stack: for each piece being read, the token that stands in each slot of its shape. */
  private readonly slots: number[] = [];
  private readonly closers: Int32Array;
  private readonly recent = new Array<string>(RECENT_NAMES).fill('');
  private base = 0;
  private top = 0;
  private depth = 0;

  constructor(
    readonly tokens: T.Tokens,
    readonly findings: Findings,
    readonly maxNesting: number,
  ) {
    this.closers = tokens.matchBrackets();
  }

  /** Matches the tokens `from` to `to` against a rule, and builds from the plan. */
  read<Result>(rule: string, from: number, to: number, build: (plan: Plan) => Result): Result {
    const { base, top } = this;
    try {
      return build(this.enter(rule, from, to));
    } finally {
      this.base = base;
      this.top = top;
    }
  }

  /** Builds from a plan that Ohm made of the whole text, with nothing left out. */
  readWhole<Result>(plan: Plan, build: (plan: Plan) => Result): Result {
    for (; this.top <= this.tokens.count; this.top++) this.slots[this.top] = this.top;
    return build(plan);
  }

  /** Visits the items of a list. With `recover`, a piece that does not match costs that piece alone. */
  each(list: Plan, visit: Visit, recover?: (fault: SyntaxFault) => void): void {
    if (list.parts.length > 0) {
      for (const item of list.parts) visit(item);
      return;
    }
    const { base, top, depth } = this;
    const to = this.token(list);
    let from = (this.slots[base + list.slot - 1] as number) + 1;
    if (depth > this.maxNesting) {
      const message = `brackets nest deeper than ${this.maxNesting}, the limit that max-nesting sets`;
      throw new SyntaxFault(this.tokens.start(from - 1), message, 'limit-exceeded');
    }
    const boundary = LISTS[list.rule] as Boundary;
    while (from < to) {
      const end = this.pieceEnd(from, to, boundary);
      this.depth = depth + 1;
      try {
        for (const item of this.enter(list.rule, from, end).parts) visit(item);
      } catch (fault) {
        if (!recover || !(fault instanceof SyntaxFault)) throw fault;
        recover(fault);
      } finally {
        this.base = base;
        this.top = top;
        this.depth = depth;
      }
      from = end;
    }
  }

  /** Visits the items of a list that commas or bars separate, and reports separators that are missing or too many. */
  separated(list: Plan, visit: Visit, recover?: (fault: SyntaxFault) => void): void {
    let separator = -1;
    let afterItem = false;
    this.each(
      list,
      (item) => {
        if (item.rule === 'comma' || item.rule === 'bar') {
          if (!afterItem) this.extraSeparator(this.token(item));
          else if (item.rule === 'comma' && list.rule === 'Ranges')
            this.findings.add('mark-misspelt', this.at(item), "',' is read as '|'");
          separator = afterItem ? this.token(item) : -1;
          afterItem = false;
          return;
        }
        if (afterItem)
          this.findings.add(
            'separator-missing',
            this.at(item),
            `a separator is missing before ${quote(this.text(item))}`,
          );
        afterItem = true;
        separator = -1;
        visit(item);
      },
      recover &&
        ((fault) => {
          separator = -1;
          afterItem = false;
          recover(fault);
        }),
    );
    if (separator >= 0) this.extraSeparator(separator);
  }

  extraSeparator(token: number): void {
    this.findings.add(
      'separator-extra',
      this.tokens.start(token),
      `this ${quote(this.tokens.slice(token))} separates nothing`,
    );
  }

  token(plan: Plan): number {
    return this.slots[this.base + plan.slot] as number;
  }

  at(plan: Plan): number {
    return this.tokens.start(this.token(plan));
  }

  /** The offset after a plan's last token, the lists left out of its shape included. */
  endOf(plan: Plan): number {
    return this.tokens.end((this.slots[this.base + plan.end] as number) - 1);
  }

  /** The source text that a plan covers. */
  text(plan: Plan): string {
    return this.tokens.text.slice(this.at(plan), this.endOf(plan));
  }

  /** A token as written, or a string's content. */
  word(plan: Plan): Word {
    const { tokens } = this;
    const token = this.token(plan);
    const at = tokens.start(token);
    return { text: tokens.text.slice(tokens.kinds[token] === T.TEXT ? at + 1 : at, tokens.end(token)), at };
  }

  /** A name that comes again and again, such as a type's: all its uses share one string, hashed once. */
  commonText(plan: Plan): string {
    const { tokens, recent } = this;
    const token = this.token(plan);
    const start = tokens.start(token);
    const length = tokens.end(token) - start;
    const slot =
      (length * 31 + tokens.text.charCodeAt(start) * 7 + tokens.text.charCodeAt(start + length - 1)) % RECENT_NAMES;
    const known = recent[slot] as string;
    if (known.length === length && tokens.text.startsWith(known, start)) return known;
    recent[slot] = tokens.slice(token);
    return recent[slot];
  }

  /** The value of a token of up to nine digits; -1 for any other. */
  smallNumber(plan: Plan): number {
    const { tokens } = this;
    const token = this.token(plan);
    const end = tokens.end(token);
    let value = 0;
    for (let at = tokens.start(token); at < end; at++) {
      const digit = tokens.text.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9 || end - at > 9) return -1;
      value = value * 10 + digit;
    }
    return value;
  }

  commonWord(plan: Plan): Word {
    return { text: this.commonText(plan), at: this.at(plan) };
  }

  private enter(rule: string, from: number, to: number): Plan {
    const { tokens, slots } = this;
    const { kinds } = tokens;
    let shape = Shape.empty(rule);
    const base = this.top;
    let top = base;
    for (let index = from; index < to; ) {
      if (top - base > MAX_PIECE_TOKENS) throw this.fault(from, 'a separator or a keyword in the text from here on');
      const kind = kinds[index] as number;
      shape = shape.followedBy(index === from && T.isName(kind) && this.startsWithName(rule, from) ? T.NAME : kind);
      slots[top++] = index;
      if (kind === T.OPEN_BRACE || kind === T.OPEN_PAREN) {
        const close = this.closer(index, to);
        if (close < 0) throw new SyntaxFault(tokens.start(index), `this ${quote(tokens.slice(index))} is never closed`);
        // A label's number is no list.
        index = kind === T.OPEN_PAREN && close === index + 2 ? index + 1 : close;
      } else {
        index = rule === 'Definition' && index - from < 3 ? this.pastClauses(index, from, to) : index + 1;
      }
    }
    slots[top++] = to;
    this.base = base;
    this.top = top;
    const { plan, miscased, failedAt, expected } = shape.match;
    if (!plan) throw this.fault(slots[Math.min(base + failedAt, top - 1)] as number, expected);
    for (const slot of miscased) {
      const token = slots[base + slot] as number;
      const written = tokens.slice(token);
      this.findings.add(
        'keyword-case',
        tokens.start(token),
        `${quote(written)} is read as ${T.PLACEHOLDERS[T.ignoreCase(tokens.kind(token))]}`,
      );
    }
    return plan;
  }

  /** Where only a name can stand, one that looks like a keyword, as in `status(1)`, need not make a new shape. */
  private startsWithName(rule: string, from: number): boolean {
    if (this.tokens.kind(from) === T.NAME) return true;
    if (rule === 'Definition') return !this.opensSymbols(from);
    return rule === 'Labels'
      ? this.tokens.kind(from + 1) === T.OPEN_PAREN
      : rule === 'Names' || rule === 'Arcs' || rule === 'Members';
  }

  private opensSymbols(index: number): boolean {
    const kind = T.ignoreCase(this.tokens.kind(index));
    return (kind === IMPORTS || kind === EXPORTS) && !T.isClause(this.tokens.kind(index + 2));
  }

  /** The next token of a definition's shape, past the list of symbols or clauses that `index` may open. */
  private pastClauses(index: number, from: number, to: number): number {
    const kind = T.ignoreCase(this.tokens.kind(index));
    if (index === from) return this.opensSymbols(from) ? to : index + 1;
    if (kind === CONVENTION) return to;
    if (!T.isMacro(kind) || index !== from + 1) return index + 1;
    let assign = to - 1;
    while (assign > index && this.tokens.kind(assign) !== T.ASSIGN) assign--;
    return assign > index ? assign : to;
  }

  private closer(open: number, to: number): number {
    const close = this.closers[open] as number;
    return close > 0 && close < to ? close : -1;
  }

  private pieceEnd(from: number, to: number, boundary: Boundary): number {
    const { tokens } = this;
    const { kinds } = tokens;
    for (let index = from; index < to - 1; index++) {
      const kind = kinds[index];
      if (kind === T.OPEN_BRACE || kind === T.OPEN_PAREN) {
        index = Math.max(index, this.closer(index, to));
        if (index === to - 1) break;
      }
      if (boundary(kinds[index] as number, kinds[index + 1] as number, tokens.kind(index + 2))) return index + 1;
    }
    return to;
  }

  private fault(token: number, expected: string): SyntaxFault {
    const { tokens } = this;
    if (token >= tokens.count)
      return new SyntaxFault(tokens.end(tokens.count - 1), `expected ${expected}, found nothing more`);
    const found = tokens.kind(token) === T.TEXT ? 'a quoted string' : quote(tokens.slice(token));
    return new SyntaxFault(tokens.start(token), `expected ${expected}, found ${found}`);
  }
}

/** A part that the grammar guarantees. */
export function part(plan: Plan, index: number): Plan {
  return plan.parts[index] as Plan;
}
