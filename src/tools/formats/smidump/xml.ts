/** smidump's format `xml`. It has no DOCTYPE here, because some parsers would go and fetch the DTD. */

import { groupBy } from '../../../translator/diagnostics/group-by.js';
import type { Module } from '../../../translator/model/model.js';
import { replaceForbidden } from '../../../translator/yang/characters.js';
import type { Output } from '../../../translator/yang/output.js';
import type { OutputFormat } from '../format.js';
import { boundedView, type Prepared } from '../format.js';
import type { Contents, Definition, Derivation, Linkage, Node, Pointer, Requirements, Syntax } from './contents.js';
import { Context } from './context.js';
import { describeModule } from './describe.js';
import { type Children, type Element, element, prose, word, writeElement } from './xml-elements.js';

const SCHEMA = {
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
  'xsi:noNamespaceSchemaLocation': 'http://www.ibr.cs.tu-bs.de/projects/nmrg/smi.xsd',
};

const pointer = (tag: string, { module, name }: Pointer, children?: Children): Element =>
  element(tag, { module, name }, children);

const pointers = (tag: string, targets: readonly Pointer[]): Element[] => targets.map((target) => pointer(tag, target));

const section = (tag: string, children: readonly Element[]): Element | undefined =>
  children.length > 0 ? element(tag, {}, children) : undefined;

const texts = ({ format, units, description, reference }: Partial<Definition>): Children => [
  word('format', format),
  word('units', units),
  prose('description', description),
  prose('reference', reference),
];

function typedefElement(type: Derivation & Partial<Definition>): Element {
  const { name, basetype, status, parent, ranges, labels } = type;
  return element('typedef', { name, basetype, status }, [
    parent && pointer('parent', parent),
    ...ranges.map(({ low, high }) => element('range', { min: `${low}`, max: `${high}` })),
    ...labels.map((label) => element('namednumber', { name: label.name, number: `${label.value}` })),
    ...texts(type),
  ]);
}

const syntaxElement = (tag: string, syntax: Syntax | undefined): Element | undefined =>
  syntax && element(tag, {}, ['basetype' in syntax ? typedefElement(syntax) : pointer('type', syntax)]);

const linkageElement = ({ implied, indexes, augments }: Linkage): Element =>
  element('linkage', { implied: implied ? 'true' : undefined }, [
    augments && pointer('augments', augments),
    ...pointers('index', indexes),
  ]);

function requirementElements({ mandatory, optional, refinements }: Requirements): Children {
  const options = optional.map((group) => pointer('option', group, texts(group)));
  const refined = refinements.map((refinement) =>
    pointer('refinement', refinement, [
      syntaxElement('syntax', refinement.syntax),
      syntaxElement('writesyntax', refinement.writeSyntax),
      word('access', refinement.access),
      ...texts(refinement),
    ]),
  );
  return [section('requires', [...pointers('mandatory', mandatory), ...options]), section('refinements', refined)];
}

function nodeElement(node: Node, held: readonly Element[]): Element {
  const { kind, name, oid, status, linkage, members, requirements, default: value } = node;
  const create = linkage?.create ? 'true' : undefined;
  return element(kind === 'capabilities' ? 'node' : kind, { name, oid, create, status }, [
    linkage && linkageElement(linkage),
    syntaxElement('syntax', node.syntax),
    word('access', node.access),
    word('default', value?.isString ? `"${value.text}"` : value?.text),
    kind === 'notification' ? element('objects', {}, pointers('object', members)) : undefined,
    kind === 'group' ? element('members', {}, pointers('member', members)) : undefined,
    ...texts(node),
    ...(requirements ? requirementElements(requirements) : []),
    ...held,
  ]);
}

/** A table holds its row, and a row its columns. */
function nodeElements(nodes: readonly Node[]): Element[] {
  const byHolder = groupBy(nodes, ({ holder }) => holder);
  const heldBy = (holder: Node | undefined): Element[] =>
    (byHolder.get(holder) ?? []).map((node) => nodeElement(node, heldBy(node)));
  return heldBy(undefined);
}

function documentOf(contents: Contents): Element {
  const { name, language, description, reference, identity } = contents;
  return element('smi', SCHEMA, [
    element('module', { name, language }, [
      prose('organization', contents.organization),
      prose('contact', contents.contact),
      ...texts({ description, reference }),
      ...contents.revisions.map((revision) => element('revision', { date: revision.date }, texts(revision))),
      identity === undefined ? undefined : element('identity', { node: identity }),
    ]),
    section('imports', pointers('import', contents.imports)),
    section('typedefs', contents.typedefs.map(typedefElement)),
    section('nodes', nodeElements(contents.nodes)),
    section('notifications', nodeElements(contents.notifications)),
    section('groups', nodeElements(contents.groups)),
    section('compliances', nodeElements(contents.compliances)),
  ]);
}

function prepareXml(module: Module): Prepared {
  const context = new Context(module, replaceForbidden);
  const contents = describeModule(context);
  const write = (output: Output): void => {
    output.line('<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by mib2yang. Do not edit. -->');
    writeElement(output, documentOf(contents), '');
  };
  return { findings: context.findings.list, write };
}

export const xml: OutputFormat = { ...boundedView('.xml', prepareXml, 'application/xml'), isDocument: true };
