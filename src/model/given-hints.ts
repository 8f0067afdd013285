/** The option `hint`: types and objects are resolved as if they had the DISPLAY-HINT that the user gives. */
import { quote } from '../diagnostics/findings.js';
import { makeType, type Type } from './model.js';
import { isInteger } from './standard-names.js';
import type { Unit, UnitNode, UnitType } from './unit.js';

/** By `MODULE::name`. */
export type GivenHints = ReadonlyMap<string, string>;

/** A hint for an octet string starts with a length, and one for an integer with a letter (RFC 2579 section 3.1). */
const fits = (hint: string, { base }: Type): boolean =>
  /^[*\d]/.test(hint) ? base === 'OctetString' : isInteger(base);

const hintFor = (entity: UnitNode | UnitType, hints: GivenHints): string | undefined =>
  hints.get(`${entity.module.name}::${entity.name}`);

/** Runs before types are resolved, so that whatever derives from a type inherits its hint. */
export function hintTypes(unit: Unit, hints: GivenHints): void {
  for (const named of hints.size > 0 ? unit.types : []) {
    const text = hintFor(named, hints);
    if (text !== undefined) named.displayHint = { text, at: named.definition.at };
  }
}

export function hintObjects(unit: Unit, hints: GivenHints): void {
  for (const entity of hints.size > 0 ? [...unit.types, ...unit.nodes] : []) {
    const format = hintFor(entity, hints);
    const { type, name, definition } = entity;
    if (format === undefined) continue;
    if (!type || !fits(format, type)) {
      const message = `the option hint gives ${quote(name)} the hint ${quote(format)}, which does not fit its type`;
      unit.report.add('hint-invalid', definition.at, message);
    } else if (definition.kind === 'OBJECT-TYPE') {
      entity.displayHint = { text: format, at: definition.at };
      entity.type = makeType(type.base, { ...type, hint: { format, owner: entity } });
    }
  }
}
