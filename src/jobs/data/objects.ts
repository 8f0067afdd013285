/** Finds the object that each OID of a walk is an instance of. Only the modules that the index names are parsed. */
import type { Target } from '../../data/collector.js';
import type { Schema } from '../../data/schema.js';
import { mayBeLeaf } from '../../index/facts.js';
import { isLeaf, type Module, type OidNode } from '../../model/model.js';
import type { Root } from '../../sources/root-index.js';
import { Definitions } from '../look-up/definitions.js';
import type { OidTree, TreeNode } from '../look-up/oid-tree.js';
import { rank } from '../look-up/ranking.js';
import { WantedModules } from '../look-up/wanted-modules.js';
import type { Run } from '../run.js';
import { hasErrors } from '../translate/withheld-imports.js';

export class ObjectFinder {
  /** By their parent, and then by their OID. */
  private readonly targets = new Map<TreeNode, { size: number; targets: ReadonlyMap<string, Target> }>();
  private readonly named = new Map<string, OidNode | undefined>();
  private readonly given: ReadonlySet<string>;
  private last: Target | undefined;
  private readonly wanted: WantedModules;

  private constructor(
    private readonly run: Run,
    private readonly schema: Schema,
    private readonly definitions: Definitions,
    readonly tree: OidTree,
  ) {
    this.given = new Set(run.givenNames());
    this.wanted = new WantedModules(run, definitions);
  }

  static async open(run: Run, schema: Schema): Promise<ObjectFinder> {
    const definitions = await Definitions.of(run);
    return new ObjectFinder(run, schema, definitions, await definitions.tree());
  }

  /** The object of the value before, if this one is of it too. A walk goes column by column, so it nearly always is. */
  sameAsLast(oid: string): Target | undefined {
    const { last } = this;
    // On long common prefixes, this is about three times as fast as startsWith.
    return last && oid.slice(0, last.prefix.length) === last.prefix ? last : undefined;
  }

  /** The object that the OID is an instance of, or else the module that would have it. */
  targetOf(oid: string): Promise<{ found?: Target | undefined; lacking?: Root | undefined }> {
    return this.wanted.findOrName(oid, () => this.knownTargetOf(oid));
  }

  /** The object nearest to the root wins, as what lies under an object can only be its instances. */
  private async knownTargetOf(oid: string): Promise<Target | undefined> {
    for (const holder of await this.tree.pathTo(oid)) {
      if (holder.oid === oid) break;
      const end = oid.indexOf('.', holder.oid.length + 1);
      const object = end < 0 ? oid : oid.slice(0, end);
      const target = (await this.targetsUnder(holder)).get(object);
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
    if (module !== undefined) await this.wanted.download(module);
    const [own] = module === undefined ? [] : await nodesIn([module]);
    const [node] = own ? [own] : (await nodesIn(await this.modulesNaming(name))).sort((a, b) => rank(b) - rank(a));
    this.named.set(key, node);
    return node;
  }

  private async modulesNaming(name: string): Promise<string[]> {
    const named = await this.definitions.namedLike(name);
    return [...new Set(named.flatMap(({ module, fact }) => (fact[0] === name ? module.name : [])))];
  }

  private async targetsUnder(holder: TreeNode): Promise<ReadonlyMap<string, Target>> {
    const known = this.targets.get(holder);
    if (known?.size === holder.size) return known.targets;
    const { index } = this.definitions;
    const modules = [...holder.children.values()].flatMap(({ definitions }) =>
      definitions.flatMap(({ module, fact: [, kind] }) =>
        mayBeLeaf(kind) && index.offers(module.name) ? module.name : [],
      ),
    );
    const inOrder = [...new Set(modules)].sort().sort((a, b) => index.orderOf(a) - index.orderOf(b));
    const targets = await this.load(holder.oid, inOrder);
    this.targets.set(holder, { size: holder.size, targets });
    return targets;
  }

  private async resolve(names: readonly string[]): Promise<Module[]> {
    const modules: Module[] = [];
    for (const name of names) modules.push(...[(await this.run.workspace.resolveShared(name)) ?? []].flat());
    return modules;
  }

  /** The objects under one parent. They stay in one module as far as the best has them. */
  private async load(holder: string, modules: readonly string[]): Promise<Map<string, Target>> {
    const candidates = (await this.resolve(modules)).map((module) => {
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
    return targets;
  }
}
