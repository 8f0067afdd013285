/** What Net-SNMP may have known of an object when it printed the values. It used its own MIBs, or none. */
import { type IntegerHint, type OctetHint, parseIntegerHint, parseOctetHint } from '../../../translator/hints/parse.js';
import { chainOf, isLeaf, makeType, type OidNode, type Type } from '../../../translator/model/model.js';
import type { Reading } from '../values/cell.js';
import { kindOf } from '../values/convert.js';
import type { SnmpKind } from '../values/varbind.js';

export interface Style {
  readonly type: Type;
  /** The kind of value that the device should send. */
  readonly kind: SnmpKind;
  readonly integerHint: IntegerHint | undefined;
  readonly octetHint: OctetHint | undefined;
  readonly units: string | undefined;
}

/** The readings that give the text again: if Net-SNMP applied no hint, and if it applied the object's. */
export interface Readings {
  readonly plain?: Reading | undefined;
  readonly hinted?: Reading | undefined;
}

/** Net-SNMP knows the hint that the MIB has, and none that an option gives. */
export function writtenHint(type: Type): string | undefined {
  for (const { definition } of chainOf(type))
    if (definition.kind === 'TEXTUAL-CONVENTION' && definition.displayHint) return definition.displayHint.text;
  return undefined;
}

/** `named` is the node whose name Net-SNMP printed. If that is only an ancestor, it had no definition of the object. */
export function styleOf(object: OidNode, ownType: Type, named: OidNode | undefined): Style {
  const known = named && !isLeaf(named) ? undefined : (named ?? object);
  const type = known?.type ?? ownType;
  const hint = (known && writtenHint(type)) ?? '';
  return {
    type,
    kind: kindOf(type),
    integerHint: parseIntegerHint(hint),
    octetHint: parseOctetHint(hint),
    units: known?.units?.text,
  };
}

const UNKNOWN = makeType('Unknown');

/** For a value whose object is not at hand. */
export const plainStyle = (kind: SnmpKind): Style => ({
  type: UNKNOWN,
  kind,
  integerHint: undefined,
  octetHint: undefined,
  units: undefined,
});

export const withoutUnits = (text: string, { units }: Style): string =>
  units && text.endsWith(` ${units}`) ? text.slice(0, -units.length - 1) : text;

/** `rest` follows a value whose end is plain. Words may be the units of another revision, but nothing else may follow. */
export function beforeRest(reading: Reading | undefined, rest: string, { units }: Style): Reading | undefined {
  const words = rest.trim();
  if (words === '' || words === units?.trim() || !reading) return reading;
  return /^ +[^\d=\n][^=\n]*$/.test(rest) && !/^[\da-f]{1,2}\b/i.test(words)
    ? { ...reading, doubt: `'${words.slice(0, 40)}' after it is taken for units, which the MIB does not give` }
    : undefined;
}
