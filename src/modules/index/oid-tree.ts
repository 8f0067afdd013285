/**
 * The OID tree of every module, built only along the paths that are asked for. The index holds no OIDs, only the names
 * that modules hang from. So an import that is added later, or lies in another place, completes them.
 */
import { compareOids } from '../../translator/model/model.js';
import { TRUNK } from '../../translator/model/standard-names.js';
import { anchorsFrom, joinArcs, keyOf } from './anchors.js';
import type { DefinitionIndex } from './definition-index.js';
import type { Fact, Indexed, ModuleFacts } from './facts.js';
import { namesakesIn, type OidResolver } from './oid-resolver.js';

export interface TreeNode {
  readonly oid: string;
  readonly definitions: readonly Indexed[];
}

/** The way from a name down to a node, as in an anchor. */
interface DescentRoute {
  readonly start: string;
  readonly arcs: string;
}

/** From here on it is cheaper to read every module under a node than to ask the index about each further child. */
const MANY_CHILDREN = 1000;

class Node implements TreeNode {
  readonly definitions: Indexed[] = [];
  readonly children = new Map<string, Node>();
  /** The definitions that may be here. A visit asks the model about each. */
  readonly candidates = new Map<Fact, ModuleFacts>();
  /** What it is called, as far as is known. */
  readonly names = new Set<string>();
  /** The routes to here that go on in some module's anchor. Undefined until the node is visited. */
  openRoutes: DescentRoute[] | undefined;
  /** Every arc by which an open route may go on. It is worked out only for a node with very many children. */
  onwardArcs: ReadonlySet<string> | undefined;

  constructor(readonly oid: string) {}

  child(arc: string): Node {
    const child = this.children.get(arc) ?? new Node(joinArcs(this.oid, arc));
    this.children.set(arc, child);
    return child;
  }

  descendant(arcs: string): Node {
    return arcs ? arcs.split('.').reduce((node: Node, arc) => node.child(arc), this) : this;
  }
}

export class OidTree {
  private readonly root = new Node('');

  private constructor(
    private readonly index: DefinitionIndex,
    private readonly resolver: OidResolver,
  ) {}

  /** The index must be complete. */
  static async open(
    index: DefinitionIndex,
    resolver: OidResolver,
    assumed: ReadonlyMap<string, string>,
  ): Promise<OidTree> {
    const tree = new OidTree(index, resolver);
    for (const [name, oid] of [...TRUNK, ...assumed]) tree.root.descendant(oid).names.add(keyOf(name));
    for (const [arc, node] of tree.root.children) node.names.add(arc);
    for (const [name, oid] of assumed) {
      for (const candidate of await index.anyModulesFor({ kind: 'name', name })) {
        const module = await index.factsOf(candidate);
        if (module)
          for (const fact of namesakesIn(module, name)) tree.root.descendant(oid).candidates.set(fact, module);
      }
    }
    return tree;
  }

  /** The nodes from the top down to this OID, as far as the tree goes. */
  pathTo(oid: string): Promise<TreeNode[]> {
    return this.descend(oid);
  }

  /** The nodes at and below this OID, in the order of their OIDs. */
  async *subtree(oid: string): AsyncGenerator<TreeNode> {
    const top = (await this.descend(oid)).at(-1);
    const waiting = top?.oid === oid ? [top] : [];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      yield node;
      const arcs = new Set([...node.children.keys(), ...(await this.arcsAfter(node.openRoutes ?? []))]);
      arcs.delete('');
      for (const arc of [...arcs].sort(compareOids).reverse()) waiting.push(await this.enter(node, arc));
    }
  }

  private async descend(oid: string): Promise<Node[]> {
    const path: Node[] = [];
    let node = this.root;
    for (const arc of oid.split('.')) {
      const { openRoutes = [], children } = node;
      if (openRoutes.length === 0 && !children.has(arc)) break;
      if (children.size >= MANY_CHILDREN && !children.has(arc)) {
        node.onwardArcs ??= await this.arcsAfter(openRoutes);
        if (!node.onwardArcs.has(arc)) break;
      }
      node = await this.enter(node, arc);
      path.push(node);
    }
    return path;
  }

  private async enter(parent: Node, arc: string): Promise<Node> {
    const node = parent.child(arc);
    const routes = (parent.openRoutes ?? []).map(({ start, arcs }) => ({ start, arcs: joinArcs(arcs, arc) }));
    try {
      if (!node.openRoutes) await this.visit(node, routes);
    } catch (error) {
      // The next visit starts afresh.
      node.openRoutes = undefined;
      node.definitions.length = 0;
      throw error;
    }
    return node;
  }

  private async arcsAfter(routes: readonly DescentRoute[]): Promise<Set<string>> {
    const next = new Set<string>();
    for (const route of routes) {
      const prefix = route.arcs && `${route.arcs}.`;
      for (const name of await this.index.anyModulesFor({ kind: 'onward', path: joinArcs(route.start, route.arcs) })) {
        const module = await this.index.factsOf(name);
        for (const { arcs } of module ? anchorsFrom(module, route.start) : [])
          if (arcs.startsWith(prefix)) next.add(arcs.slice(prefix.length).replace(/\..*/, ''));
      }
    }
    return next;
  }

  private async visit(node: Node, routes: readonly DescentRoute[]): Promise<void> {
    node.openRoutes = [];
    for (const route of [...routes, ...[...node.names].map((start) => ({ start, arcs: '' }))])
      await this.follow(node, route);
    // Another name for this node adds candidates meanwhile.
    for (const [fact, module] of node.candidates) {
      if ((await this.resolver.oidOf({ module, fact })) !== node.oid) continue;
      node.definitions.push({ module, fact });
      const start = keyOf(fact.name);
      for (const anchor of anchorsFrom(module, start)) node.descendant(anchor.arcs).candidates.set(anchor.fact, module);
      if (node.names.has(start)) continue;
      node.names.add(start);
      await this.follow(node, { start, arcs: '' });
    }
  }

  /** Asks the index which modules hang from this node by this route. */
  private async follow(node: Node, route: DescentRoute): Promise<void> {
    const path = joinArcs(route.start, route.arcs);
    if ((await this.index.anyModulesFor({ kind: 'onward', path })).length > 0) node.openRoutes?.push(route);
    for (const name of await this.index.anyModulesFor({ kind: 'anchor', path })) {
      const module = await this.index.factsOf(name);
      if (!module) continue;
      for (const { fact, arcs } of anchorsFrom(module, route.start))
        if (arcs === route.arcs) node.candidates.set(fact, module);
    }
  }
}
