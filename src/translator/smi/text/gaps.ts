/**
 * Gets past white space and comments. A pattern such as `(?:\s|--.*)*` would do the same, but V8 keeps a stack
 * entry for each turn of a group, and millions of lines overflow that stack.
 */

const SPACE = /\s*/y;
const TO_LINE_END = /--.*/y;

/** Where a sticky pattern's match at `at` ends; undefined if it does not match. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** The first offset from `from` on that is neither white space nor in a match of the sticky pattern `comment`. */
export function pastGap(text: string, from: number, comment = TO_LINE_END): number {
  for (let at = from; ; ) {
    at = endOfMatch(SPACE, text, at) ?? at;
    const commentEnd = endOfMatch(comment, text, at);
    if (commentEnd === undefined) return at;
    at = commentEnd;
  }
}
