/** The values that the YANG types of one side allow, through the typedefs of its imports. */
import { type ValueSpace, valueSpaceOf } from '../../data/value-space.js';
import { Context, type Mapped } from '../../mapping/context.js';
import { yangModuleName } from '../../mapping/names.js';
import type { MappingSettings } from '../../mapping/profiles.js';
import { hasTypedef, mapType, mapTypedef } from '../../mapping/types.js';
import type { Module, Status, Type } from '../../model/model.js';
import type { Statement } from '../../yang/statement.js';

export class YangTypes {
  private readonly importable = new Map<string, Module>();
  private readonly typedefs = new Map<Module, Statement>();
  private readonly targets = new Map<Type, ValueSpace>();

  constructor(private readonly settings: MappingSettings) {}

  /** `type` is a statement of `mapped`. */
  valuesOf(type: Statement, mapped: Mapped): ValueSpace {
    return valueSpaceOf(type, this.rootOf(mapped), (name) => this.typedefsOf(name));
  }

  /** The values of the leaf that a leafref points at, without translating all of that leaf's module. */
  valuesOfTarget(module: Module, type: Type, status: Status): ValueSpace {
    const known = this.targets.get(type);
    if (known) return known;
    const context = new Context(module, this.settings);
    const written = mapType(context, type, { status, at: undefined });
    const values = this.valuesOf(written, withTypedefs(context));
    this.targets.set(type, values);
    return values;
  }

  private rootOf({ yang, imports }: Mapped): Statement {
    for (const imported of imports) this.importable.set(yangModuleName(imported.name), imported);
    return yang.root;
  }

  private typedefsOf(name: string): Statement | undefined {
    const module = this.importable.get(name);
    if (!module) return undefined;
    const root = this.typedefs.get(module) ?? this.rootOf(withTypedefs(new Context(module, this.settings)));
    this.typedefs.set(module, root);
    return root;
  }
}

const withTypedefs = (context: Context): Mapped =>
  context.finish(context.module.types.filter(hasTypedef).map((named) => mapTypedef(context, named)));
