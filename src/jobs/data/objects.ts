/** Finds the objects that an OID of a walk is an instance of. Only the modules that the index names are parsed. */

import { mayBeLeaf } from '../../modules/index/facts.js';
import type { TreeNode } from '../../modules/index/oid-tree.js';
import type { Schema } from '../../tools/data/schema.js';
import type { Target } from '../../tools/data/values/cell.js';
import { groupBy } from '../../translator/diagnostics/group-by.js';
import { isLeaf, type Module, type OidNode } from '../../translator/model/model.js';
import { Definitions } from '../look-up/definitions.js';
import { type Lacking, WantedModules } from '../look-up/wanted-modules.js';
import type { Run } from '../run.js';
import { Names } from './names.js';

/** What the modules define at one OID. */
export interface Claims {
  readonly oid: string;
  /** Never empty. They are in the order of their modules' places. */
  readonly objects: readonly OidNode[];
}

export class ObjectFinder {
  readonly names: Names;
  /** Definitions at walked OIDs that could not be read. */
  readonly broken = new Set<OidNode>();
  private readonly claims = new WeakMap<TreeNode, Claims | undefined>();
  private readonly notifications = new WeakMap<TreeNode, OidNode[]>();
  private readonly nodesByOid = new Map<Module, ReadonlyMap<string | undefined, readonly OidNode[]>>();
  private readonly wanted: WantedModules;

  private constructor(
    readonly run: Run,
    private readonly schema: Schema,
    readonly definitions: Definitions,
  ) {
    this.wanted = new WantedModules(run, definitions);
    this.names = new Names(run, definitions, this.wanted);
  }

  static async open(run: Run, schema: Schema): Promise<ObjectFinder> {
    return new ObjectFinder(run, schema, await Definitions.of(run));
  }

  /** The objects that the OID is an instance of, or else the module that would have one. */
  claimsOn(oid: string): Promise<{ found?: Claims | undefined; lacking?: Lacking | undefined }> {
    return this.wanted.findOrName(oid, () => this.knownClaimsOn(oid));
  }

  /** The notifications at a trap's OID, or else the module that would have one. */
  notificationsAt(oid: string): Promise<{ found?: OidNode[] | undefined; lacking?: Lacking | undefined }> {
    return this.wanted.findOrName(oid, async () => {
      const node = (await this.definitions.pathTo(oid)).at(-1);
      if (node?.oid !== oid) return undefined;
      const found =
        this.notifications.get(node) ?? (await this.nodesAt(node, true)).filter(({ kind }) => kind === 'notification');
      this.notifications.set(node, found);
      return found.length > 0 ? found : undefined;
    });
  }

  /** The object that the OID is an instance of, even if it is no data. */
  async objectAbove(oid: string): Promise<OidNode | undefined> {
    const nearest = (await this.definitions.pathTo(oid)).findLast(({ definitions }) => definitions.length > 0);
    return nearest && (await this.nodesAt(nearest, false)).find(isLeaf);
  }

  /** Undefined for an object that is no data, such as one that only notifications carry. */
  targetOf(object: OidNode): Target | undefined {
    const leaf = this.schema.leafOf(object);
    return leaf && object.type && { object, leaf, type: object.type };
  }

  /** The object nearest to the root wins, as what lies under an object can only be its instances. */
  private async knownClaimsOn(oid: string): Promise<Claims | undefined> {
    const path = await this.definitions.pathTo(oid);
    for (const node of path) {
      if (!this.claims.has(node)) this.claims.set(node, await this.claimsAt(node));
      const claims = this.claims.get(node);
      if (claims) return claims;
    }
    const nearest = path.findLast(({ definitions }) => definitions.length > 0);
    if (nearest?.definitions.some(({ fact }) => fact.form === 'broken'))
      for (const node of await this.nodesAt(nearest, true))
        if (node.definition.kind === 'broken') this.broken.add(node);
    return undefined;
  }

  private async claimsAt(node: TreeNode): Promise<Claims | undefined> {
    const objects = (await this.nodesAt(node, false)).filter(isLeaf);
    return objects.some((object) => this.targetOf(object)) ? { oid: node.oid, objects } : undefined;
  }

  private async nodesAt({ oid, definitions }: TreeNode, isAnyKind: boolean): Promise<OidNode[]> {
    const { index } = this.definitions;
    const names = definitions.flatMap(({ module, fact }) =>
      (isAnyKind || mayBeLeaf(fact.kind)) && index.offers(module.name) ? module.name : [],
    );
    const inOrder = [...new Set(names)].sort().sort((a, b) => index.orderOf(a) - index.orderOf(b));
    return (await this.run.workspace.resolveAll(inOrder)).flatMap((module) => {
      const byOid = this.nodesByOid.get(module) ?? groupBy(module.nodes, (node) => node.oid);
      this.nodesByOid.set(module, byOid);
      return byOid.get(oid) ?? [];
    });
  }
}
