const TAB_WIDTH = 8;

/** smidump's output shows that it counts a tab as reaching one column past the tab stop. */
function columnAfter(column: number, blank: string): number {
  return blank === '\t' ? Math.max(1, Math.ceil(column / TAB_WIDTH)) * TAB_WIDTH + 1 : column + 1;
}

const isBlank = (character: string | undefined): character is string => character === ' ' || character === '\t';

/** The blanks at the start of a line that end within `margin`: how many they are, and how wide. */
function blanksWithin(line: string, margin: number): { count: number; width: number } {
  let [count, width] = [0, 0];
  for (let next = line[0]; isBlank(next) && columnAfter(width, next) <= margin; next = line[++count])
    width = columnAfter(width, next);
  return { count, width };
}

/** Prose as smidump gives it: the first indented line sets the margin, and empty lines at the end go. */
export function withoutMargin(text: string): string {
  const [first = '', ...rest] = text.split(/\r\n?|\n/);
  const lines = [first];
  let margin = 0;
  for (const line of rest) {
    const { count, width } = blanksWithin(line, margin || Infinity);
    if (count < line.length) margin ||= width;
    lines.push(line.slice(count));
  }
  while (lines.at(-1) === '') lines.pop();
  return lines.join('\n');
}
