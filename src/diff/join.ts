/** The changes of many modules as one list. */

import { groupBy } from '../diagnostics/group-by.js';
import type { Change, NotCompared } from './change.js';
import { moreSevere, SEVERITY } from './yang/difference.js';

/** What a change to a type or an object, perhaps of another module, does to the leaves of one module. */
export interface LeafEffect {
  /** Its YANG verdict is that of these leaves. */
  readonly change: Change;
  readonly isType: boolean;
  readonly leaves: number;
  readonly objects: readonly string[];
}

/** Plain data, so that the two modules need not be kept. */
export interface ModuleDiff {
  readonly changes: readonly Change[];
  readonly textChanges: number;
  readonly notCompared: readonly NotCompared[];
  readonly effects: readonly LeafEffect[];
}

const identityOf = ({ module, name, code, message }: Change): string => `${module} ${name} ${code} ${message}`;

function withEffects(change: Change, effects: readonly LeafEffect[] = []): Change {
  const yang = effects.map((effect) => effect.change.yang).reduce(moreSevere, change.yang);
  const breaksData = change.breaksData || effects.some((effect) => effect.change.breaksData);
  if (!effects.some(({ isType }) => isType)) return { ...change, yang, breaksData };
  const leaves = effects.reduce((sum, effect) => sum + effect.leaves, 0);
  return {
    ...change,
    yang,
    breaksData,
    leaves,
    objects: [...new Set(effects.flatMap(({ objects }) => objects))].sort(),
  };
}

const rankOf = ({ yang, snmp, smi }: Change): number =>
  yang === 'breaking' || snmp === 'breaking' ? SEVERITY.breaking : Number(smi === 'illegal');
const lineOf = (change: Change): number => (change.new ?? change.old)?.line ?? 0;

function bySeverity(a: Change, b: Change): number {
  return rankOf(b) - rankOf(a) || Number(a.module > b.module) - Number(a.module < b.module) || lineOf(a) - lineOf(b);
}

/** A changed type is reported once, with its leaves in all modules. Breaking changes come first, then illegal ones. */
export function joinDiffs(diffs: readonly ModuleDiff[]): { changes: Change[]; textChanges: number } {
  const effects = groupBy(
    diffs.flatMap((diff) => diff.effects),
    ({ change }) => identityOf(change),
  );
  const own = diffs.flatMap((diff) => diff.changes);
  const changes = own.map((change) => withEffects(change, effects.get(identityOf(change))));
  // The rest are changes to imported modules that were not compared themselves.
  for (const change of own) effects.delete(identityOf(change));
  for (const group of effects.values()) changes.push(withEffects(group[0].change, group));
  return { changes: changes.sort(bySeverity), textChanges: diffs.reduce((sum, diff) => sum + diff.textChanges, 0) };
}
