/** SVG elements as text. Looks are set by attributes, because a content security policy may forbid a style sheet. */
import { replaceForbidden } from '../../../translator/yang/characters.js';
import type { Point } from './measures.js';

/** The values are the program's own. What comes from a MIB goes only into `textElement`'s content. */
export type Attributes = Readonly<Record<string, string | number | undefined>>;

function tag(name: string, attributes: Attributes): string {
  let text = name;
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) text += ` ${key}="${value}"`;
  return text;
}

export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const start = tag(name, attributes);
  return children.length > 0 ? `<${start}>\n${children.join('')}</${name}>\n` : `<${start}/>\n`;
}

/** Nothing, if there is no text. */
export function textElement(name: 'text' | 'title', attributes: Attributes, content: string): string {
  const escaped = replaceForbidden(content).replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return content && `<${tag(name, attributes)}>${escaped}</${name}>\n`;
}

export const movedTo = ({ x, y }: Point): Attributes => ({ transform: `translate(${x} ${y})` });
