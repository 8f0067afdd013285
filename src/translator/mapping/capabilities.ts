/** A device's capabilities as deviations (RFC 7950 section 7.20.3). */
import type { Claims } from '../model/capabilities.js';
import { type Module, type OidNode, qualifiedName, type Type } from '../model/model.js';
import { paragraphs } from '../yang/prose.js';
import { childrenOf, optional, type Statement, statement } from '../yang/statement.js';
import { Context, type Mapped } from './context.js';
import { layoutOf, placeOf, type SchemaNode } from './layout.js';
import { mapModule } from './module.js';
import { notificationLayout } from './notifications.js';
import { type MappingSettings, PROFILES, type Profile } from './profiles.js';
import { mapType } from './types.js';

export const CAPABILITIES_MODULE = 'device-capabilities';

const descendantsOf = (node: SchemaNode): SchemaNode[] => [node, ...node.children.flatMap(descendantsOf)];

/** These modules and what their YANG imports, each with its translation. */
function translationsOf(start: readonly Module[], settings: MappingSettings): Map<Module, Mapped> {
  const modules = new Set(start);
  const translations = new Map<Module, Mapped>();
  for (const module of modules) {
    const mapped = mapModule(module, settings);
    translations.set(module, mapped);
    for (const imported of mapped.imports) modules.add(imported);
  }
  return translations;
}

/** The part of the schema that a device lacks. */
export class Unsupported {
  /** Also those that go with an ancestor. */
  readonly nodes = new Set<SchemaNode>();
  /** The topmost of `nodes`, each with the objects and notifications that it stands for. */
  readonly targets = new Map<SchemaNode, readonly OidNode[]>();
  private readonly profile: Profile;
  /** The columns of each list, with those that augments add. */
  private readonly columns = new Map<SchemaNode, SchemaNode[]>();
  /** The lists that remain, their keys, and the leaves that those refer to. */
  private readonly needed = new Set<SchemaNode>();

  /** `modules` are those that will be loaded together. */
  constructor(
    modules: readonly Module[],
    private readonly absent: Claims['absent'],
    settings: MappingSettings,
  ) {
    this.profile = PROFILES[settings.profile];
    const translations = translationsOf(modules, settings);
    const layouts = [...translations.keys()].map((module) => layoutOf(module, this.profile));
    const inTrees = layouts.flatMap(({ roots }) => roots.flatMap(descendantsOf));
    for (const node of inTrees) if (node.keyword === 'list') this.columns.set(node, [...node.children]);
    for (const { parent, children } of layouts.flatMap(({ augments }) => augments))
      if (parent) this.columns.get(parent)?.push(...children);

    for (const [list, columns] of this.columns) if (this.isImplemented(columns)) this.keep(list);
    for (const [list, columns] of this.columns) this.removeFromList(list, columns);
    for (const node of inTrees) if (node.parent?.keyword !== 'list' && this.isAbsent(node)) this.remove(node);
    for (const { yang } of translations.values())
      for (const written of childrenOf(yang.root, 'notification')) this.removeFromNotification(written);
  }

  private isAbsent({ source }: SchemaNode): boolean {
    return source !== undefined && this.absent.has(source);
  }

  /** An index that cannot be read is in no group, and says nothing about its table. */
  private isImplemented(columns: readonly SchemaNode[]): boolean {
    const readable = columns.filter(({ source }) => source && source.access !== 'not-accessible');
    return readable.length === 0 || readable.some((column) => !this.isAbsent(column));
  }

  private keep(node: SchemaNode | undefined): void {
    if (!node || this.needed.has(node)) return;
    this.needed.add(node);
    for (const key of node.keys) this.keep(key);
    if (node.reference?.object) this.keep(placeOf(node.reference.object, this.profile));
    if (node.keyword === 'leaf' || node.keyword === 'augment') this.keep(node.parent);
  }

  private removeFromList(list: SchemaNode, columns: readonly SchemaNode[]): void {
    if (this.needed.has(list)) {
      for (const column of columns) if (this.isAbsent(column)) this.remove(column);
      return;
    }
    const table = list.parent?.source?.kind === 'table' && list.parent.children.length === 1 ? list.parent : list;
    this.remove(table, [list, ...columns]);
  }

  private removeFromNotification(written: Statement): void {
    const notification = written.origin as OidNode;
    const root = notificationLayout(notification, written);
    if (this.absent.has(notification)) {
      this.targets.set(root, [notification]);
      return;
    }
    for (const container of root.children) {
      const gone = container.children.filter(({ reference }) => reference?.object && this.isGone(reference.object));
      for (const node of gone.length === container.children.length ? [container] : gone) this.targets.set(node, []);
    }
  }

  /** An object that is only for notifications has no leaf of its own. */
  private isGone(object: OidNode): boolean {
    const place = placeOf(object, this.profile);
    return place ? this.nodes.has(place) : this.absent.has(object);
  }

  private remove(node: SchemaNode, contents: readonly SchemaNode[] = []): void {
    if (this.needed.has(node)) return;
    const all = [node, ...contents];
    for (const each of all) this.nodes.add(each);
    this.targets.set(
      node,
      all.flatMap(({ source }) => source ?? []),
    );
  }
}

/** Where statements disagree, the leaf allows what any of them does. */
function refinedType(context: Context, types: readonly Type[]): Statement | undefined {
  const mapped = types.map((type) => mapType(context, type, { status: 'current', at: undefined }));
  const distinct = [...new Map(mapped.map((type) => [JSON.stringify(type), type])).values()];
  return distinct.length > 1 ? statement('type', 'union', distinct) : distinct[0];
}

function describe(statements: readonly OidNode[]): string {
  const names = statements.map(qualifiedName).join('\n');
  return `Removes what a device does not implement, and narrows its types, by these AGENT-CAPABILITIES statements:\n${names}`;
}

export function mapCapabilities(
  statements: readonly [OidNode, ...OidNode[]],
  claims: Claims,
  unsupported: Unsupported,
  settings: MappingSettings,
): Mapped {
  const context = new Context(statements[0].module, settings, CAPABILITIES_MODULE);
  const removals = [...unsupported.targets].map(([node, objects]) => {
    const reasons = new Set(objects.flatMap((object) => claims.absent.get(object) ?? []));
    return statement('deviation', context.pathTo(node), [
      optional('description', paragraphs([...reasons])),
      statement('deviate', 'not-supported'),
    ]);
  });
  const refinements = [...claims.refined].map(([object, types]) => {
    const leaf = placeOf(object, context.profile);
    if (!leaf || unsupported.nodes.has(leaf)) return undefined;
    return statement('deviation', context.pathTo(leaf), [
      statement('deviate', 'replace', [refinedType(context, types)]),
    ]);
  });
  return context.finish([statement('description', describe(statements)), ...removals, ...refinements]);
}
