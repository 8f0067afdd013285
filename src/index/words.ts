/** How the words of a search are compared with text. */

export const asPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** "sensors" finds "sensor", and the other way round. */
export const stemOf = (word: string): string => word.replace(/(?<=[a-z\d][a-rt-z\d])s$/i, '');

/** A name may cut a word down to this many letters, as in Num for "number". */
export const SHORTEST_START = 3;

/** Matches a word of a name that is a start of this word, in a file's text. Undefined if the word cannot be cut. */
export function cutWordPattern(word: string): RegExp | undefined {
  const letters = [...(/^[a-z][a-z\d]*/.exec(word)?.[0] ?? '')];
  if (letters.length < SHORTEST_START) return undefined;
  const [first = '', ...rest] = letters;
  const anyCase = rest.map((letter) => `[${letter}${letter.toUpperCase()}]`);
  const needed = anyCase.splice(0, SHORTEST_START - 1).join('');
  const further = anyCase.reduceRight((after, letter) => `(?:${letter}${after})?`, '');
  return new RegExp(`(?:(?<![A-Za-z])${first}|${first.toUpperCase()})${needed}${further}s?(?![a-z])`);
}

/** Matches a whole word, in any letter case. */
export function wordPattern(word: string): RegExp {
  const [before, after] = [
    /^[a-z\d]/i.test(word) ? '(?<![a-z\\d])' : '',
    /[a-z\d]$/i.test(word) ? 's?(?![a-z\\d])' : '',
  ];
  return new RegExp(before + asPattern(stemOf(word)) + after, 'i');
}
