/** The definitions of every module that a run can see, found through the index. Nothing here maps or checks them. */

import type { Run } from '../run.js';
import { DefinitionIndex } from './definition-index.js';
import { type Indexed, OidResolver } from './oid-resolver.js';
import { OidTree } from './oid-tree.js';
import { rankOf } from './ranking.js';

const opened = new WeakMap<Run, Promise<Definitions>>();

export class Definitions {
  readonly resolver: OidResolver;
  private grown: Promise<OidTree> | undefined;

  private constructor(
    private readonly run: Run,
    readonly index: DefinitionIndex,
  ) {
    this.resolver = new OidResolver(index, run.assumedOids);
  }

  static of(run: Run): Promise<Definitions> {
    const definitions = opened.get(run) ?? Definitions.open(run);
    opened.set(run, definitions);
    return definitions;
  }

  private static async open(run: Run): Promise<Definitions> {
    const { job, pins, workspace, surroundings } = run;
    const scope = { named: [...job.named, ...pins].map(({ name }) => name), only: job.options.module };
    const aids = { settings: job.limits, onIndexed: surroundings.onIndexed };
    return new Definitions(run, await DefinitionIndex.open(workspace, scope, aids));
  }

  tree(): Promise<OidTree> {
    this.grown ??= OidTree.open(this.index, this.resolver, this.run.assumedOids);
    return this.grown;
  }

  /** Adds a module that was downloaded after the index was opened. */
  async include(module: string): Promise<void> {
    this.index.include(module);
    await (await this.tree()).replant(module);
  }

  /** Those whose name is this one in any letter case. */
  async namedLike(name: string): Promise<Indexed[]> {
    const lower = name.toLowerCase();
    const found: Indexed[] = [];
    for (const candidate of await this.index.modulesFor({ kind: 'name', name })) {
      const module = await this.index.factsOf(candidate);
      for (const fact of module?.definitions ?? [])
        if (module && fact[0].length === name.length && fact[0].toLowerCase() === lower) found.push({ module, fact });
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
    const [name, , form] = fact;
    const identity = module.definitions.find(([, , other]) => other === 'module-identity');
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
