/** Follows the quoted strings of a trap from line to line, since a line of text may look like a header. */
import { closingQuote } from '../walks/quotes.js';

/** In the log, and in what a handler gets. A quote within a string that has none around it opens nothing. */
const OPENING = /= STRING: "|^[^\s"]+\.[^\s"]+ "/g;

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

/** Whether the line's first quote ends a value that began on an earlier line. Undefined if it has none. */
export function closesQuote(line: string): boolean | undefined {
  const close = closingQuote(line, 0);
  if (close < 0) return undefined;
  return afterOpening(line, 0) !== close + 1 && /^(?:\t|\r?$)/.test(line.slice(close + 1));
}
