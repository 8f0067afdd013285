/** One module's tokens. This file also passes on their kinds, so that one import serves for both. */
import { CLOSE_BRACE, CLOSE_PAREN, OPEN_BRACE, OPEN_PAREN, OTHER } from './marks.js';

export * from './kinds.js';
export * from './marks.js';

export const isOpener = (kind: number): boolean => kind === OPEN_BRACE || kind === OPEN_PAREN;
export const isCloser = (kind: number): boolean => kind === CLOSE_BRACE || kind === CLOSE_PAREN;

/** A run of tokens, `to` excluded. */
export interface TokenRange {
  readonly from: number;
  readonly to: number;
}

/** Kept in typed arrays, which spares an object for each token. */
export class Tokens {
  count = 0;
  /** For loops over many tokens. Elsewhere `kind` is safer, as it knows where the tokens end. */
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
    return index >= 0 && index < this.count ? (this.kinds[index] ?? OTHER) : OTHER;
  }

  start(index: number): number {
    return this.spans[index * 2] ?? 0;
  }

  end(index: number): number {
    return this.spans[index * 2 + 1] ?? 0;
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
      const kind = this.kinds[index];
      if (kind === OPEN_BRACE) braces.push(index);
      else if (kind === OPEN_PAREN) parentheses.push(index);
      const opener = kind === CLOSE_BRACE ? braces.pop() : kind === CLOSE_PAREN ? parentheses.pop() : undefined;
      if (opener !== undefined) closers[opener] = index;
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
