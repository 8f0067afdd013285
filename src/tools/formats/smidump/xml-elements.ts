/** Writes XML with smidump's white space. */

import { replaceForbidden } from '../../../translator/yang/characters.js';
import type { Output } from '../../../translator/yang/output.js';
import { escapeXml, IN_ATTRIBUTE } from '../../../translator/yang/xml-escapes.js';

type Attributes = Readonly<Record<string, string | undefined>>;
export type Children = readonly (Element | undefined)[];

export type Element =
  | { readonly tag: string; readonly attributes: Attributes; readonly children: Children }
  | { readonly tag: string; readonly text: string; readonly isProse: boolean };

/** Attributes and children that are undefined are left out. */
export const element = (tag: string, attributes: Attributes, children: Children = []): Element => ({
  tag,
  attributes,
  children,
});

export const word = (tag: string, text: string | undefined): Element | undefined =>
  text === undefined ? undefined : { tag, text, isProse: false };

/** Its lines are indented. */
export const prose = (tag: string, text: string | undefined): Element | undefined =>
  text === undefined ? undefined : { tag, text, isProse: true };

const escaped = (text: string, unsafe?: RegExp): string => escapeXml(replaceForbidden(text), unsafe);

export function writeElement(output: Output, node: Element, indent: string): void {
  const { tag } = node;
  if ('text' in node) {
    const text = escaped(node.text);
    if (node.isProse) {
      output.line(`${indent}<${tag}>`);
      for (const line of text.split('\n')) output.line(`${indent}    ${line}`);
      output.line(`${indent}</${tag}>`);
    } else output.line(`${indent}<${tag}>${text}</${tag}>`);
    return;
  }
  const attributes = Object.entries(node.attributes)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escaped(value, IN_ATTRIBUTE)}"`))
    .join('');
  const children = node.children.filter((child) => child !== undefined);
  output.line(`${indent}<${tag}${attributes}${children.length > 0 ? '>' : '/>'}`);
  for (const child of children) writeElement(output, child, `${indent}  `);
  if (children.length > 0) output.line(`${indent}</${tag}>`);
}
