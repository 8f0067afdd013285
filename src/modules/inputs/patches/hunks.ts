/** Finds the place of each hunk in a text. The library alone would take the nearest fit, even in another definition. */
import { decode } from '../../../translator/smi/text/decode.js';
import type { Hunk } from './read-patch.js';

interface Fit {
  readonly at: number;
  readonly end: number;
  /** The text has the hunk's new lines here, and not its old ones. */
  readonly isDone: boolean;
}

export type Placed = { readonly hunk: Hunk } & (
  | { readonly verdict: 'fits' | 'fits-by-guess' | 'done'; readonly at: number }
  | { readonly verdict: 'no-fit' | 'several-fits' }
);

/** Editors strip the blanks at the end of a patch's lines. */
export const isSameLine = (one: string, other: string): boolean => one.trimEnd() === other.trimEnd();

/** With the lines that the parser would see: decoded, and also cut at a lone CR. */
export function decodedHunks(
  hunks: readonly Hunk[],
  encoding: string | undefined,
): { hunks: Hunk[]; guessed?: string } {
  const bytes = Buffer.from(hunks.map(({ lines }) => lines.join('\n')).join('\n@@\n'), 'latin1');
  const { text, guessed } = decode(bytes, encoding);
  const texts = text.split('\n@@\n');
  const cut = (line: string): string[] =>
    line
      .slice(1)
      .replace(/^\ufeff/, '')
      .split('\r')
      .map((piece) => (line[0] ?? ' ') + piece);
  const decoded = hunks.map((hunk, index) => {
    const lines = (texts[index] ?? '').split('\n').filter((line) => !line.startsWith('\\'));
    return { ...hunk, lines: lines.flatMap(cut) };
  });
  return { hunks: decoded, ...(guessed && { guessed }) };
}

export const sideOf = ({ lines }: Hunk, isNew: boolean): string[] =>
  lines.filter((line) => line[0] !== (isNew ? '-' : '+')).map((line) => line.slice(1));

function fitsOf(hunk: Hunk, lines: readonly string[], from: number, isDone: boolean): Fit[] {
  const wanted = sideOf(hunk, isDone);
  if (isDone && wanted.length === 0) return [];
  const fits: Fit[] = [];
  for (let at = from; at + wanted.length <= lines.length; at++)
    if (wanted.every((line, index) => isSameLine(line, lines[at + index] ?? '')))
      fits.push({ at, end: at + wanted.length, isDone });
  return fits;
}

function liesUnder(heading: string, lines: readonly string[], { at }: Fit): boolean {
  let above = at - 1;
  while (above >= 0 && !/^[A-Za-z_$]/.test(lines[above] ?? '')) above--;
  return heading !== '' && (lines[above] ?? '').startsWith(heading);
}

function likelyFits(hunk: Hunk, lines: readonly string[], from: number): Fit[] {
  const [open, done] = [fitsOf(hunk, lines, from, false), fitsOf(hunk, lines, from, true)];
  // At the edge of a file, one side of a hunk can be a part of the other.
  const outside = (others: readonly Fit[]) => (fit: Fit) =>
    !others.some(({ at, end }) => at <= fit.at && fit.end <= end);
  const isGrowing = sideOf(hunk, true).length > sideOf(hunk, false).length;
  const all = isGrowing ? [...open.filter(outside(done)), ...done] : [...open, ...done.filter(outside(open))];
  const headed = all.filter((fit) => liesUnder(hunk.heading, lines, fit));
  return headed.length > 0 ? headed : all;
}

/** Of several places, a hunk takes the one that its line number gives, moved as far as the hunk before it. */
export function placeHunks(hunks: readonly Hunk[], lines: readonly string[]): Placed[] {
  let [from, drift] = [0, 0];
  return hunks.map((hunk): Placed => {
    const shiftOf = ({ at, isDone }: Fit): number => at + 1 - (isDone ? hunk.newStart : hunk.oldStart);
    const fits = likelyFits(hunk, lines, from);
    const open = fits.filter(({ isDone }) => !isDone);
    const expected = fits.find((fit) => shiftOf(fit) === drift);
    const [fit, rival] = expected ? [expected] : open.length > 0 ? open : fits;
    if (!fit || rival) return { hunk, verdict: open.length > 1 ? 'several-fits' : 'no-fit' };
    [from, drift] = [fit.end, shiftOf(fit)];
    const isGuess = (expected ? open : fits).length > 1;
    return { hunk, at: fit.at, verdict: fit.isDone ? 'done' : isGuess ? 'fits-by-guess' : 'fits' };
  });
}
