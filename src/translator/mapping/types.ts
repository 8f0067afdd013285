/** RFC 6643 sections 2 and 5: types and their restrictions. */
import { Findings, quote } from '../diagnostics/findings.js';
import { formattedLength } from '../hints/length.js';
import { parseOctetHint } from '../hints/parse.js';
import { hintPattern } from '../hints/pattern.js';
import { holds, hull, type Interval, joinAdjacent, within } from '../model/intervals.js';
import {
  type Entity,
  isOlder,
  isStructured,
  type NamedType,
  type OidNode,
  type Status,
  type Type,
} from '../model/model.js';
import { isPattern, patternsOf } from '../model/name-patterns.js';
import { isInteger, isLanguageModule, isOctets, isPartOfLanguage, limitsOf } from '../model/standard-names.js';
import { syntaxOf } from '../smi/ast.js';
import { optional, type Statement, statement } from '../yang/statement.js';
import type { Context } from './context.js';
import { mayReferTo } from './import-cycles.js';
import { integerType, rangeArgument } from './integers.js';
import { bitsType, enumerationType } from './labels.js';
import { reportRenamed, typedefName } from './names.js';
import { withUnknownType } from './unknown-types.js';
import { BASE_TYPES, type WellKnownType, wellKnownConvention } from './well-known-types.js';

/** The place that a type is written for. */
export interface TypeUse {
  readonly status: Status;
  /** Where the type stands in this module's source; undefined for a copy, whose faults are reported at the original. */
  readonly at: number | undefined;
}

/** A chain of conventions is searched this far for one that can be named; then the base type is written. */
const MAX_CONVENTIONS_SKIPPED = 64;

/** The DISPLAY-HINT that makes an octet string a `string`. */
function hintOf({ settings }: Context, { hint, base }: Type): string | undefined {
  if (!hint || base !== 'OctetString') return undefined;
  if (settings.ignoreHint.length === 0) return hint.format;
  const [entry] = patternsOf(settings.ignoreHint).matching(hint.owner.module.name, hint.owner.name);
  // The exact name in the option `hint` wins over a pattern here.
  return entry === undefined || (isPattern(entry) && isHintedByUser(hint.owner)) ? hint.format : undefined;
}

/** The values of an integer, the octets of a `binary`, or the characters of a `string`. */
function yangBounds(context: Context, type: Type): readonly Interval[] | undefined {
  const format = hintOf(context, type);
  if (format === undefined || !type.bounds) return type.bounds;
  const hint = parseOctetHint(format);
  return hint && formattedLength(hint, type.bounds);
}

function restriction(type: Type, bounds: readonly Interval[] | undefined): Statement[] | undefined {
  return bounds && [statement(isOctets(type.base) ? 'length' : 'range', rangeArgument(bounds))];
}

function wellKnownType(context: Context, known: WellKnownType, restricted?: Statement[]): Statement {
  return statement('type', known.module ? context.ietfName(known.module, known.name) : known.name, restricted);
}

/** Whether the module's translation has a typedef for it. */
export function hasTypedef(named: NamedType): boolean {
  return !isStructured(named.type) && !isPartOfLanguage(named);
}

/** A hint from the option stands at the name of its type, and a written one in its clause. */
const isHintedByUser = ({ displayHint, definition }: NamedType | OidNode): boolean => displayHint?.at === definition.at;

function keepsTruthValues(type: Type, via: NamedType): boolean {
  const standard = via.type.labels ?? [];
  return (
    !type.bounds &&
    (type.labels ?? []).every(({ name, value }) =>
      standard.some((label) => label.name === name && label.value === value),
    )
  );
}

