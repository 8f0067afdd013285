/** The layout of the tables of metrics. */

/** A heading, and its width with the space before it. */
export type Column = readonly [heading: string, width: number];
export type Row = readonly (string | number)[];

export function percent(part: number, whole: number): string {
  const value = whole === 0 ? 0 : (100 * part) / whole;
  // C rounds a tie to the even digit, so smidump has 6.2 for 6.25.
  return `${(value % 1 === 0.25 ? value - 0.05 : value).toFixed(1)}%`;
}

export const sum = (numbers: readonly number[]): number => numbers.reduce((total, next) => total + next, 0);

/** The first `textColumns` are set left and grow to fit. The others are set right. */
export function table(title: string, columns: readonly Column[], rows: readonly Row[], textColumns = 1): string {
  const widths = columns.map(([, width], index) =>
    index < textColumns ? rows.reduce((widest, row) => Math.max(widest, `${row[index]}`.length), width) : width,
  );
  const line = (row: Row): string =>
    row
      .map((cell, index) => {
        const width = widths[index] ?? 0;
        return index < textColumns ? `${cell}`.padEnd(width) : `${cell}`.padStart(width - 1);
      })
      .join(' ')
      .trimEnd();
  return [`# ${title}`, '', line(columns.map(([heading]) => heading)), ...rows.map(line)].join('\n');
}

export interface Counted {
  readonly module: string;
  readonly name: string;
  readonly count: number;
}

const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** The largest first. */
export const byCount = (a: Counted, b: Counted): number =>
  b.count - a.count || byText(a.module, b.module) || byText(a.name, b.name);
