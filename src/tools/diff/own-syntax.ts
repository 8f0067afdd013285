/** Tells what a definition says of its type from what it only inherits, which is reported where it is written. */
import { qualifiedName, type Type } from '../../translator/model/model.js';
import { syntaxOf } from '../../translator/smi/ast.js';
import type { Clauses } from './rule.js';
import type { Subject } from './subject.js';

/** The named type that a definition's syntax refers to. It has its module's name only if it is imported. */
export function parentName({ type, module }: Subject): string | undefined {
  const parent = type?.parent;
  return parent && (parent.module === module ? parent.name : qualifiedName(parent));
}

export const syntaxClauses = (old: Subject, new_: Subject): Clauses => ({
  old: syntaxOf(old.definition),
  new: syntaxOf(new_.definition),
});

/** The two types, if they have one base and at least one of them does not just inherit this from the same parent. */
export function ownTypes(old: Subject, new_: Subject, facet: 'bounds' | 'labels'): [Type, Type] | undefined {
  const [before, after] = [old.type, new_.type];
  if (!before || before.base !== after?.base || before.base === 'Unknown') return undefined;
  const inherits = (type: Type): boolean => type.parent !== undefined && type[facet] === type.parent.type[facet];
  return parentName(old) === parentName(new_) && inherits(before) && inherits(after) ? undefined : [before, after];
}
