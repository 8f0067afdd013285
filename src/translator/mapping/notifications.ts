/** RFC 6643 section 9. */
import { indexesOf } from '../model/instances.js';
import { memoised } from '../model/memo.js';
import { type Module, type ObjectReference, type OidNode, oldest } from '../model/model.js';
import { childOf, childrenOf, type Statement, statement } from '../yang/statement.js';
import type { Context } from './context.js';
import { keyName, layoutOf, type SchemaNode } from './layout.js';
import { isDroppedBefore, leafInPlace, leafrefLeaf, leafrefTarget, objectLeaf } from './leaves.js';
import { NameScope, reportRenamed, toIdentifier } from './names.js';
import type { Profile } from './profiles.js';

const namesOf = memoised((_: Module) => new Map<Profile, Map<OidNode, string>>());

function nameNotifications(module: Module, profile: Profile): Map<OidNode, string> {
  const scope = new NameScope(layoutOf(module, profile).topLevelNames);
  const placed = module.nodes.filter(({ kind, position }) => kind === 'notification' && position !== undefined);
  return new Map(placed.map((node) => [node, scope.unique(toIdentifier(node.name))]));
}

/** Undefined for a notification that is not translated. */
export function notificationName(notification: OidNode, profile: Profile): string | undefined {
  const byProfile = namesOf(notification.module);
  const names = byProfile.get(profile) ?? nameNotifications(notification.module, profile);
  byProfile.set(profile, names);
  return names.get(notification);
}

function referenceLeaf(context: Context, name: string, reference: ObjectReference, notification: OidNode): Statement {
  const target = leafrefTarget(context, reference);
  const { status } = notification;
  // In its target's module, a leafref takes the target's status.
  const mayRefer = target && (target.module === context.module || !isDroppedBefore(target, status));
  return mayRefer ? leafrefLeaf(context, name, target, status) : leafInPlace(context, name, reference, status);
}

/** What the leaves of an object's container stand for: its keys, and then the object, unless it is one of them. */
function referencesIn(reference: ObjectReference): readonly ObjectReference[] {
  const { object } = reference;
  const indexes = object?.kind === 'column' ? indexesOf(object) : [];
  return object && indexes.some((index) => index.object === object) ? indexes : [...indexes, reference];
}

function objectLeaves(context: Context, reference: ObjectReference, notification: OidNode): Statement[] {
  const { object } = reference;
  const row = object?.kind === 'column' ? object.parent : undefined;
  const indexes = row?.indexes ?? [];
  const names = new NameScope();
  const isIndex = object !== undefined && indexes.some((index) => index.object === object);
  const inFull =
    object && (object.access === 'accessible-for-notify' || (context.profile.copiesNotifiedObjects && !isIndex));
  return referencesIn(reference).map((entry, position) => {
    const name = names.unique(keyName(entry, row?.baseRow ?? row ?? notification, position));
    if (!inFull || entry.object !== object) return referenceLeaf(context, name, entry, notification);
    return objectLeaf(context, name, object, oldest(object.status, notification.status));
  });
}

export function mapNotification(context: Context, notification: OidNode): Statement {
  const { definition, objects, status } = notification;
  const name = context.identifier(notificationName(notification, context.profile) ?? notification.name);
  if (name !== notification.name) reportRenamed(context.findings, definition.at, notification.name, name);
  const containerNames = new NameScope();
  const containers = objects.map((reference, index) => {
    const wanted = context.profile.copiesNotifiedObjects
      ? toIdentifier(`${name}-${reference.name}`)
      : `object-${index + 1}`;
    return statement('container', containerNames.unique(wanted), objectLeaves(context, reference, notification));
  });
  const own = [...context.documentation(status, notification), context.extension('oid', notification.oid)];
  return statement('notification', name, [...own, ...containers], notification);
}

/** The nodes of a notification that `mapNotification` has written. Each leaf has its `reference`. */
export function notificationLayout(notification: OidNode, mapped: Statement): SchemaNode {
  const { module } = notification;
  const nodeOf = (
    keyword: SchemaNode['keyword'],
    name: string,
    parent?: SchemaNode,
    reference?: ObjectReference,
    status = notification.status,
  ): SchemaNode => {
    const unset = { source: undefined, namedAfter: undefined, position: undefined };
    const node = { keyword, name, module, status, parent, reference, children: [], keys: [], ...unset };
    parent?.children.push(node);
    return node;
  };
  const root = nodeOf('notification', mapped.argument);
  const containers = childrenOf(mapped, 'container');
  for (const [place, reference] of notification.objects.entries()) {
    const written = containers[place];
    if (!written) continue;
    const container = nodeOf('container', written.argument, root, reference);
    const references = referencesIn(reference);
    const leaves = childrenOf(written, 'leaf').map((leaf, at) => {
      const isObsolete = childOf(leaf, 'status')?.argument === 'obsolete';
      return nodeOf('leaf', leaf.argument, container, references[at], isObsolete ? 'obsolete' : undefined);
    });
    container.keys = leaves.filter((leaf) => leaf.reference !== reference);
  }
  return root;
}
