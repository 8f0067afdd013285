/** Finds where a quoted string ends, also when it holds a stray quote or lacks its last one. */
import type { Findings } from '../diagnostics/findings.js';

export interface StringEnd {
  readonly contentEnd: number;
  /** Where scanning goes on. */
  readonly next: number;
}

const TEXT_CLAUSE = 'DESCRIPTION|REFERENCE|ORGANIZATION|CONTACT-INFO|REVISION|LAST-UPDATED|UNITS|DISPLAY-HINT';
const ANY_CLAUSE = String.raw`(?:${TEXT_CLAUSE})\s*(?:["“]|--)|(?:INDEX|AUGMENTS|DEFVAL|OBJECTS|VARIABLES)\s*\{|(?:MAX-|MIN-)?ACCESS\s+(?:read|not|write|acc)|STATUS\s+(?:current|mandatory|deprecated|obsolete|optional)`;
const DEFINITION = String.raw`[\w-]+\s+(?:OBJECT-TYPE|OBJECT\s+IDENTIFIER\s*::=|NOTIFICATION-TYPE|TRAP-TYPE)|[\w-]+\s*::=`;
const GAP = String.raw`(?:\s|--[^\n]*(?:\n|$))*`;

/** What follows nearly every string; tried first because it is cheap. */
const USUAL_FOLLOWER = /\s*(?:::=|\}|(?:INDEX|DEFVAL|REFERENCE|SYNTAX|MAX-ACCESS|REVISION|DESCRIPTION|STATUS)\s)/y;
const CODE_FOLLOWER = new RegExp(
  String.raw`[,;]?${GAP}(?:$|::?=|\}|--[^\n]*::=|(?:SYNTAX|MODULE|GROUP|OBJECT|SUPPORTS|VARIATION|ENTERPRISE|END|NOTIFICATIONS|(?:MAX-|MIN-)?ACCESS|STATUS|INDEX|AUGMENTS|DEFVAL|OBJECTS|VARIABLES|MANDATORY-GROUPS|${TEXT_CLAUSE})(?![\w"-])|${DEFINITION})`,
  'y',
);
const MISCASED_FOLLOWER = new RegExp(String.raw`[,;]?${GAP}(?:${ANY_CLAUSE}|(?<=\n\s*)SYNTAX\s)`, 'iy');
const CERTAIN_FOLLOWER = new RegExp(
  String.raw`${GAP}(?:::=|\}|${ANY_CLAUSE})|[ \t]*\n${GAP}(?:SYNTAX|MODULE|GROUP|OBJECT)\s`,
  'y',
);
const CODE_LINE = new RegExp(
  String.raw`::=\s*(?:\{[^{}"]{0,200}\}|\d+[ \t]*$)|^[ \t]*(?:${ANY_CLAUSE}|SYNTAX\s+[A-Z]|END[ \t]*$|(?:MODULE|GROUP|OBJECT)(?:[ \t]+[\w-]+)?[ \t]*(?:--.*)?$)`,
  'gm',
);
const OPENS_NEXT_STRING = new RegExp(
  String.raw`(?:^|\n)\s*(?:${TEXT_CLAUSE})\s*$|\s(?:${TEXT_CLAUSE})\s+$|DEFVAL\s*\{\s*$`,
);
const ANY_QUOTE = /["“”]/g;

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function searchFrom(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.index ?? text.length;
}

const codeFollows = (text: string, at: number): boolean =>
  matchesAt(USUAL_FOLLOWER, text, at) || matchesAt(CODE_FOLLOWER, text, at) || matchesAt(MISCASED_FOLLOWER, text, at);

/** Whether the quote at `close` really opens the string of a later clause. */
function opensNextString(text: string, open: number, close: number): boolean {
  let last = close - 1;
  while (last > open && text.charCodeAt(last) <= 0x20) last--;
  const code = text.charCodeAt(last);
  if ((code < 0x41 || code > 0x5a) && code !== 0x7b) return false;
  // Code after the quote says otherwise, unless it could be the next string's first word.
  const swallowedValue = text.slice(open, close).includes('::=');
  if (swallowedValue ? matchesAt(CERTAIN_FOLLOWER, text, close + 1) : codeFollows(text, close + 1)) return false;
  const from = Math.max(open, last - 60);
  return OPENS_NEXT_STRING.test(text.slice(from, close)) && searchFrom(CODE_LINE, text, open) < close;
}

export function findStringEnd(text: string, open: number, findings: Findings): StringEnd {
  const straight = text.charCodeAt(open) === 0x22;
  const close = straight ? text.indexOf('"', open + 1) : searchFrom(ANY_QUOTE, text, open + 1);
  const unclosed = close < 0 || close === text.length || opensNextString(text, open, close);
  if (straight && !unclosed && codeFollows(text, close + 1)) return { contentEnd: close, next: close + 1 };

  // The string ends at the first quote that code follows, and at the latest where code starts again.
  const code = searchFrom(CODE_LINE, text, unclosed ? open : close);
  for (let at = searchFrom(ANY_QUOTE, text, open + 1); at < code; at = searchFrom(ANY_QUOTE, text, at + 1)) {
    if (!codeFollows(text, at + 1)) continue;
    const inner = text.slice(open + 1, at).indexOf('"');
    if (inner >= 0) findings.add('quote-stray', open + 1 + inner, 'a quote inside a string; it is kept as text');
    else findings.add('quote-typographic', straight ? at : open, 'a typographic quote is read as a straight one');
    return { contentEnd: at, next: at + 1 };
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

const BLANK = new RegExp(GAP, 'y');

/** A string that lacks its opening quote, after the keyword that ends at `at`. */
export function findUnopenedString(text: string, at: number): { open: number; close: number } | undefined {
  matchesAt(BLANK, text, at);
  const start = BLANK.lastIndex;
  if (start === at || /["“”]/.test(text.charAt(start)) || codeFollows(text, start)) return undefined;
  const close = text.indexOf('"', start);
  if (close < 0 || searchFrom(CODE_LINE, text, start) < close || !codeFollows(text, close + 1)) return undefined;
  return { open: start - 1, close };
}
