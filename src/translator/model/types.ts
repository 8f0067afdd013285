/** Phase 4: resolves named types and the types of objects. Chains of any length are walked without recursion. */
import { type Findings, quote } from '../diagnostics/findings.js';
import { type SimpleTypeSyntax, syntaxOf, type TypeSyntax } from '../smi/ast.js';
import { Gap, reportedGap } from './gaps.js';
import { isBareOctetString } from './given-hints.js';
import { holds, hull } from './intervals.js';
import { type BaseType, isA, isStructured, type Module, makeType, type Type } from './model.js';
import { restrict, withConstants } from './restrictions.js';
import {
  ASN1_TYPES,
  isInteger,
  isLanguageModule,
  limitsOf,
  SMI_TYPES,
  SPPI_MODULE,
  TAGGED_TYPES,
  WIDE_TYPES,
} from './standard-names.js';
import type { Unit, UnitType } from './unit.js';

const baseTypes = new Map<BaseType, Type>();

function baseType(base: BaseType): Type {
  let type = baseTypes.get(base);
  if (!type) {
    type = makeType(base);
    baseTypes.set(base, type);
  }
  return type;
}

export const UNKNOWN_TYPE = baseType('Unknown');

const NETWORK_ADDRESS = makeType('IpAddress', { hasKindArc: true });

/** The base type that a name stands for. SMIv1's NetworkAddress differs from IpAddress only as an index. */
const baseTypeNamed = (name: string, base: BaseType): Type =>
  base === 'IpAddress' && squash(name) === 'networkaddress' ? NETWORK_ADDRESS : baseType(base);

const squash = (name: string): string => name.toLowerCase().replace(/[ _-]/g, '');
const LOOSE_BASE_TYPES = new Map([...ASN1_TYPES, ...SMI_TYPES].map(([name, base]) => [squash(name), { name, base }]));

type Referent = BaseType | UnitType | Gap;

/** What a type's name stands for in a module. */
function referentOf(unit: Unit, { name, at }: SimpleTypeSyntax, defining?: UnitType): Referent {
  const asn1 = ASN1_TYPES.get(name);
  if (asn1) return asn1;
  const { typeNames } = unit;
  const found = typeNames.find(name, at);
  const base = SMI_TYPES.get(name);
  if (base && (!found || found === defining || found instanceof Gap || isLanguageModule(found.module.name))) {
    if (!found && !unit.baseTypesSeen.has(name))
      unit.report.add('import-missing', at, `${quote(name)} is not imported; the base type is used`);
    unit.baseTypesSeen.add(name);
    return base;
  }
  if (found && found === defining) return typeNames.imported.get(name) ?? typeNames.standard(name) ?? found;
  if (found) return (typeNames.own.get(name)?.isReplacedByStandard && typeNames.standard(name)) || found;

  if (name === 'ANY' || name === 'NULL') {
    unit.report.add('asn1-untranslated', at, `the SMI has no ${name}; it is read as OCTET STRING`);
    return 'OctetString';
  }
  const meant = LOOSE_BASE_TYPES.get(squash(name));
  if (!meant) return typeNames.resolve(name, at, 'type-unknown');
  unit.report.add('name-case', at, `${quote(name)} is read as ${meant.name}`);
  return meant.base;
}

/** A bare INTEGER is how such copies are written, and says nothing about the values. */
function fitsInto({ base, bounds }: Type, standard: BaseType): boolean {
  if (!bounds && base === 'Integer32') return true;
  return holds(limitsOf(standard), bounds ? hull(bounds) : limitsOf(base));
}

/** The base type that a vendor's own `Counter32` or the like stands for, if it is defined compatibly. */
function copiedBase({ name, type }: UnitType): BaseType | undefined {
  const base = SMI_TYPES.get(name);
  if (!base) return undefined;
  const compatible = isInteger(base)
    ? isInteger(type.base) && fitsInto(type, base)
    : type.base === base || type.base === 'OctetString' || type.base === 'Choice';
  return compatible ? base : undefined;
}

