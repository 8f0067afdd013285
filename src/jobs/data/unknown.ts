/** Groups the values that no module defines, so that the user sees which MIB to get. */

import { anchorsFrom, keyOf } from '../../modules/index/anchors.js';
import { mayBeLeaf } from '../../modules/index/facts.js';
import type { TreeNode } from '../../modules/index/oid-tree.js';
import type { Varbind } from '../../tools/data/values/varbind.js';
import { namedOidsIn, splitNamedOid } from '../../tools/data/walks/named-oids.js';
import { compareOids } from '../../translator/model/model.js';
import { STANDARD_HOME } from '../../translator/model/standard-names.js';
import type { Draft } from '../../translator/smi/ast.js';
import type { Definitions } from '../look-up/definitions.js';
import type { Lacking } from '../look-up/wanted-modules.js';
import type { UnknownSink } from './gather.js';
import type { UnknownSubtree } from './report.js';

/** `MODULE::name` of a node, unless it is an object with nothing under it. */
function branchNameOf({ definitions }: TreeNode): string | undefined {
  const branches = definitions.filter(
    ({ module, fact }) => !mayBeLeaf(fact.kind) || anchorsFrom(module, keyOf(fact.name)).length > 0,
  );
  const branch = branches.find(({ module, fact }) => STANDARD_HOME.get(fact.name) === module.name) ?? branches[0];
  return branch && `${branch.module.name}::${branch.fact.name}`;
}

export class UnknownValues implements UnknownSink {
  count = 0;
  private readonly subtrees = new Map<string, Draft<UnknownSubtree>>();

  constructor(private readonly definitions: Definitions) {}

  /** The subtree starts one arc below the nearest node that has a name, or deeper if the lacking module does. */
  async add(_: Varbind, oid: string, lacking: Lacking | undefined): Promise<void> {
    const path = await this.definitions.pathTo(oid);
    const depth = path.findLastIndex((node) => node.oid !== oid && branchNameOf(node)) + 1;
    const above = path[depth - 1];
    const start = oid.split('.', depth + 1).join('.');
    const subtree = lacking?.oid && lacking.oid.length > start.length ? lacking.oid : start;
    this.addTo(subtree, (above && branchNameOf(above)) ?? null, lacking);
  }

  addNamed({ oid }: Varbind, lacking: Lacking | undefined): void {
    const { module, name } = namedOidsIn(oid)[0] ?? splitNamedOid(oid);
    this.addTo(module ? `${module}::${name}` : name, null, lacking ?? (module ? { module } : undefined));
  }

  list(): UnknownSubtree[] {
    return [...this.subtrees.values()].sort((a, b) => compareOids(a.oid, b.oid));
  }

  private addTo(oid: string, under: string | null, lacking: Lacking | undefined): void {
    const subtree = this.subtrees.get(oid) ?? { oid, under, count: 0 };
    if (lacking && !subtree.module) {
      subtree.module = lacking.module;
      if (lacking.neededBy) subtree.neededBy = lacking.neededBy;
    }
    this.subtrees.set(oid, subtree);
    subtree.count++;
    this.count++;
  }
}
