/** Prose loses the indentation that its lines share, and the white space at their ends. */

const TAB = 0x09;
const TAB_WIDTH = 8;
/** The control characters come before it, and count as white space too. */
const SPACE = 0x20;

const lineStart = (indent: number): string => Buffer.from('\n'.padEnd(indent + 1)).toString();
const LINE_STARTS = Array.from({ length: 80 }, (_, indent) => lineStart(indent));

/** A line break, and so many spaces. */
export const newLine = (indent: number): string => LINE_STARTS[indent] ?? lineStart(indent);

/** A line that is not blank, after so many line breaks and spaces. */
interface Line {
  readonly words: string;
  readonly breaks: number;
  readonly indent: number;
}

/** Each line after the first gets `newMargin` spaces before it. Nothing comes before the first. */
export function dedent(text: string, newMargin = 0): string {
  const lines: Line[] = [];
  let margin = text.length * TAB_WIDTH;
  let breaks = 0;
  for (let start = 0; start < text.length; breaks++) {
    const lineFeed = text.indexOf('\n', start);
    const end = lineFeed < 0 ? text.length : lineFeed;
    let from = start;
    let indent = 0;
    for (; from < end; from++) {
      const code = text.charCodeAt(from);
      if (code > SPACE) break;
      indent += code === TAB ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
    }
    let to = end;
    while (to > from && text.charCodeAt(to - 1) <= SPACE) to--;
    if (to > from) {
      // The first line follows the quote, so its indentation says nothing.
      if (start > 0 && indent < margin) margin = indent;
      lines.push({ words: text.slice(from, to), breaks, indent });
      breaks = 0;
    }
    start = end + 1;
  }
  let result = '';
  for (const line of lines) {
    if (result && line.breaks > 1) result += '\n'.repeat(line.breaks - 1);
    result += result ? newLine(newMargin + line.indent - margin) + line.words : line.words;
  }
  return result;
}

/** Several texts as one, such that a printer finds no further indentation to take off. */
export function paragraphs(texts: readonly string[]): string | undefined {
  return texts.length > 0 ? `\n${texts.map((text) => dedent(text)).join('\n\n')}` : undefined;
}
