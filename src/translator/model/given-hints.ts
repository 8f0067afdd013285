/** The DISPLAY-HINTs that no convention has: those that the option `hint` gives, and those written in an object. */
import { quote } from '../diagnostics/findings.js';
import type { Word } from '../smi/ast.js';
import { makeType, qualifiedName, type Type } from './model.js';
import { isInteger } from './standard-names.js';
import type { Unit, UnitNode, UnitType } from './unit.js';

/** Both name a type or an object as `MODULE::name`. */
export interface HintSettings {
  readonly hints: ReadonlyMap<string, string>;
  readonly ignoredHints: readonly string[];
}

/** A hint for an octet string starts with a length, and one for an integer with a letter (RFC 2579 section 3.1). */
const fits = (hint: string, { base }: Type): boolean =>
  /^[*\d]/.test(hint) ? base === 'OctetString' : isInteger(base);

/** Runs before imports are bound, so that whatever derives from a type inherits its hint. */
export function hintTypes(unit: Unit, { hints, ignoredHints }: HintSettings): void {
  for (const named of hints.size + ignoredHints.length > 0 ? unit.types : []) {
    const text = hints.get(qualifiedName(named));
    if (text !== undefined) named.displayHint = { text, at: named.definition.at };
    // The user means this very type, and its namesake would take no notice.
    if (text !== undefined || ignoredHints.includes(qualifiedName(named))) named.isReplacedByStandard = false;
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

export function hintObjects(unit: Unit, { hints }: HintSettings): void {
  for (const node of unit.nodes) applyWrittenHint(node);
  for (const entity of hints.size > 0 ? [...unit.types, ...unit.nodes] : []) {
    const format = hints.get(qualifiedName(entity));
    const { type, name, definition } = entity;
    if (format === undefined) continue;
    if (!type || !fits(format, type)) {
      const message = `the option hint gives ${quote(name)} the hint ${quote(format)}, which does not fit its type`;
      unit.report.add('hint-invalid', definition.at, message);
    } else if (definition.kind === 'OBJECT-TYPE') {
      applyHint(entity, type, { text: format, at: definition.at });
    }
  }
}