function useOf(named: UnitType): Type {
  if (named.plainUse) return named.plainUse;
  const copied = copiedBase(named);
  const { name, type } = named;
  named.plainUse = copied
    ? baseTypeNamed(name, copied)
    : makeType(type.base, { ...type, parent: named, alternatives: undefined });
  return named.plainUse;
}

export interface ResolvedType {
  readonly type: Type;
  /** Why the type is unknown. */
  readonly gap: Gap | undefined;
}

function derive(unit: Unit, written: SimpleTypeSyntax, referent: Referent): ResolvedType {
  const syntax = withConstants(written, unit.constants);
  if (referent instanceof Gap) return { type: UNKNOWN_TYPE, gap: referent };
  if (typeof referent === 'string') {
    const wide = syntax.tag !== undefined && unit.name === SPPI_MODULE ? WIDE_TYPES.get(syntax.tag) : undefined;
    if (wide) return { type: wide, gap: undefined };
    const tagged = syntax.tag === undefined ? undefined : TAGGED_TYPES.get(syntax.tag);
    const base = tagged && isInteger(tagged) === isInteger(referent) ? tagged : referent;
    // What defines a base type does not restrict it.
    const definesBase = syntax.tag !== undefined && (base === 'IpAddress' || isLanguageModule(unit.name));
    return {
      type: definesBase ? baseType(base) : restrict(baseTypeNamed(syntax.name, base), syntax, unit.report),
      gap: undefined,
    };
  }
  resolveNamedType(referent);
  const gap = referent.gap && unit.gapThrough(referent, referent.gap, syntax.at);
  return { type: restrict(useOf(referent), syntax, unit.report), gap };
}

export function resolveType(unit: Unit, syntax: TypeSyntax): ResolvedType {
  if (syntax.kind === 'simple') return derive(unit, syntax, referentOf(unit, syntax));
  return {
    type: baseType(syntax.kind === 'sequenceOf' ? 'SequenceOf' : syntax.kind === 'sequence' ? 'Sequence' : 'Choice'),
    gap: undefined,
  };
}

/**
 * The SYNTAX of a variation, for an object of the type `own`. Vendors write `INTEGER { true(1) }` for a TruthValue and
 * `OCTET STRING` for a text, so a restriction of the same kind of type applies to the object's own, and keeps its encoding.
 */
export function resolveRefinement(
  own: Type,
  syntax: TypeSyntax,
  scopes: readonly Module[],
  findings: Findings,
): Type | undefined {
  if (syntax.kind !== 'simple') return undefined;
  const { name, at } = syntax;
  const base = ASN1_TYPES.get(name) ?? SMI_TYPES.get(name);
  const isAnyInteger = base === 'Integer32' && (own.base === 'Enumeration' || isInteger(own.base));
  if (base === own.base || isAnyInteger || isA(own, name)) return restrict(own, syntax, findings);
  if (base) return restrict(baseType(base), syntax, findings);
  const [parent] = scopes.flatMap((scope) => scope.typeNamed(name) ?? []);
  if (parent) return restrict(makeType(parent.type.base, { ...parent.type, parent }), syntax, findings);
  findings.add(
    'capabilities-mismatch',
    at,
    `the type ${quote(name)} is unknown, so the object keeps its own; import it`,
  );
  return undefined;
}

function finish(named: UnitType, { type, gap }: ResolvedType): void {
  // SMIv1 has no DISPLAY-HINT, but its DisplayString is text by definition (RFC 1213 section 3.2).
  const implied = named.name === 'DisplayString' && type.base === 'OctetString' && !type.hint ? '255a' : undefined;
  if (named.offeredHint !== undefined && !implied && isBareOctetString(named, type))
    named.displayHint = { text: named.offeredHint, at: named.definition.at };
  const format = named.displayHint?.text ?? implied;
  named.type = format === undefined ? type : makeType(type.base, { ...type, hint: { format, owner: named } });
  named.gap = gap;
  named.progress = 'done';
}