/** `type` as a reference to a convention that it derives from, if YANG allows that. */
function byReference(context: Context, type: Type, via: NamedType, use: TypeUse): Statement | undefined {
  const known = wellKnownConvention(via);
  if (type.base !== via.type.base || hintOf(context, type) !== hintOf(context, via.type)) return undefined;
  if (type.labels !== via.type.labels && !(known?.name === 'boolean' && keepsTruthValues(type, via))) return undefined;

  const narrowed = type.bounds !== via.type.bounds;
  const bounds = narrowed ? yangBounds(context, type) : undefined;
  if (narrowed) {
    if (
      !type.bounds ||
      type.base === 'Enumeration' ||
      !within(type.bounds, joinAdjacent(via.type.bounds ?? [limitsOf(type.base)]))
    )
      return undefined;
    const allowed = yangBounds(context, via.type);
    if (bounds && allowed && !within(bounds, joinAdjacent(allowed))) return undefined;
  }
  const hintIgnored =
    via.type.hint !== undefined && type.base === 'OctetString' && hintOf(context, via.type) === undefined;
  if (known && !hintIgnored && !isHintedByUser(via)) {
    const fits =
      !bounds ||
      (known.limits !== undefined &&
        holds(known.limits, hull(bounds)) &&
        (known.limits.high > 2n ** 32n || isInteger(type.base)));
    return fits ? wellKnownType(context, known, restriction(type, bounds)) : undefined;
  }
  const { module } = context;
  if (isLanguageModule(via.module.name) && (via.module !== module || !hasTypedef(via))) return undefined;
  const outdated = via.module === module && isOlder(via.status, use.status);
  if (outdated || !mayReferTo(module, via.module)) {
    const why = outdated ? `it is ${via.status}` : `${via.module.name} refers back to this module`;
    if (use.at !== undefined)
      context.findings.add('reference-in-place', use.at, `${quote(via.name)} is written out here, because ${why}`);
    return undefined;
  }
  return statement('type', context.qualified(via.module, typedefName(via)), restriction(type, bounds));
}

function stringType(context: Context, type: Type, format: string): Statement {
  const hint = parseOctetHint(format);
  const sizes = type.bounds ? hull(type.bounds) : { low: 0n, high: undefined };
  const pattern =
    hint && context.settings.patterns
      ? hintPattern(hint, Number(sizes.low), Number(sizes.high ?? Infinity))
      : undefined;
  return statement('type', 'string', [
    ...(restriction(type, yangBounds(context, type)) ?? []),
    optional('pattern', pattern),
  ]);
}

function inPlace(context: Context, type: Type, use: TypeUse): Statement {
  const { base, bounds, labels } = type;
  const ownLabels = use.at !== undefined && labels !== type.parent?.type.labels;
  const findings = ownLabels ? context.findings : new Findings();
  if (base === 'Enumeration') return enumerationType(context, labels ?? [], bounds, findings);
  if (base === 'Bits') return bitsType(context, labels ?? [], findings);
  if (base === 'Choice' && type.alternatives?.length) {
    // One level only: an alternative may be the CHOICE itself.
    const members = type.alternatives.map((member) =>
      member.base === 'Choice' ? statement('type', 'binary') : mapType(context, member, use),
    );
    return statement('type', 'union', members);
  }
  if (isInteger(base) && bounds && !holds(limitsOf(base), hull(bounds))) return integerType(bounds);
  const known = BASE_TYPES[base];
  if (known) return wellKnownType(context, known, restriction(type, bounds));
  const format = hintOf(context, type);
  if (format !== undefined) return stringType(context, type, format);
  return statement(
    'type',
    base === 'Integer32' ? 'int32' : base === 'Unsigned32' ? 'uint32' : 'binary',
    restriction(type, bounds),
  );
}

export function mapType(context: Context, type: Type, use: TypeUse): Statement {
  let via = isStructured(type) ? undefined : type.parent;
  for (let skipped = 0; via && skipped < MAX_CONVENTIONS_SKIPPED; skipped++) {
    const reference = byReference(context, type, via, use);
    if (reference) return reference;
    if (via.type.base === 'Choice') return inPlace(context, via.type, { ...use, at: undefined });
    via = via.type.parent;
  }
  return inPlace(context, type, use);
}

/** The hint that a type or an object has itself, unless the user has it ignored. */
export function hintStatement(context: Context, owner: Entity, type: Type | undefined): Statement | undefined {
  const { displayHint, module } = owner;
  if (!displayHint) return undefined;
  if (type?.base === 'OctetString' && type.hint?.owner === owner) {
    if (hintOf(context, type) === undefined) return undefined;
    if (module === context.module && !parseOctetHint(displayHint.text)) {
      const message = `${quote(displayHint.text)} is no hint for an octet string, so the string gets no length or pattern`;
      context.findings.add('hint-invalid', displayHint.at, message);
    }
  }
  return context.extension('display-hint', context.exactText(displayHint, module));
}

export function mapTypedef(context: Context, named: NamedType): Statement {
  const { definition, status, type, units } = named;
  const name = context.identifier(typedefName(named));
  if (name !== named.name) reportRenamed(context.findings, definition.at, named.name, name);
  const children = [
    mapType(context, type, { status, at: syntaxOf(definition)?.at }),
    optional('units', units && context.exactText(units)),
    context.status(status),
    withUnknownType(context.prose('description', named.description), type, syntaxOf(definition)),
    context.prose('reference', named.reference),
    hintStatement(context, named, type),
  ];
  return statement('typedef', name, children, named);
}
