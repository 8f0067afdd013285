/** Chooses among the modules that define a walked OID. The columns of a table are chosen together. */
import type { ShownCell, Target } from '../../tools/data/values/cell.js';
import type { WalkFinding } from '../../tools/data/values/value-counts.js';
import { firstFew } from '../../translator/diagnostics/findings.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { type Module, type OidNode, qualifiedName } from '../../translator/model/model.js';
import { ENTERPRISES, rank } from '../look-up/ranking.js';
import type { Gathered } from './gather.js';
import { isSound } from './needed-definitions.js';
import type { ObjectFinder } from './objects.js';

const CLAIMANTS_SHOWN = 3;

export interface Chosen extends Target {
  readonly cells: readonly ShownCell[];
}

/** The best first. A tie keeps the order of the modules' places. */
function rankModules(group: readonly Gathered[], given: ReadonlySet<string>): Module[] {
  const claims: { gathered: Gathered; object: OidNode }[] = [];
  for (const gathered of group) for (const object of gathered.objects) claims.push({ gathered, object });
  const byModule = groupBy(claims, ({ object }) => object.module);
  if (byModule.size === 1) return [...byModule.keys()];
  const scored = [...byModule].map(([module, own]) => ({
    module,
    criteria: [
      Number(own.some(({ gathered }) => gathered.namedModules.has(module))),
      Number(own.some(({ gathered, object }) => gathered.cells[0]?.named?.name === object.name)),
      Number(given.has(module.name)),
      Number(own.every(({ object }) => isSound(object))),
      own.reduce((best, { object }) => Math.max(best, rank(object)), 0),
      own.length,
    ],
  }));
  const firstDifference = (a: readonly number[], b: readonly number[]): number =>
    b.map((criterion, place) => criterion - (a[place] ?? 0)).find((difference) => difference !== 0) ?? 0;
  return scored.sort((a, b) => firstDifference(a.criteria, b.criteria)).map(({ module }) => module);
}

/** Modules that give the object the same name are revisions or copies of one another. */
function otherClaimants({ objects, cells }: Gathered, chosen: OidNode, given: ReadonlySet<string>): OidNode[] {
  if (cells[0]?.named?.name === chosen.name) return [];
  // Outside the vendors' tree, an OID belongs to the standard, whatever name a copy gives it.
  const isContested = (other: OidNode): boolean => chosen.oid?.startsWith(ENTERPRISES) || rank(other) >= rank(chosen);
  return objects.filter(
    (other) =>
      other.name !== chosen.name &&
      other.module !== chosen.module &&
      given.has(other.module.name) === given.has(chosen.module.name) &&
      isContested(other),
  );
}

export function chooseModules(
  all: Iterable<Gathered>,
  finder: ObjectFinder,
  given: ReadonlySet<string>,
): { chosen: Chosen[]; findings: WalkFinding[] } {
  const chosen: Chosen[] = [];
  const findings = new Map<string, WalkFinding>();
  const tableOrScalar = ({ oid, objects: [first] }: Gathered): string =>
    first?.kind === 'column' ? first.parentOid : oid;
  for (const group of groupBy([...all], tableOrScalar).values()) {
    const modules = rankModules(group, given);
    for (const gathered of group) {
      const inOrder = gathered.objects.toSorted((a, b) => modules.indexOf(a.module) - modules.indexOf(b.module));
      const best = inOrder.find((object) => finder.targetOf(object));
      const target = best && finder.targetOf(best);
      if (!target) continue;
      chosen.push({ object: best, leaf: target.leaf, type: target.type, cells: gathered.cells });
      const others = otherClaimants(gathered, best, given);
      const key = [best, ...others].map(({ module }) => module.name).join(' ');
      if (others.length === 0 || findings.has(key)) continue;
      const message = `${gathered.oid} is taken for ${qualifiedName(best)}, but is also ${firstFew(others.map(qualifiedName), CLAIMANTS_SHOWN)}; name the device's module after the walk`;
      findings.set(key, {
        code: 'object-ambiguous',
        line: gathered.cells[0]?.line ?? 1,
        message,
        module: best.module.name,
      });
    }
  }
  return { chosen, findings: [...findings.values()] };
}
