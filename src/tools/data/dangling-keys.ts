/** Finds the keys that refer to a row which the walk lacks. A leafref needs its target (RFC 6020 section 9.9). */
import type { SchemaNode } from '../../translator/mapping/layout.js';
import type { Schema } from './schema.js';
import { type DataNode, entriesIn } from './tree.js';
import type { Scalar } from './values/convert.js';

export function danglingKeys(tree: readonly DataNode[], schema: Schema): SchemaNode[] {
  const columns = new Map<SchemaNode, (Scalar | undefined)[]>();
  for (const { leaves, values } of entriesIn(tree))
    for (const [place, leaf] of leaves.entries()) {
      const column = columns.get(leaf) ?? [];
      columns.set(leaf, column);
      column.push(values[place]);
    }
  return [...columns].flatMap(([key, values]) => {
    const target = schema.targetOf(key);
    const present = target && new Set(columns.get(target));
    return present && values.some((value) => !present.has(value)) ? key : [];
  });
}
