/** The DISPLAY-HINTs that no convention has: those that the option `hint` gives, and those written in an object. */
import { quote } from '../diagnostics/findings.js';
import type { Word } from '../smi/ast.js';
import { chainOf, type Entity, makeType, qualifiedName, type Type } from './model.js';
import type { NamePatterns } from './name-patterns.js';
import { isInteger, isLanguageModule, SMI_TYPES } from './standard-names.js';
import type { Unit, UnitNode, UnitType } from './unit.js';

export interface HintSettings {
  /** By `MODULE::name`, or by a pattern. */
  readonly hints: ReadonlyMap<string, string>;
  /** The keys of `hints`. */
  readonly hintedNames: NamePatterns;
  readonly ignoredHints: NamePatterns;
}

/** Only an exact name gives these a hint. Their standards fix what the octets mean, or YANG has a type for them. */
const FIXED_FORMS: ReadonlySet<string> = new Set([
  'BRIDGE-MIB::BridgeId',
  'INET-ADDRESS-MIB::InetAddress',
  'Q-BRIDGE-MIB::PortList',
  'RFC1213-MIB::PhysAddress',
  'SNMP-FRAMEWORK-MIB::SnmpEngineID',
  'SNMPv2-TC::MacAddress',
  'SNMPv2-TC::PhysAddress',
  'SNMPv2-TC::TAddress',
  'TRANSPORT-ADDRESS-MIB::TransportAddress',
  'URI-TC-MIB::Uri',
]);

function hintByPattern(
  { module, name }: Entity,
  { hints, hintedNames, ignoredHints }: HintSettings,
): string | undefined {
  const [entry] = hintedNames.matching(module.name, name);
  const isExempt =
    isLanguageModule(module.name) || SMI_TYPES.has(name) || ignoredHints.matching(module.name, name).length > 0;
  return entry === undefined || isExempt ? undefined : hints.get(entry);
}

/** Whether a pattern may give a hint to an entity of this type. */
export const isBareOctetString = (entity: Entity, type: Type): boolean =>
  type.base === 'OctetString' &&
  !type.hint &&
  !entity.displayHint &&
  ![entity, ...chainOf(type)].some((named) => FIXED_FORMS.has(qualifiedName(named)));

/** A hint for an octet string starts with a length, and one for an integer with a letter (RFC 2579 section 3.1). */
const fits = (hint: string, { base }: Type): boolean =>
  /^[*\d]/.test(hint) ? base === 'OctetString' : isInteger(base);

/** Runs before imports are bound, so that whatever derives from a type inherits its hint. */
export function hintTypes(unit: Unit, settings: HintSettings): void {
  const { hints, ignoredHints } = settings;
  for (const named of hints.size + ignoredHints.entries.length > 0 ? unit.types : []) {
    const text = hints.get(qualifiedName(named));
    if (text === undefined) named.offeredHint = hintByPattern(named, settings);
    else named.displayHint = { text, at: named.definition.at };
    // The user means this very type, and its namesake would take no notice.
    if (text !== undefined || ignoredHints.matching(unit.name, named.name).length > 0)
      named.isReplacedByStandard = false;
  }
}

function applyHint(object: UnitNode | UnitType, type: Type, hint: Word): void {
  object.displayHint = hint;
  object.type = makeType(type.base, { ...type, hint: { format: hint.text, owner: object } });
}

function applyWrittenHint(object: UnitNode): void {
  const { displayHint, type, name, module } = object;
  if (!displayHint || !type || type.base === 'Unknown') return;
  if (fits(displayHint.text, type)) {
    applyHint(object, type, displayHint);
  } else {
    const message = `the hint ${quote(displayHint.text)} does not fit the type of ${quote(name)}`;
    module.report.add('hint-invalid', displayHint.at, message);
  }
}

export function hintObjects(unit: Unit, settings: HintSettings): void {
  const { hints } = settings;
  for (const node of unit.nodes) applyWrittenHint(node);
  for (const entity of hints.size > 0 ? [...unit.types, ...unit.nodes] : []) {
    const { type, name, definition } = entity;
    const isOpen = definition.kind === 'OBJECT-TYPE' && type && isBareOctetString(entity, type);
    const format = hints.get(qualifiedName(entity)) ?? (isOpen ? hintByPattern(entity, settings) : undefined);
    if (format === undefined) continue;
    if (!type || !fits(format, type)) {
      const message = `the option hint gives ${quote(name)} the hint ${quote(format)}, which does not fit its type`;
      unit.report.add('hint-invalid', definition.at, message);
    } else if (definition.kind === 'OBJECT-TYPE') {
      applyHint(entity, type, { text: format, at: definition.at });
    }
  }
}
