/** Sizes in pixels. All text is monospaced, so its width is known without the font. */
import type { Box } from './diagram.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const FONT_SIZE = { heading: 20, title: 13, line: 12, small: 10 };
export const PADDING = 10;
export const HEAD_HEIGHT = 40;
export const LINE_HEIGHT = 18;
/** Above the first line of a box, and below its last. */
export const LINES_MARGIN = 4;
/** Before a name, for the mark of a key; and after a type, for the access. */
export const KEY_WIDTH = 18;
export const ACCESS_WIDTH = 22;
/** Between boxes. */
export const GAP = 24;

/** The common monospaced fonts advance by 0.55 to 0.602 of their size. */
export const textWidth = (text: string, fontSize: number): number => Math.ceil(text.length * fontSize * 0.61);

/** From the top of a box to the top of one of its lines. */
export const lineTop = (index: number): number => HEAD_HEIGHT + LINES_MARGIN + index * LINE_HEIGHT;

export function largest<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  return items.reduce((most, item) => Math.max(most, measure(item)), 0);
}

export const heightOf = ({ lines }: Box): number =>
  lines.length > 0 ? lineTop(lines.length) + LINES_MARGIN : HEAD_HEIGHT;

export function sizeOf(box: Box): Size {
  const content = Math.max(
    textWidth(box.title, FONT_SIZE.title),
    textWidth(box.subtitle, FONT_SIZE.small),
    largest(box.lines, ({ name, type }) => KEY_WIDTH + textWidth(`${name}  ${type}`, FONT_SIZE.line) + ACCESS_WIDTH),
  );
  return { width: content + 2 * PADDING, height: heightOf(box) };
}
