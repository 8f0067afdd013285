/** Two revisions of a module in, their changes out. */
import type { MappingSettings } from '../../translator/mapping/profiles.js';
import { type Module, qualifiedName } from '../../translator/model/model.js';
import { closureOf } from '../../translator/model/resolve.js';
import type { Change, ChangePlace } from './change.js';
import { CHANGE_KINDS, type ChangeKind, WHOLE_MODULE_SECTION } from './codes.js';
import { detailOf } from './detail.js';
import { comparisonOf, type Edit, editsOf } from './edits.js';
import type { LeafEffect, ModuleDiff } from './join.js';
import { moduleAdded, moduleRemoved, moduleRenamed, revisionChanges, YANG_SECTION } from './module-changes.js';
import { notComparedOf } from './not-compared.js';
import type { Comparison } from './rule.js';
import { snmpVerdictOf } from './snmp.js';
import { isNode, placeIn, type Subject, sectionFor, subjectsOf } from './subject.js';
import { type Trace, traceOf } from './transfers.js';
import { type Alike, Verdicts } from './verdicts.js';
import { yangNodesOf } from './yang/tree.js';
import { compareTrees } from './yang/trees.js';

export { joinDiffs, type ModuleDiff } from './join.js';

export interface DiffSettings extends MappingSettings {
  /** Whether changes of text are listed as well as counted. */
  readonly texts: boolean;
  /** Set if the old side was read or mapped with other options. The same sources can then give other YANG. */
  readonly ofOldSide?: MappingSettings | undefined;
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

function sectionOf({ code, subject, allowedBy, objection }: Edit): string {
  const kind: ChangeKind = CHANGE_KINDS[code];
  // Only the section on objects speaks of new definitions, and none but the general one of MODULE-IDENTITY.
  const isGeneral =
    (code === 'definition-added' && subject.definition.kind !== 'OBJECT-TYPE') || subject === subject.module.identity;
  const section = allowedBy ?? kind.section ?? (isGeneral ? WHOLE_MODULE_SECTION : sectionFor(subject));
  return objection ? `${section}, but ${objection}` : section;
}

/** The new definitions, and the imported ones that take the place of removed ones. */
function arrivalsIn(new_: Module, { added, removed }: Comparison): Trace[] {
  const imported = removed.flatMap(
    (gone) => (isNode(gone) ? new_.nodeNamed(gone.name) : new_.typeNamed(gone.name)) ?? [],
  );
  return [...added, ...imported].map(traceOf);
}

function toChange(edit: Edit, paths: ReadonlyMap<Subject, string | undefined>): Change {
  const { code, message, subject, clauses, yang, breaksData = false, movedNames, cause } = edit;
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
    smi: edit.allowedBy ? 'legal' : CHANGE_KINDS[code].smi,
    yang,
    snmp: snmpVerdictOf(edit),
    breaksData,
    ...(movedNames && { movedAlong: movedNames.length, movedNames }),
    ...(cause && { cause }),
    sections: { smi: sectionOf(edit), yang: YANG_SECTION },
    path: paths.get(subject) ?? (edit.old && paths.get(edit.old)) ?? null,
    old: placeOf('old'),
    new: placeOf('new'),
  };
}

/** The whole comparison, even of sources that are the same. */
export function compareRevisions(old: Module, new_: Module, settings: DiffSettings): ModuleDiff {
  const comparison = comparisonOf(old, new_);
  const edits = editsOf(old, new_, comparison);
  const [oldNodes, newNodes] = [yangNodesOf(old, settings.ofOldSide ?? settings), yangNodesOf(new_, settings)];
  const verdicts = new Verdicts(edits, comparison);
  verdicts.attribute(compareTrees(oldNodes, newNodes, comparison));

  const ownNodes = [...oldNodes, ...newNodes].filter(({ part }) => !part);
  const paths = new Map(ownNodes.map(({ owner, path }) => [owner, path]));
  const content = edits.filter(({ code }) => code !== 'text-changed');
  // A new name for the module changes every path, and is reported once.
  const leftOver = old.name === new_.name ? verdicts.unexplainedChanges() : [];
  const listed = [...(settings.texts ? edits : content), ...leftOver];
  const changes = new Map(listed.map((edit) => [edit, toChange(edit, paths)]));
  const effectOf = ({ edits: alike, leaves = new Set() }: Alike): LeafEffect => ({
    changes: alike.map((edit) => changes.get(edit) ?? toChange(edit, paths)),
    isType: !isNode(alike[0].subject),
    leaves: leaves.size,
    objects: [...leaves].map(({ object, owner }) => qualifiedName(object ?? owner)),
  });
  // What changes with an import alone is for that module to record.
  const isRevised = edits.length > 0 && sourceOf(old) !== sourceOf(new_);
  return {
    changes: [...moduleRenamed(old, new_), ...revisionChanges(old, new_, isRevised), ...changes.values()],
    textChanges: edits.length - content.length,
    notCompared: notComparedOf(comparison),
    effects: [...verdicts.changesOfValues].map(effectOf),
    departures: [...changes].flatMap(([{ code, subject }, change]) =>
      code === 'definition-removed' ? { change, traces: [traceOf(subject)] } : [],
    ),
    arrivals: arrivalsIn(new_, comparison),
  };
}

const NO_CHANGES: ModuleDiff = {
  changes: [],
  textChanges: 0,
  notCompared: [],
  effects: [],
  departures: [],
  arrivals: [],
};

/** A side that is undefined lacks the module. */
export function compareModules(old: Module | undefined, new_: Module | undefined, settings: DiffSettings): ModuleDiff {
  if (old && new_)
    return !settings.ofOldSide && haveSameSources(old, new_) ? NO_CHANGES : compareRevisions(old, new_, settings);
  if (new_) return { ...NO_CHANGES, changes: [moduleAdded(new_)], arrivals: subjectsOf(new_).map(traceOf) };
  if (!old) return NO_CHANGES;
  const change = moduleRemoved(old);
  return { ...NO_CHANGES, changes: [change], departures: [{ change, traces: subjectsOf(old).map(traceOf) }] };
}
