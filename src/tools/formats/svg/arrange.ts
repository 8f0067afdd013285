/** Lays out one cluster in columns, with each box to the right of what it points at. */
import { createRequire } from 'node:module';
import type { Arrow, Box, Diagram } from './diagram.js';
import { GAP, HEAD_HEIGHT, LINE_HEIGHT, largest, lineTop, type Point, type Size, sizeOf } from './measures.js';

const BETWEEN_COLUMNS = 90;
const BETWEEN_ARROWS = 12;

export interface PlacedBox extends Point, Size {
  readonly box: Box;
}

export interface EdgeRoute {
  readonly arrow: Arrow;
  /** Its ends, and where it enters and leaves each column between them. */
  readonly points: readonly Point[];
}

export interface Arrangement extends Size {
  readonly boxes: readonly PlacedBox[];
  readonly routes: readonly EdgeRoute[];
}

/** From a left end, across a column. */
interface Stretch extends Point {
  readonly width: number;
}

/** The middle of a line, or of the head if there is no such line. */
const levelOf = ({ y }: PlacedBox, line: number): number =>
  y + (line < 0 ? HEAD_HEIGHT / 2 : lineTop(line) + LINE_HEIGHT / 2);

/** dagre aims at the middle of a box. These ends are at the key's line and at its object's. */
function routeOf(arrow: Arrow, from: PlacedBox, to: PlacedBox, crossings: readonly Stretch[]): EdgeRoute {
  const isLeftward = to.x < from.x;
  const entry = ({ x, width }: Stretch): number => (isLeftward ? x + width : x);
  const exit = ({ x, width }: Stretch): number => (isLeftward ? x : x + width);
  const objectLine = to.box.lines.findIndex(({ name }) => name === arrow.key?.name);
  const points = [
    { x: exit(from), y: levelOf(from, arrow.key?.line ?? -1) },
    ...crossings.flatMap((crossing) => [entry(crossing), exit(crossing)].map((x) => ({ x, y: crossing.y }))),
    { x: entry(to), y: levelOf(to, objectLine) },
  ];
  return { arrow, points };
}

function arrangeConnected({ boxes, arrows }: Diagram): Arrangement {
  const { Graph, layout } = createRequire(import.meta.url)('@dagrejs/dagre') as typeof import('@dagrejs/dagre');
  const graph = new Graph();
  graph.setGraph({ rankdir: 'RL', nodesep: GAP, edgesep: BETWEEN_ARROWS, ranksep: BETWEEN_COLUMNS });
  const nameOf = (box: Box): string => `${boxes.indexOf(box)}`;
  for (const box of boxes) graph.setNode(nameOf(box), sizeOf(box));
  for (const { from, to } of arrows) graph.setEdge(nameOf(from), nameOf(to), {});
  layout(graph, { useDynamic: false });
  const centred = (box: Box): Point & Size => graph.node(nameOf(box));
  // A layout and its mirror image are all one to dagre. This takes the one that reads in the order of the OIDs.
  const levels = arrows.map(({ from }) => centred(from).y);
  const isUpsideDown = (levels[0] ?? 0) > (levels.at(-1) ?? 0);
  const upright = (y: number): number => (isUpsideDown ? graph.graph().height - y : y);

  // The boxes of a column get one width, so that an arrow that bends only between columns touches none.
  const widthAt = new Map<number, number>();
  for (const box of boxes) {
    const { x, width } = centred(box);
    widthAt.set(x, Math.max(width, widthAt.get(x) ?? 0));
  }
  const inColumn = (middle: number, y: number): Stretch => {
    const width = widthAt.get(middle) ?? 0;
    return { x: Math.round(middle - width / 2), y: Math.round(y), width };
  };
  const place = (box: Box): PlacedBox => {
    const { x, y, height } = centred(box);
    return { box, height, ...inColumn(x, upright(y) - height / 2) };
  };
  const routes = arrows.map((arrow) => {
    const { points }: { points: Point[] } = graph.edge(nameOf(arrow.from), nameOf(arrow.to));
    const crossings = points.slice(1, -1).flatMap(({ x, y }) => (widthAt.has(x) ? inColumn(x, upright(y)) : []));
    return routeOf(arrow, place(arrow.from), place(arrow.to), crossings);
  });
  const placed = boxes.map(place);
  const lowestRoute = largest(routes, ({ points }) => largest(points, ({ y }) => y));
  return {
    boxes: placed,
    routes,
    width: largest(placed, ({ x, width }) => x + width),
    height: Math.max(
      lowestRoute,
      largest(placed, ({ y, height }) => y + height),
    ),
  };
}

export function arrange(cluster: Diagram): Arrangement {
  const [only, ...more] = cluster.boxes;
  if (!only || more.length > 0) return arrangeConnected(cluster);
  const size = sizeOf(only);
  return { ...size, boxes: [{ box: only, x: 0, y: 0, ...size }], routes: [] };
}
