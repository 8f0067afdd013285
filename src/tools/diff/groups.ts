/** Changes as people read them: the breaks first, and one entry for each cause. The reporters use it, and the page gets it in the report. */
import { firstFew, plural, quote } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Change } from './change.js';
import { breaksPollers, isBreaking, isIllegal } from './harm.js';

export const SECTION_TITLES = {
  breaking: 'Breaking for YANG clients',
  pollers: 'Breaking for pollers alone',
  illegal: 'Illegal in a MIB, but not breaking',
  harmless: 'Compatible',
  accepted: 'Accepted',
};

export type SectionName = keyof typeof SECTION_TITLES;

/** Changes with one cause. The first stands for them all. */
export type Group = readonly [Change, ...Change[]];

export interface Section {
  readonly name: SectionName;
  readonly groups: readonly Group[];
}

const ORDER = Object.keys(SECTION_TITLES);

function sectionOf(change: Change): SectionName {
  if (change.accepted) return 'accepted';
  if (isBreaking(change)) return 'breaking';
  if (breaksPollers(change)) return 'pollers';
  return isIllegal(change) ? 'illegal' : 'harmless';
}

/** A move and a move below it that follows from it differ only in the arcs that both their OIDs end with. */
function* movesAbove({ detail }: Change): Iterable<string> {
  const [from = [], to = []] = detail.split(' -> ').map((oid) => oid.split('.'));
  while (from.length > 1 && from.pop() === to.pop()) yield `${from.join('.')} -> ${to.join('.')}`;
}

/** Gives the change that another follows from: the move of a node above it, or the new type that brings its limits. */
function causesAmong(changes: readonly Change[]): (change: Change) => Change | undefined {
  const withCode = (...codes: string[]): Change[] => changes.filter(({ code }) => codes.includes(code));
  const definitionOf = ({ module, name }: Change): string => `${module} ${name}`;
  const moves = new Map(withCode('oid-changed').map((move) => [move.detail, move]));
  const newTypes = new Map(withCode('type-replaced').map((change) => [definitionOf(change), change]));
  return (change) => {
    if (change.code === 'oid-changed') return [...movesAbove(change)].flatMap((above) => moves.get(above) ?? []).at(-1);
    return ['range-changed', 'size-changed'].includes(change.code) ? newTypes.get(definitionOf(change)) : undefined;
  };
}

const rankOf = (change: Change): number => ORDER.indexOf(sectionOf(change));

/** The change whose verdicts are those of the entry. A node may move harmlessly, and break what lies under it. */
export const gravestOf = (group: Group): Change =>
  group.reduce((gravest, change) => (rankOf(change) < rankOf(gravest) ? change : gravest));

function groupsOf(changes: readonly Change[]): Group[] {
  const causeOf = causesAmong(changes);
  const followed = new Set(changes.map(causeOf));
  const keyOf = (change: Change): unknown => {
    const cause = causeOf(change) ?? change;
    if (cause.code === 'oid-changed' && (cause.movedAlong || followed.has(cause))) return cause;
    // Changes to whole modules are listed together.
    return [cause.name === null ? '' : cause.module, cause.code, change.yang, change.snmp, change.smi].join(' ');
  };
  const causesFirst = (a: Change, b: Change): number => Number(!!causeOf(a)) - Number(!!causeOf(b));
  return [...groupBy(changes, keyOf).values()].map((group) => group.sort(causesFirst));
}

export function sectionsOf(changes: readonly Change[]): Section[] {
  const groups = [...groupBy(changes, ({ accepted }) => accepted).values()].flatMap(groupsOf);
  return [...groupBy(groups, (group) => sectionOf(gravestOf(group)))]
    .sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b))
    .map(([name, own]) => ({ name, groups: own }));
}

/** Its module, or how many it has. */
export function modulesOf(group: Group): string {
  const modules = new Set(group.map(({ module }) => module)).size;
  return modules === 1 ? group[0].module : plural(modules, 'module');
}

export const NAMES_IN_SHORT = 6;

export function describe({ message, leaves, movedNames = [], cause }: Change, maxNames = NAMES_IN_SHORT): string {
  const moved = movedNames.length > 0 ? `: ${firstFew(movedNames, maxNames)}` : '';
  const because = cause ? `; the cause is ${quote(cause.name)} at ${cause.new.file}:${cause.new.line}` : '';
  const reach = leaves === undefined ? '' : `; it reaches ${leaves} ${leaves === 1 ? 'leaf' : 'leaves'}`;
  return message + moved + because + reach;
}

/** The first change in full, and the number of the others. */
export function describeGroup([first, ...others]: Group): string {
  return others.length === 0
    ? describe(first)
    : `${describe(first)}; and ${plural(others.length, 'more change')} like it`;
}

/** The definitions or modules that these changes are about, each once. */
export function namesOf(changes: readonly Change[]): string[] {
  return [...groupBy(changes, ({ module, name }) => name ?? module)].map(([name, { length }]) =>
    length > 1 ? `${name} (${length})` : name,
  );
}

/** An entry as plain data, with the verdicts of its gravest change. */
export interface ChangeGroup extends Pick<Change, 'smi' | 'yang' | 'snmp'> {
  readonly section: SectionName;
  /** Its module, or how many it has. */
  readonly title: string;
  readonly message: string;
  /** Positions in the list of changes. The first is the cause. */
  readonly changes: readonly number[];
}

export function changeGroupsOf(changes: readonly Change[]): ChangeGroup[] {
  const positions = new Map(changes.map((change, position) => [change, position]));
  return sectionsOf(changes).flatMap(({ name, groups }) =>
    groups.map((group) => {
      const { smi, yang, snmp } = gravestOf(group);
      const own = group.flatMap((change) => positions.get(change) ?? []);
      return { section: name, title: modulesOf(group), message: describeGroup(group), smi, yang, snmp, changes: own };
    }),
  );
}
