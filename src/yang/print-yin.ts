/**
 * Prints a statement tree as YIN (RFC 7950 section 13).
 *
 * xmlbuilder2 writes the markup, once for each form of element: through its document API a large module would
 * take many times longer than the rest of its translation. Arguments are escaped here, because xmlbuilder2
 * leaves what looks like an entity as it is, and so would turn a MIB's `&lt;` into `<`.
 */
import { createRequire } from 'node:module';
import { replaceForbidden, SUSPECT_CHARACTERS } from './characters.js';
import { isProse, type Statement, type YangModule } from './statement.js';

const YIN = 'urn:ietf:params:xml:ns:yang:yin:1';

const ARGUMENT_NAMES: Readonly<Record<string, string>> = {
  namespace: 'uri',
  import: 'module',
  revision: 'date',
  augment: 'target-node',
  deviation: 'target-node',
  ...Object.fromEntries(
    'yang-version prefix status config value position range length pattern path key deviate'
      .split(' ')
      .map((keyword) => [keyword, 'value']),
  ),
};

const ARGUMENT = 'ARGUMENT-GOES-HERE';
const CHILDREN = 'CHILDREN-GO-HERE';

/** An element's markup: before the argument, and after it with or without children. */
interface Form {
  readonly before: string;
  readonly afterIfEmpty: string;
  readonly beforeChildren: string;
  readonly afterChildren: string;
}

function markup(keyword: string, attributes: Record<string, string>, withChildren: boolean): string {
  const { fragment } = createRequire(import.meta.url)('xmlbuilder2') as typeof import('xmlbuilder2');
  const element = fragment().ele(keyword, attributes);
  if (isProse(keyword)) element.ele('text').txt(ARGUMENT);
  if (withChildren) element.txt(CHILDREN);
  return element.end({ headless: true });
}

function formOf(keyword: string, attributes: Record<string, string>): Form {
  const [before = '', afterIfEmpty = ''] = markup(keyword, attributes, false).split(ARGUMENT);
  const [beforeChildren = '', afterChildren = ''] = markup(keyword, attributes, true)
    .slice(before.length + ARGUMENT.length)
    .split(CHILDREN);
  return { before, afterIfEmpty, beforeChildren, afterChildren };
}

const forms = new Map<string, Form>();

const NEEDS_CARE_IN_TEXT = new RegExp(`[&<>${SUSPECT_CHARACTERS}]`);
const NEEDS_CARE_IN_ATTRIBUTE = new RegExp(String.raw`[&<>"\n\t${SUSPECT_CHARACTERS}]`);
const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\n': '&#10;',
  '\t': '&#9;',
};

function escapeArgument({ keyword, argument }: Statement): string {
  const inText = isProse(keyword);
  if (!(inText ? NEEDS_CARE_IN_TEXT : NEEDS_CARE_IN_ATTRIBUTE).test(argument)) return argument;
  return replaceForbidden(argument).replace(
    inText ? /[&<>]/g : /[&<>"\n\t]/g,
    (character) => ENTITIES[character] as string,
  );
}

export function printYin({ root, namespaces, extensionArguments }: YangModule, indentWidth = 2): string {
  const step = ' '.repeat(indentWidth);
  const formFor = (keyword: string): Form => {
    let form = forms.get(keyword);
    if (!form) {
      const [, extension] = keyword.split(':');
      const name = extension ? extensionArguments[extension] : ARGUMENT_NAMES[keyword];
      form = formOf(keyword, isProse(keyword) ? {} : { [name ?? 'name']: ARGUMENT });
      if (forms.size > 1000) forms.clear();
      forms.set(keyword, form);
    }
    return form;
  };
  const print = (node: Statement, form: Form, indent: string): string => {
    let body = '';
    if (node.children.length > 0) {
      const inner = indent + step;
      for (const child of node.children) if (child) body += print(child, formFor(child.keyword), inner);
    }
    const head = indent + form.before + escapeArgument(node);
    return body === ''
      ? `${head}${form.afterIfEmpty}\n`
      : `${head}${form.beforeChildren}\n${body}${indent}${form.afterChildren}\n`;
  };
  const prefixes = Object.fromEntries([...namespaces].map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
  const rootForm = formOf(root.keyword, { name: ARGUMENT, xmlns: YIN, ...prefixes });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${print(root, rootForm, '')}`;
}
