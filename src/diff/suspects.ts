/** The definitions whose changes could have caused a difference of the YANG trees. */
import { chainOf, type OidNode } from '../model/model.js';
import { isNode, qualifiedName, type Subject } from './subject.js';
import type { YangNode } from './yang/tree.js';
import type { NodeDifference } from './yang/trees.js';

/** A container has a table, a row and a column under it, and an augmenting row stands for another. */
function nodesAbove(subject: Subject | undefined): OidNode[] {
  if (!subject || !isNode(subject)) return [];
  const chain = (node: OidNode | undefined): OidNode[] =>
    [node, node?.parent, node?.parent?.parent, node?.parent?.parent?.parent].filter((above) => above !== undefined);
  return [...chain(subject), ...chain(subject.baseRow ?? subject.parent?.baseRow)];
}

/** For anything but the values of a node. */
export function suspectsOf({ aspect, node }: NodeDifference): Subject[] {
  const { owner, object, path, target, place } = node;
  const own = object ? [owner, object] : [owner];
  const above = [...nodesAbove(owner), ...nodesAbove(object)];
  const rows = above.filter(({ kind }) => kind === 'row');
  const namedIn = (address: string | undefined): OidNode[] =>
    above.filter(({ name }) => address?.split(/[/:]/).includes(name));
  switch (aspect) {
    case 'path':
      return [owner, ...namedIn(path), ...rows.filter(({ baseRow }) => baseRow)];
    case 'target':
      return [...own, ...namedIn(target)];
    case 'keys':
      return [owner, ...(place?.source?.indexes ?? []).flatMap((index) => index.object ?? [])];
    case 'status':
      return [...own, ...above.filter(({ kind }) => kind === 'row' || kind === 'table')];
    case 'config':
      return [owner, ...rows.flatMap(({ children }) => children)];
    case 'added':
    case 'removed':
      // A notification has a leaf for each index of its objects.
      return object ? [...own, ...notifiedRows(owner)] : own;
    default:
      return own;
  }
}

/** Both revisions of each definition that a node takes its values from, nearest first, as far as they are the same ones. */
export function valueSources(old: YangNode, new_: YangNode): [Subject, Subject][] {
  const [first, second] = [old.object ?? old.owner, new_.object ?? new_.owner];
  const sources: [Subject, Subject][] = [[first, second]];
  const newChain = second.type ? chainOf(second.type) : [];
  for (const [index, named] of (first.type ? chainOf(first.type) : []).entries()) {
    const successor = newChain[index];
    if (!successor || qualifiedName(successor) !== qualifiedName(named)) break;
    sources.push([named, successor]);
  }
  return sources;
}

function notifiedRows(owner: Subject): OidNode[] {
  const rows = isNode(owner) ? owner.objects.map(({ object }) => object?.parent) : [];
  return rows.flatMap((row) => (row?.kind === 'row' ? [row, row.baseRow ?? row] : []));
}
