/** What depends on a missing import has stand-ins in the model. They are no ground for a verdict. */
import type { Module, OidNode } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import type { NotCompared } from './change.js';
import type { Matching } from './match.js';
import { hasKnownType } from './readable.js';
import { describe, isNode, type Subject } from './subject.js';

/** The objects of a notification, or the indexes of a row, that were not found. */
export const lostReferencesOf = (subject: Subject): OidNode['objects'] =>
  isNode(subject)
    ? [...subject.objects, ...subject.indexes].filter(({ name, object }) => name !== undefined && !object)
    : [];

const hasLostBaseRow = (subject: Subject): boolean =>
  isNode(subject) && subject.definition.kind === 'OBJECT-TYPE' && !!subject.definition.augments && !subject.baseRow;

/** Whether the layout of its YANG rests on a definition that was not found. */
export function hasGuessedLayout(subject: Subject): boolean {
  if (!isNode(subject)) return false;
  const rows = [
    subject,
    subject.parent,
    ...subject.children.slice(0, 1),
    ...subject.objects.map(({ object }) => object?.parent),
  ];
  return rows.some((row) => row?.kind === 'row' && (hasLostBaseRow(row) || lostReferencesOf(row).length > 0));
}

function unknownPartsOf(subject: Subject): string[] {
  const hasLostRoot = isNode(subject) && !subject.oid && subject.unknownAnchor !== undefined;
  const hasLostObjects = lostReferencesOf(subject).length > 0 || hasLostBaseRow(subject);
  return [
    ...(hasLostRoot ? ['OID'] : []),
    ...(hasKnownType(subject) ? [] : ['type']),
    ...(hasLostObjects ? [isNode(subject) && subject.kind === 'row' ? 'index' : 'objects'] : []),
  ];
}

export function notComparedOf(old: Module, new_: Module, { successors }: Matching): NotCompared[] {
  const missing = [
    ...new Set([old, new_].flatMap((module) => [...closureOf(module)].flatMap(({ missing }) => missing))),
  ].sort();
  if (missing.length === 0) return [];
  return [...successors].flatMap(([before, after]) => {
    const parts = [...new Set([before, after].flatMap(unknownPartsOf))];
    if (parts.length === 0) return [];
    const message = `the ${parts.join(' and the ')} of ${describe(after)} could not be compared`;
    return { module: new_.name, name: after.name, missing, message };
  });
}
