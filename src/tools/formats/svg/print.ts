/** A picture of tables and scalars. It has no script, and refers to nothing outside itself. */
import type { Module } from '../../../translator/model/model.js';
import { type OutputFormat, view } from '../format.js';
import { arrange } from './arrange.js';
import { clustersOf } from './clusters.js';
import { diagramOf } from './diagram.js';
import { drawLegend } from './legend.js';
import { element, movedTo, textElement } from './markup.js';
import { FONT_SIZE, GAP, LINE_HEIGHT, textWidth } from './measures.js';
import { pack } from './pack.js';
import { COLOURS, drawArrow, drawBox } from './shapes.js';

const FONTS = "Menlo, Consolas, 'DejaVu Sans Mono', 'Liberation Mono', monospace";
const MAX_NAMES_IN_HEADING = 3;

function headingOf(modules: readonly Module[]): string {
  const names = modules.slice(0, MAX_NAMES_IN_HEADING).map(({ name }) => name);
  const more = modules.length - names.length;
  return `${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

/** One picture of all the modules, with the arrows between them. */
export function printSvg(modules: readonly Module[]): string {
  const heading = headingOf(modules);
  const headingEnd = GAP + FONT_SIZE.heading;
  const legendTop = headingEnd + GAP / 2;
  const legend = drawLegend({ x: GAP, y: legendTop });
  const minWidth = Math.max(legend.width, textWidth(heading, FONT_SIZE.heading));
  const top = legendTop + legend.height + GAP;

  const clusters = pack(clustersOf(diagramOf(modules)).map(arrange), minWidth);
  const drawn = clusters.items.map(({ x, y, boxes, routes }) =>
    element('g', movedTo({ x: GAP + x, y: top + y }), [
      ...boxes.map(drawBox),
      ...routes.map(({ arrow, points }) => drawArrow(arrow.kind, points)),
    ]),
  );
  const width = Math.max(minWidth, clusters.width) + 2 * GAP;
  const height = top + Math.max(LINE_HEIGHT, clusters.height) + GAP;

  const page = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` };
  return element('svg', { ...page, 'font-family': FONTS, 'font-size': FONT_SIZE.line, fill: COLOURS.text }, [
    textElement('title', {}, heading),
    element('rect', { width, height, fill: COLOURS.page }),
    textElement('text', { x: GAP, y: headingEnd, 'font-size': FONT_SIZE.heading, 'font-weight': 'bold' }, heading),
    legend.markup,
    drawn.join('') || textElement('text', { x: GAP, y: top + FONT_SIZE.line }, 'There are no tables or scalars.'),
  ]);
}

export const svg: OutputFormat = {
  ...view('.svg', (module) => printSvg([module]), 'image/svg+xml'),
  isDocument: true,
  printUnified: printSvg,
};
