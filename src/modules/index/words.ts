/** How the words of a search are compared with text. */

export const asPattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** "sensors" finds "sensor", and the other way round. */
export const stemOf = (word: string): string => word.replace(/(?<=[a-z\d][a-rt-z\d])s$/i, '');

/** ifHCInOctets has the words if, hc, in and octets. */
export const wordsOfName = (name: string): string[] =>
  (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((word) => word.toLowerCase());

/** A name may cut a word down to this many letters, as in Num for "number". */
export const SHORTEST_START = 3;

/** Matches a whole word, in any letter case. */
export function wordPattern(word: string): RegExp {
  const [before, after] = [
    /^[a-z\d]/i.test(word) ? '(?<![a-z\\d])' : '',
    /[a-z\d]$/i.test(word) ? 's?(?![a-z\\d])' : '',
  ];
  return new RegExp(before + asPattern(stemOf(word)) + after, 'i');
}
