/** The changes of many modules as one list. */

import { groupBy } from '../diagnostics/group-by.js';
import type { Change } from './change.js';
import { GRAVITY, graver } from './yang/difference.js';

/** What a change to a type or an object, perhaps of another module, does to the leaves of one module. */
export interface Reach {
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
  readonly reaches: readonly Reach[];
}

const identityOf = ({ module, name, code, message }: Change): string => `${module} ${name} ${code} ${message}`;

function withReach(change: Change, reaches: readonly Reach[] = []): Change {
  const yang = reaches.map((reach) => reach.change.yang).reduce(graver, change.yang);
  if (!reaches.some(({ isType }) => isType)) return { ...change, yang };
  const leaves = reaches.reduce((sum, reach) => sum + reach.leaves, 0);
  return { ...change, yang, leaves, objects: [...new Set(reaches.flatMap(({ objects }) => objects))].sort() };
}

const rankOf = ({ yang, smi }: Change): number => (yang === 'breaking' ? GRAVITY.breaking : Number(smi === 'illegal'));
const lineOf = (change: Change): number => (change.new ?? change.old)?.line ?? 0;

function byGravity(a: Change, b: Change): number {
  return rankOf(b) - rankOf(a) || Number(a.module > b.module) - Number(a.module < b.module) || lineOf(a) - lineOf(b);
}

/** A changed type is reported once, with its leaves in all modules. Breaking changes come first, then illegal ones. */
export function joinDiffs(diffs: readonly ModuleDiff[]): { changes: Change[]; textChanges: number } {
  const reaches = groupBy(
    diffs.flatMap((diff) => diff.reaches),
    ({ change }) => identityOf(change),
  );
  const own = diffs.flatMap((diff) => diff.changes);
  const changes = own.map((change) => withReach(change, reaches.get(identityOf(change))));
  // The rest are changes to imported modules that were not compared themselves.
  for (const change of own) reaches.delete(identityOf(change));
  for (const group of reaches.values()) if (group[0]) changes.push(withReach(group[0].change, group));
  return { changes: changes.sort(byGravity), textChanges: diffs.reduce((sum, diff) => sum + diff.textChanges, 0) };
}
