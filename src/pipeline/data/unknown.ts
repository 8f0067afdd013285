/** Groups the values that no module defines, so that the user sees which MIB to get. */
import { compareOids } from '../../model/model.js';
import type { DefinitionIndex } from '../../sources/index/definition-index.js';
import { parentOf } from './objects.js';
import type { UnknownSubtree } from './report.js';

export class UnknownValues {
  count = 0;
  private readonly subtrees = new Map<string, { oid: string; under: string | null; count: number }>();

  constructor(private readonly index: DefinitionIndex) {}

  /** The subtree starts one arc below the nearest node that has a name. */
  add(oid: string): void {
    let top = oid;
    while (parentOf(top) !== '' && !this.index.branchAt(parentOf(top))) top = parentOf(top);
    this.addTo(top, this.index.branchAt(parentOf(top)) ?? null);
  }

  addNamed(name: string): void {
    this.addTo(name, null);
  }

  list(): UnknownSubtree[] {
    return [...this.subtrees.values()].sort((a, b) => compareOids(a.oid, b.oid));
  }

  private addTo(oid: string, under: string | null): void {
    const subtree = this.subtrees.get(oid) ?? { oid, under, count: 0 };
    this.subtrees.set(oid, subtree);
    subtree.count++;
    this.count++;
  }
}
