/** RFC 6643 section 7: containers, lists and augments, as the layout has placed them. */

import { isOid, type OidNode, type Status } from '../model/model.js';
import { paragraphs } from '../yang/prose.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { augmentedList, reportUnwritable } from './configuration.js';
import type { Context } from './context.js';
import type { SchemaNode } from './layout.js';
import { keyLeaf, objectLeaf, writtenStatus } from './leaves.js';

const READ_ONLY = statement('config', 'false');

function configOf({ configuration, profile, findings }: Context, node: SchemaNode): Statement | undefined {
  if (!configuration) return node.parent ? undefined : READ_ONLY;
  if (node.keyword === 'augment' || configuration.has(node)) return undefined;
  if (configuration.isSelected(node)) reportUnwritable(findings, node);
  if (profile.writableIsConfiguration) return node.keyword === 'container' ? undefined : READ_ONLY;
  const parent = augmentedList(node) ?? node.parent;
  return !parent || configuration.has(parent) ? READ_ONLY : undefined;
}

/** Where a table has no statement of its own, its text goes before its row's. */
function documentationWithTable(context: Context, status: Status, row: OidNode): Statement['children'] {
  const table = row.parent?.kind === 'table' && row.parent.module === row.module ? row.parent : undefined;
  const both = (keyword: 'description' | 'reference'): Statement | undefined => {
    const texts = [table, row].flatMap((part) => context.prose(keyword, part?.[keyword])?.argument ?? []);
    return optional(keyword, paragraphs(texts));
  };
  return [context.status(status), both('description'), both('reference')];
}

/** pyang takes a list that only inherits its status as current, and then refuses a key that says it is not. */
function hasOutdatedKey({ keys, children }: SchemaNode, mapped: readonly Statement[]): boolean {
  return keys.some((key) => mapped[children.indexOf(key)]?.children?.some((part) => part?.keyword === 'status'));
}

function documentationOf(context: Context, node: SchemaNode, mapped: readonly Statement[]): Statement['children'] {
  const { source } = node;
  // An augment has to go with its target, in a tool that drops obsolete nodes.
  const goesWithTarget = node.keyword === 'augment' && node.status === 'obsolete';
  const isSaid = goesWithTarget || (node.status !== 'current' && hasOutdatedKey(node, mapped));
  const status = isSaid ? node.status : writtenStatus(source?.status ?? 'current', node.status);
  if (!source) return [context.status(status)];
  if (!context.profile.hasTableContainers) return documentationWithTable(context, status, source);
  return context.documentation(status, source);
}

function impliedKeys(context: Context, { keys, source }: SchemaNode): Statement['children'] {
  return keys.map((key, index) =>
    source?.indexes[index]?.implied ? context.extension('implied', key.name) : undefined,
  );
}

/** A root such as `iso` has one arc. An OID has at least two (RFC 2578 section 3.5), and pyang refuses fewer. */
const writtenOid = ({ position }: SchemaNode): string | undefined =>
  position?.includes('.') && isOid(position) ? position : undefined;

export function mapDataNode(context: Context, node: SchemaNode): Statement {
  const { keyword, source, reference, keys } = node;
  const config = configOf(context, node);
  if (reference) return keyLeaf(context, node, reference, config);
  if (keyword === 'leaf' && source) return objectLeaf(context, node.name, source, node.status, config);

  const mapped = node.children.map((child) => mapDataNode(context, child));
  const children = [
    optional('key', keys.length > 0 ? keys.map(({ name }) => name).join(' ') : undefined),
    ...impliedKeys(context, node),
    config,
    ...documentationOf(context, node, mapped),
    context.extension('oid', writtenOid(node)),
  ];
  for (const child of mapped) children.push(child);
  const argument = keyword === 'augment' ? context.pathTo(node) : context.identifier(node.name);
  return statement(keyword, argument, children, source ?? node.namedAfter);
}
