/** The values that the YANG types of one side allow, through the typedefs of its imports. */

import { Context, type Mapped } from '../../../translator/mapping/context.js';
import { yangModuleName } from '../../../translator/mapping/names.js';
import type { MappingSettings } from '../../../translator/mapping/profiles.js';
import { hasTypedef, mapType, mapTypedef } from '../../../translator/mapping/types.js';
import { type ValueSpace, valueSpaceOf } from '../../../translator/mapping/value-space.js';
import type { Module, Status, Type } from '../../../translator/model/model.js';
import { childrenOf, type Statement, statement } from '../../../translator/yang/statement.js';

/** A module of which only the typedefs are translated. */
interface Typedefs {
  readonly context: Context;
  readonly statements: readonly Statement[];
  readonly scope: Statement;
}

export class YangTypes {
  private readonly importable = new Map<string, Module>();
  private readonly typedefs = new Map<Module, Typedefs>();
  /** Many leafrefs point at leaves of one type. */
  private readonly known = new Map<Type, ValueSpace>();
  /** Many leaves just name one typedef, which may have many labels. By the module and the name. */
  private readonly unrestricted = new Map<string, ValueSpace>();
  private readonly scope: Statement;

  constructor(
    mapped: Mapped,
    private readonly settings: MappingSettings,
  ) {
    this.scope = this.scopeOf(mapped);
  }

  /** `type` is a statement of the translated module. */
  valuesOf(type: Statement): ValueSpace {
    return this.valuesIn(this.scope, type);
  }

  /** The values of the leaf that a leafref points at, without translating all of that leaf's module. */
  valuesOfTarget(module: Module, type: Type, status: Status): ValueSpace {
    const known = this.known.get(type);
    if (known) return known;
    const { context, statements } = this.typedefsOf(module);
    const written = mapType(context, type, { status, at: undefined });
    // The type may have added an import.
    const values = this.valuesIn(this.scopeOf(context.finish(statements)), written);
    this.known.set(type, values);
    return values;
  }

  private valuesIn(scope: Statement, type: Statement): ValueSpace {
    const key = type.children.some(Boolean) ? undefined : `${scope.argument} ${type.argument}`;
    const values =
      (key && this.unrestricted.get(key)) ||
      valueSpaceOf(type, scope, (name) => {
        const module = this.importable.get(name);
        return module && this.typedefsOf(module).scope;
      });
    if (key) this.unrestricted.set(key, values);
    return values;
  }

  /** Only what a type's name can refer to. Searching a whole module for each leaf takes seconds in a large one. */
  private scopeOf({ yang, imports }: Mapped): Statement {
    for (const imported of imports) this.importable.set(yangModuleName(imported.name), imported);
    return statement('module', yang.name, [...childrenOf(yang.root, 'import'), ...childrenOf(yang.root, 'typedef')]);
  }

  private typedefsOf(module: Module): Typedefs {
    const known = this.typedefs.get(module);
    if (known) return known;
    const context = new Context(module, this.settings);
    const statements = module.types.filter(hasTypedef).map((named) => mapTypedef(context, named));
    const typedefs = { context, statements, scope: this.scopeOf(context.finish(statements)) };
    this.typedefs.set(module, typedefs);
    return typedefs;
  }
}
