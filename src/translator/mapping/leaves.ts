/** RFC 6643 section 7.1: scalars and columns, and the leaves that refer to them. */
import { quote } from '../diagnostics/findings.js';
import {
  chainOf,
  isOlder,
  type NamedType,
  type ObjectReference,
  type OidNode,
  oldest,
  type Status,
  type Type,
} from '../model/model.js';
import { syntaxOf } from '../smi/ast.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import type { Context } from './context.js';
import { mayReferTo } from './import-cycles.js';
import { placeOf, type SchemaNode } from './layout.js';
import { hintStatement, mapType } from './types.js';
import { describeIfUnknown, withUnknownType } from './unknown-types.js';

/** A status is written where the definition has it; one that is only inherited is left to be inherited. */
export const writtenStatus = (own: Status, effective: Status): Status => (own === effective ? own : 'current');

/**
 * The status of a leaf of this type. A leaf that names an outdated typedef of its own module has to say its status
 * itself: libyang would inherit it, but RFC 6020 section 7.19.2 and pyang take a leaf without one as current.
 */
function leafStatus(context: Context, type: Type | undefined, own: Status, effective: Status): Statement | undefined {
  const mustBeWritten = own !== effective && type !== undefined && usesOutdatedType(context, type);
  return context.status(mustBeWritten ? effective : writtenStatus(own, effective));
}

function usesOutdatedType(context: Context, type: Type): boolean {
  const isOutdated = ({ module, status }: NamedType): boolean => module === context.module && status !== 'current';
  return [type, ...(type.alternatives ?? [])].flatMap(chainOf).some(isOutdated);
}

export function objectLeaf(
  context: Context,
  name: string,
  object: OidNode,
  status: Status,
  config?: Statement,
): Statement {
  const { definition, module, type, units, defaultValue } = object;
  const original = module === context.module && !context.isCompanion;
  const children = [
    type && mapType(context, type, { status, at: original ? syntaxOf(definition)?.at : undefined }),
    optional('units', units && context.exactText(units, module)),
    config,
    context.extension('max-access', object.access),
    leafStatus(context, type, object.status, status),
    withUnknownType(context.prose('description', object.description, module), type, syntaxOf(definition)),
    context.prose('reference', object.reference, module),
    hintStatement(context, object, type),
    context.extension('defval', defaultValue && context.exactText(defaultValue, module)),
    context.extension('oid', object.oid),
  ];
  return statement('leaf', context.identifier(name), children, object);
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

/** libyang 4 and yangson drop obsolete nodes, and then refuse a reference to one from a node that remains. */
export const isDroppedBefore = (target: SchemaNode, referrer: Status): boolean =>
  target.status === 'obsolete' && referrer !== 'obsolete';

/** `inherited` is the status of the leaf's parent. For the same reason as above, it says that of an outdated target. */
export function leafrefLeaf(
  context: Context,
  name: string,
  target: SchemaNode,
  inherited: Status,
  config?: Statement,
): Statement {
  const outdated = target.module === context.module && target.status !== 'current';
  const children = [
    statement('type', 'leafref', [statement('path', context.pathTo(target))]),
    config,
    outdated ? context.status(oldest(target.status, inherited)) : undefined,
  ];
  return statement('leaf', context.identifier(name), children, target.source);
}

/** A leaf with the type of its object, where YANG forbids a leafref or there is nothing to point at. */
export function leafInPlace(
  context: Context,
  name: string,
  reference: ObjectReference,
  status: Status,
  config?: Statement,
): Statement {
  const children = [
    mapType(context, reference.type, { status, at: undefined }),
    config,
    leafStatus(context, reference.type, 'current', status),
    describeIfUnknown(reference),
  ];
  return statement('leaf', context.identifier(name), children, reference.object);
}

/** The target of a key's leafref. A key has its list's status, and configuration cannot point at state. */
export function keyTarget(context: Context, key: SchemaNode): SchemaNode | undefined {
  const target = key.reference && leafrefTarget(context, key.reference, key.module);
  if (!target || (target.module === key.module && isOlder(target.status, key.status))) return undefined;
  if (isDroppedBefore(target, key.status)) return undefined;
  const { configuration, profile } = context;
  if (!configuration?.has(key)) return target;
  // Another module may have been translated with other options, unless the profile decides.
  const isCertain = target.module === key.module || profile.writableIsConfiguration;
  return isCertain && configuration.has(target) ? target : undefined;
}

export function keyLeaf(context: Context, key: SchemaNode, reference: ObjectReference, config?: Statement): Statement {
  const target = keyTarget(context, key);
  if (target) return leafrefLeaf(context, key.name, target, key.status, config);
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
