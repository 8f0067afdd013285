/** Converts the values of a notification's objects (RFC 6643 section 9). */
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import { indexesOf } from '../../../translator/model/instances.js';
import { convertScalar } from '../collector.js';
import type { Conversions } from '../leaf.js';
import { Table } from '../table.js';
import type { DataNode } from '../tree.js';
import type { Walked } from '../values/cell.js';

/** A container of a notification is like a table with one row. */
function convertObject(container: SchemaNode, walked: Walked, shared: Conversions): DataNode | undefined {
  if (walked.object.kind === 'scalar') return convertScalar(walked, shared);
  const table = new Table(container, indexesOf(walked.object), shared, []);
  table.add(walked.leaf, walked.type, walked.cells);
  const [entry] = table.finish();
  return entry && { node: entry.leaves[0] ?? walked.leaf, entry };
}

/** Each of `objects` has one value, and a leaf of this notification. */
export function convertNotification(node: SchemaNode, objects: readonly Walked[], shared: Conversions): DataNode {
  const children: DataNode[] = [];
  for (const container of node.children) {
    const walked = objects.find(({ leaf }) => leaf.parent === container);
    const content = walked && convertObject(container, walked, shared);
    if (content) children.push({ node: container, children: [content] });
  }
  return { node, children };
}
