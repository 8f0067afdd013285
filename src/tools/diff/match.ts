/** Which new definition continues which old one. */

import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Module } from '../../translator/model/model.js';
import { isNode, kindOf, type Subject, subjectsOf } from './subject.js';

export interface Matching {
  readonly successors: ReadonlyMap<Subject, Subject>;
  readonly removed: readonly Subject[];
  readonly added: readonly Subject[];
}

type Key = (subject: Subject) => string | undefined;

const byName: Key = (subject) => `${isNode(subject)} ${subject.name}`;
const byOid: Key = (subject) =>
  isNode(subject) && subject.position ? `${kindOf(subject)} ${subject.position}` : undefined;
/** It tells apart the definitions of a module that has a name twice. */
const byBoth: Key = (subject) => `${byName(subject)} ${byOid(subject)}`;

export function match(old: Module, new_: Module): Matching {
  const successors = new Map<Subject, Subject>();
  const added = new Set(subjectsOf(new_));
  const removed = new Set(subjectsOf(old));
  const pairUp = (keyOf: Key): void => {
    const candidates = groupBy(added, keyOf);
    for (const subject of removed) {
      const key = keyOf(subject);
      const successor = key === undefined ? undefined : candidates.get(key)?.shift();
      if (!successor) continue;
      successors.set(subject, successor);
      removed.delete(subject);
      added.delete(successor);
    }
  };
  for (const key of [byBoth, byName, byOid]) pairUp(key);
  return { successors, removed: [...removed], added: [...added] };
}
