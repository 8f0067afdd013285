/** Applies plans to tokens: matches a piece by its shape, with its lists left out, and then each list piece by piece. */
import type { Code } from '../../diagnostics/codes.js';
import { type Findings, quote } from '../../diagnostics/findings.js';
import type { Language, Word } from '../ast.js';
import type { Plans } from '../generated/plans.js';
import type { ListRule } from '../generated/rules.js';
import * as T from '../lexer/tokens.js';
import { endOfList, isNameDespiteLooks, opensSymbols } from './cutter.js';
import { type RuleTables, tablesOf } from './lists.js';
import type { Matched, Span } from './plan.js';
import { Shape, ShapeTally } from './shapes.js';

/** The name of a rule of smi.ohm or sppi.ohm, and the plan of a match of it. */
export type Rule = keyof Plans;
export type Plan<Name extends Rule> = Plans[Name];
export type List<Item> = Matched<ListRule, object, Item>;

/** Thrown within the parser only, and no Error: a stack trace would cost more than the parse. */
export class SyntaxFault {
  constructor(
    readonly at: number,
    readonly message: string,
    readonly code: Code = 'syntax',
  ) {}
}

export type Recover = (fault: SyntaxFault) => void;

/** Ohm's time and memory grow with a piece, and no real one comes near this. */
const MAX_PIECE_TOKENS = 400;
/** A list of clauses or symbols opens within this many tokens of its definition's start. */
const LONGEST_LEAD_IN = 3;

export class Reader {
  /** A stack: for each piece being read, the token that stands in each slot of its shape. */
  private readonly slots: number[] = [];
  private readonly closers: Int32Array;
  /** Where the slots of the innermost piece start and end. */
  private base = 0;
  private top = 0;
  private depth = 0;

  constructor(
    readonly tokens: T.Tokens,
    readonly findings: Findings,
    private readonly maxNesting: number,
    private readonly tally = new ShapeTally(),
    private readonly language: Language = 'SMI',
  ) {
    this.closers = tokens.matchBrackets();
  }

  /** A reader of other tokens of the same file, under the same limits. */
  over(tokens: T.Tokens, findings: Findings): Reader {
    return new Reader(tokens, findings, this.maxNesting, this.tally, this.language);
  }

  /** Matches some tokens against a rule, and builds from the plan. */
  read<Name extends Rule, Result>(rule: Name, range: T.TokenRange, build: (plan: Plan<Name>) => Result): Result {
    const { base, top } = this;
    try {
      return build(this.enter(tablesOf(rule), range.from, range.to) as Plan<Name>);
    } finally {
      this.base = base;
      this.top = top;
    }
  }

  /** Prepares for plans that Ohm made of the whole text, with nothing left out. */
  enterWhole(): void {
    for (; this.top <= this.tokens.count; this.top++) this.slots[this.top] = this.top;
  }

