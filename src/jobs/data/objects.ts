/** Finds the object that each OID of a walk is an instance of. Only the modules that the index names are parsed. */
import type { Target } from '../../data/collector.js';
import type { Schema } from '../../data/schema.js';
import { groupBy } from '../../diagnostics/group-by.js';
import { mayBeLeaf } from '../../index/facts.js';
import type { TreeNode } from '../../index/oid-tree.js';
import { isLeaf, type Module, type OidNode } from '../../model/model.js';
import type { Root } from '../../sources/root-index.js';
import { Definitions } from '../look-up/definitions.js';
import { rank } from '../look-up/ranking.js';
import { WantedModules } from '../look-up/wanted-modules.js';
import type { Run } from '../run.js';
import { hasErrors } from '../translate/withheld-imports.js';

export class ObjectFinder {
  private readonly targets = new WeakMap<TreeNode, Target | undefined>();
  /** For each module, its objects by the OID of their parent. */
  private readonly leaves = new Map<Module, ReadonlyMap<string, readonly OidNode[]>>();
  private readonly named = new Map<string, OidNode | undefined>();
  private readonly given: ReadonlySet<string>;
  private last: Target | undefined;
  private readonly wanted: WantedModules;

  private constructor(
    private readonly run: Run,
    private readonly schema: Schema,
    readonly definitions: Definitions,
  ) {
    this.given = new Set(run.givenNames());
    this.wanted = new WantedModules(run, definitions);
  }

  static async open(run: Run, schema: Schema): Promise<ObjectFinder> {
    return new ObjectFinder(run, schema, await Definitions.of(run));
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
    for (const node of await this.definitions.pathTo(oid)) {
      if (!this.targets.has(node)) this.targets.set(node, await this.targetAt(node));
      const target = this.targets.get(node);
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
      (await this.run.workspace.resolveAll(names)).flatMap(
        ({ nodes }) => nodes.find((node) => node.name === name && node.oid) ?? [],
      );
    if (module !== undefined) await this.wanted.download(module);
    const [own] = module === undefined ? [] : await nodesIn([module]);
    const [node] = own ? [own] : (await nodesIn(await this.modulesNaming(name))).sort((a, b) => rank(b) - rank(a));
    this.named.set(key, node);
    return node;
  }

  private async modulesNaming(name: string): Promise<string[]> {
    const named = await this.definitions.namedLike(name);
    return [...new Set(named.flatMap(({ module, fact }) => (fact.name === name ? module.name : [])))];
  }

  /** A module is ranked by all its objects under one parent, so that a table stays in one module. */
  private async targetAt({ oid, definitions }: TreeNode): Promise<Target | undefined> {
    const { index } = this.definitions;
    const names = definitions.flatMap(({ module, fact }) =>
      mayBeLeaf(fact.kind) && index.offers(module.name) ? module.name : [],
    );
    const inOrder = [...new Set(names)].sort().sort((a, b) => index.orderOf(a) - index.orderOf(b));
    const candidates = (await this.run.workspace.resolveAll(inOrder)).map((module) => {
      const siblings = this.leavesOf(module).get(oid.slice(0, oid.lastIndexOf('.'))) ?? [];
      const bestRank = siblings.reduce((most, sibling) => Math.max(most, rank(sibling)), 0);
      const criteria = [Number(this.given.has(module.name)), Number(!hasErrors(module)), bestRank];
      return { siblings, score: criteria.reduce((sum, criterion) => sum * 100 + criterion) };
    });
    for (const object of candidates.sort((a, b) => b.score - a.score).flatMap(({ siblings }) => siblings)) {
      const leaf = object.oid === oid ? this.schema.leafOf(object) : undefined;
      if (leaf && object.type) return { object, leaf, type: object.type, prefix: `${oid}.` };
    }
    return undefined;
  }

  private leavesOf(module: Module): ReadonlyMap<string, readonly OidNode[]> {
    const leaves = this.leaves.get(module) ?? groupBy(module.nodes.filter(isLeaf), ({ parentOid }) => parentOid);
    this.leaves.set(module, leaves);
    return leaves;
  }
}
