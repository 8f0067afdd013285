/** Removes line numbers or other marks that stand at the start or the end of every line. */
import type { SourceText } from '../../diagnostics/source.js';

const HEADER_LINE =
  /^(.{0,24}?)(?<![A-Za-z_])[A-Za-z][\w-]*[ \t]+(?:PIB-)?DEFINITIONS\b(?:[ \t]*::=)?(?:[ \t]*BEGIN)?(.*)$/m;
const SAMPLE_LINES = 30;

const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

function onMostLines(pattern: RegExp, lines: readonly string[]): boolean {
  return lines.length >= 3 && lines.filter((line) => pattern.test(line)).length >= lines.length * 0.9;
}

function stripNumbers(source: SourceText, mark: string, firstLine: number): SourceText {
  let previous = Number.NaN;
  const numbered = new RegExp(String.raw`^[ \t]*(\d+)${escapeRegExp(mark)}(.*)`, 'gm');
  const withoutRepeats = source.edit(numbered, (line) => {
    // A listing repeats a line's number before each message about it.
    const repeated = mark !== '' && Number(line[1]) === previous && line.index > firstLine;
    previous = Number(line[1]);
    return repeated ? '' : line[0];
  });
  previous = Number.NaN;
  return withoutRepeats.edit(new RegExp(String.raw`^[ \t]*(\d+)${escapeRegExp(mark)}`, 'gm'), (found) => {
    // A number glued to a line that starts with digits: the count tells where it ends.
    const [, digits = ''] = found;
    const expected = String(previous + 1);
    const glued = mark === '' && digits.startsWith(expected);
    previous = Number(glued ? expected : digits);
    return glued ? digits.slice(expected.length) : '';
  });
}

export function stripGutter(source: SourceText): SourceText {
  const { text } = source;
  const keyword = text.search(/DEFINITIONS[ \t]*(?:::=|$)/m);
  if (keyword < 0) return source;
  const lineStart = text.lastIndexOf('\n', keyword) + 1;
  const sample = text.slice(lineStart, lineStart + 4000);
  const header = HEADER_LINE.exec(sample);
  if (!header) return source;
  const prefix = header[1]?.trim() ?? '';
  const suffix = header[2]?.trim() ?? '';
  if (prefix === '' && suffix === '') return source;
  const lines = sample
    .split('\n')
    .filter((line) => line.trim() !== '')
    .slice(0, SAMPLE_LINES);

  let stripped = source;
  const number = /^\d+(\s*[^\w\s]*)$/.exec(prefix);
  if (number) {
    const [, mark = ''] = number;
    if (onMostLines(new RegExp(String.raw`^\s*\d+${escapeRegExp(mark)}`), lines))
      stripped = stripNumbers(source, mark, lineStart);
  } else if (/^[^\w]+$/.test(prefix) && !prefix.includes('--')) {
    const leading = String.raw`^[ \t]*${escapeRegExp(prefix)}`;
    if (onMostLines(new RegExp(leading), lines)) stripped = source.edit(new RegExp(leading, 'gm'), () => '');
  }
  if (/^[^\w]+$/.test(suffix) && !suffix.startsWith('--')) {
    const mark = escapeRegExp(suffix.charAt(0));
    const trailing = String.raw`(?:${escapeRegExp(suffix)}|${mark})[ \t]*$`;
    if (onMostLines(new RegExp(trailing), lines)) stripped = stripped.edit(new RegExp(trailing, 'gm'), () => '');
  }
  return stripped;
}
