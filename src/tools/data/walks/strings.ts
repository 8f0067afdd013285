/** Where a printed string ends. It may go on over several lines, but it never swallows what follows. */
import { asideOf } from './asides.js';
import type { Lines } from './lines.js';
import { closingQuote } from './quotes.js';

export interface Extent {
  /** With its quotes, and with any units after it. */
  readonly text: string;
  readonly doubt?: string | undefined;
}

/** Such a line is cut off, or is a value in another form than the walk's. */
const STARTS_WITH_OID =
  /^\s*(?:\.?1\.3\.\d+\.\d+\.\d|\.?iso\.(?:3|org)\.|[A-Z][\w-]*::[a-z])|^[a-z]+[A-Z]\w*(?:\.\d+)+$/;
const VALUE_WITHIN = /\.\d+ = (?:INTEGER|STRING|Hex-STRING|OID|IpAddress|Counter\d\d|Gauge32|Timeticks): /;

const GUESSED = "nothing shows whether the lines after it are part of it; use -On -m ''";

const endsString = (line: string, lines: Lines): boolean =>
  Boolean(lines.startsValue?.(line)) || asideOf(line) !== undefined || STARTS_WITH_OID.test(line);

/** In a walk with CRLF, the lines before and after have it too. */
function endsInOwnReturn(start: number, { text, place: { end, lineEnd } }: Lines): boolean {
  if (text[end] !== '\r') return false;
  const lineFeeds = [text.lastIndexOf('\n', start), text.indexOf('\n', lineEnd + 1)].filter((at) => at > 0);
  return lineFeeds.length > 0 && lineFeeds.every((at) => text[at - 1] !== '\r');
}

/** `first` ends the line that was taken last. */
export function bareString(first: string, lines: Lines): Extent {
  const start = lines.place.end - first.length;
  let last = lines.place;
  let next: string | undefined;
  while (next === undefined && !lines.atEnd) {
    const line = lines.take();
    if (endsString(line, lines)) next = line;
    else if (line.trim() !== '') last = lines.place;
  }
  const isBeforeValue = next !== undefined && lines.startsValue?.(next);
  const hasBlankLines = isBeforeValue && lines.place.start > last.next;
  lines.place = last;
  const text = lines.since(start);
  if (VALUE_WITHIN.test(text)) return { text, doubt: 'it seems to hold further values; put each on a line of its own' };
  // A CR LF is left in the text only where the walk's own lines end in LF, so it is the device's.
  if (/(?<!\r)\n/.test(text)) return { text, doubt: GUESSED };
  if (hasBlankLines) return { text, doubt: 'the blank lines after it are left out, but may be part of it' };
  if (next !== undefined && !isBeforeValue && asideOf(next)?.mayBeText)
    return { text, doubt: 'the comment or dump after it is left out, but may be part of it' };
  return endsInOwnReturn(start, lines) ? { text, doubt: 'the carriage return at its end is left out' } : { text };
}

/** Undefined if the quote is not closed. A later quote that belongs to another value does not count. */
export function quotedString(first: string, lines: Lines): Extent | undefined {
  const before = lines.place;
  const start = before.end - first.length;
  const close = closingQuote(lines.text, start + 1);
  if (close < 0) return undefined;
  const isLast = (): boolean => lines.text.slice(close + 1, lines.place.end).trim() === '';
  // A terminal or an editor may have added white space. Anything else is units, or more of a text that has quotes.
  if (close < before.end) return isLast() ? { text: first.trimEnd() } : bareString(first, lines);
  let hasValues = false;
  let endsInValue = false;
  while (lines.place.end <= close) {
    endsInValue = Boolean(lines.startsValue?.(lines.take()));
    hasValues ||= endsInValue;
  }
  const doubt = hasValues ? 'some of its lines look like other values' : undefined;
  if ((!endsInValue || lines.areQuotesPaired) && isLast()) return { text: lines.since(start).trimEnd(), doubt };
  if (!hasValues && lines.text[close + 1] === ' ') return { text: lines.since(start) };
  lines.place = before;
  return undefined;
}

/** For a form in which any string may lack quotes. */
export function anyString(first: string, lines: Lines): Extent {
  if (!first.startsWith('"')) return bareString(first, lines);
  return (
    quotedString(first, lines) ?? { ...bareString(first, lines), doubt: 'its quote is not closed; is it cut off?' }
  );
}
