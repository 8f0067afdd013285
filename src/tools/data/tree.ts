/** Instance data, before it is printed. */
import type { SchemaNode } from '../../translator/mapping/layout.js';
import type { Scalar } from './values/convert.js';
import type { SnmpValue } from './values/varbind.js';

/** The leaves of one row that have a value, with the keys first. */
export interface ListEntry {
  /** The arcs of its instance. */
  readonly suffix: string;
  readonly keyCount: number;
  readonly leaves: readonly SchemaNode[];
  /** What the device sent for each. */
  readonly sent: readonly SnmpValue[];
  /** Undefined for one that is left out after all. */
  readonly values: (Scalar | undefined)[];
}

export type DataNode =
  | { readonly node: SchemaNode; readonly children: DataNode[] }
  /** Leaves of the parent: one scalar, or an object of a notification with its keys. `node` is the first. */
  | { readonly node: SchemaNode; readonly entry: ListEntry }
  | { readonly node: SchemaNode; readonly entries: readonly ListEntry[] };

export function entriesIn(nodes: readonly DataNode[], found: ListEntry[] = []): ListEntry[] {
  for (const data of nodes) {
    if ('children' in data) entriesIn(data.children, found);
    else for (const entry of 'entry' in data ? [data.entry] : data.entries) found.push(entry);
  }
  return found;
}

/** Gives `print` each leaf that has a value. */
export function printLeaves(
  { leaves, values }: ListEntry,
  print: (leaf: SchemaNode, value: Scalar) => string,
): string[] {
  const printed: string[] = [];
  for (const [place, leaf] of leaves.entries()) {
    const value = values[place];
    if (value !== undefined) printed.push(print(leaf, value));
  }
  return printed;
}
