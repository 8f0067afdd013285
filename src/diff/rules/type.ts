import { formatIntervals } from '../../model/intervals.js';
import { isStructured, type Type } from '../../model/model.js';
import { parentName, syntaxClauses } from '../own-syntax.js';
import { hasKnownType } from '../readable.js';
import type { TypeRule } from '../rule.js';
import { describe, type Subject } from '../subject.js';
import { allowedBy } from '../wire.js';

const nameOf = (subject: Subject): string | undefined => parentName(subject) ?? subject.type?.base;

function keepsValues(old: Type, new_: Type): boolean {
  const numbers = new Set(new_.labels?.map(({ value }) => value));
  const keepsNumbers = (old.labels ?? []).every(({ value }) => numbers.has(value));
  return keepsNumbers && formatIntervals(allowedBy(old)) === formatIntervals(allowedBy(new_));
}

/** RFC 2578 section 10.2, item 2: a convention with the same base and values may take the place of a syntax. */
export const type: TypeRule = (old, new_, report) => {
  const [before, after] = [old.type, new_.type];
  if (!before || !after || !hasKnownType(old) || !hasKnownType(new_) || isStructured(before) || isStructured(after))
    return;
  if (nameOf(old) === nameOf(new_)) return;
  const message = `${describe(new_)} has the type ${nameOf(new_)} instead of ${nameOf(old)}`;
  const clauses = syntaxClauses(old, new_);
  if (before.base !== after.base) report('base-type-changed', message, clauses);
  else report(after.parent && keepsValues(before, after) ? 'convention-adopted' : 'type-replaced', message, clauses);
};
