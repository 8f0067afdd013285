import { isStructured, type Type } from '../../../translator/model/model.js';
import { convertedBase } from '../conversion.js';
import { parentName, syntaxClauses } from '../own-syntax.js';
import { hasKnownType } from '../readable.js';
import type { TypeRule } from '../rule.js';
import { describe, type Subject } from '../subject.js';
import { changesMeaning, decimalsOf, haveSameLimits, keepsValues, tagOf } from '../wire.js';

const nameOf = (subject: Subject): string | undefined => parentName(subject) ?? subject.type?.base;

/** The hint is all that a program can read of a convention's semantics. */
function keepsMeaning(old: Type, new_: Type): boolean {
  if (changesMeaning(old, new_) || decimalsOf(old) !== decimalsOf(new_)) return false;
  return old.base !== 'OctetString' || !old.hint || old.hint.format === new_.hint?.format;
}

const hasSameNumbers = (old: Type, new_: Type): boolean => keepsValues(old, new_) && keepsValues(new_, old);

/** An enumeration is an INTEGER too, so it may take the place of a range of just its numbers. */
const namesEachNumber = (old: Type, new_: Type): boolean =>
  new_.base === 'Enumeration' && tagOf(old) === tagOf(new_) && hasSameNumbers(old, new_);

/** RFC 2578 section 10.2, item 2: a convention with the same base, values and meaning may take the place of a syntax. */
export const type: TypeRule = (old, new_, report) => {
  const [before, after] = [old.type, new_.type];
  if (!before || !after || !hasKnownType(old) || !hasKnownType(new_) || isStructured(before) || isStructured(after))
    return;
  if (nameOf(old) === nameOf(new_)) return;
  const message = `${describe(new_)} has the type ${nameOf(new_)} instead of ${nameOf(old)}`;
  const clauses = syntaxClauses(old, new_);
  const hasSameBase = before.base === after.base;
  const hasSameValues = hasSameBase
    ? haveSameLimits(old, new_) && (!before.labels || hasSameNumbers(before, after))
    : namesEachNumber(before, after);
  if (after.parent && hasSameValues && keepsMeaning(before, after)) report('convention-adopted', message, clauses);
  else if (hasSameBase) report('type-replaced', message, clauses);
  else report('base-type-changed', message, clauses, undefined, convertedBase(old, new_));
};
