/** The translated modules that a walk touches: where the mapping puts each object, and what values it allows there. */
import { layoutOf, placeOf, type SchemaNode } from '../../translator/mapping/layout.js';
import { mapModule } from '../../translator/mapping/module.js';
import { yangModuleName } from '../../translator/mapping/names.js';
import { notificationLayout, notificationName } from '../../translator/mapping/notifications.js';
import { type MappingSettings, PROFILES } from '../../translator/mapping/profiles.js';
import { type FindModule, type ValueSpace, valueSpaceOf } from '../../translator/mapping/value-space.js';
import type { Module, OidNode, Type } from '../../translator/model/model.js';
import { childOf, childrenOf, type Statement } from '../../translator/yang/statement.js';
import { Converter } from './values/convert.js';

export class Schema {
  private readonly importable = new Map<string, Module>();
  private readonly translations = new Map<Module, Statement>();
  private readonly converters = new Map<SchemaNode, Converter>();
  private readonly children = new Map<Statement, ReadonlyMap<string, Statement>>();

  /** `findSupport` gives the YANG modules that are no translations. */
  constructor(
    readonly settings: MappingSettings,
    private readonly findSupport: FindModule,
  ) {}

  /** Undefined for an object that is no data, such as one that only notifications carry. */
  leafOf(object: OidNode): SchemaNode | undefined {
    const place = placeOf(object, PROFILES[this.settings.profile]);
    return place?.keyword === 'leaf' ? place : undefined;
  }

  /** The leaf that a key refers to, if the key is a leafref. */
  targetOf(leaf: SchemaNode): SchemaNode | undefined {
    const object = leaf.reference?.object;
    return object && childOf(this.statementOf(leaf), 'type')?.argument === 'leafref' ? this.leafOf(object) : undefined;
  }

  /** `type` is that of the leaf's object. */
  converterOf(leaf: SchemaNode, type: Type): Converter {
    const converter = this.converters.get(leaf) ?? new Converter(this.valuesOf(leaf), type);
    this.converters.set(leaf, converter);
    return converter;
  }

  valuesOf(leaf: SchemaNode): ValueSpace {
    const target = this.targetOf(leaf);
    if (target) return this.valuesOf(target);
    const root = this.translationOf(leaf.module);
    return valueSpaceOf(childOf(this.statementOf(leaf), 'type') ?? root, root, (name) => this.moduleNamed(name));
  }

  /** A notification, with a container for each of its objects. Undefined for one that is not translated. */
  notificationOf(notification: OidNode): SchemaNode | undefined {
    const name = notificationName(notification, PROFILES[this.settings.profile]);
    const own = this.childrenByName(this.translationOf(notification.module)).get(`notification ${name}`);
    return own && notificationLayout(notification, own);
  }

  /** The statements stand in the translation as their nodes do in its layout. */
  private statementOf(node: SchemaNode): Statement {
    const { keyword, name, module, parent } = node;
    const root = this.translationOf(module);
    const found =
      keyword === 'augment'
        ? childrenOf(root, keyword)[layoutOf(module, PROFILES[this.settings.profile]).augments.indexOf(node)]
        : this.childrenByName(parent ? this.statementOf(parent) : root).get(`${keyword} ${name}`);
    if (!found) throw new Error(`the translation of ${module.name} lacks the ${keyword} ${name}`);
    return found;
  }

  private childrenByName(parent: Statement): ReadonlyMap<string, Statement> {
    const children =
      this.children.get(parent) ??
      new Map(
        parent.children.flatMap((child) => (child ? [[`${child.keyword} ${child.argument}`, child] as const] : [])),
      );
    this.children.set(parent, children);
    return children;
  }

  private moduleNamed(name: string): Statement | undefined {
    const module = this.importable.get(name);
    return module ? this.translationOf(module) : this.findSupport(name);
  }

  private translationOf(module: Module): Statement {
    const known = this.translations.get(module);
    if (known) return known;
    const { yang, imports } = mapModule(module, this.settings);
    for (const imported of imports) this.importable.set(yangModuleName(imported.name), imported);
    this.translations.set(module, yang.root);
    return yang.root;
  }
}
