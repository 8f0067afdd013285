/** libyang 4 and yangson drop obsolete nodes, and then refuse data that has them. */
import { firstFew } from '../../translator/diagnostics/findings.js';
import type { SchemaNode } from '../../translator/mapping/layout.js';
import type { Schema } from './schema.js';
import type { DataNode } from './tree.js';
import type { WalkFinding } from './values/value-counts.js';

const NAMES_SHOWN = 3;

function nodesIn(data: DataNode, found: Set<SchemaNode>): void {
  found.add(data.node);
  if ('children' in data) for (const child of data.children) nodesIn(child, found);
  else
    for (const { leaves } of 'entry' in data ? [data.entry] : data.entries) for (const leaf of leaves) found.add(leaf);
}

/** One warning for all of them. */
export function obsoleteFindings(tree: readonly DataNode[], schema: Schema, line: number): WalkFinding[] {
  if (schema.settings.obsolete !== 'keep') return [];
  const nodes = new Set<SchemaNode>();
  for (const data of tree) nodesIn(data, nodes);
  const obsolete = [...nodes].filter(({ keyword, status }) => keyword !== 'container' && status === 'obsolete');
  if (obsolete.length === 0) return [];
  const names = firstFew([...new Set(obsolete.map(({ name }) => name))], NAMES_SHOWN);
  const message = `libyang 4 and yangson refuse data for obsolete nodes, such as ${names} here. For those tools, set the option obsolete to deprecated`;
  return [{ code: 'value-obsolete', line, message, module: null, topic: 'value-obsolete' }];
}
