/** Instance data as JSON (RFC 7951). */
import type { SchemaNode } from '../../../translator/mapping/layout.js';
import { yangModuleName } from '../../../translator/mapping/names.js';
import { type DataNode, type ListEntry, printLeaves } from '../tree.js';

/** Section 4: a member has its module's name wherever the module changes. */
const memberName = ({ module, name }: SchemaNode, parent: SchemaNode | undefined): string =>
  JSON.stringify(module === parent?.module ? name : `${yangModuleName(module.name)}:${name}`);

/** A margin starts with the line break, if there is one. */
const enclosed = (open: string, parts: readonly string[], close: string, margin: string): string =>
  parts.length === 0 ? open + close : `${open}${parts.join(',')}${margin}${close}`;

/** A name is the same wherever its node is printed. */
const heads = new WeakMap<SchemaNode, string>();

function headOf(node: SchemaNode, parent: SchemaNode | undefined): string {
  if (!heads.has(node)) heads.set(node, `${memberName(node, parent)}: `);
  return heads.get(node) ?? '';
}

const leavesOf = (entry: ListEntry, parent: SchemaNode | undefined, margin: string): string[] =>
  printLeaves(entry, (leaf, value) => margin + headOf(leaf, parent) + JSON.stringify(value));

function printMembers(
  nodes: readonly DataNode[],
  parent: SchemaNode | undefined,
  margin: string,
  step: string,
): string[] {
  const inner = margin + step;
  const members = nodes.map((data) => {
    if ('entry' in data) return leavesOf(data.entry, parent, margin).join(',');
    const { node } = data;
    const head = margin + headOf(node, parent);
    if ('children' in data) return head + enclosed('{', printMembers(data.children, node, inner, step), '}', margin);
    const entries = data.entries.map((entry) => inner + enclosed('{', leavesOf(entry, node, inner + step), '}', inner));
    return head + enclosed('[', entries, ']', margin);
  });
  return members.filter((member) => member !== '');
}

export function printJson(roots: readonly DataNode[], indent: number): string {
  const step = ' '.repeat(indent);
  return `${enclosed('{', printMembers(roots, undefined, `\n${step}`, step), '}', '\n')}\n`;
}

/** The members of an object, in one line and without its braces. */
export const jsonMembers = (roots: readonly DataNode[]): string => printMembers(roots, undefined, '', '').join(',');
