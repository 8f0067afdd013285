/**
 * Everything that the scanner tolerates beyond smi.ohm. These are faults in single tokens, which no grammar over
 * tokens can express. The scanner can report no other code, so a new tolerance has to be listed here.
 * It also makes one token of a name with a dot, a slash or a space (odd-names.ts), which the builders report.
 */
import type { Code } from '../../diagnostics/codes.js';

type Listed<Codes extends Code> = Codes;

export type Tolerance = Listed<
  /** A keyword in another letter case, or a long one misspelt (kinds.ts). Where a name can stand, it is a name.
   * Also a keyword with a space for its hyphen (split-keywords.ts). */
  | 'keyword-case'
  /** `:=`, `: :=`, `...`, a full-width bracket, a dash for a minus, and `65,535` in a range. */
  | 'mark-misspelt'
  /** The comments of other languages, and `--` as a word processor leaves it. */
  | 'comment-foreign'
  /** Prose after the `--` that closes a comment (comments.ts). */
  | 'comment-closed-early'
  /** A quote inside a string, a string without its first or last quote, and typographic quotes (quotes.ts). */
  | 'quote-stray'
  | 'quote-missing'
  | 'quote-typographic'
  | 'string-unclosed'
  /** A comment straight after a string that seems to hold the rest of that string. */
  | 'quote-in-comment'
  /** An END that definitions follow. */
  | 'end-early'
>;

export interface Repairs {
  add(code: Tolerance, at: number, message: string): void;
}

export const LOOSE_ASSIGN = /:[ \t]*:[ \t]*=|:{1,3}=/y;
export const FOREIGN_LINE_COMMENT = /(?<!\w)(?:\/\/|[–—]|(?<=^[ \t]*)#).*/my;
/** It touches the string and holds a quote, or it ends with a quote that has no partner. */
export const COMMENT_WITH_LAST_QUOTE = /--[^"\n]*"|[ \t]+--[^"\n]*"[ \t]*$/my;
export const BLOCK_COMMENT_MARK = /\/\*|\*\//g;
/** Thousands separators, told from a list of values by the `..` beside them. */
export const THOUSANDS_OF_LOW = /(?<!\d{4})(?:,\d{3}){1,6}(?=[ \t]*\.\.[ \t]*-?\d{1,3},\d{3})/y;
export const THOUSANDS_OF_HIGH = /(?<!\d{4})(?:,\d{3}){1,6}(?=\s*[)|])/y;
export const TYPOGRAPHIC_NEGATIVE = /(?<=[(|.][ \t]?)[–−]\d+(?=\s*[.|)])/y;
/** These need no warning: control characters and invisible marks count as white space, and `‘0A’H` as `'0A'H`. */
export const INVISIBLE = /[\s\u007f-\u009f\u200b-\u200f\u2060]/;
export const BIT_STRING = /['‘’][\dA-Fa-f\s]*['‘’][HhBb](?!\w)/y;
