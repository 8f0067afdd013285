/** Instance data as JSON (RFC 7951). */
import type { SchemaNode } from '../mapping/layout.js';
import { yangModuleName } from '../mapping/names.js';
import { type DataNode, type ListEntry, printLeaves } from './tree.js';

/** Section 4: a member has its module's name wherever the module changes. */
const memberName = ({ module, name }: SchemaNode, parent: SchemaNode | undefined): string =>
  JSON.stringify(module === parent?.module ? name : `${yangModuleName(module.name)}:${name}`);

/** A margin starts with the line break, if there is one. */
const enclosed = (open: string, parts: readonly string[], close: string, margin: string): string =>
  parts.length === 0 ? open + close : `${open}${parts.join(',')}${margin}${close}`;

function leafPrinter(parent: SchemaNode | undefined, margin: string): (entry: ListEntry) => string[] {
  const heads = new Map<SchemaNode, string>();
  return (entry) =>
    printLeaves(entry, (leaf, value) => {
      if (!heads.has(leaf)) heads.set(leaf, `${margin}${memberName(leaf, parent)}: `);
      return heads.get(leaf) + JSON.stringify(value);
    });
}

function printMembers(
  nodes: readonly DataNode[],
  parent: SchemaNode | undefined,
  margin: string,
  step: string,
): string[] {
  return nodes.flatMap((data) => {
    if ('entry' in data) return leafPrinter(parent, margin)(data.entry);
    const head = `${margin}${memberName(data.node, parent)}: `;
    const inner = margin + step;
    if ('children' in data)
      return head + enclosed('{', printMembers(data.children, data.node, inner, step), '}', margin);
    const leavesOf = leafPrinter(data.node, inner + step);
    return (
      head +
      enclosed(
        '[',
        data.entries.map((entry) => inner + enclosed('{', leavesOf(entry), '}', inner)),
        ']',
        margin,
      )
    );
  });
}

export function printJson(roots: readonly DataNode[], indent: number): string {
  const step = ' '.repeat(indent);
  return `${enclosed('{', printMembers(roots, undefined, `\n${step}`, step), '}', '\n')}\n`;
}

/** The members of an object, in one line and without its braces. */
export const jsonMembers = (roots: readonly DataNode[]): string => printMembers(roots, undefined, '', '').join(',');
