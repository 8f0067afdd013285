/** RFC 6643 section 7.1: scalars and columns, and the leaves that refer to them. */
import { quote } from '../diagnostics/findings.js';
import { isOlder, type ObjectReference, type OidNode, type Status } from '../model/model.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import { type Context, statusStatement } from './context.js';
import { mayReferTo } from './import-cycles.js';
import { isConfiguration, placeOf, type SchemaNode } from './layout.js';
import { mapType } from './types.js';

/** A status is written where the definition has it; one that is only inherited is left to be inherited. */
export const writtenStatus = (own: Status, effective: Status): Status => (own === effective ? own : 'current');

export function objectLeaf(
  context: Context,
  name: string,
  object: OidNode,
  status: Status,
  config?: Statement,
): Statement {
  const { definition, module, type } = object;
  const { units, defaultValue, displayHint } = definition;
  const original = module === context.module && !context.isCompanion;
  return statement('leaf', context.identifier(name), [
    type && mapType(context, type, { status, at: original ? definition.syntax?.at : undefined }),
    optional('units', units && context.exactText(units, module)),
    config,
    context.extension('max-access', object.access),
    statusStatement(writtenStatus(object.status, status)),
    context.prose('description', definition.description, module),
    context.prose('reference', definition.reference, module),
    context.extension('display-hint', displayHint && context.exactText(displayHint, module)),
    context.extension('defval', defaultValue && context.exactText(defaultValue, module)),
    context.extension('oid', object.oid),
  ]);
}

/** The leaf of an object, if this module may point at it. */
export function leafrefTarget(
  context: Context,
  { object }: ObjectReference,
  from = context.module,
): SchemaNode | undefined {
  if (!object || !mayReferTo(from, object.module)) return undefined;
  const target = placeOf(object, context.profile);
  return target?.keyword === 'leaf' ? target : undefined;
}

export function leafrefType(context: Context, target: SchemaNode): Statement {
  return statement('type', 'leafref', [statement('path', context.pathTo(target))]);
}

/** A leaf with the type of its object, where YANG forbids a leafref or there is nothing to point at. */
export function leafInPlace(
  context: Context,
  name: string,
  reference: ObjectReference,
  status: Status,
  config?: Statement,
): Statement {
  return statement('leaf', context.identifier(name), [
    mapType(context, reference.type, { status, at: undefined }),
    config,
  ]);
}

/** The target of a key's leafref. A key has its list's status, and configuration cannot point at state. */
export function keyTarget(context: Context, key: SchemaNode): SchemaNode | undefined {
  const target = key.reference && leafrefTarget(context, key.reference, key.module);
  if (!target || (target.module === key.module && isOlder(target.status, key.status))) return undefined;
  return !context.profile.hasModuleContainer && isConfiguration(key) && !isConfiguration(target) ? undefined : target;
}

export function keyLeaf(context: Context, key: SchemaNode, reference: ObjectReference, config?: Statement): Statement {
  const target = keyTarget(context, key);
  if (target) return statement('leaf', context.identifier(key.name), [leafrefType(context, target), config]);
  if (reference.object) {
    const at = key.parent?.source?.definition.at ?? context.module.syntax.at;
    context.findings.add(
      'reference-in-place',
      at,
      `the key ${quote(key.name)} cannot be a leafref, so it has its object's type`,
    );
  }
  return leafInPlace(context, key.name, reference, key.status, config);
}
