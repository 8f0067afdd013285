/** Undoes RFC 6643 section 9. */
import { quote } from '../diagnostics/findings.js';
import { groupBy } from '../diagnostics/group-by.js';
import type { Word } from '../smi/ast.js';
import type { ReadStatement } from '../yang/read.js';
import { named, parentOid } from './module-builder.js';
import { all, documentationOf, pathOf, type YangModule } from './yang-module.js';
import { keysOf, leafObject, reportForeign } from './yang-objects.js';

type Lists = ReadonlyMap<string, ReadStatement>;

const leafNames = (container: ReadStatement): string =>
  all(container, 'leaf')
    .map(({ argument }) => argument)
    .join(' ');

/**
 * The leaves that may be a container's object. That is the last one, unless the object is one of its row's keys:
 * then the container holds just the keys, and any that is a column of the row may be meant.
 */
function candidatesIn(module: YangModule, container: ReadStatement, lists: Lists): ReadStatement[] {
  const leaves = all(container, 'leaf');
  const byName = leaves.filter(({ argument }) => container.argument.endsWith(`-${argument}`));
  if (byName.length > 0) return byName.slice(-1);
  if (module.isBySmidump) return leaves.slice(-1);
  const names = leafNames(container);
  const keys = leaves.filter((leaf) => {
    const list = lists.get(module.step(pathOf(leaf)?.argument ?? '', 1).name);
    return list && keysOf(list).join(' ') === names;
  });
  return keys.length > 0 ? keys : leaves.slice(-1);
}

/** An object that is only for notifications has its definition in each of them. */
function memberOf(module: YangModule, leaf: ReadStatement, container: ReadStatement): Word {
  const { builder } = module;
  const path = pathOf(leaf);
  if (path) return module.useStep(path);
  const oid = module.oidOf(leaf);
  if (oid && !builder.defines(leaf.argument)) {
    // If it is a column of another module's row, the keys before it lead to that row.
    const key = all(container, 'leaf').map(pathOf).findLast(Boolean);
    if (key && builder.nameAt(parentOid(oid.text)) === undefined) module.useStep(key, 1);
    builder.register(leafObject(module, leaf, 'accessible-for-notify'), oid);
  }
  return { text: leaf.argument, at: leaf.at };
}

export function liftNotification(module: YangModule, notification: ReadStatement, lists: Lists): void {
  const oid = module.requiredOid(notification);
  if (!oid) return;
  reportForeign(module, notification, 'list', 'leaf');
  const containers = all(notification, 'container');
  const chosen = new Map<ReadStatement, ReadStatement | undefined>();
  for (const alike of groupBy(containers, leafNames).values()) {
    for (const [index, container] of alike.entries()) {
      const candidates = candidatesIn(module, container, lists);
      const leaf = candidates.at(Math.max(index - alike.length, -candidates.length));
      chosen.set(container, leaf);
      if (!leaf) module.leaveOut(container, 'holds no leaf');
      if (!leaf || candidates.length === 1) continue;
      const message = `${quote(container.argument)} of ${quote(notification.argument)} holds only keys, and does not say which is the object; ${quote(leaf.argument)} is taken`;
      module.builder.findings.add('lifted-inexactly', container.at, message);
    }
  }
  const members = containers.flatMap((container) => {
    const leaf = chosen.get(container);
    return leaf ? memberOf(module, leaf, container) : [];
  });
  module.builder.register(
    {
      kind: 'NOTIFICATION-TYPE',
      ...named(notification.argument, notification.at),
      ...documentationOf(notification),
      oid: undefined,
      members: members.length > 0 ? members : undefined,
      enterprise: undefined,
      trapNumber: undefined,
    },
    oid,
  );
}
