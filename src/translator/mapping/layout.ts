/**
 * Where each object goes in the schema tree, and under what name (RFC 6643 section 7). It is settled apart
 * from the statements, because other modules need the paths of this one's nodes.
 */
import { type Finding, Findings, quote } from '../diagnostics/findings.js';
import { memoised } from '../model/memo.js';
import {
  compareOids,
  isOlder,
  type Module,
  type ObjectReference,
  type OidNode,
  oldest,
  type Status,
} from '../model/model.js';
import { ROOT_ARCS } from '../model/standard-names.js';
import { mayReferTo } from './import-cycles.js';
import { NameScope, toIdentifier, yangModuleName } from './names.js';
import type { Profile } from './profiles.js';

export interface SchemaNode {
  readonly keyword: 'container' | 'list' | 'leaf' | 'augment' | 'notification';
  /** Empty for an augment, which is no step of a path. */
  readonly name: string;
  readonly module: Module;
  /** For an augment, its target. */
  readonly parent: SchemaNode | undefined;
  readonly children: SchemaNode[];
  /** The definition that it stands for, if its clauses belong to it. */
  readonly source: OidNode | undefined;
  /** For a container that only takes the name of a node. */
  readonly namedAfter: OidNode | undefined;
  /** In the OID tree; see `OidNode.position`. */
  readonly position: string | undefined;
  /** Its status with what it inherits. */
  readonly status: Status;
  /** For a key that is no column of the row. */
  readonly reference: ObjectReference | undefined;
  keys: readonly SchemaNode[];
}

export interface Layout {
  readonly roots: readonly SchemaNode[];
  readonly augments: readonly SchemaNode[];
  /** By each node's ordinal. */
  readonly places: readonly (SchemaNode | undefined)[];
  /** The names that notifications must avoid. */
  readonly topLevelNames: readonly string[];
  readonly findings: readonly Finding[];
}

const NO_NODES: SchemaNode[] = [];

/** The children of an augment belong to its target. */
const throughAugment = (parent: SchemaNode | undefined): SchemaNode | undefined =>
  parent?.keyword === 'augment' ? parent.parent : parent;

class Builder {
  private readonly roots: SchemaNode[] = [];
  private readonly augments: SchemaNode[] = [];
  private readonly places: (SchemaNode | undefined)[];
  private readonly findings = new Findings();
  private readonly holders = new Map<OidNode | string, SchemaNode>();
  private readonly scopes = new Map<SchemaNode | undefined, NameScope>();
  private readonly top: SchemaNode | undefined;

  constructor(
    private readonly module: Module,
    private readonly profile: Profile,
  ) {
    this.places = new Array<SchemaNode | undefined>(module.nodes.length).fill(undefined);
    if (profile.hasModuleContainer)
      this.top = this.create('container', yangModuleName(module.name), undefined, undefined);
  }

  build(): Layout {
    const { module, top } = this;
    const extending = new Map<OidNode, OidNode[]>();
    const columnsOf = (row: OidNode): OidNode[] => row.children.filter(({ kind }) => kind === 'column');
    for (const node of module.nodes) {
      if (node.position === undefined) continue;
      if (node.kind === 'scalar') {
        if (node.access !== 'accessible-for-notify') this.placeLeaf(node, this.holderOf(node));
      } else if (node.kind === 'row') {
        if (node.baseRow) extending.set(node, columnsOf(node));
        else this.placeList(node, columnsOf(node));
      } else if (node.kind === 'column' && node.parent && node.parent.module !== module) {
        if (!extending.has(node.parent)) extending.set(node.parent, []);
        extending.get(node.parent)?.push(node);
      } else if (node.kind === 'table' && this.profile.hasTableContainers && node.children.length === 0) {
        this.tableContainer(node);
      }
    }
    for (const [row, columns] of extending) this.placeAugment(row, columns);

    const byOid = (a: SchemaNode, b: SchemaNode): number => compareOids(a.position ?? '', b.position ?? '');
    const holders = [...this.holders.values()].sort(byOid);
    for (const holder of holders) {
      holder.children.sort(byOid);
      (top?.children ?? this.roots).push(holder);
    }
    if (top && holders.length > 0) this.roots.push(top);
    const { roots, augments, places } = this;
    return { roots, augments, places, topLevelNames: roots.map(({ name }) => name), findings: this.findings.list };
  }

