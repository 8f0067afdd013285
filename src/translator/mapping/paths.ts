/** Where a definition is in its module's translation. */
import type { Module, OidNode } from '../model/model.js';
import { layoutOf, placeOf, type SchemaNode, stepsTo } from './layout.js';
import { yangModuleName } from './names.js';
import { notificationName } from './notifications.js';
import type { Profile } from './profiles.js';

/** RFC 7951 section 6.11: a module's name stands wherever the module changes. */
export function schemaPath(place: SchemaNode): string {
  return stepsTo(place)
    .map(({ module, name }, index, steps) =>
      module === steps[index - 1]?.module ? `/${name}` : `/${yangModuleName(module.name)}:${name}`,
    )
    .join('');
}

/** The containers of scalars, and in the legacy profile of lists, each with the node that it is named after. */
export function namedContainers(module: Module, profile: Profile): [OidNode, SchemaNode][] {
  const { roots } = layoutOf(module, profile);
  const containers = profile.hasModuleContainer ? (roots[0]?.children ?? []) : roots;
  return containers.flatMap((container) => (container.namedAfter ? [[container.namedAfter, container]] : []));
}

/** Undefined for a definition that becomes neither a data node nor a notification. */
export function yangPathOf(node: OidNode, profile: Profile): string | undefined {
  if (node.kind === 'notification') {
    const name = notificationName(node, profile);
    return name && `/${yangModuleName(node.module.name)}:${name}`;
  }
  const place = placeOf(node, profile) ?? namedContainers(node.module, profile).find(([owner]) => owner === node)?.[1];
  return place && schemaPath(place);
}
