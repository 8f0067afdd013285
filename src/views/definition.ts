/** One definition, as a look-up shows it. */
import { placeOf, stepsTo } from '../mapping/layout.js';
import { toIdentifier, yangModuleName } from '../mapping/names.js';
import { PROFILES } from '../mapping/profiles.js';
import type { NamedType, OidNode } from '../model/model.js';
import { decodeIndexes } from './instance.js';
import { namedTypeAsData, nodeAsData } from './json.js';
import type { LookupResult } from './json-types.js';

/** RFC 7951 section 6.11: a module's name stands wherever the module changes. */
function yangPathOf(node: OidNode): string | null {
  if (node.kind === 'notification') return `/${yangModuleName(node.module.name)}:${toIdentifier(node.name)}`;
  const place = placeOf(node, PROFILES.rfc6643);
  if (!place) return null;
  return stepsTo(place)
    .map(({ module, name }, index, steps) =>
      module === steps[index - 1]?.module ? `/${name}` : `/${yangModuleName(module.name)}:${name}`,
    )
    .join('');
}

function instanceOf({ kind, parent }: OidNode, arcs: readonly number[]): LookupResult['instance'] {
  const suffix = arcs.join('.');
  if (kind === 'scalar') return { suffix, indexes: [], complete: suffix === '0' };
  const indexes = parent?.indexes ?? [];
  const { values, rest } = decodeIndexes(indexes, arcs);
  return { suffix, indexes: values, complete: values.length === indexes.length && rest.length === 0 };
}

export function describeDefinition(
  entry: OidNode | NamedType,
  instanceArcs: readonly number[],
  alsoIn: readonly string[],
): LookupResult {
  const module = entry.module.name;
  if (!('oid' in entry)) return { module, ...namedTypeAsData(entry), kind: 'type', oid: null, path: null, alsoIn };
  return {
    module,
    ...nodeAsData(entry),
    path: yangPathOf(entry),
    alsoIn,
    instance: instanceArcs.length > 0 ? instanceOf(entry, instanceArcs) : undefined,
  };
}