  private create(
    keyword: SchemaNode['keyword'],
    name: string,
    parent: SchemaNode | undefined,
    source: OidNode | undefined,
    extra?: { position?: string | undefined; status?: Status; reference?: ObjectReference; namedAfter?: OidNode },
  ): SchemaNode {
    const own = source?.module === this.module ? source : undefined;
    const node: SchemaNode = {
      keyword,
      name,
      module: this.module,
      parent,
      children: keyword === 'leaf' ? NO_NODES : [],
      source: own,
      namedAfter: extra?.namedAfter,
      position: extra?.position ?? source?.position,
      status: extra?.status ?? oldest(own?.status ?? 'current', parent?.status ?? 'current'),
      reference: extra?.reference,
      keys: NO_NODES,
    };
    if (own) this.places[own.ordinal] = node;
    if (own && node.status !== own.status) {
      const followsKeyOrList = isOlder(own.status, node.status) || node.status !== parent?.status;
      const why = followsKeyOrList ? 'a list and its keys have one status' : 'it has the status of its parent';
      this.findings.add('status-changed', own.definition.at, `${quote(own.name)} is ${node.status} in YANG: ${why}`);
    }
    return node;
  }

  private scopeIn(parent: SchemaNode | undefined): NameScope {
    const owner = throughAugment(parent);
    let scope = this.scopes.get(owner);
    if (!scope) {
      scope = new NameScope();
      this.scopes.set(owner, scope);
    }
    return scope;
  }

  private nameIn(parent: SchemaNode | undefined, name: string, place: OidNode): string {
    return this.scopeIn(parent).claim(
      name,
      place.module === this.module ? place.definition.at : this.module.syntax.at,
      this.findings,
    );
  }

  private tableContainer(table: OidNode): SchemaNode {
    const container =
      this.holders.get(table) ?? this.create('container', this.nameIn(this.top, table.name, table), this.top, table);
    this.holders.set(table, container);
    return container;
  }

  /** The container for a scalar or a list: its table, or one that is named after its parent node. */
  private holderOf(child: OidNode): SchemaNode {
    const { parent, parentOid } = child;
    if (parent?.kind === 'table')
      return this.profile.hasTableContainers ? this.tableContainer(parent) : this.holderOf(parent);
    let holder = this.holders.get(parent ?? parentOid);
    if (!holder) {
      const name = this.nameIn(
        this.top,
        parent?.name ?? this.nameFromArcs(child),
        parent?.module === this.module ? parent : child,
      );
      holder = this.create('container', name, this.top, undefined, { position: parentOid, namedAfter: parent });
      this.holders.set(parent ?? parentOid, holder);
      const names = new Set(this.module.branchesAt(parentOid).flatMap((node) => (node.inline ? [] : node.name)));
      if (names.size > 1 && child.kind === 'scalar') {
        const message = `the parent of ${quote(child.name)} has several names (${[...names].slice(0, 5).join(', ')}); its container is ${quote(name)}`;
        this.findings.add('parent-ambiguous', child.definition.at, message);
      }
    }
    return holder;
  }

  /** `acme-4-56` for an unnamed node at `{ acme 4 56 }`. */
  private nameFromArcs({ parentOid, anchor, unknownAnchor, definition }: OidNode): string {
    if (unknownAnchor && parentOid.startsWith(unknownAnchor.position))
      return unknownAnchor.name + parentOid.slice(unknownAnchor.position.length).replaceAll('.', '-');
    if (parentOid === '') return 'unplaced';
    const arcs = parentOid.split('.');
    for (let length = arcs.length - 1; length > 0; length--) {
      const oid = arcs.slice(0, length).join('.');
      const named = anchor?.position === oid ? anchor : this.module.branchesAt(oid)[0];
      if (named) return [named.name, ...arcs.slice(length)].join('-');
    }
    const [root, ...rest] = arcs;
    // Two of the roots have two names each.
    const rootNames = [definition.oid?.[0]?.name ?? '', ...ROOT_ARCS.keys()];
    const rootName = rootNames.find((name) => `${ROOT_ARCS.get(name)}` === root);
    return (rootName ? [rootName, ...rest] : ['oid', ...arcs]).join('-');
  }

