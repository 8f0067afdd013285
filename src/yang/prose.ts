/** Prose loses the indentation that its lines share, and the white space at their ends. */

const TAB_WIDTH = 8;

/** Visits the text between `from` and `to` of each line that has any, after so many line breaks and spaces. */
export type LineVisitor = (from: number, to: number, breaks: number, indent: number) => void;

/** For each line with text: where that starts and ends, its indentation, and the line breaks before it. */
const lines: number[] = [];

export function visitLines(text: string, visit: LineVisitor): void {
  let count = 0;
  let margin = text.length * TAB_WIDTH;
  let breaks = 0;
  for (let start = 0; start < text.length; breaks++) {
    let next = text.indexOf('\n', start);
    if (next < 0) next = text.length;
    let first = start;
    let indent = 0;
    for (; first < next; first++) {
      const code = text.charCodeAt(first);
      if (code > 0x20) break;
      indent += code === 0x09 ? TAB_WIDTH - (indent % TAB_WIDTH) : 1;
    }
    let end = next;
    while (end > first && text.charCodeAt(end - 1) <= 0x20) end--;
    if (end > first) {
      // The first line follows the quote, so its indentation says nothing.
      if (start > 0 && indent < margin) margin = indent;
      lines[count++] = first;
      lines[count++] = end;
      lines[count++] = indent;
      lines[count++] = breaks;
      breaks = 0;
    }
    start = next + 1;
  }
  for (let at = 0; at < count; at += 4) {
    const isFirst = at === 0;
    visit(
      lines[at] as number,
      lines[at + 1] as number,
      isFirst ? 0 : (lines[at + 3] as number),
      isFirst ? 0 : (lines[at + 2] as number) - margin,
    );
  }
  if (count > 4096) lines.length = 0;
}

export function dedent(text: string): string {
  let result = '';
  visitLines(text, (from, to, breaks, indent) => {
    result += '\n'.repeat(breaks) + ' '.repeat(indent) + text.slice(from, to);
  });
  return result;
}

/** Several texts as one, such that a printer finds no further indentation to take off. */
export function paragraphs(texts: readonly string[]): string | undefined {
  return texts.length > 0 ? `\n${texts.map(dedent).join('\n\n')}` : undefined;
}
