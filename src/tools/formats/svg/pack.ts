/** Packs rectangles into a page that is somewhat wider than high. */
import { largest, type Point, type Size } from './measures.js';

const ASPECT_RATIO = 1.5;
/** The widths that are tried, as multiples of what a page without any hole would need. */
const SLACKS = [0.9, 1, 1.1, 1.25, 1.4, 1.6];
/** More than between the boxes of one cluster. */
const GAP = 36;
/** Left edges are at multiples of this. */
const GRID = 16;

const cellsOf = (width: number): number => Math.ceil((width + GAP) / GRID);

/** The leftmost of the highest places that are `cells` wide. `filled` says how far down each strip of the page is. */
function highestPlace(filled: readonly number[], cells: number): { cell: number; y: number } {
  let best = { cell: 0, y: Infinity };
  for (let cell = 0; cell + cells <= filled.length; cell++) {
    // A place whose left neighbour is as deep is no better than the one that starts there.
    if (filled[cell] === filled[cell - 1]) continue;
    const y = largest(filled.slice(cell, cell + cells), (depth) => depth);
    if (y < best.y) best = { cell, y };
  }
  return best;
}

export interface Page<Item> extends Size {
  readonly items: readonly (Item & Point)[];
}

/** The items go in from left to right and from the top down. */
function packWithin<Item extends Size>(given: readonly Item[], maxWidth: number): Page<Item> {
  const filled = new Array<number>(cellsOf(maxWidth)).fill(0);
  const items = given.map((item) => {
    const cells = cellsOf(item.width);
    const { cell, y } = highestPlace(filled, cells);
    filled.fill(y + item.height + GAP, cell, cell + cells);
    return { ...item, x: cell * GRID, y };
  });
  return {
    items,
    width: largest(items, ({ x, width }) => x + width),
    height: largest(items, ({ y, height }) => y + height),
  };
}

/** Of a few widths, takes the one that fits into the smallest frame. A width up to `freeWidth` costs nothing. */
export function pack<Item extends Size>(items: readonly Item[], freeWidth: number): Page<Item> {
  const area = items.reduce((sum, { width, height }) => sum + (width + GAP) * (height + GAP), 0);
  const minWidth = Math.max(
    freeWidth,
    largest(items, ({ width }) => width),
  );
  const tallestFirst = items.toSorted((a, b) => b.height - a.height);
  const frameWidth = ({ width, height }: Size): number => Math.max(width, height * ASPECT_RATIO);
  return SLACKS.map((slack) =>
    packWithin(tallestFirst, Math.max(minWidth, slack * Math.sqrt(area * ASPECT_RATIO))),
  ).reduce((best, page) => (frameWidth(page) < frameWidth(best) ? page : best));
}
