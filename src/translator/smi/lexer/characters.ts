/** Tests on character codes, which the scanner uses in place of regular expressions for what every module has. */

const codeOf = (character: string): number => character.charCodeAt(0);

const SPACE = codeOf(' ');
export const LINE_FEED = codeOf('\n');
export const QUOTE = codeOf('"');
export const HYPHEN = codeOf('-');
export const COMMA = codeOf(',');
export const DOT = codeOf('.');
export const COLON = codeOf(':');
export const OPEN_BRACE = codeOf('{');

const WORD_CHARACTERS = new Uint8Array(128).map((_, code) => Number(/\w/.test(String.fromCharCode(code))));

export const isAscii = (code: number): boolean => code < 0x7f;
/** White space, and the control characters, which count as such. */
export const isBlank = (code: number): boolean => code <= SPACE;
export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
export const isCapital = (code: number): boolean => code >= 0x41 && code <= 0x5a;
export const isSmallLetter = (code: number): boolean => code >= 0x61 && code <= 0x7a;
/** A letter, a digit or an underscore. */
export const isWordCharacter = (code: number): boolean => code < 128 && WORD_CHARACTERS[code] === 1;
/** Straight or typographic. */
export const isQuote = (code: number): boolean => code === QUOTE || code === 0x201c || code === 0x201d;
export const isApostrophe = (code: number): boolean => code === 0x27 || code === 0x2018 || code === 0x2019;

// The two loops that see every character of a module. They call nothing, because a run inlines few calls (cli/tuning.ts).

export function pastBlanks(text: string, from: number): number {
  let at = from;
  while (at < text.length && text.charCodeAt(at) <= SPACE) at++;
  return at;
}

/** A word holds hyphens too, but two of them start a comment. */
export function pastWord(text: string, from: number): number {
  let at = from;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 128 && WORD_CHARACTERS[code] === 1) continue;
    if (code !== HYPHEN || text.charCodeAt(at + 1) === HYPHEN) break;
  }
  return at;
}

/** The ASCII character that a full-width one stands for. */
export const narrowed = (code: number): number => code - 0xfee0;

export const startsWithCapital = (name: string): boolean => isCapital(name.charCodeAt(0));
