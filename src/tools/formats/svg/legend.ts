/** Says what the colours and marks of a diagram mean. */
import type { Arrow, Box } from './diagram.js';
import { type Attributes, element, movedTo, textElement } from './markup.js';
import { FONT_SIZE, GAP, largest, type Point, textWidth } from './measures.js';
import { ACCESS_MARKS, BORROWED, BOX_LOOKS, COLOURS, drawArrow, drawKey, OUTDATED } from './shapes.js';

const ROW_HEIGHT = 22;
const BASELINE = 4;

interface Item {
  /** Drawn from x = 0, with its middle at y = 0. */
  readonly sample: string;
  readonly sampleWidth: number;
  readonly meaning: string;
}

const box = (kind: Box['kind'], meaning: string): Item => ({
  sample: element('rect', { y: -6, width: 20, height: 12, rx: 3, ...BOX_LOOKS[kind] }),
  sampleWidth: 20,
  meaning,
});

const arrow = (kind: Arrow['kind'], meaning: string): Item => ({
  sample: drawArrow(
    kind,
    [0, 36].map((x) => ({ x, y: 0 })),
  ),
  sampleWidth: 36,
  meaning,
});

const word = (text: string, look: Attributes, meaning: string): Item => ({
  sample: textElement('text', { y: BASELINE, ...look }, text),
  sampleWidth: textWidth(text, FONT_SIZE.line),
  meaning,
});

const rowsOfItems = (): Item[][] => [
  [
    box('table', 'table'),
    box('scalars', 'scalars'),
    box('stub', 'defined elsewhere'),
    arrow('augments', 'AUGMENTS'),
    arrow('index', 'takes an index from'),
  ],
  [
    { sample: drawKey({ x: 0, y: 0 }), sampleWidth: 14, meaning: 'key' },
    word('italic', BORROWED, 'key from another table'),
    word('grey', OUTDATED, 'deprecated or obsolete'),
  ],
  Object.entries(ACCESS_MARKS).map(([access, mark]) => word(mark, {}, access)),
];

function drawRow(items: readonly Item[], y: number): { markup: string; width: number } {
  let x = 0;
  const drawn = items.map(({ sample, sampleWidth, meaning }) => {
    const label = { x: sampleWidth + 7, y: BASELINE, fill: COLOURS.faint };
    const markup = element('g', movedTo({ x, y }), [sample, textElement('text', label, meaning)]);
    x += label.x + textWidth(meaning, FONT_SIZE.line) + GAP;
    return markup;
  });
  return { markup: drawn.join(''), width: x - GAP };
}

export function drawLegend(corner: Point): { markup: string; width: number; height: number } {
  const rows = rowsOfItems().map((items, index) => drawRow(items, (index + 0.5) * ROW_HEIGHT));
  return {
    markup: element(
      'g',
      { class: 'legend', ...movedTo(corner) },
      rows.map(({ markup }) => markup),
    ),
    width: largest(rows, ({ width }) => width),
    height: rows.length * ROW_HEIGHT,
  };
}
