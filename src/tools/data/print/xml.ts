/** Instance data as XML (RFC 7950 section 7). Each top-level node is a root element, as in the content of a NETCONF reply. */

import { namespaceOf } from '../../../translator/mapping/context.js';
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import { yangModuleName } from '../../../translator/mapping/names.js';
import { escapeXml, IN_ATTRIBUTE } from '../../../translator/yang/xml-escapes.js';
import { type DataNode, type ListEntry, printLeaves } from '../tree.js';
import type { Scalar } from '../values/convert.js';

interface Layout {
  readonly step: string;
  /** Empty if all must stand in one line. */
  readonly lineEnd: string;
}

/** A parser may drop a value that is only white space. */
function escaped(value: Scalar, { lineEnd }: Layout): string {
  if (typeof value !== 'string') return `${value}`;
  return /^[ \t\r\n]+$/.test(value) ? escapeXml(value, /./gs) : escapeXml(value, lineEnd ? undefined : IN_ATTRIBUTE);
}

function startTag({ module, name }: SchemaNode, parent: SchemaNode | undefined): string {
  return module === parent?.module ? `<${name}>` : `<${name} xmlns="${namespaceOf(yangModuleName(module.name))}">`;
}

const printEntry = (entry: ListEntry, parent: SchemaNode | undefined, margin: string, layout: Layout): string =>
  printLeaves(
    entry,
    (leaf, value) => `${margin}${startTag(leaf, parent)}${escaped(value, layout)}</${leaf.name}>${layout.lineEnd}`,
  ).join('');

function printNodes(
  nodes: readonly DataNode[],
  parent: SchemaNode | undefined,
  margin: string,
  layout: Layout,
): string {
  const { step, lineEnd } = layout;
  const printed = nodes.map((data) => {
    if ('entry' in data) return printEntry(data.entry, parent, margin, layout);
    const { node } = data;
    const [start, end] = [margin + startTag(node, parent) + lineEnd, `${margin}</${node.name}>${lineEnd}`];
    if ('children' in data) return start + printNodes(data.children, node, margin + step, layout) + end;
    return data.entries.map((entry) => start + printEntry(entry, node, margin + step, layout) + end).join('');
  });
  return printed.join('');
}

export const printXml = (roots: readonly DataNode[], indent: number): string =>
  printNodes(roots, undefined, '', { step: ' '.repeat(indent), lineEnd: '\n' });

export const xmlInOneLine = (roots: readonly DataNode[]): string =>
  printNodes(roots, undefined, '', { step: '', lineEnd: '' });