  private placeLeaf(node: OidNode, parent: SchemaNode, isKey = false): SchemaNode {
    const leaf = this.create(
      'leaf',
      this.nameIn(parent, node.name, node),
      parent,
      node,
      isKey ? { status: parent.status } : undefined,
    );
    parent.children.push(leaf);
    return leaf;
  }

  private placeList(row: OidNode, allColumns: readonly OidNode[]): void {
    const indexed = new Set(row.indexes.map(({ object }) => object));
    const columns = allColumns.filter((column) => column.access !== 'accessible-for-notify' || indexed.has(column));
    if (columns.length === 0 && row.indexes.length === 0) return;
    const holder = this.holderOf(row);
    // A current list cannot refer to an outdated key (RFC 6020 section 7.19.2).
    const own = row.module === this.module ? row.status : 'current';
    const ofKeys = own === 'current' ? columns.filter((column) => indexed.has(column)).map((key) => key.status) : [];
    const status = ofKeys.reduce(oldest, oldest(own, holder.status));
    const list = this.create('list', this.nameIn(holder, row.name, row), holder, row, { status });
    holder.children.push(list);
    for (const column of columns) this.placeLeaf(column, list, indexed.has(column));

    const added: SchemaNode[] = [];
    list.keys = row.indexes.map((reference, position) => {
      const { object } = reference;
      const column = object?.module === this.module && indexed.delete(object) ? this.places[object.ordinal] : undefined;
      if (column?.parent === list) return column;
      const name = this.scopeIn(list).unique(keyName(reference, row, position));
      const key = this.create('leaf', name, list, undefined, { reference });
      added.push(key);
      return key;
    });
    list.children.unshift(...added);
  }

  private placeAugment(row: OidNode, allColumns: readonly OidNode[]): void {
    const base = row.baseRow ?? row;
    const own = base.module === this.module;
    const target = own
      ? this.places[base.ordinal]
      : mayReferTo(this.module, base.module)
        ? placeOf(base, this.profile)
        : undefined;
    if (target?.keyword !== 'list') {
      const { at } = (row.module === this.module ? row : (allColumns[0] ?? row)).definition;
      this.findings.add(
        'reference-in-place',
        at,
        `YANG cannot augment ${quote(base.name)} from here, so the columns get a list of their own`,
      );
      this.placeList(row, allColumns);
      return;
    }
    const columns = allColumns.filter(({ access }) => access !== 'accessible-for-notify');
    if (columns.length === 0) return;
    const augment = this.create('augment', '', target, row);
    this.augments.push(augment);
    for (const column of columns) this.placeLeaf(column, augment);
  }
}

export function keyName({ name }: ObjectReference, row: OidNode, position: number): string {
  return toIdentifier(name ?? `${row.name}Index${position + 1}`);
}

const layoutsOf = memoised((_: Module) => new Map<Profile, Layout>());

export function layoutOf(module: Module, profile: Profile): Layout {
  const layouts = layoutsOf(module);
  const layout = layouts.get(profile) ?? new Builder(module, profile).build();
  layouts.set(profile, layout);
  return layout;
}

export function placeOf(node: OidNode, profile: Profile): SchemaNode | undefined {
  return layoutOf(node.module, profile).places[node.ordinal];
}

/** The data nodes from the top down to this one. */
export function stepsTo(node: SchemaNode): SchemaNode[] {
  const steps: SchemaNode[] = [];
  for (let step: SchemaNode | undefined = node; step; step = step.parent)
    if (step.keyword !== 'augment') steps.unshift(step);
  return steps;
}
