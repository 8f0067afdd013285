/** The definitions of every module that a run can see, found through the index. Nothing here maps or checks them. */

import { outerAnchorsOf } from '../../modules/index/anchors.js';
import type { DefinitionIndex } from '../../modules/index/definition-index.js';
import type { Indexed } from '../../modules/index/facts.js';
import { namesakesIn, OidResolver } from '../../modules/index/oid-resolver.js';
import { OidTree, type TreeNode } from '../../modules/index/oid-tree.js';
import { memoised } from '../../translator/model/memo.js';
import type { Run } from '../run.js';
import { rankOf } from './ranking.js';

export class Definitions {
  readonly resolver: OidResolver;
  private tree: Promise<OidTree> | undefined;

  private constructor(
    private readonly run: Run,
    readonly index: DefinitionIndex,
  ) {
    this.resolver = new OidResolver(index, run.workspace);
  }

  static readonly of = memoised((run: Run): Promise<Definitions> => Definitions.open(run));

  private static async open(run: Run): Promise<Definitions> {
    // A translation needs none of this, and starts faster without it.
    const { DefinitionIndex } = await import('../../modules/index/definition-index.js');
    const { request, options, pins, workspace, environment } = run;
    const named = [...request.named, ...pins].map(({ name }) => name);
    const scope = { named, only: options.module, onIndexed: environment.onIndexed };
    return new Definitions(run, await DefinitionIndex.open(workspace, scope));
  }

  /** The nodes from the top down to this OID, as far as any module has them. */
  async pathTo(oid: string): Promise<TreeNode[]> {
    return (await this.openedTree()).pathTo(oid);
  }

  async subtree(oid: string): Promise<AsyncIterable<TreeNode>> {
    return (await this.openedTree()).subtree(oid);
  }

  /** A failure is not remembered. */
  private openedTree(): Promise<OidTree> {
    this.tree ??= this.openTree().catch((error) => {
      this.tree = undefined;
      throw error;
    });
    return this.tree;
  }

  /** The tree reaches a module only through those above it, so the ones that must be downloaded are included first. */
  private async openTree(): Promise<OidTree> {
    const { index, resolver } = this;
    await index.complete();
    for (const name of index.modulesThatMayNeedDownloads()) {
      const module = await index.factsOf(name);
      if (module) for (const { fact } of outerAnchorsOf(module)) await resolver.oidOf({ module, fact });
    }
    await index.includeDownloadedImports();
    await index.complete();
    return OidTree.open(index, resolver, this.run.assumedOids);
  }

  /** Adds a module that was downloaded after the index was opened. */
  async include(module: string): Promise<void> {
    await this.index.include(module);
    this.tree = undefined;
  }

  /** Those whose name is this one in any letter case. */
  async namedLike(name: string): Promise<Indexed[]> {
    const found: Indexed[] = [];
    const candidates = await this.index.modulesFor({ kind: 'name', name });
    await this.index.readAhead(candidates, 'facts');
    for (const candidate of candidates) {
      const module = await this.index.factsOf(candidate);
      if (module) found.push(...namesakesIn(module, name).map((fact) => ({ module, fact })));
    }
    return found;
  }

  /** The offered ones, with the one that is most likely meant first. */
  async bestFirst(all: readonly Indexed[]): Promise<Indexed[]> {
    const offered = all.filter(({ module }) => this.index.offers(module.name));
    if (offered.length < 2) return offered;
    const ranked = [];
    for (const one of offered)
      ranked.push({ one, rank: await this.rankOf(one), place: this.index.orderOf(one.module.name) });
    const byName = (a: Indexed, b: Indexed): number =>
      Number(a.module.name > b.module.name) - Number(a.module.name < b.module.name);
    return ranked.sort((a, b) => b.rank - a.rank || a.place - b.place || byName(a.one, b.one)).map(({ one }) => one);
  }

  private async rankOf(indexed: Indexed): Promise<number> {
    const { module, fact } = indexed;
    const { name, form } = fact;
    const identity = module.definitions.find((other) => other.form === 'module-identity');
    return rankOf({
      name,
      module: module.name,
      oid: await this.resolver.oidOf(indexed),
      identity: identity && { oid: await this.resolver.oidOf({ module, fact: identity }) },
      isInline: form === 'inline',
      isDescribed: form === 'described' || form === 'module-identity',
    });
  }
}
