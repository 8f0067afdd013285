/** Every difference between two translations of a module. */

import { groupBy } from '../../../translator/diagnostics/group-by.js';
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import type { Matching } from '../match.js';
import type { Subject } from '../subject.js';
import { breaking, compatible, type Difference } from './difference.js';
import { compareNodes } from './nodes.js';
import type { YangNode } from './tree.js';

export interface NodeDifference extends Difference {
  /** The old node, or the new one if it is added. */
  readonly node: YangNode;
  /** The new node, if both sides have it. */
  readonly successor?: YangNode;
}

type NodePair = readonly [old: YangNode, new_: YangNode];

/** Data nodes must not be reordered, and the mapping orders them by OID. */
function* reordered(pairs: readonly NodePair[], newNodes: readonly YangNode[]): Iterable<NodeDifference> {
  const ranks = new Map(newNodes.map((node, rank) => [node, rank]));
  const staying = pairs.filter(([old, new_]) => old.place && old.place.keyword !== 'augment' && old.path === new_.path);
  const parentOf = ([old]: NodePair): SchemaNode | undefined => old.place?.parent;
  for (const siblings of groupBy(staying, parentOf).values()) {
    // Tables stand among containers that are no nodes here, and their order follows that of other definitions.
    if (siblings[0]?.[0].place?.keyword === 'container') continue;
    const sorted = [...siblings].sort(([, a], [, b]) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    for (const [index, pair] of siblings.entries()) {
      const [node, successor] = pair;
      const hasMoved = node.part !== '' || node.place?.source?.lastArc !== successor.place?.source?.lastArc;
      if (hasMoved && sorted[index] !== pair)
        yield { ...breaking('order', 'has another place among its siblings'), node, successor };
    }
  }
}

export function* compareTrees(
  oldNodes: readonly YangNode[],
  newNodes: readonly YangNode[],
  matching: Matching,
): Iterable<NodeDifference> {
  const byOwner = groupBy(newNodes, ({ owner }): Subject | undefined => owner);
  const pairs: NodePair[] = [];
  for (const node of oldNodes) {
    const successor = byOwner
      .get(matching.successors.get(node.owner))
      ?.find(({ part, statement }) => part === node.part && statement.keyword === node.statement.keyword);
    if (successor) pairs.push([node, successor]);
    // An augment is no node of the data tree; its columns speak for it.
    else if (node.statement.keyword !== 'augment') yield { ...breaking('removed', 'is gone'), node };
  }
  for (const [node, successor] of pairs)
    for (const difference of compareNodes(node, successor)) yield { ...difference, node, successor };
  yield* reordered(pairs, newNodes);
  const matched = new Set(pairs.map(([, successor]) => successor));
  for (const node of newNodes) if (!matched.has(node)) yield { ...compatible('added', 'is new'), node };
}
