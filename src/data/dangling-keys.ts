/** Finds the keys that refer to a row which the walk lacks. A leafref needs its target (RFC 6020 section 9.9). */
import type { SchemaNode } from '../mapping/layout.js';
import type { DataNode } from './collector.js';
import type { Scalar } from './convert.js';
import type { Schema } from './schema.js';

type Column = () => (Scalar | undefined)[];

function columnsOf(data: DataNode): (readonly [leaf: SchemaNode, values: Column])[] {
  if ('children' in data) return data.children.flatMap(columnsOf);
  if ('value' in data) return [[data.node, () => [data.value]]];
  return data.columns.map((leaf, place) => [leaf, () => data.rows.map((row) => row[place])]);
}

export function danglingKeys(tree: readonly DataNode[], schema: Schema): SchemaNode[] {
  const columns = new Map(tree.flatMap(columnsOf));
  return [...columns].flatMap(([key, values]) => {
    const target = schema.targetOf(key);
    const present = target && new Set(columns.get(target)?.());
    return present && values().some((value) => !present.has(value)) ? key : [];
  });
}
