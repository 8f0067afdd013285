import { resolveMembers } from '../../translator/model/conformance.js';
import {
  chainOf,
  isLeaf,
  type Module,
  type NamedType,
  type OidNode,
  qualifiedName,
  type Type,
  valueTypesOf,
} from '../../translator/model/model.js';
import { baseNameOf, isOctets, isWide } from '../../translator/model/standard-names.js';
import { membersOf, type Section, sectionsOf, type Word } from '../../translator/smi/ast.js';
import { dedent } from '../../translator/yang/prose.js';
import { type OutputFormat, view } from './format.js';
import type { MibDefinition, MibModule, MibNamedType, MibNode, MibSection, MibType } from './json-types.js';
import { syntaxText } from './smi-text.js';

const prose = (word: Word | undefined): string | undefined =>
  word && (word.isUnindented ? word.text : dedent(word.text));

function typeAsData(type: Type, withAlternatives = true): MibType {
  const { base, bounds, labels, hint } = type;
  const intervals = bounds?.map(({ low, high }) => ({ low: `${low}`, high: `${high}` }));
  const chain = chainOf(type);
  const alternatives = withAlternatives ? (chain.at(-1)?.type ?? type).alternatives : undefined;
  return {
    base: baseNameOf(type),
    chain: chain.map(qualifiedName),
    ranges: isOctets(base) ? undefined : intervals,
    sizes: isOctets(base) ? intervals : undefined,
    labels: labels?.map(({ name, value }) => ({ name, value: `${value}` })),
    displayHint: hint?.format,
    alternatives: alternatives?.map((alternative) => typeAsData(alternative, false)),
  };
}

function definitionAsData({
  name,
  module,
  status,
  definition,
  description,
  reference,
}: OidNode | NamedType): MibDefinition {
  const { line } = module.syntax.source.locate(definition.at);
  return { name, line, status, description: prose(description), reference: prose(reference) };
}

function sectionAsData({
  kind,
  subject,
  members,
  access,
  syntax,
  writeSyntax,
  defaultValue,
  description,
}: Section): MibSection {
  return {
    kind,
    subject: subject?.text,
    members: members?.map(({ text }) => text),
    access: access?.text,
    syntax: syntax && syntaxText(syntax),
    writeSyntax: writeSyntax && syntaxText(writeSyntax),
    defaultValue: defaultValue?.text,
    description: prose(description),
  };
}

export function namedTypeAsData(named: NamedType): MibNamedType {
  const type = typeAsData(named.type);
  return { ...definitionAsData(named), type: isWide(named) ? { ...type, base: named.name } : type };
}

export function nodeAsData(node: OidNode): MibNode {
  const { kind, definition, type, baseRow } = node;
  const sections = sectionsOf(definition);
  return {
    ...definitionAsData(node),
    kind,
    oid: node.oid ?? null,
    access: node.access,
    type: type && isLeaf(node) ? typeAsData(type) : undefined,
    units: node.units?.text,
    defaultValue: node.defaultValue?.text,
    indexes:
      kind === 'row'
        ? node.indexes.map(({ object, name, type, implied }) => ({
            object: object ? qualifiedName(object) : name,
            type: typeAsData(type),
            implied,
          }))
        : undefined,
    augments: baseRow && qualifiedName(baseRow),
    objects:
      membersOf(definition) &&
      resolveMembers(node).map(({ text, node: member }) => (member ? qualifiedName(member) : text)),
    productRelease: definition.kind === 'AGENT-CAPABILITIES' ? prose(definition.productRelease) : undefined,
    sections: sections.length > 0 ? sections.map(sectionAsData) : undefined,
  };
}

function moduleAsData(module: Module): MibModule {
  const { name, revisions, header, syntax, nodes } = module;
  return {
    name,
    revision: revisions[0]?.date ?? null,
    organization: prose(header?.organization),
    contact: prose(header?.contactInfo),
    description: prose(header?.description),
    revisions: revisions.map(({ date, descriptions }) => ({
      date: date ?? null,
      description: descriptions.map((text) => dedent(text)).join('\n\n'),
    })),
    imports: syntax.imports.map(({ module, symbols }) => ({
      module: module.text,
      symbols: symbols.map(({ text }) => text),
    })),
    types: valueTypesOf(module).map(namedTypeAsData),
    nodes: nodes.map(nodeAsData),
  };
}

export const json: OutputFormat = {
  ...view('.json', (module) => `${JSON.stringify(moduleAsData(module), null, 2)}\n`, 'application/json'),
  isDocument: true,
};
