/** Two revisions of a module in, their changes out. */
import type { MappingSettings } from '../mapping/profiles.js';
import { type Module, qualifiedName } from '../model/model.js';
import { closureOf } from '../model/resolve.js';
import type { Change, ChangePlace } from './change.js';
import { CHANGE_KINDS, type ChangeKind } from './codes.js';
import { detailOf } from './detail.js';
import { comparisonOf, type Edit, editsOf } from './edits.js';
import type { LeafEffect, ModuleDiff } from './join.js';
import { moduleAdded, moduleRemoved, moduleRenamed, revisionChanges, YANG_SECTION } from './module-changes.js';
import { notComparedOf } from './not-compared.js';
import { snmpVerdictOf } from './snmp.js';
import { isNode, placeIn, type Subject, sectionFor } from './subject.js';
import { Verdicts } from './verdicts.js';
import { type YangNode, yangNodesOf } from './yang/tree.js';
import { compareTrees } from './yang/trees.js';

export { joinDiffs, type ModuleDiff } from './join.js';

export interface DiffSettings extends MappingSettings {
  /** Whether changes of text are listed as well as counted. */
  readonly texts: boolean;
}

const sourceOf = ({ syntax }: Module): string => syntax.source.text.slice(syntax.at, syntax.end);

/** Most modules of two releases are the same to the letter, and this spares translating them. */
function haveSameSources(old: Module, new_: Module): boolean {
  const [before, after] = [[...closureOf(old)], [...closureOf(new_)]];
  const isSame = (module: Module, index: number): boolean => {
    const other = after[index];
    return module.name === other?.name && (module.syntax === other.syntax || sourceOf(module) === sourceOf(other));
  };
  return before.length === after.length && before.every(isSame);
}

function toChange(edit: Edit, paths: ReadonlyMap<Subject, string | undefined>): Change {
  const { code, message, subject, clauses, yang, breaksData = false, movedAlong } = edit;
  const kind: ChangeKind = CHANGE_KINDS[code];
  const placeOf = (side: 'old' | 'new'): ChangePlace | null => {
    const definition = edit[side];
    return definition ? placeIn(definition.module, (clauses?.[side] ?? definition.definition).at) : null;
  };
  return {
    module: subject.module.name,
    name: subject.name,
    code,
    message,
    detail: edit.detail ?? detailOf(code, edit.old, edit.new),
    smi: kind.smi,
    yang,
    snmp: snmpVerdictOf(edit),
    breaksData,
    ...(movedAlong && { movedAlong: movedAlong.length }),
    sections: { smi: kind.section ?? sectionFor(subject), yang: YANG_SECTION },
    path: paths.get(subject) ?? (edit.old && paths.get(edit.old)) ?? null,
    old: placeOf('old'),
    new: placeOf('new'),
  };
}

/** The whole comparison, even of sources that are the same. */
export function compareRevisions(old: Module, new_: Module, settings: DiffSettings): ModuleDiff {
  const comparison = comparisonOf(old, new_);
  const edits = editsOf(old, new_, comparison);
  const [oldNodes, newNodes] = [yangNodesOf(old, settings), yangNodesOf(new_, settings)];
  const verdicts = new Verdicts(edits, comparison);
  for (const difference of compareTrees(oldNodes, newNodes, comparison)) verdicts.attribute(difference);

  const ownNodes = [...oldNodes, ...newNodes].filter(({ part }) => !part);
  const paths = new Map(ownNodes.map(({ owner, path }) => [owner, path]));
  const content = edits.filter(({ code }) => code !== 'text-changed');
  // A new name for the module changes every path, and is reported once.
  const leftOver = old.name === new_.name ? verdicts.unexplainedChanges() : [];
  const listed = [...(settings.texts ? edits : content), ...leftOver];
  const effectOf = ([edit, leaves]: [Edit, Set<YangNode>]): LeafEffect => ({
    change: toChange(edit, paths),
    isType: !isNode(edit.subject),
    leaves: leaves.size,
    objects: [...leaves].map(({ object, owner }) => qualifiedName(object ?? owner)),
  });
  return {
    changes: [
      ...moduleRenamed(old, new_),
      ...revisionChanges(old, new_, content.length > 0),
      ...listed.map((edit) => toChange(edit, paths)),
    ],
    textChanges: edits.length - content.length,
    notCompared: notComparedOf(old, new_, comparison),
    effects: [...verdicts.affectedLeaves].map(effectOf),
  };
}

/** A side that is undefined lacks the module. */
export function compareModules(old: Module | undefined, new_: Module | undefined, settings: DiffSettings): ModuleDiff {
  if (old && new_ && !haveSameSources(old, new_)) return compareRevisions(old, new_, settings);
  const changes = [...(old && !new_ ? [moduleRemoved(old)] : []), ...(new_ && !old ? [moduleAdded(new_)] : [])];
  return { changes, textChanges: 0, notCompared: [], effects: [] };
}
