/** From the model to what the formats `python` and `xml` hold. */

import { plural, quote } from '../../../translator/diagnostics/findings.js';
import {
  chainOf,
  compareOids,
  isLeaf,
  type NamedType,
  type OidNode,
  valueTypesOf,
} from '../../../translator/model/model.js';
import { documentationOf, membersOf, syntaxOf } from '../../../translator/smi/ast.js';
import { isSmiV2 } from '../../lint/queries.js';
import { impliedImportsOf, mentionOf, requirementsOf } from './compliances.js';
import type { Contents, Definition, Linkage, Mention, Node, Pointer, Typedef } from './contents.js';
import type { Context } from './context.js';
import { defaultOf } from './defaults.js';
import { ACCESSES } from './notation.js';
import { describeRevisions } from './revisions.js';
import { derivationOf, objectSyntaxOf } from './types.js';

const pointerTo = ({ module, name }: OidNode): Pointer => ({ module: module.name, name });

function statusOf({ definition, status }: OidNode | NamedType): string | undefined {
  const written = documentationOf(definition).status?.text;
  if (written === 'mandatory' || written === 'optional') return written;
  return 'status' in definition ? status : undefined;
}

function describeDefinition(context: Context, entity: OidNode | NamedType): Definition {
  const { name, definition, displayHint, units } = entity;
  // The texts of the MODULE-IDENTITY are those of the module.
  const isIdentity = entity === context.module.identity;
  return {
    name: context.text({ text: name, at: definition.at }),
    at: definition.at,
    status: statusOf(entity),
    format: displayHint && context.text(displayHint),
    units: context.prose(units),
    description: isIdentity ? undefined : context.prose(entity.description),
    reference: isIdentity ? undefined : context.prose(entity.reference),
  };
}

function describeType(context: Context, named: NamedType): Typedef {
  return {
    ...describeDefinition(context, named),
    ...derivationOf(context, named.type, syntaxOf(named.definition)),
    status: [named, ...chainOf(named.type)].map(statusOf).find(Boolean),
  };
}

function linkageOf(context: Context, { module, name, definition, indexes, baseRow, children }: OidNode): Linkage {
  const create = children.some(({ access }) => access === 'read-create');
  const augments = definition.kind === 'OBJECT-TYPE' && !definition.index ? definition.augments : undefined;
  const named = augments && module.nodeNamed(augments.text);
  // `baseRow` is at the end of a chain of AUGMENTS, and the formats name the first link.
  const augmented = named?.kind === 'row' ? named : baseRow;
  if (augmented) return { create, implied: false, indexes: [], augments: pointerTo(augmented) };
  const pointers = indexes.flatMap(({ object, name: text, at }) => {
    if (text !== undefined) return object ? pointerTo(object) : mentionOf(module, { text, at });
    context.omit(at, `a type in the INDEX of ${quote(name)}`);
    return [];
  });
  const implied = indexes.some((index) => index.implied);
  return { create, implied, indexes: pointers, augments: augments && mentionOf(module, augments) };
}

function mentionsOf({ module, definition, objects }: OidNode): Mention[] {
  return (membersOf(definition) ?? []).map((word, index) => {
    const object = objects[index]?.object;
    return object ? { ...pointerTo(object), at: word.at } : mentionOf(module, word);
  });
}

function describeNode(context: Context, node: OidNode, oid: string, parent: Node | undefined): Node {
  const { name, kind, definition, defaultValue, access } = node;
  const type = isLeaf(node) ? node.type : undefined;
  if (definition.kind === 'AGENT-CAPABILITIES')
    context.omit(definition.at, `the PRODUCT-RELEASE and SUPPORTS clauses of ${quote(name)}`);
  const isHeld = (kind === 'row' && parent?.kind === 'table') || (kind === 'column' && parent?.kind === 'row');
  return {
    ...describeDefinition(context, node),
    kind: kind === 'identity' ? 'node' : kind,
    oid,
    syntax: type && objectSyntaxOf(context, type, syntaxOf(definition)),
    access: type && access && ACCESSES[access].word,
    default: type && defaultValue && defaultOf(context, defaultValue, type),
    linkage: kind === 'row' ? linkageOf(context, node) : undefined,
    members: mentionsOf(node),
    requirements: kind === 'compliance' ? requirementsOf(context, node) : undefined,
    holder: isHeld ? parent : undefined,
  };
}

/** Readers take it for granted that a node has an OID, so one that has none is left out. */
function describeNodes(context: Context): Node[] {
  const { nodes, identity } = context.module;
  const defined = nodes.filter(({ inline }) => !inline);
  // A draft's MODULE-IDENTITY has no OID to lose. If another has none, the model has reported an error.
  if (identity && !identity.oid) context.omit(identity.definition.at, `${quote(identity.name)}, which has no OID`);
  const [lost, ...moreLost] = defined.filter((node) => node.oid === undefined && node !== identity);
  if (lost) {
    const others = moreLost.length > 0 ? ` and ${plural(moreLost.length, 'more definition')}` : '';
    const message = `this format needs the OID of ${quote(lost.name)}${others}`;
    context.findings.add('oid-needed', lost.definition.at, message);
  }
  const placed = defined.flatMap((node) => (node.oid === undefined ? [] : { node, oid: node.oid }));
  const described = new Map<OidNode | undefined, Node>();
  for (const { node, oid } of placed.sort((a, b) => compareOids(a.oid, b.oid)))
    described.set(node, describeNode(context, node, oid, described.get(node.parent)));
  return [...described.values()];
}

export function describeModule(context: Context): Contents {
  const { module } = context;
  const { name, syntax, header, identity } = module;
  const nodes = describeNodes(context);
  const ofKind = (wanted: string): Node[] => nodes.filter(({ kind }) => kind === wanted);
  return {
    name,
    at: syntax.at,
    language: isSmiV2(module) ? 'SMIv2' : 'SMIv1',
    organization: context.prose(header?.organization),
    contact: context.prose(header?.contactInfo),
    description: context.prose(header?.description),
    reference: context.prose(header?.reference),
    revisions: header ? describeRevisions(context, header) : [],
    identity: identity?.oid && identity.name,
    imports: [
      ...syntax.imports.flatMap(({ module: from, symbols }) =>
        symbols.map((symbol) => ({ module: from.text, name: context.text(symbol) })),
      ),
      ...impliedImportsOf(module),
    ],
    typedefs: valueTypesOf(module).map((named) => describeType(context, named)),
    nodes: nodes.filter(({ kind }) => !['notification', 'group', 'compliance'].includes(kind)),
    notifications: ofKind('notification'),
    groups: ofKind('group'),
    compliances: ofKind('compliance'),
  };
}
