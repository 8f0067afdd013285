/** Writes an edit as a unified diff. */
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk, structuredPatch } from 'diff';

/** Comparing takes the square of the number of changed lines. With more than these, all lines are replaced. */
const MOST_CHANGED_LINES = 1000;

const linesOf = (text: string): string[] => (text === '' ? [] : text.replace(/\n$/, '').split('\n'));
const joined = (lines: readonly string[]): string => lines.map((line) => `${line}\n`).join('');

/** The service takes no notice of blanks at the end of a line. */
const searchable = (lines: readonly string[]): string => `\n${joined(lines.map((line) => line.trimEnd()))}`;

/** MIBs repeat themselves, so the context grows until each hunk fits only one place, and does not seem to be applied. */
function hunksOf(old: readonly string[], new_: readonly string[]): StructuredPatchHunk[] {
  const whole = searchable(old);
  const fitsOnce = ({ lines, oldLines, newLines }: StructuredPatchHunk): boolean => {
    const without = (sign: string): string =>
      searchable(lines.filter((line) => line[0] !== sign).map((line) => line.slice(1)));
    const seemsApplied = newLines > oldLines && whole.includes(without('-'));
    return !seemsApplied && whole.indexOf(without('+')) === whole.lastIndexOf(without('+'));
  };
  for (let context = 3; ; context *= 3) {
    const options = { context, maxEditLength: MOST_CHANGED_LINES };
    const patch = structuredPatch('', '', joined(old), joined(new_), '', '', options);
    if (!patch) break;
    if (context > old.length || patch.hunks.every(fitsOnce)) return patch.hunks;
  }
  const lines = [...old.map((line) => `-${line}`), ...new_.map((line) => `+${line}`)];
  return [{ oldStart: 1, oldLines: old.length, newStart: 1, newLines: new_.length, lines }];
}

/** Empty if the two have the same lines. */
export function patchOf(name: string, original: string, edited: string): string {
  const hunks = hunksOf(linesOf(original), linesOf(edited));
  const headers = { oldFileName: `${name}.orig`, newFileName: name, oldHeader: undefined, newHeader: undefined };
  return hunks.length > 0 ? formatPatch({ ...headers, hunks }, FILE_HEADERS_ONLY) : '';
}