  /** Visits the items of a list. With `recover`, a piece that does not match costs that piece alone. */
  each<Item>(list: List<Item>, visit: (item: Item) => void, recover?: Recover): void {
    if (list.items.length > 0) {
      for (const item of list.items) visit(item);
      return;
    }
    const { base, top, depth } = this;
    const to = this.token(list);
    let from = this.tokenIn(list.slot - 1) + 1;
    if (depth > this.maxNesting) {
      const message = `brackets nest deeper than ${this.maxNesting}, the limit that max-nesting sets`;
      throw new SyntaxFault(this.tokens.start(from - 1), message, 'limit-exceeded');
    }
    const tables = tablesOf(list.rule);
    while (from < to) {
      const end = this.pieceEnd(from, to, tables);
      this.depth = depth + 1;
      try {
        for (const item of this.enter(tables, from, end).items) visit(item as Item);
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

  /** The first token of a plan. */
  token(plan: Span): number {
    return this.slots[this.base + plan.slot] ?? 0;
  }

  kind(plan: Span): number {
    return this.tokens.kind(this.token(plan));
  }

  at(plan: Span): number {
    return this.tokens.start(this.token(plan));
  }

  /** The offset after a plan's last token, the lists left out of its shape included. */
  endOf(plan: Span): number {
    return this.tokens.end(this.tokenIn(plan.end) - 1);
  }

  /** The source text that a plan covers. */
  source(plan: Span): string {
    return this.tokens.text.slice(this.at(plan), this.endOf(plan));
  }

  /** A plan's first token as written, or a string's content. */
  text(plan: Span): string {
    const { tokens } = this;
    const token = this.token(plan);
    const start = tokens.start(token);
    return tokens.text.slice(tokens.kinds[token] === T.TEXT ? start + 1 : start, tokens.end(token));
  }

  word(plan: Span): Word {
    return { text: this.text(plan), at: this.at(plan) };
  }

  private tokenIn(slot: number): number {
    return this.slots[this.base + slot] ?? 0;
  }

  /** Matches a piece, and makes it the one whose slots plans refer to. */
  private enter(tables: RuleTables, from: number, to: number): Matched {
    const base = this.top;
    const shape = this.pushSlots(tables, { from, to });
    this.slots[this.top++] = to;
    this.base = base;
    const { plan, miscased, failedAt, expected } = shape.matchFor(this.tally);
    if (!plan) throw this.fault(this.tokenIn(Math.min(failedAt, this.top - base - 1)), expected);
    for (const slot of miscased) this.reportMiscased(this.tokenIn(slot));
    return plan;
  }

  private pushSlots(tables: RuleTables, piece: T.TokenRange): Shape {
    const { tokens } = this;
    const { from, to } = piece;
    const limit = this.top + MAX_PIECE_TOKENS;
    const leadInEnd = tables.rule === 'Definition' ? from + LONGEST_LEAD_IN : from;
    let shape = Shape.empty(tables.rule, this.language);
    for (let index = from; index < to; ) {
      if (this.top > limit) throw this.fault(from, 'a separator or a keyword in the text from here on');
      const kind = tokens.kinds[index] ?? T.OTHER;
      this.slots[this.top++] = index;
      if (kind === T.OPEN_BRACE || kind === T.OPEN_PAREN) {
        shape = shape.followedBy(kind);
        index = this.pastContent(index, to);
      } else if (kind < T.MARKS.length) {
        shape = shape.followedBy(kind);
        index++;
      } else {
        shape = shape.followedBy(this.isName(index, piece, index < leadInEnd) ? T.NAME : tables.shapeKindOf(kind));
        index = (index < leadInEnd ? endOfList(tokens, index, piece) : undefined) ?? index + 1;
      }
    }
    return shape;
  }

  /** Whether a keyword is sure to be a name here. Where it is not sure, the grammar decides. */
  private isName(keyword: number, piece: T.TokenRange, isInLeadIn: boolean): boolean {
    const { tokens } = this;
    if (isInLeadIn && keyword === piece.from) return T.isName(tokens.kind(keyword)) && !opensSymbols(tokens, keyword);
    return isNameDespiteLooks(tokens, keyword, piece);
  }

  /** The next token of a shape after an opening bracket. What brackets hold is a list, unless it is a label's number. */
  private pastContent(open: number, to: number): number {
    const { tokens } = this;
    const close = this.closers[open] ?? 0;
    if (close === 0 || close >= to)
      throw new SyntaxFault(tokens.start(open), `this ${quote(tokens.slice(open))} is never closed`);
    return tokens.kind(open) === T.OPEN_PAREN && close === open + 2 ? open + 1 : close;
  }

  private pieceEnd(from: number, to: number, tables: RuleTables): number {
    const { kinds } = this.tokens;
    for (let index = from; index < to - 1; index++) {
      const close = this.closers[index] ?? 0;
      if (close > 0 && close < to) index = close;
      if (index < to - 1 && tables.isBoundary(kinds[index] ?? T.OTHER, kinds[index + 1] ?? T.OTHER)) return index + 1;
    }
    return to;
  }

  private reportMiscased(token: number): void {
    const { tokens } = this;
    const meant = T.placeholderOf(T.ignoreCase(tokens.kind(token)));
    this.findings.add('keyword-case', tokens.start(token), `${quote(tokens.slice(token))} is read as ${meant}`);
  }

  private fault(token: number, expected: string): SyntaxFault {
    const { tokens } = this;
    if (token >= tokens.count)
      return new SyntaxFault(tokens.end(tokens.count - 1), `expected ${expected}, found nothing more`);
    const found = tokens.kind(token) === T.TEXT ? 'a quoted string' : quote(tokens.slice(token));
    return new SyntaxFault(tokens.start(token), `expected ${expected}, found ${found}`);
  }
}
