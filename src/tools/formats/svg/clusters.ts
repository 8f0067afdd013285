/**
 * Cuts a diagram into clusters of connected boxes, each to be laid out by itself. Their size is bounded, which keeps
 * arrows short enough to follow and the time for a whole layout linear. An arrow out of its cluster ends at a stub.
 */
import type { Arrow, Box, Diagram } from './diagram.js';
import { GAP, heightOf } from './measures.js';

const MAX_ARROWS = 30;
/** Of a cluster's boxes, one above the other. A stub is cheap to repeat, so less is joined for the sake of one. */
const MAX_HEIGHT = { toReachBox: 4000, toShareStub: 1000 };

interface Cluster {
  readonly boxes: Box[];
  readonly arrows: Arrow[];
}

const stackedHeight = (boxes: readonly Box[]): number => boxes.reduce((sum, box) => sum + heightOf(box) + GAP, 0);

/** Puts each box of the cluster in the place of its stubs, and leaves one stub for each other box. */
function connect({ boxes, arrows }: Cluster): Diagram {
  const byId = new Map(boxes.map((box) => [box.id, box]));
  const stubs: Box[] = [];
  for (const { to } of arrows) {
    if (byId.has(to.id)) continue;
    byId.set(to.id, to);
    stubs.push(to);
  }
  return {
    boxes: [...boxes, ...stubs],
    arrows: arrows.map((arrow) => ({ ...arrow, to: byId.get(arrow.to.id) ?? arrow.to })),
  };
}

export function clustersOf({ boxes, arrows }: Diagram): Diagram[] {
  const boxById = new Map(boxes.map((box) => [box.id, box]));
  const clusterOf = new Map(boxes.map((box): [Box, Cluster] => [box, { boxes: [box], arrows: [] }]));
  for (const arrow of arrows) clusterOf.get(arrow.from)?.arrows.push(arrow);

  /** False if the two would be too large together. */
  function join(first: Box, second: Box, maxHeight: number): boolean {
    const [kept, added] = [clusterOf.get(first), clusterOf.get(second)];
    if (!kept || !added || kept === added) return true;
    if (kept.arrows.length + added.arrows.length > MAX_ARROWS) return false;
    if (stackedHeight(kept.boxes) + stackedHeight(added.boxes) > maxHeight) return false;
    kept.boxes.push(...added.boxes);
    kept.arrows.push(...added.arrows);
    for (const box of added.boxes) clusterOf.set(box, kept);
    return true;
  }

  const toStubs = arrows.filter(({ from, to }) => {
    const target = boxById.get(to.id);
    return !target || !join(target, from, MAX_HEIGHT.toReachBox);
  });
  const lastUser = new Map<string, Box>();
  for (const { from, to } of toStubs) {
    const other = lastUser.get(to.id);
    if (!other || !join(other, from, MAX_HEIGHT.toShareStub)) lastUser.set(to.id, from);
  }
  return [...new Set(clusterOf.values())].map(connect);
}
