/** Finds the keys that refer to a row which the walk lacks. A leafref needs its target (RFC 6020 section 9.9). */
import type { SchemaNode } from '../mapping/layout.js';
import type { DataNode } from './collector.js';
import type { Scalar } from './convert.js';
import type { Schema } from './schema.js';

function forEachValue(data: DataNode, visit: (leaf: SchemaNode, value: Scalar | undefined) => void): void {
  if ('children' in data) for (const child of data.children) forEachValue(child, visit);
  else if ('value' in data) visit(data.node, data.value);
  else
    for (const { leaves, values } of data.entries)
      for (const [place, leaf] of leaves.entries()) visit(leaf, values[place]);
}

export function danglingKeys(tree: readonly DataNode[], schema: Schema): SchemaNode[] {
  const columns = new Map<SchemaNode, (Scalar | undefined)[]>();
  for (const root of tree)
    forEachValue(root, (leaf, value) => columns.get(leaf)?.push(value) ?? columns.set(leaf, [value]));
  return [...columns].flatMap(([key, values]) => {
    const target = schema.targetOf(key);
    const present = target && new Set(columns.get(target));
    return present && values.some((value) => !present.has(value)) ? key : [];
  });
}
