/** The tokens of a definition that does not match, in a form that is easy to edit. */
import type { Code } from '../../../diagnostics/codes.js';
import { Findings, quote } from '../../../diagnostics/findings.js';
import * as T from '../../lexer/tokens.js';
import { pastGap } from '../../text/gaps.js';

export interface Token {
  readonly kind: number;
  readonly start: number;
  readonly end: number;
}

export class TokenDraft {
  readonly findings = new Findings();
  private readonly list: Token[] = [];
  private readonly source: string;

  constructor(tokens: T.Tokens, ...ranges: readonly T.TokenRange[]) {
    this.source = tokens.text;
    for (const { from, to } of ranges)
      for (let index = from; index < to; index++)
        this.list.push({ kind: tokens.kind(index), start: tokens.start(index), end: tokens.end(index) });
  }

  get count(): number {
    return this.list.length;
  }

  /** Whether the file ends with these tokens, so that more of them may have been cut off. */
  get endsFile(): boolean {
    return pastGap(this.source, this.end(this.count - 1)) >= this.source.length;
  }

  kind(index: number): number {
    return this.list[index]?.kind ?? T.MACRO_BODY;
  }

  start(index: number): number {
    return this.list[index]?.start ?? this.end(this.count - 1);
  }

  end(index: number): number {
    return this.list[index]?.end ?? 0;
  }

  text(first: number, last = first): string {
    return this.source.slice(this.start(first), this.end(last));
  }

  report(code: Code, index: number, message: string): void {
    this.findings.add(code, this.start(index), message);
  }

  replace(index: number, count: number, ...tokens: readonly Token[]): void {
    this.list.splice(index, count, ...tokens);
  }

  /** Makes one token of the given kind from the tokens `first` to `last`. */
  readAs(code: Code, kind: number, first: number, last = first): void {
    const meant = T.isKeyword(kind) ? T.placeholderOf(kind) : quote(T.placeholderOf(kind));
    this.report(code, first, `${quote(this.text(first, last))} is read as ${meant}`);
    this.replace(first, last - first + 1, { kind, start: this.start(first), end: this.end(last) });
  }

  /** Puts a missing mark before the token at `index`. */
  insert(index: number, kind: number): void {
    const at = T.isCloser(kind) ? this.end(index - 1) : this.start(index);
    this.findings.add('mark-missing', at, `${quote(T.placeholderOf(kind))} is missing here`);
    this.replace(index, 0, { kind, start: at, end: at });
  }

  drop(index: number): void {
    this.report('mark-extra', index, `this ${quote(this.text(index))} is one too many and is passed over`);
    this.replace(index, 1);
  }

  toTokens(): T.Tokens {
    const tokens = new T.Tokens(this.source);
    for (const { kind, start, end } of this.list) tokens.push(kind, start, end);
    return tokens;
  }
}
