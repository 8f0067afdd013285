/** What a round trip through the SMI must keep of YANG, read with none of the product's code. */
import { readYang } from './yang.ts';
import { nodesByPath } from './yang-paths.ts';

const withoutLeadingComments = (text) => text.slice(text.search(/^module /m));

/** For each path: the kind of node, its key, its type with modules in place of prefixes, and its OID. */
function schemaNodesOf(written) {
  const text = withoutLeadingComments(written);
  const module = readYang(text);
  const imports = module.children.filter(({ keyword }) => keyword === 'import');
  const names = new Map([module, ...imports].map((entry) => [entry.value('prefix'), entry.argument]));
  const qualified = (name) =>
    name.replace(/([\w-]+):/g, (_, prefix) => (names.get(prefix) === module.argument ? '' : `${names.get(prefix)}:`));
  const typeOf = ({ keyword, argument, children }) => {
    const parts = children.filter((child) => child.keyword !== 'description' && child.keyword !== 'pattern');
    return `${keyword} ${qualified(argument).replaceAll(' ', '')} { ${parts.map(typeOf).sort().join(' ')} }`;
  };
  const nodes = [...nodesByPath(text)].map(([path, { node }]) => {
    const types = node.children.filter(({ keyword }) => keyword === 'type').map(typeOf);
    const oid = node.children.find(({ keyword }) => keyword.endsWith(':oid'))?.argument;
    return [`${module.argument} ${path}`, [node.keyword, node.value('key'), ...types, oid].filter(Boolean).join(' | ')];
  });
  return nodes;
}

/** The nodes of some modules that others lack or have changed, and the share of those that are kept. */
export function keptNodes(before, after) {
  const [old, now] = [new Map(before.flatMap(schemaNodesOf)), new Map(after.flatMap(schemaNodesOf))];
  const lost = [...old].flatMap(([path, was]) => (now.get(path) === was ? [] : { path, was, is: now.get(path) }));
  return { count: old.size, lost, share: 1 - lost.length / old.size };
}
