/** RFC 6643 section 7: containers, lists and augments, as the layout has placed them. */
import { type Findings, quote } from '../diagnostics/findings.js';
import { isOid, type OidNode } from '../model/model.js';
import { paragraphs } from '../yang/prose.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { type Context, statusStatement } from './context.js';
import { isConfiguration, type SchemaNode } from './layout.js';
import { keyLeaf, objectLeaf, writtenStatus } from './leaves.js';

const READ_ONLY = statement('config', 'false');

export function reportIfUnwritable(findings: Findings, node: SchemaNode): void {
  if (!node.writable || !node.source || isConfiguration(node)) return;
  const message = `${quote(node.name)} is writable, but its list cannot be configuration, so it stays read-only`;
  findings.add('config-unreachable', node.source.definition.at, message);
}

function configOf(context: Context, node: SchemaNode): Statement | undefined {
  if (!context.profile.writableIsConfiguration) return node.parent ? undefined : READ_ONLY;
  reportIfUnwritable(context.findings, node);
  return (node.keyword === 'list' || node.keyword === 'leaf') && !isConfiguration(node) ? READ_ONLY : undefined;
}

/** Where a table has no statement of its own, its text goes before its row's. */
function documentationWithTable(context: Context, node: SchemaNode, row: OidNode): Statement['children'] {
  const table = row.parent?.kind === 'table' && row.parent.module === row.module ? row.parent : undefined;
  const both = (keyword: 'description' | 'reference'): Statement | undefined => {
    const texts = [table, row].flatMap((part) => context.prose(keyword, part?.[keyword])?.argument ?? []);
    return optional(keyword, paragraphs(texts));
  };
  return [statusStatement(writtenStatus(row.status, node.status)), both('description'), both('reference')];
}

function documentationOf(context: Context, node: SchemaNode): Statement['children'] {
  const { source } = node;
  if (!source) return [];
  if (!context.profile.hasTableContainers) return documentationWithTable(context, node, source);
  return context.documentation(writtenStatus(source.status, node.status), source);
}

function impliedKeys(context: Context, { keys, source }: SchemaNode): Statement['children'] {
  return keys.map((key, index) =>
    source?.indexes[index]?.implied ? context.extension('implied', key.name) : undefined,
  );
}

export function mapDataNode(context: Context, node: SchemaNode): Statement {
  const { keyword, source, reference, keys } = node;
  const config = configOf(context, node);
  if (reference) return keyLeaf(context, node, reference, config);
  if (keyword === 'leaf' && source) return objectLeaf(context, node.name, source, node.status, config);

  const children = [
    optional('key', keys.length > 0 ? keys.map(({ name }) => name).join(' ') : undefined),
    ...impliedKeys(context, node),
    config,
    ...documentationOf(context, node),
    context.extension('oid', node.position && isOid(node.position) ? node.position : undefined),
  ];
  for (const child of node.children) children.push(mapDataNode(context, child));
  return statement(keyword, keyword === 'augment' ? context.pathTo(node) : context.identifier(node.name), children);
}
