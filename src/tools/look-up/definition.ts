/** One definition, as a look-up shows it. */

import { yangPathOf } from '../../translator/mapping/paths.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import { indexesOf } from '../../translator/model/instances.js';
import type { NamedType, OidNode } from '../../translator/model/model.js';
import { namedTypeAsData, nodeAsData } from '../formats/json.js';
import type { Duplicate, LookupResult } from '../formats/json-types.js';
import { decodeIndexes } from './instance.js';
import { missingImportOf } from './missing-import.js';

function instanceOf(node: OidNode, arcs: readonly number[], blurred: boolean): LookupResult['instance'] {
  const suffix = arcs.join('.');
  if (node.kind === 'scalar') return { suffix, indexes: [], complete: suffix === '0' };
  return { suffix, ...decodeIndexes(indexesOf(node), arcs), ...(blurred && { blurred }) };
}

/** A node that is only named inside an OID value is no definition. */
function duplicatesOf(entry: OidNode | NamedType): Duplicate[] {
  const { name, module } = entry;
  const oid = 'oid' in entry ? entry.oid : undefined;
  const nodes = module.nodes.filter(
    (node) => node !== entry && !node.inline && (node.name === name || (oid !== undefined && node.oid === oid)),
  );
  const types = module.types.filter((type) => type !== entry && type.name === name);
  return [
    ...nodes.map(nodeAsData).map((node) => ({ name: node.name, oid: node.oid, line: node.line })),
    ...types.map((type) => ({ name, oid: null, line: namedTypeAsData(type).line })),
  ];
}

/** With `hasUnknownOctets`, a dot among the arcs may stand for another octet. */
export function describeDefinition(
  entry: OidNode | NamedType,
  instanceArcs: readonly number[],
  alsoIn: readonly string[],
  hasUnknownOctets = false,
): LookupResult {
  const module = entry.module.name;
  const others = { alsoIn, duplicates: duplicatesOf(entry) };
  if (!('oid' in entry)) return { module, ...namedTypeAsData(entry), kind: 'type', oid: null, path: null, ...others };
  const { pathsInFile } = entry.module.syntax;
  const missingImport = missingImportOf(entry);
  return {
    module,
    ...nodeAsData(entry),
    path: (pathsInFile ? pathsInFile.get(entry.name) : yangPathOf(entry, PROFILES.rfc6643)) ?? null,
    ...others,
    ...(missingImport && { missingImport }),
    instance: instanceArcs.length > 0 ? instanceOf(entry, instanceArcs, hasUnknownOctets) : undefined,
  };
}
