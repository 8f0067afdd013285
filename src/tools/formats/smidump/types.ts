/** Types as smidump sees them: it has few base types, and takes Counter32 and the like for derived ones. */

import { quote } from '../../../translator/diagnostics/findings.js';
import { joinAdjacent } from '../../../translator/model/intervals.js';
import { memoised } from '../../../translator/model/memo.js';
import { type BaseType, type Module, makeType, type OidNode, type Type } from '../../../translator/model/model.js';
import { restrict } from '../../../translator/model/restrictions.js';
import { ASN1_TYPES, baseNameOf, isEarlyConvention, SMI_TYPES } from '../../../translator/model/standard-names.js';
import type { TypeSyntax } from '../../../translator/smi/ast.js';
import { homeOfBaseType } from '../type-names.js';
import type { Derivation, Pointer, Syntax } from './contents.js';
import type { Context } from './context.js';

/** Where smidump has another base type than the model. */
const BASETYPES: Partial<Record<BaseType, string>> = {
  Counter32: 'Unsigned32',
  Gauge32: 'Unsigned32',
  TimeTicks: 'Unsigned32',
  Counter64: 'Unsigned64',
  IpAddress: 'OctetString',
  Opaque: 'OctetString',
  Choice: 'Unknown',
};

const basetypeOf = (type: Type): string => BASETYPES[type.base] ?? baseNameOf(type);

/** The module that each imported name is written to come from. */
export const importSources = memoised(
  ({ syntax }: Module) =>
    new Map(syntax.imports.flatMap(({ module, symbols }) => symbols.map(({ text }) => [text, module.text] as const))),
);

/** The type that a SYNTAX names, unless that is one of smidump's base types. */
function parentOf(module: Module, type: Type, syntax: TypeSyntax | undefined): Pointer | undefined {
  const written = syntax?.kind === 'simple' ? syntax.name : '';
  const source = importSources(module).get(written);
  if (type.parent) {
    // The model takes these two from SNMPv2-TC, whatever the module says.
    const early = [source ?? '', module.name].find((name) => isEarlyConvention(name, written));
    return { module: early ?? type.parent.module.name, name: type.parent.name };
  }
  if (type.base === 'Unknown') return written ? { module: source ?? '', name: written } : undefined;
  if (type.base === 'Choice' || !BASETYPES[type.base] || ASN1_TYPES.has(written)) return undefined;
  const name = SMI_TYPES.has(written) ? written : type.base;
  return { module: source ?? module.typeNamed(name)?.module.name ?? homeOfBaseType(name), name };
}

export const typeNameOf = (module: Module, type: Type, syntax: TypeSyntax | undefined): string =>
  parentOf(module, type, syntax)?.name ?? basetypeOf(type);

export function derivationOf(context: Context, type: Type, syntax: TypeSyntax | undefined): Derivation {
  if (syntax?.kind === 'choice') context.omit(syntax.at, 'the alternatives of a CHOICE');
  const inherited = type.parent?.type;
  const labels = (type.labels !== inherited?.labels && type.labels) || [];
  const ranges = (type.bounds !== inherited?.bounds && type.bounds) || [];
  return {
    basetype: basetypeOf(type),
    parent: parentOf(context.module, type, syntax),
    labels: labels
      .map(({ name, value, at }) => ({ name: context.text({ text: name, at }), value, at }))
      .sort((a, b) => Number(a.value - b.value)),
    ranges: joinAdjacent(ranges),
  };
}

/** An object's type is only named, unless the object restricts it. */
export function objectSyntaxOf(context: Context, type: Type, syntax: TypeSyntax | undefined): Syntax {
  const derivation = derivationOf(context, type, syntax);
  const { basetype, parent, labels, ranges } = derivation;
  return labels.length > 0 || ranges.length > 0 ? derivation : (parent ?? { module: '', name: basetype });
}

/** The model leaves the types in a compliance statement unresolved. `object` is the one that is refined. */
export function refinedTypeOf(
  context: Context,
  syntax: TypeSyntax,
  object: OidNode | undefined,
): Derivation | undefined {
  if (syntax.kind !== 'simple') {
    context.omit(syntax.at, 'a refinement that is no simple type');
    return undefined;
  }
  const base = ASN1_TYPES.get(syntax.name) ?? SMI_TYPES.get(syntax.name);
  const written = base ? undefined : (context.module.typeNamed(syntax.name) ?? object?.module.typeNamed(syntax.name));
  // `INTEGER { active(1) }` picks from the labels of the object's own convention.
  const picksLabels = syntax.name === 'INTEGER' && syntax.labels && object?.type?.base === 'Enumeration';
  const parent = picksLabels ? object.type.parent : written;
  const named = parent ? makeType(parent.type.base, { ...parent.type, parent }) : makeType(base ?? 'Unknown');
  if (named.base === 'Unknown' && (syntax.labels || syntax.ranges || syntax.sizes))
    context.omit(syntax.at, `a restriction of the unknown type ${quote(syntax.name)}`);
  return derivationOf(context, restrict(named, syntax, context.findings), syntax);
}
