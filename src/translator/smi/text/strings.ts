/** Tells quoted strings from code in a text that cannot be cut into tokens yet. */
import { TEXT_CLAUSE } from './patterns.js';

/** The dashes of a comment may still have Markdown's backslashes. */
const COMMENT_OR_QUOTE = /-\\?-.*?(?:-\\?-|$)|"/gm;
const BEFORE_A_STRING = new RegExp(String.raw`\n[ \t]*${TEXT_CLAUSE}\s+$`);
const LOOK_BACK = 100;

function openingQuote(text: string, from: number): number {
  COMMENT_OR_QUOTE.lastIndex = from;
  for (let found = COMMENT_OR_QUOTE.exec(text); found; found = COMMENT_OR_QUOTE.exec(text)) {
    if (found[0] === '"') return found.index;
  }
  return Infinity;
}

/** A quote after a clause's keyword closes nothing, so a stray quote misleads only as far as the next such clause. */
function closingQuote(text: string, open: number): number {
  let previous = open;
  for (let at = text.indexOf('"', open + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!BEFORE_A_STRING.test(text.slice(Math.max(previous, at - LOOK_BACK), at))) return at;
    previous = at;
  }
  return Infinity;
}

/** Gives a test of whether an offset is inside a string. It must be asked about ever later offsets. */
export function stringTest(text: string): (offset: number) => boolean {
  // Prose before the first module need not pair its quotes.
  let close = text.indexOf('DEFINITIONS');
  let open = close;
  return (offset) => {
    while (close < offset) {
      open = openingQuote(text, close + 1);
      close = open === Infinity ? open : closingQuote(text, open);
    }
    return open < offset;
  };
}
