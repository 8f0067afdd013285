/** Where a module's definitions are in its source, and where its schema nodes are in its YANG or YIN. */
import type { Module, OidNode } from '../../translator/model/model.js';
import { dedent } from '../../translator/yang/prose.js';
import { childOf, type Starts, type Statement } from '../../translator/yang/statement.js';
import type { NodeFacts, NodePosition, Positions } from './json-types.js';

const NODES = new Set(['container', 'list', 'leaf', 'augment', 'notification', 'typedef', 'identity', 'alias']);

const unprefixed = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

function typeText({ argument, children }: Statement): string {
  const parts = children.flatMap((part) => {
    if (!part || part.keyword === 'type') return part ? typeText(part) : [];
    const number = childOf(part, 'value') ?? childOf(part, 'position');
    return number ? `${part.argument}(${number.argument})` : `${part.keyword} ${part.argument}`;
  });
  return parts.length > 0 ? `${argument} { ${parts.join(', ')} }` : argument;
}

function factsOf(node: Statement): NodeFacts {
  const of = (keyword: string): string | undefined =>
    node.children.find((child) => child && unprefixed(child.keyword) === keyword)?.argument;
  const [type, description] = [childOf(node, 'type'), of('description')];
  return {
    ...{ oid: of('oid'), type: type && typeText(type), access: of('max-access'), config: of('config') },
    ...{ key: of('key'), units: of('units'), status: of('status'), description: description && dedent(description) },
  };
}

export function positionsOf({ syntax, nodes: inModel }: Module, content: string, starts: Starts): Positions {
  const indexes = new Map<unknown, number>(syntax.definitions.map((definition, index) => [definition, index]));
  const nodes: NodePosition[] = [];
  const nodeOf = new Map<unknown, number>();
  let [line, counted] = [1, 0];
  const visit = (statement: Statement | undefined, parent?: number): void => {
    if (!statement || !NODES.has(unprefixed(statement.keyword))) return;
    for (const start = starts.get(statement) ?? 0; counted < start; counted++) if (content[counted] === '\n') line++;
    const { name: ownName, oid, definition: own }: Partial<OidNode> = statement.origin ?? {};
    const facts = factsOf(statement);
    // A key that only refers to a column may come before the column's own leaf.
    const isOwn = own?.name === ownName && (oid ? facts.oid : !facts.type?.startsWith('leafref'));
    if (own && isOwn && !nodeOf.has(own)) nodeOf.set(own, nodes.length);
    const definition = indexes.get(own) ?? nodes[parent ?? -1]?.definition;
    const [keyword, name] = [unprefixed(statement.keyword), unprefixed(statement.argument)];
    const index = nodes.push({ keyword, name, parent, line, definition, ...facts }) - 1;
    for (const child of statement.children) visit(child, index);
  };
  const [root] = starts.keys();
  for (const child of root?.children ?? []) visit(child);
  // A row stands for its SEQUENCE, and for a table that has no statement.
  for (const { definition, parent, type } of inModel.filter(({ kind }) => kind === 'row')) {
    const node = nodeOf.get(definition);
    for (const other of [parent?.definition, type?.parent?.definition])
      if (node !== undefined && !nodeOf.has(other)) nodeOf.set(other, node);
  }
  const definitions = syntax.definitions.map((definition) => {
    const { line, column } = syntax.source.locate(definition.at);
    return { name: definition.name, line, column, node: nodeOf.get(definition) };
  });
  return { lastLine: syntax.source.locate(syntax.end - 1).line, definitions, nodes };
}
