/** The changes of many modules as one list. */

import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Change, NotCompared } from './change.js';
import { type Departure, type Trace, transfersOf } from './transfers.js';
import { moreSevere, SEVERITY } from './yang/difference.js';

/** What changes of one code to a type or an object, perhaps of another module, do to the leaves of one module. */
export interface LeafEffect {
  /** Their YANG verdict is that of these leaves. */
  readonly changes: readonly Change[];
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
  readonly departures: readonly Departure[];
  /** The definitions that are new in it, or that it now imports in place of its own. */
  readonly arrivals: readonly Trace[];
}

const identityOf = ({ module, name, code, message }: Change): string => `${module} ${name} ${code} ${message}`;

type Reach = Pick<Change, 'yang' | 'breaksData' | 'leaves' | 'objects'>;

function reachOf(effects: readonly LeafEffect[]): Reach {
  const samples = effects.flatMap(({ changes }) => changes[0] ?? []);
  const yang = samples.map((change) => change.yang).reduce(moreSevere, 'none');
  const breaksData = samples.some((change) => change.breaksData);
  if (!effects.some(({ isType }) => isType)) return { yang, breaksData };
  const leaves = effects.reduce((sum, effect) => sum + effect.leaves, 0);
  return { yang, breaksData, leaves, objects: [...new Set(effects.flatMap(({ objects }) => objects))].sort() };
}

/** Each change with its leaves in all modules. Those of one kind to one type share a single list of objects. */
function withEffects(own: readonly Change[], effects: readonly LeafEffect[]): Change[] {
  const kindOf = ({ module, name, code }: Change): string => `${module} ${name} ${code}`;
  const byKind = groupBy(effects, ({ changes: [first] }) => first && kindOf(first));
  const reaches = new Map([...byKind].map(([kind, alike]) => [kind, reachOf(alike)]));
  // The rest are changes to imported modules that were not compared themselves.
  const imported = new Map(effects.flatMap(({ changes }) => changes).map((change) => [identityOf(change), change]));
  for (const change of own) imported.delete(identityOf(change));
  return [...own, ...imported.values()].map((change) => {
    const reach = reaches.get(kindOf(change));
    if (!reach) return change;
    const breaksData = change.breaksData || reach.breaksData;
    return { ...change, ...reach, yang: moreSevere(change.yang, reach.yang), breaksData };
  });
}

const rankOf = ({ yang, snmp, smi }: Change): number =>
  yang === 'breaking' || snmp === 'breaking' ? SEVERITY.breaking : Number(smi === 'illegal');
const lineOf = (change: Change): number => (change.new ?? change.old)?.line ?? 0;

function bySeverity(a: Change, b: Change): number {
  return rankOf(b) - rankOf(a) || Number(a.module > b.module) - Number(a.module < b.module) || lineOf(a) - lineOf(b);
}

/** A changed type is reported once, with its leaves in all modules. Breaking changes come first, then illegal ones. */
export function joinDiffs(diffs: readonly ModuleDiff[]): { changes: Change[]; textChanges: number } {
  const transfers = transfersOf(
    diffs.flatMap((diff) => diff.departures),
    diffs.flatMap((diff) => diff.arrivals),
  );
  const own = diffs.flatMap((diff) => diff.changes).map((change) => transfers.get(change) ?? change);
  const changes = withEffects(
    own,
    diffs.flatMap((diff) => diff.effects),
  );
  return { changes: changes.sort(bySeverity), textChanges: diffs.reduce((sum, diff) => sum + diff.textChanges, 0) };
}
