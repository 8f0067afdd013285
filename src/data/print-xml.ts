/** Instance data as XML (RFC 7950 section 7). Each top-level node is a root element, as in the content of a NETCONF reply. */

import { namespaceOf } from '../mapping/context.js';
import type { SchemaNode } from '../mapping/layout.js';
import { yangModuleName } from '../mapping/names.js';
import { escapeXml } from '../yang/xml-escapes.js';
import type { DataNode } from './collector.js';
import type { Scalar } from './convert.js';
import type { ListEntry } from './table.js';

/** A parser may drop a value that is only white space. */
function escaped(value: Scalar): string {
  if (typeof value !== 'string') return `${value}`;
  return /^[ \t\r\n]+$/.test(value) ? escapeXml(value, /./gs) : escapeXml(value);
}

function startTag({ module, name }: SchemaNode, parent: SchemaNode | undefined): string {
  return module === parent?.module ? `<${name}>` : `<${name} xmlns="${namespaceOf(yangModuleName(module.name))}">`;
}

function printEntries(
  list: SchemaNode,
  entries: readonly ListEntry[],
  start: string,
  margin: string,
  step: string,
): string {
  const printed = entries.map(({ leaves, values }) => {
    const members = leaves.map(
      (leaf, place) => `${margin}${step}${startTag(leaf, list)}${escaped(values[place] ?? '')}</${leaf.name}>\n`,
    );
    return `${start}\n${members.join('')}${margin}</${list.name}>\n`;
  });
  return printed.join('');
}

function printNodes(nodes: readonly DataNode[], parent: SchemaNode | undefined, margin: string, step: string): string {
  const printed = nodes.map((data) => {
    const { node } = data;
    const start = margin + startTag(node, parent);
    if ('value' in data) return `${start}${escaped(data.value)}</${node.name}>\n`;
    if ('entries' in data) return printEntries(node, data.entries, start, margin, step);
    return `${start}\n${printNodes(data.children, node, margin + step, step)}${margin}</${node.name}>\n`;
  });
  return printed.join('');
}

export function printXml(roots: readonly DataNode[], indent: number): string {
  return printNodes(roots, undefined, '', ' '.repeat(indent));
}
