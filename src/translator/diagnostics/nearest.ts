import { distance } from 'fastest-levenshtein';

/** The candidate that a word most likely misspells. */
export function nearest<Word extends string>(
  word: string,
  candidates: Iterable<Word>,
  maxEdits: number,
): Word | undefined {
  let best: Word | undefined;
  let bestEdits = maxEdits + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestEdits) continue;
    const edits = distance(word, candidate);
    if (edits < bestEdits) [best, bestEdits] = [candidate, edits];
  }
  return best;
}
