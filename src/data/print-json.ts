/** Instance data as JSON (RFC 7951). */
import type { SchemaNode } from '../mapping/layout.js';
import { yangModuleName } from '../mapping/names.js';
import type { DataNode } from './collector.js';
import type { ListEntry } from './table.js';

/** Section 4: a member has its module's name wherever the module changes. */
const memberName = ({ module, name }: SchemaNode, parent: SchemaNode | undefined): string =>
  JSON.stringify(module === parent?.module ? name : `${yangModuleName(module.name)}:${name}`);

function printEntries(list: SchemaNode, entries: readonly ListEntry[], margin: string, step: string): string {
  const heads = new Map<SchemaNode, string>();
  const printed = entries.map(({ leaves, values }) => {
    const members = leaves.map((leaf, place) => {
      if (!heads.has(leaf)) heads.set(leaf, `${margin}${step}${step}${memberName(leaf, list)}: `);
      return heads.get(leaf) + JSON.stringify(values[place]);
    });
    return `${margin}${step}{\n${members.join(',\n')}\n${margin}${step}}`;
  });
  return `[\n${printed.join(',\n')}\n${margin}]`;
}

function printMembers(
  nodes: readonly DataNode[],
  parent: SchemaNode | undefined,
  margin: string,
  step: string,
): string {
  const inner = margin + step;
  const members = nodes.map((data) => {
    const head = `${inner}${memberName(data.node, parent)}: `;
    if ('value' in data) return head + JSON.stringify(data.value);
    return (
      head +
      ('entries' in data
        ? printEntries(data.node, data.entries, inner, step)
        : printMembers(data.children, data.node, inner, step))
    );
  });
  return members.length === 0 ? '{}' : `{\n${members.join(',\n')}\n${margin}}`;
}

export function printJson(roots: readonly DataNode[], indent: number): string {
  return `${printMembers(roots, undefined, '', ' '.repeat(indent))}\n`;
}