function resolveNamedType(first: UnitType): void {
  if (first.progress === 'done') return;
  const chain: { named: UnitType; syntax: SimpleTypeSyntax; referent: Referent }[] = [];
  let next: Referent = first;
  while (typeof next === 'object' && !(next instanceof Gap) && next.progress === 'waiting') {
    const named: UnitType = next;
    const { damaged, at } = named.definition;
    const syntax = syntaxOf(named.definition);
    named.progress = 'resolving';
    if (syntax?.kind === 'simple') {
      next = referentOf(named.module, syntax, named);
      chain.push({ named, syntax, referent: next });
    } else if (syntax) {
      finish(named, resolveType(named.module, syntax));
    } else {
      const gap = damaged
        ? reportedGap()
        : named.module.gap('type-unknown', at, () => `${quote(named.name)} has no SYNTAX`);
      finish(named, { type: UNKNOWN_TYPE, gap });
    }
  }
  const cycleStart = chain.findIndex(({ named }) => named === next);
  const gaps = new Map<Unit, Gap>();
  for (const { named, syntax } of cycleStart < 0
    ? []
    : chain.splice(cycleStart).sort((a, b) => a.syntax.at - b.syntax.at)) {
    const gap =
      gaps.get(named.module) ??
      named.module.gap('definition-cycle', syntax.at, () => `the type ${quote(named.name)} depends on itself`);
    gaps.set(named.module, gap);
    finish(named, { type: UNKNOWN_TYPE, gap });
  }
  for (const { named, syntax, referent } of chain.reverse()) finish(named, derive(named.module, syntax, referent));
}

/** Gives a CHOICE its alternatives, once every named type is known: they may refer back to it. */
function withAlternatives(unit: Unit, owner: string, type: Type, syntax: TypeSyntax | undefined): Type {
  if (syntax?.kind !== 'choice' || isLanguageModule(unit.name)) return type;
  unit.report.add('choice-type', syntax.at, `the SMI has no CHOICE; ${quote(owner)} becomes a union`);
  const members = syntax.members.filter((member) => member.type.kind !== 'simple' || member.type.name !== 'NULL');
  const alternatives = members.map((member) => {
    const resolved = resolveType(unit, member.type);
    resolved.gap?.addAffected(owner);
    return resolved.type;
  });
  return makeType('Choice', { alternatives });
}

/** A module with no objects has no rows, so its SEQUENCEs describe messages, as in RFC 3416 section 3. */
function reportMessageTypes({ nodes, types, report }: Unit): void {
  if (nodes.some(({ definition }) => definition.kind === 'OBJECT-TYPE' || definition.kind === 'broken')) return;
  for (const { name, type, definition } of types) {
    if (isStructured(type))
      report.add(
        'asn1-untranslated',
        definition.at,
        `${quote(name)} is a SEQUENCE that no table uses, so the YANG has nothing for it`,
      );
  }
}

export function resolveTypes(unit: Unit): void {
  for (const named of unit.types) resolveNamedType(named);
  reportMessageTypes(unit);
  for (const named of unit.types) {
    named.gap?.addAffected(named.name);
    named.type = withAlternatives(unit, named.name, named.type, syntaxOf(named.definition));
    if (copiedBase(named) && !isLanguageModule(unit.name)) {
      unit.report.add(
        'identifier-basetype-redefined',
        named.definition.at,
        `${quote(named.name)} is a base type; where it is used, the standard one is meant`,
      );
    }
  }
  for (const node of unit.nodes) {
    if (node.definition.kind !== 'OBJECT-TYPE') continue;
    const { syntax, damaged, at } = node.definition;
    if (syntax) {
      const { type, gap } = resolveType(unit, syntax);
      node.type = withAlternatives(unit, node.name, type, syntax);
      node.typeGap = gap;
      if (type.base === 'Bits' && !type.labels)
        unit.report.add('restriction-form', syntax.at, 'BITS without labels is read as an octet string');
    } else {
      node.type = UNKNOWN_TYPE;
      node.typeGap = damaged ? reportedGap() : unit.gap('type-unknown', at, () => `${quote(node.name)} has no SYNTAX`);
    }
  }
}
