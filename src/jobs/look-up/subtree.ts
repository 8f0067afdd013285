/** Lists the definitions at and below an OID, whichever modules they are in. */

import type { LookupResult } from '../../tools/formats/json-types.js';
import { describeDefinition } from '../../tools/look-up/definition.js';
import { overLimit } from '../../translator/diagnostics/failure.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { memoised } from '../../translator/model/memo.js';
import { compareOids, type Module } from '../../translator/model/model.js';
import type { Run } from '../run.js';
import { Definitions } from './definitions.js';
import type { Finder } from './finder.js';

const nodesByOid = memoised((module: Module) => groupBy(module.nodes, ({ oid }) => oid ?? ''));

export class Subtrees {
  constructor(
    private readonly run: Run,
    private readonly finder: Finder,
  ) {}

  /** Each OID is taken from one module: `preferred` if that has it. `instance` is that of a row, for its columns. */
  async below(oid: string, preferred?: string, instance: readonly number[] = []): Promise<LookupResult[]> {
    const results: LookupResult[] = [];
    for await (const node of await (await Definitions.of(this.run)).subtree(oid)) {
      const definers = await this.finder.modulesAt(node, true);
      for (const name of preferred ? [preferred, ...definers] : definers) {
        const module = await this.finder.resolved(name);
        const entries = module && nodesByOid(module).get(node.oid);
        if (!entries) continue;
        const alsoIn = definers.filter((other) => other !== name);
        for (const entry of entries) results.push(describeDefinition(entry, instance, alsoIn));
        break;
      }
      this.checkSize(results.length, oid);
    }
    return results;
  }

  /** A module's top container holds its objects, wherever their OIDs are. */
  async ofModule(name: string): Promise<LookupResult[]> {
    const nodes = (await this.finder.resolved(name))?.nodes ?? [];
    this.checkSize(nodes.length, name);
    return nodes
      .toSorted((a, b) => compareOids(a.position ?? '', b.position ?? ''))
      .map((node) => describeDefinition(node, [], []));
  }

  private checkSize(size: number, top: string): void {
    const { maxSubtreeSize } = this.run.limits;
    if (size > maxSubtreeSize)
      throw overLimit(`the subtree of ${top} has more than ${maxSubtreeSize} definitions`, 'maxSubtreeSize');
  }
}
