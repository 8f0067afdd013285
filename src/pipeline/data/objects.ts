/** Finds the object that each OID of a walk is an instance of. Only the modules that the index names are parsed. */
import type { Target } from '../../data/collector.js';
import type { Schema } from '../../data/schema.js';
import { isLeaf, type Module, type OidNode } from '../../model/model.js';
import { DefinitionIndex } from '../../sources/index/definition-index.js';
import type { ModuleFacts } from '../../sources/index/facts.js';
import { rank } from '../ranking.js';
import type { Run } from '../run.js';
import { hasErrors } from '../withheld-imports.js';

async function indexOf({ job, workspace, assumedOids }: Run): Promise<DefinitionIndex> {
  const factsOfAll = async (names: Iterable<string>): Promise<ModuleFacts[]> => {
    const all: ModuleFacts[] = [];
    for (const name of names) all.push(...[(await workspace.factsOf(name)) ?? []].flat());
    return all;
  };
  const known = new Set([...job.named.map(({ name }) => name), ...(await workspace.moduleNames())]);
  const modules = await factsOfAll(known);
  // A vendor's root may lie in a module that only a partial outline stands in for.
  const lacking = modules.flatMap(({ imports }) =>
    imports.flatMap(([name, symbols]) => (symbols.length > 0 && !known.has(name) ? name : [])),
  );
  const offered = job.options.module.length === 0 ? known : new Set(job.options.module);
  const others = [...modules.filter(({ name }) => !offered.has(name)), ...(await factsOfAll(new Set(lacking)))];
  return new DefinitionIndex(
    modules.filter(({ name }) => offered.has(name)),
    others,
    assumedOids,
  );
}

/** The OID of the parent; '' for a root. */
export const parentOf = (oid: string): string => oid.slice(0, Math.max(0, oid.lastIndexOf('.')));

export class ObjectFinder {
  /** By the OID of their parent, and then by their own. */
  private readonly targets = new Map<string, ReadonlyMap<string, Target>>();
  private readonly named = new Map<string, OidNode | undefined>();
  private readonly given: ReadonlySet<string>;
  private last: Target | undefined;

  private constructor(
    private readonly run: Run,
    private readonly schema: Schema,
    readonly index: DefinitionIndex,
  ) {
    this.given = new Set(run.givenNames());
  }

  static async open(run: Run, schema: Schema): Promise<ObjectFinder> {
    return new ObjectFinder(run, schema, await indexOf(run));
  }

  /** The object of the value before, if this one is of it too. A walk goes column by column, so it nearly always is. */
  sameAsLast(oid: string): Target | undefined {
    const { last } = this;
    // On long common prefixes, this is about three times as fast as startsWith.
    return last && oid.slice(0, last.prefix.length) === last.prefix ? last : undefined;
  }

  /** The object nearest to the root wins, as what lies under an object can only be its instances. */
  async targetOf(oid: string): Promise<Target | undefined> {
    for (let end = oid.indexOf('.'); end >= 0; end = oid.indexOf('.', end + 1)) {
      const holder = oid.slice(0, end);
      if (this.index.modulesHolding(holder).length === 0) continue;
      const next = oid.indexOf('.', end + 1);
      const target = (this.targets.get(holder) ?? (await this.load(holder))).get(next < 0 ? oid : oid.slice(0, next));
      if (!target) continue;
      this.last = target;
      return target;
    }
    return undefined;
  }

  /** What Net-SNMP means by a name. If its module is not here, another that defines the name will do. */
  async nodeNamed(module: string | undefined, name: string): Promise<OidNode | undefined> {
    const key = `${module}::${name}`;
    if (this.named.has(key)) return this.named.get(key);
    const nodesIn = async (names: readonly string[]): Promise<OidNode[]> =>
      (await this.resolve(names)).flatMap(({ nodes }) => nodes.find((node) => node.name === name && node.oid) ?? []);
    const [own] = module === undefined ? [] : await nodesIn([module]);
    const [node] = own ? [own] : (await nodesIn(this.index.modulesNaming(name))).sort((a, b) => rank(b) - rank(a));
    this.named.set(key, node);
    return node;
  }

  private async resolve(names: readonly string[]): Promise<Module[]> {
    const modules: Module[] = [];
    for (const name of names) modules.push(...[(await this.run.workspace.resolveShared(name)) ?? []].flat());
    return modules;
  }

  /** The objects under one parent. They stay in one module as far as the best has them. */
  private async load(holder: string): Promise<Map<string, Target>> {
    const candidates = (await this.resolve(this.index.modulesHolding(holder))).map((module) => {
      const objects = module.nodes.filter((node) => node.parentOid === holder && isLeaf(node));
      const merits = [
        Number(this.given.has(module.name)),
        Number(!hasErrors(module)),
        Math.max(0, ...objects.map(rank)),
      ];
      return { objects, score: merits.reduce((sum, merit) => sum * 100 + merit) };
    });
    const targets = new Map<string, Target>();
    for (const object of candidates.sort((a, b) => b.score - a.score).flatMap(({ objects }) => objects)) {
      const { oid, type } = object;
      const leaf = oid === undefined || targets.has(oid) ? undefined : this.schema.leafOf(object);
      if (oid && leaf && type) targets.set(oid, { object, leaf, type, prefix: `${oid}.` });
    }
    this.targets.set(holder, targets);
    return targets;
  }
}
