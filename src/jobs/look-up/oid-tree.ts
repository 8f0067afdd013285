/**
 * The OID tree of every module, grown only along the paths that are asked for. The index of the cache holds no OIDs,
 * only the names that modules hang from. So an import that is added later, or lies in another place, completes them.
 */

import type { Fact, ModuleFacts } from '../../index/facts.js';
import { pathFrom } from '../../index/terms.js';
import type { DefinitionIndex } from './definition-index.js';
import type { Indexed, OidResolver } from './oid-resolver.js';

export interface TreeNode {
  readonly oid: string;
  readonly definitions: readonly Indexed[];
  /** Those known so far. A module of the cache may turn out to add one. */
  readonly children: ReadonlyMap<string, TreeNode>;
  /** The number of definitions that the children have. */
  readonly size: number;
}

class Node implements TreeNode {
  readonly definitions: Indexed[] = [];
  readonly children = new Map<string, Node>();
  size = 0;
  /** How many of the definitions have had their children placed. */
  grown = 0;
  /** The paths to here that go on in the cache's index. Undefined until the node is visited. */
  openPaths: string[] | undefined;
  readonly namesTried = new Set<string>();
  readonly assumedNames: string[] = [];

  constructor(
    readonly oid: string,
    private readonly parent?: Node,
  ) {}

  add(definition: Indexed): void {
    this.definitions.push(definition);
    if (this.parent) this.parent.size++;
  }

  child(arc: string): Node {
    const child = this.children.get(arc) ?? new Node(this.oid ? `${this.oid}.${arc}` : arc, this);
    this.children.set(arc, child);
    return child;
  }

  descendant(arcs: string): Node {
    return arcs ? arcs.split('.').reduce((node: Node, arc) => node.child(arc), this) : this;
  }
}

const families = new WeakMap<ModuleFacts, Map<Fact | undefined, Fact[]>>();

/** The definitions whose values start from this one, in the same module. */
export function childrenOf({ module, fact }: Indexed): readonly Fact[] {
  let family = families.get(module);
  if (!family) {
    family = new Map();
    for (const child of module.definitions) {
      const [, , , start] = child;
      if (typeof start !== 'number') continue;
      const siblings = family.get(module.definitions[start]) ?? [];
      siblings.push(child);
      family.set(module.definitions[start], siblings);
    }
    families.set(module, family);
  }
  return family.get(fact) ?? [];
}

export class OidTree {
  private readonly root = new Node('');
  private readonly planted = new Set<string>();

  private constructor(
    private readonly index: DefinitionIndex,
    private readonly resolver: OidResolver,
    private readonly assumed: ReadonlyMap<string, string>,
  ) {}

  static async open(
    index: DefinitionIndex,
    resolver: OidResolver,
    assumed: ReadonlyMap<string, string>,
  ): Promise<OidTree> {
    const tree = new OidTree(index, resolver, assumed);
    for (const module of index.unpreparedModules()) await tree.plant(module);
    for (const [name, oid] of assumed) {
      tree.root.descendant(oid).assumedNames.push(name);
      for (const module of (await index.prepared?.modulesFor({ kind: 'name', name })) ?? []) await tree.plant(module);
    }
    tree.root.openPaths = index.prepared ? [''] : [];
    return tree;
  }

  /** The nodes from the top down to this OID, as far as the tree goes. */
  async pathTo(oid: string): Promise<TreeNode[]> {
    const path: Node[] = [];
    let node = this.root;
    for (const arc of oid.split('.')) {
      const { openPaths = [], children } = node;
      if (openPaths.length === 0 && !children.has(arc)) break;
      node = node.child(arc);
      if (!node.openPaths) {
        node.openPaths = [];
        for (const open of openPaths) await this.follow(node, `${open}.${arc}`);
        for (const name of node.assumedNames) await this.followName(node, name);
      }
      if (node.grown < node.definitions.length) await this.grow(node);
      path.push(node);
    }
    return path;
  }

  /** For a module that was missing, or was there only as a partial outline. */
  async replant(module: string): Promise<void> {
    this.planted.delete(module);
    await this.plant(module);
  }

  private async grow(node: Node): Promise<void> {
    // The list may get longer meanwhile, by other names for the same node.
    for (let next = node.definitions[node.grown]; next; next = node.definitions[++node.grown]) {
      const { module, fact } = next;
      for (const child of childrenOf(next)) node.descendant(child[4]).add({ module, fact: child });
      await this.followName(node, fact[0]);
    }
  }

  private async followName(node: Node, name: string): Promise<void> {
    if (node.namesTried.has(name)) return;
    node.namesTried.add(name);
    await this.follow(node, pathFrom(name));
  }

  private async follow(node: Node, path: string): Promise<void> {
    const junction = await this.index.prepared?.junctionAt(path);
    if (junction?.goesOn) node.openPaths?.push(path);
    for (const module of junction?.modules ?? []) await this.plant(module);
  }

  /** Places the definitions that start from outside the module, each at its true OID. The rest grow from those. */
  private async plant(name: string): Promise<void> {
    if (this.planted.has(name)) return;
    this.planted.add(name);
    const module = await this.index.roughFactsOf(name);
    for (const fact of module?.definitions ?? []) {
      const [own, , , start] = fact;
      if (!module || (typeof start !== 'string' && !this.assumed.has(own))) continue;
      const parent = typeof start === 'number' ? await this.resolver.startOf({ module, fact }) : undefined;
      if (parent && (await this.resolver.oidOf(parent))) continue;
      const oid = await this.resolver.oidOf({ module, fact });
      if (oid) this.root.descendant(oid).add({ module, fact });
    }
  }
}
