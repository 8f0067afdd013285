/** Follows the quoted strings of a trap from line to line, since a line of text may look like a header. */
import { closingQuote } from '../walks/quotes.js';

/** With a type, and without one. A quote within a string that has none around it opens nothing. */
const OPENING = /[=:)] STRING: "|^\s*[\w:-]*\.[^\s"]+ (?:= )?"/g;
const AFTER_VALUE = /^(?:\t|\s*$| +\S+ = )/;

function afterOpening(line: string, from: number): number {
  OPENING.lastIndex = from;
  return OPENING.test(line) ? OPENING.lastIndex : -1;
}

export function endsInQuote(line: string, startsInQuote: boolean): boolean {
  if (!line.includes('"')) return startsInQuote;
  let start = startsInQuote ? 0 : afterOpening(line, 0);
  while (start >= 0) {
    const close = closingQuote(line, start);
    if (close < 0) return true;
    start = afterOpening(line, close + 1);
  }
  return false;
}

/**
 * Tells whether an open quote is ever closed, or its trap was cut off. A sender can end a text so that its closing
 * quote looks like an opening one. So quotes are counted up to the first that can be only one of the two.
 */
export class QuoteCount {
  /** The answer if no further line comes. */
  isClosed = false;

  /** Gives true once the answer is certain. */
  add(line: string): boolean {
    for (let from = 0, at = closingQuote(line, 0); at >= 0; from = at + 1, at = closingQuote(line, from)) {
      if (!AFTER_VALUE.test(line.slice(at + 1))) return true;
      this.isClosed = !this.isClosed;
      if (afterOpening(line, from) !== at + 1) return true;
    }
    return false;
  }
}
