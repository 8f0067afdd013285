/** How boxes and arrows look. */
import type { Access } from '../../../translator/model/model.js';
import type { PlacedBox } from './arrange.js';
import type { Arrow, Box, Line } from './diagram.js';
import { type Attributes, element, movedTo, textElement } from './markup.js';
import {
  ACCESS_WIDTH,
  FONT_SIZE,
  HEAD_HEIGHT,
  KEY_WIDTH,
  LINE_HEIGHT,
  LINES_MARGIN,
  lineTop,
  PADDING,
  type Point,
} from './measures.js';

export const COLOURS = { page: '#f8fafc', text: '#1e293b', faint: '#5b6779', key: '#b45309', keyBand: '#fef6e0' };

export const BOX_LOOKS: Record<Box['kind'], Attributes> = {
  table: { fill: '#dbeafe', stroke: '#5b82b8' },
  scalars: { fill: '#d9f3e3', stroke: '#4c956c' },
  stub: { fill: '#eceff3', stroke: '#7c8798', 'stroke-dasharray': '4 3' },
};

const ARROW_LOOKS: Record<Arrow['kind'], { colour: string; head: string; line: Attributes }> = {
  augments: { colour: '#6d28d9', head: '#fff', line: { 'stroke-dasharray': '7 4' } },
  index: { colour: COLOURS.key, head: COLOURS.key, line: {} },
};

export const ACCESS_MARKS: Partial<Record<Access, string>> = {
  'read-only': 'ro',
  'read-write': 'rw',
  'read-create': 'rc',
  'accessible-for-notify': 'n',
};

export const OUTDATED: Attributes = { fill: '#8791a0' };
export const BORROWED: Attributes = { 'font-style': 'italic' };

const CORNER = 5;
const BASELINE = 13;
const HEAD_LENGTH = 10;

/** A key, from its left end. */
export const drawKey = ({ x, y }: Point): string =>
  element('path', {
    class: 'key',
    d: `M${x + 6} ${y}a2.6 2.6 0 1 0 0 .1h7v3.5m-3 -3.5v2.5`,
    fill: 'none',
    stroke: COLOURS.key,
    'stroke-width': 1.4,
  });

function drawLine({ name, type, object, isKey }: Line, top: number, width: number): string {
  const y = top + BASELINE;
  const look = !object ? BORROWED : object.status === 'current' ? {} : OUTDATED;
  const access = (object?.access && ACCESS_MARKS[object.access]) ?? '';
  const typeEnd = width - PADDING - ACCESS_WIDTH;
  return [
    isKey ? drawKey({ x: PADDING - 1, y: top + LINE_HEIGHT / 2 }) : '',
    textElement('text', { x: PADDING + KEY_WIDTH, y, ...look }, name),
    textElement('text', { x: typeEnd, y, 'text-anchor': 'end', fill: COLOURS.faint }, type),
    textElement('text', { x: width - PADDING, y, 'text-anchor': 'end', 'font-size': FONT_SIZE.small }, access),
  ].join('');
}

export function drawBox(placed: PlacedBox): string {
  const { box, width, height } = placed;
  const { fill, ...border } = BOX_LOOKS[box.kind];
  const keys = box.lines.filter(({ isKey }) => isKey).length;
  const band = (y: number, bottom: number, colour: string): string =>
    element('rect', { y, width, height: bottom - y, fill: colour });
  const title = { 'font-size': FONT_SIZE.title, 'font-weight': 'bold', ...(box.isOutdated && OUTDATED) };
  return element('g', { class: box.kind, ...movedTo(placed) }, [
    element('rect', { width, height, rx: CORNER, fill }),
    box.lines.length > 0 ? band(HEAD_HEIGHT, height - 1, '#fff') : '',
    keys > 0 ? band(HEAD_HEIGHT, Math.min(lineTop(keys), height - LINES_MARGIN), COLOURS.keyBand) : '',
    element('rect', { width, height, rx: CORNER, fill: 'none', ...border }),
    textElement('text', { x: PADDING, y: 18, ...title }, box.title),
    textElement('text', { x: PADDING, y: 32, 'font-size': FONT_SIZE.small, fill: COLOURS.faint }, box.subtitle),
    ...box.lines.map((line, index) => drawLine(line, lineTop(index), width)),
  ]);
}

/** The line is level at each of its points. */
export function drawArrow(kind: Arrow['kind'], points: readonly Point[]): string {
  const [start, tip] = [points[0], points.at(-1)];
  if (!start || !tip) return '';
  const { colour, head, line } = ARROW_LOOKS[kind];
  const neck = { x: tip.x + Math.sign(start.x - tip.x) * HEAD_LENGTH, y: tip.y };
  const curves = [...points.slice(1, -1), neck].map(({ x, y }, index) => {
    const previous = points[index] ?? start;
    const middle = (previous.x + x) / 2;
    return y === previous.y ? `H${x}` : `C${middle} ${previous.y} ${middle} ${y} ${x} ${y}`;
  });
  return element('g', { class: kind, stroke: colour, 'stroke-width': 1.4 }, [
    element('path', { d: `M${start.x} ${start.y}${curves.join('')}`, fill: 'none', ...line }),
    element('path', { d: `M${tip.x} ${tip.y}L${neck.x} ${tip.y - 4.5}v9z`, fill: head }),
  ]);
}
