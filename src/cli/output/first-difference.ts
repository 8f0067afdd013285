/** Where a file first differs from what would be written. */
import { inert } from '../reporters/text.js';

const SHOWN_BEFORE = 60;
const SHOWN_IN_ALL = 120;

export interface Difference {
  readonly line: number;
  readonly column: number;
  /** Quotes the line of each side. */
  readonly description: string;
}

function quoteAround(line: string, index: number): string {
  const start = line.length > SHOWN_IN_ALL ? Math.max(0, index - SHOWN_BEFORE) : 0;
  const end = start + SHOWN_IN_ALL;
  return `\`${start > 0 ? '…' : ''}${inert(line.slice(start, end))}${end < line.length ? '…' : ''}\``;
}

/** The first index at which two sequences differ, or undefined if they are equal. */
function firstMismatch(a: ArrayLike<string>, b: ArrayLike<string>): number | undefined {
  for (let index = 0; index < Math.max(a.length, b.length); index++) if (a[index] !== b[index]) return index;
  return undefined;
}

function linesOf(text: string): string[] {
  const lines = text.split(/\r?\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** CRLF counts as LF, because git may check files out that way. */
export function firstDifference(foundText: string, wantedText: string): Difference | undefined {
  const [foundLines, wantedLines] = [linesOf(foundText), linesOf(wantedText)];
  const index = firstMismatch(foundLines, wantedLines);
  if (index === undefined) {
    if (foundText.endsWith('\n') === wantedText.endsWith('\n')) return undefined;
    return { line: foundLines.length, column: 1, description: 'the line break at its end differs' };
  }
  const [found, wanted, line] = [foundLines[index], wantedLines[index], index + 1];
  const at = firstMismatch(found ?? '', wanted ?? '') ?? 0;
  const is = found === undefined ? 'is missing' : `is ${quoteAround(found, at)}`;
  const should = wanted === undefined ? 'should not be there' : `should be ${quoteAround(wanted, at)}`;
  return { line, column: at + 1, description: `line ${line} ${is} and ${should}` };
}
