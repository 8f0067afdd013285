/** Instance data as JSON (RFC 7951). */
import type { SchemaNode } from '../mapping/layout.js';
import { yangModuleName } from '../mapping/names.js';
import type { DataNode } from './collector.js';
import type { ListData } from './table.js';

/** Section 4: a member has its module's name wherever the module changes. */
const memberName = ({ module, name }: SchemaNode, parent: SchemaNode | undefined): string =>
  JSON.stringify(module === parent?.module ? name : `${yangModuleName(module.name)}:${name}`);

function printRows(list: SchemaNode, { columns, rows }: ListData, margin: string, step: string): string {
  const heads = columns.map((column) => `${margin}${step}${step}${memberName(column, list)}: `);
  const entries = rows.map((row) => {
    const members: string[] = [];
    for (const [place, value] of row.entries())
      if (value !== undefined) members.push(heads[place] + JSON.stringify(value));
    return `${margin}${step}{\n${members.join(',\n')}\n${margin}${step}}`;
  });
  return `[\n${entries.join(',\n')}\n${margin}]`;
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
      ('rows' in data ? printRows(data.node, data, inner, step) : printMembers(data.children, data.node, inner, step))
    );
  });
  return members.length === 0 ? '{}' : `{\n${members.join(',\n')}\n${margin}}`;
}

export function printJson(roots: readonly DataNode[], indent: number): string {
  return `${printMembers(roots, undefined, '', ' '.repeat(indent))}\n`;
}
