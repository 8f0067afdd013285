const TAB_WIDTH = 8;

function expandTabs(text: string): string {
  return text.replace(/\n[ \t]*/g, (indent) => {
    if (!indent.includes('\t')) return indent;
    let width = 0;
    for (let index = 1; index < indent.length; index++)
      width += indent[index] === '\t' ? TAB_WIDTH - (width % TAB_WIDTH) : 1;
    return `\n${' '.repeat(width)}`;
  });
}

/** A string's content without the indentation that its lines share, and without white space at their ends. */
export function dedent(raw: string): string {
  if (!raw.includes('\n')) return raw.trim();
  const text = raw.includes('\t') ? expandTabs(raw) : raw;

  // For each line: where it starts, and where its text starts and ends.
  const lines: number[] = [];
  let margin = Infinity;
  for (let start = 0; start <= text.length; ) {
    const next = text.indexOf('\n', start);
    let end = next < 0 ? text.length : next;
    let first = start;
    while (first < end && text.charCodeAt(first) <= 0x20) first++;
    while (end > first && text.charCodeAt(end - 1) <= 0x20) end--;
    // The first line follows the quote, so its indentation says nothing.
    if (start > 0 && end > first && first - start < margin) margin = first - start;
    lines.push(start, first, end);
    start = (next < 0 ? text.length : next) + 1;
  }

  let result = '';
  let breaks = '';
  for (let index = 0; index < lines.length; index += 3) {
    const first = lines[index + 1] as number;
    const end = lines[index + 2] as number;
    if (first === end) {
      breaks += '\n';
      continue;
    }
    result =
      result === '' ? text.slice(first, end) : result + breaks + text.slice((lines[index] as number) + margin, end);
    breaks = '\n';
  }
  return result;
}
