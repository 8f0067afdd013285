/** libyang 4 and yangson drop obsolete nodes, and then refuse whatever still refers to one. */
import { readYang } from './yang.ts';

const NODES = new Set(['container', 'list', 'leaf', 'notification', 'augment']);

/** Each node with the steps of its path, as `MODULE:name`, and whether it or an ancestor in its file is obsolete. */
function* nodesIn(parent, qualify, path = [], isDropped = false) {
  for (const node of parent.children.filter(({ keyword }) => NODES.has(keyword))) {
    const own = node.keyword === 'augment' ? qualify(node.argument) : [...path, ...qualify(`/${node.argument}`)];
    const dropped = isDropped || node.value('status') === 'obsolete';
    yield { node, path: own, isDropped: dropped, qualify };
    yield* nodesIn(node, qualify, own, dropped);
  }
}

function nodesOfFile(text) {
  const module = readYang(text);
  const imports = module.children.filter(({ keyword }) => keyword === 'import');
  const names = new Map([module, ...imports].map((each) => [each.value('prefix'), each.argument]));
  const qualifyStep = (step) =>
    step.includes(':') ? step.replace(/^[^:]+/, (prefix) => names.get(prefix)) : `${module.argument}:${step}`;
  return [...nodesIn(module, (path) => path.split('/').slice(1).map(qualifyStep))];
}

function targetsOf({ node, path, qualify }) {
  if (node.keyword === 'augment') return [path];
  const keys = node.value('key')?.split(' ') ?? [];
  const reference = node.keyword === 'leaf' ? node.find('type leafref')?.value('path') : undefined;
  return [...keys.map((key) => [...path, ...qualify(`/${key}`)]), ...(reference ? [qualify(reference)] : [])];
}

/** The leafrefs, keys and augments that remain while their targets are dropped. */
export function referencesToObsolete(texts) {
  const nodes = texts.flatMap(nodesOfFile);
  const dropped = new Set(
    nodes.filter(({ node, isDropped }) => isDropped && node.keyword !== 'augment').map(({ path }) => path.join('/')),
  );
  const isGone = (path) => path.some((_, at) => dropped.has(path.slice(0, at + 1).join('/')));
  return nodes
    .filter(({ isDropped }) => !isDropped)
    .flatMap((each) =>
      targetsOf(each)
        .filter(isGone)
        .map((target) => `${each.path.at(-1)} -> ${target.at(-1)}`),
    );
}
