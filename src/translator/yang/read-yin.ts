/** Reads YIN (RFC 7950 section 13) into the tree that its YANG would give. */
import { createRequire } from 'node:module';
import { quote } from '../diagnostics/findings.js';
import { ARGUMENT_NAMES } from './keywords.js';
import { matchAt, YIN_NAMESPACE } from './language.js';
import { checkNesting, cutOff, ReadFault, type ReadLimits, type ReadStatement } from './read-statement.js';
import { isProse, type YangModule } from './statement.js';

/** What is used of the DOM. */
interface XmlElement {
  readonly nodeName: string;
  readonly localName: string;
  readonly namespaceURI: string | null;
  readonly textContent: string | null;
  readonly attributes: Iterable<{ readonly name: string; readonly value: string }>;
  readonly childNodes: Iterable<XmlElement>;
  readonly nodeType: number;
}

const ELEMENT = 1;
const TEXT_AND_CDATA = [3, 4];
const NO_ELEMENT = /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<\?[\s\S]*?\?>/y;
const TAG = /<(\/?)([\w:.-]+)(?:\s+[\w:.-]+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,1000}\s*(\/?)>/y;

/** Where each element starts. xmlbuilder2 gives no places, and lets tags pass that do not pair up. */
function elementStarts(text: string, limits: ReadLimits): number[] {
  const starts: number[] = [];
  const open: { keyword: string; at: number }[] = [];
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (matchAt(NO_ELEMENT, text, at)) {
      at = NO_ELEMENT.lastIndex - 1;
      continue;
    }
    if (text.startsWith('<!DOCTYPE', at))
      throw new ReadFault('syntax', at, 'YIN has no DOCTYPE, and no entity is expanded; remove it');
    const [, closes, keyword, isEmpty] = matchAt(TAG, text, at) ?? [];
    if (!keyword && !text.includes('>', at)) throw cutOff({ keyword: 'tag', at });
    if (!keyword) throw new ReadFault('syntax', at, "this tag is not well-formed XML; in a text, write '<' as &lt;");
    if (closes && open.pop()?.keyword !== keyword)
      throw new ReadFault('syntax', at, `this tag ends ${quote(keyword)}, which is not the element that is open`);
    if (!closes) starts.push(at);
    if (!closes && !isEmpty) checkNesting(open.push({ keyword, at }), at, limits);
  }
  const unfinished = open.at(-1);
  if (unfinished) throw cutOff(unfinished);
  return starts;
}

const elementsIn = (parent: XmlElement): XmlElement[] =>
  [...parent.childNodes].filter(({ nodeType }) => nodeType === ELEMENT);

function documentOf(text: string): XmlElement {
  const { create } = createRequire(import.meta.url)('xmlbuilder2') as typeof import('xmlbuilder2');
  try {
    return create(text.trim()).node as unknown as XmlElement;
  } catch (error) {
    throw new ReadFault('syntax', 0, `this is not well-formed XML: ${quote((error as Error).message)}`);
  }
}

/** An attribute with a prefix, such as `xml:lang`, is never an argument. */
const ownAttributes = ({ attributes }: XmlElement) => [...attributes].filter(({ name }) => !/:|^xmlns$/.test(name));

function looseTextIn({ childNodes }: XmlElement): string {
  const texts = [...childNodes].filter(({ nodeType }) => TEXT_AND_CDATA.includes(nodeType));
  return texts
    .map(({ textContent }) => textContent)
    .join('')
    .trim();
}

/** An attribute that is no argument becomes the statement `@name`, and loose text `#text`, so that neither is lost. */
export function readYin(
  text: string,
  limits: ReadLimits,
  extensionArguments: YangModule['extensionArguments'],
): ReadStatement[] {
  const starts = elementStarts(text, limits).values();
  const statementOf = (element: XmlElement): ReadStatement => {
    const { localName, nodeName, namespaceURI } = element;
    const at = starts.next().value ?? 0;
    const elements = elementsIn(element);
    const attributes = ownAttributes(element);
    const isExtension = namespaceURI !== YIN_NAMESPACE;
    const name = isExtension ? extensionArguments[localName] : ARGUMENT_NAMES.get(localName);
    const isInElement = !isExtension && (isProse(localName) || localName === 'error-message');
    const holder = isInElement ? elements.find((child) => child.localName === name) : undefined;
    const named = isInElement ? undefined : attributes.find((candidate) => candidate.name === name);
    // An extension's module is not at hand, and may name the argument otherwise.
    const attribute = named ?? (isExtension || name === undefined ? attributes[0] : undefined);
    const children = elements.map(statementOf).filter((_, index) => elements[index] !== holder);
    for (const other of attributes)
      if (other !== attribute) children.push({ keyword: `@${other.name}`, argument: other.value, children: [], at });
    const loose = looseTextIn(element);
    if (loose) children.push({ keyword: '#text', argument: loose, children: [], at });
    const argument = holder?.textContent ?? attribute?.value ?? '';
    if (!isExtension) return { keyword: localName, argument, children, at };
    const keyword = nodeName.includes(':') ? nodeName : `:${nodeName}`;
    return { keyword, argument, children, at, namespace: namespaceURI ?? '' };
  };
  return elementsIn(documentOf(text)).map(statementOf);
}
