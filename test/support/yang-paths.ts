/** Holds the format `paths` against printed YANG, with none of the mapping's code. */
import { readYang } from './yang.ts';

const NODES = ['container', 'list', 'leaf', 'notification'];

/** Each node of a module by its path, with the list around it if that is in this text. */
export function nodesByPath(text) {
  const module = readYang(text);
  const imports = module.children.filter(({ keyword }) => keyword === 'import');
  const names = new Map([module, ...imports].map((entry) => [entry.value('prefix'), entry.argument]));
  const nodes = new Map();
  const visit = (parent, path, owner, list) => {
    for (const node of parent.children.filter(({ keyword }) => NODES.includes(keyword))) {
      const own = `${path}/${owner === module.argument ? '' : `${module.argument}:`}${node.argument}`;
      const around = node.keyword === 'list' ? node : list;
      nodes.set(own, { node, list: around });
      visit(node, own, module.argument, around);
    }
  };
  visit(module, '');
  for (const augment of module.children.filter(({ keyword }) => keyword === 'augment')) {
    let owner: string;
    const target = augment.argument.replace(/([^/]+):/g, (_, prefix) => {
      const before = owner;
      owner = names.get(prefix);
      return owner === before ? '' : `${owner}:`;
    });
    if (!nodes.has(target)) nodes.set(target, { node: augment });
    visit(augment, target, owner, nodes.get(target).list);
  }
  return nodes;
}

/** For a table in which no cell needs quotes. */
export function readRows(csv) {
  const [header, ...lines] = csv.split('\r\n').slice(0, -1);
  const columns = header.split(',');
  return lines.map((line) => Object.fromEntries(line.split(',').map((cell, index) => [columns[index], cell])));
}

const oidOf = (node) => node.children.find(({ keyword }) => keyword.endsWith(':oid'))?.argument;

/** Rows that the YANG does not bear out, and data nodes with an OID that no row leads to. */
export function disagreements(rows, yang) {
  const nodes = nodesByPath(yang);
  const isRight = ({ path, kind, type, oid, keys }) => {
    const { node, list } = nodes.get(path) ?? {};
    if (!node || type !== (node.value('type') ?? '')) return false;
    // A row that augments another has the path of that other.
    return (kind === 'row' || (oidOf(node) ?? oid) === oid) && (!list || keys === (list.value('key') ?? ''));
  };
  const listed = new Set(rows.map(({ path }) => path));
  const isOwed = (path, { node }) => node.keyword !== 'container' && oidOf(node) && !isInNotification(path);
  const isInNotification = (path) =>
    path.lastIndexOf('/') > 0 && nodes.get(/^\/[^/]+/.exec(path)[0])?.node.keyword === 'notification';
  return [
    ...rows.filter((row) => row.path && !isRight(row)),
    ...[...nodes].flatMap(([path, entry]) => (isOwed(path, entry) && !listed.has(path) ? path : [])),
  ];
}
