/** The definitions whose changes could have caused a difference of the YANG trees. */
import { chainOf, type OidNode } from '../../translator/model/model.js';
import { parentName } from './own-syntax.js';
import { isNode, type Subject } from './subject.js';
import type { YangNode } from './yang/tree.js';
import type { NodeDifference } from './yang/trees.js';

/** The nodes that can be a step of its path: up to the parent of its table, and the same for a row that it augments. */
function nodesAbove(subject: Subject | undefined): OidNode[] {
  if (!subject || !isNode(subject)) return [];
  const chain = (node: OidNode | undefined): OidNode[] =>
    [node, node?.parent, node?.parent?.parent, node?.parent?.parent?.parent].filter((above) => above !== undefined);
  return [...chain(subject), ...chain(subject.baseRow ?? subject.parent?.baseRow)];
}

/** For anything but the values of a node. `movedBy` has the node that each definition moves with. */
export function possibleCausesOf({ aspect, node }: NodeDifference, movedBy: ReadonlyMap<Subject, Subject>): Subject[] {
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
    case 'annotation':
      return [...own, ...[movedBy.get(owner) ?? []].flat()];
    case 'config':
      return [owner, ...rows.flatMap(({ children }) => children)];
    case 'added':
    case 'removed':
      // A table has a container only while its row is a list.
      if (place?.source?.kind === 'table') return [owner, ...place.source.children];
      // A notification has a leaf for each index of its objects.
      return object ? [...own, ...notifiedRows(owner)] : own;
    default:
      return own;
  }
}

/** Both revisions of each definition that a node takes its values from, nearest first, as far as they are the same ones. */
export function valueSources(old: YangNode, new_: YangNode): [Subject, Subject][] {
  const stepsOf = (subject: Subject): Subject[] => [subject, ...(subject.type ? chainOf(subject.type) : [])];
  const newSteps = stepsOf(new_.object ?? new_.owner);
  const sources: [Subject, Subject][] = [];
  for (const [index, before] of stepsOf(old.object ?? old.owner).entries()) {
    const after = newSteps[index];
    if (after) sources.push([before, after]);
    if (!after || parentName(before) !== parentName(after)) break;
  }
  return sources;
}

function notifiedRows(owner: Subject): OidNode[] {
  const rows = isNode(owner) ? owner.objects.map(({ object }) => object?.parent) : [];
  return rows.flatMap((row) => (row?.kind === 'row' ? [row, row.baseRow ?? row] : []));
}
