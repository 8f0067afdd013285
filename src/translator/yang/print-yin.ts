/**
 * Prints a statement tree as YIN (RFC 7950 section 13).
 *
 * xmlbuilder2 writes the markup, once for each form of element: through its document API a large module would
 * take many times longer than the rest of its translation.
 */

import { createRequire } from 'node:module';
import { replaceForbidden } from './characters.js';
import { ARGUMENT_NAMES } from './keywords.js';
import { YIN_NAMESPACE } from './language.js';
import { type Output, printed } from './output.js';
import { dedent } from './prose.js';
import { isProse, type Starts, type Statement, type YangModule } from './statement.js';
import { escapeXml, IN_ATTRIBUTE } from './xml-escapes.js';

/** No identifier holds a parenthesis, so these cannot be mistaken. */
const ARGUMENT = '(argument)';
const CHILDREN = '(children)';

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

function formFor(keyword: string, { extensionArguments }: YangModule): Form {
  let form = forms.get(keyword);
  if (!form) {
    const [, extension] = keyword.split(':');
    const name = extension ? extensionArguments[extension] : ARGUMENT_NAMES.get(keyword);
    form = formOf(keyword, isProse(keyword) ? {} : { [name ?? 'name']: ARGUMENT });
    if (forms.size > 1000) forms.clear();
    forms.set(keyword, form);
  }
  return form;
}

function writeYin(output: Output, module: YangModule, step: number, starts?: Starts): void {
  const print = (statement: Statement, form: Form, indent: number): void => {
    const { keyword, argument, children } = statement;
    starts?.set(statement, output.length);
    output.write(' '.repeat(indent) + form.before);
    const text = isProse(keyword) ? dedent(argument) : argument;
    output.write(escapeXml(replaceForbidden(text), isProse(keyword) ? undefined : IN_ATTRIBUTE));
    const hasChildren = children.some(Boolean);
    output.line(hasChildren ? form.beforeChildren : form.afterIfEmpty);
    if (!hasChildren) return;
    for (const child of children) if (child) print(child, formFor(child.keyword, module), indent + step);
    output.line(' '.repeat(indent) + form.afterChildren);
  };
  const prefixes = Object.fromEntries([...module.namespaces].map(([prefix, uri]) => [`xmlns:${prefix}`, uri]));
  output.line('<?xml version="1.0" encoding="UTF-8"?>');
  print(module.root, formOf(module.root.keyword, { name: ARGUMENT, xmlns: YIN_NAMESPACE, ...prefixes }), 0);
}

export function printYin(module: YangModule, step: number, maxSize?: number, starts?: Starts): Buffer {
  return printed((output) => writeYin(output, module, step, starts), maxSize);
}
