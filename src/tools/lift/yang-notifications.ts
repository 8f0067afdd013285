/** Undoes RFC 6643 section 9. */
import { quote } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Word } from '../../translator/smi/ast.js';
import type { ReadStatement } from '../../translator/yang/read.js';
import { named, parentOid } from './module-builder.js';
import { all, documentationOf, pathOf, used, type YangModule } from './yang-module.js';
import { keysOf, leafObject } from './yang-objects.js';
import { useAsCopy } from './yang-unused.js';

const namesIn = (container: ReadStatement): string[] => all(container, 'leaf').map(({ argument }) => argument);
const leafNames = (container: ReadStatement): string => namesIn(container).join(' ');

const leadOf = (container: ReadStatement): string => namesIn(container).slice(0, -1).join(' ');

/** What a module shows of the keys of rows. Several leaves are given as their names with spaces between. */
interface KnownKeys {
  /** The module's own lists, by name. */
  readonly lists: ReadonlyMap<string, ReadStatement>;
  /** One container for each run of leaves that the module's notifications have. */
  readonly byLeaves: ReadonlyMap<string, ReadStatement>;
  /** The same containers, by the leaves before their last one. */
  readonly byLead: ReadonlyMap<string, readonly ReadStatement[]>;
}

/**
 * Another module's row is not at hand. Leaves are its keys if they lead another container, or if they are repeated
 * and nothing shows that those before the last are all the keys.
 */
function holdsForeignKeys(container: ReadStatement, repeats: number, { byLeaves, byLead }: KnownKeys): boolean {
  const lead = leadOf(container);
  return byLead.has(leafNames(container)) || (repeats > 1 && byLead.get(lead)?.length === 1 && !byLeaves.has(lead));
}

/**
 * The leaves that may be a container's object. That is the last one, unless the object is one of its row's keys:
 * then the container holds just the keys, and any that is a column of the row may be meant.
 */
function candidatesIn(
  module: YangModule,
  container: ReadStatement,
  repeats: number,
  known: KnownKeys,
): ReadStatement[] {
  const leaves = all(container, 'leaf');
  const last = leaves.slice(-1);
  const byName = leaves.filter(({ argument }) => container.argument.endsWith(`-${argument}`));
  if (byName.length > 0) return byName.slice(-1);
  if (module.isBySmidump) return last;
  const rowOf = (leaf: ReadStatement | undefined) => module.step((leaf && pathOf(leaf)?.argument) ?? '', 1);
  const row = rowOf(last[0]);
  if (row.module !== module.builder.name && holdsForeignKeys(container, repeats, known))
    return leaves.filter((leaf) => rowOf(leaf).name === row.name);
  const names = leafNames(container);
  const keys = leaves.filter((leaf) => {
    const list = known.lists.get(rowOf(leaf).name);
    return list && keysOf(list).join(' ') === names;
  });
  return keys.length > 0 ? keys : last;
}

/** An object that is only for notifications has its definition in each of them. */
function memberOf(module: YangModule, leaf: ReadStatement, container: ReadStatement, above: string): Word {
  const { builder } = module;
  const path = pathOf(leaf);
  const oid = path ? undefined : module.oidOf(leaf);
  if (!oid || builder.defines(leaf.argument)) useAsCopy(module, leaf);
  else {
    // If it is a column of another module's row, the keys before it lead to that row.
    const key = all(container, 'leaf').map(pathOf).findLast(Boolean);
    if (key && builder.nameAt(parentOid(oid.text)) === undefined) module.useStep(key, 1);
    module.paths.set(leaf.argument, `${above}/${container.argument}/${leaf.argument}`);
    builder.register(leafObject(module, used(leaf), 'accessible-for-notify'), oid);
    if (module.isLegacy) {
      const message = `the YANG does not say which module defines ${quote(leaf.argument)}, so this one does, as accessible-for-notify`;
      builder.findings.add('lifted-inexactly', leaf.at, message);
    }
  }
  return path ? module.useStep(path) : { text: leaf.argument, at: leaf.at };
}

/** The other leaves of a container stand for keys, unless the module shows that they are none. */
function useKeys(module: YangModule, container: ReadStatement, object: ReadStatement, { lists }: KnownKeys): void {
  const path = pathOf(object);
  const row = path && module.step(path.argument, 1);
  const list = row && lists.get(row.name);
  const ownKeys = row?.module === module.builder.name ? new Set(list && keysOf(list)) : undefined;
  for (const leaf of all(used(container), 'leaf')) {
    const isKey = ownKeys?.has(leaf.argument) ?? (pathOf(leaf) || module.oidStatements(leaf).length === 0);
    if (isKey && leaf !== object) useAsCopy(module, leaf);
  }
}

function liftNotification(module: YangModule, notification: ReadStatement, known: KnownKeys): void {
  const oid = module.requiredOid(notification);
  if (!oid) return;
  const path = module.pathUnder('', notification.argument);
  module.paths.set(notification.argument, path);
  const containers = all(notification, 'container');
  const chosen = new Map<ReadStatement, ReadStatement | undefined>();
  for (const alike of groupBy(containers, leafNames).values()) {
    for (const [index, container] of alike.entries()) {
      const candidates = candidatesIn(module, container, alike.length, known);
      // Containers that are alike are taken for the last keys, in their order.
      const leaf = candidates.at(Math.max(index - alike.length, -candidates.length));
      chosen.set(container, leaf);
      if (leaf) useKeys(module, container, leaf, known);
      else module.leaveOut(container, 'holds no leaf');
      if (!leaf || candidates.length === 1) continue;
      const message = `${quote(container.argument)} of ${quote(notification.argument)} holds only keys, and does not say which is the object; ${quote(leaf.argument)} is taken`;
      module.builder.findings.add('lifted-inexactly', container.at, message);
    }
  }
  const members = containers.flatMap((container) => {
    const leaf = chosen.get(container);
    return leaf ? memberOf(module, leaf, container, path) : [];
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

export function liftNotifications(module: YangModule, lists: KnownKeys['lists']): void {
  const notifications = all(module.root, 'notification');
  const containers = notifications.flatMap((notification) => all(notification, 'container'));
  const byLeaves = new Map(containers.map((container) => [leafNames(container), container]));
  const known = { lists, byLeaves, byLead: groupBy([...byLeaves.values()], leadOf) };
  for (const notification of notifications) liftNotification(module, notification, known);
}
