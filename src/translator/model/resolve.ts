/** Syntax trees in, resolved modules out. */

import type { ModuleSyntax } from '../smi/ast.js';
import { componentsFrom } from './components.js';
import { declare } from './declare.js';
import { resolveDefaults } from './defaults.js';
import { Definers } from './definers.js';
import { dependenciesOf } from './dependencies.js';
import { type HintSettings, hintObjects, hintTypes } from './given-hints.js';
import { bindImports } from './imports.js';
import { reportMissingEnd } from './missing-end.js';
import type { Module, UnknownName } from './model.js';
import { type OidSettings, resolveOids } from './oids.js';
import { spreadAccess } from './policy.js';
import { followAugmentations, resolveReferences } from './references.js';
import { limitNotifications, type SizeLimits } from './size-limits.js';
import { checkTables, findColumns, findTablesAndRows, indexBranches, linkParents } from './tree.js';
import { resolveTypes } from './types.js';
import { Unit } from './unit.js';

export interface ResolveSettings extends OidSettings, SizeLimits, HintSettings {}

function reportGaps(unit: Unit): void {
  for (const gap of unit.gaps) gap.report(unit.report);
}

/**
 * Each module after its imports, and those of a cycle together, by name. What a module reports depends on the order
 * in which its definitions are reached, so that order must be the same whichever module was asked for first.
 */
function inFixedOrder(fresh: readonly Unit[]): Unit[][] {
  const [root] = fresh;
  if (!root) return [];
  const unresolved = new Set(fresh);
  const groups = componentsFrom(root, ({ imports }) => imports.filter((unit) => unresolved.has(unit)));
  return groups.map((group) => group.sort((a, b) => (a.name < b.name ? -1 : 1)));
}

export interface Resolution {
  readonly module: Module;
  /** The modules that had not been resolved before. */
  readonly fresh: readonly Module[];
}

/** Resolves modules against one fixed choice of imports, each at most once. */
export class Resolver {
  private readonly units = new Map<ModuleSyntax, Unit>();
  private readonly definers = new WeakMap<ModuleSyntax, Definers>();

  /** `find` must know every module that `dependenciesOf` leads to, and always give the same answer. */
  constructor(
    private readonly find: (name: string) => ModuleSyntax | undefined,
    private readonly settings: ResolveSettings,
  ) {}

  /** Every module that resolving this one may ask for. */
  dependenciesOf(syntax: ModuleSyntax): readonly string[] {
    const definers = this.definers.get(syntax);
    return definers ? [...new Set([...dependenciesOf(syntax), ...definers.modules])] : dependenciesOf(syntax);
  }

  /** Says which other inputs define a name of a module. It counts once the module is forgotten and resolved again. */
  noteDefiners(syntax: ModuleSyntax, name: UnknownName, modules: readonly string[]): void {
    const definers = this.definers.get(syntax) ?? new Definers();
    this.definers.set(syntax, definers);
    definers.set(name, modules);
  }

  resolve(syntax: ModuleSyntax): Resolution {
    const fresh: Unit[] = [];
    const root = this.unitFor(syntax, fresh);
    for (const unit of fresh) {
      for (const name of this.dependenciesOf(unit.syntax)) {
        const found = this.find(name);
        if (found) unit.dependOn(this.unitFor(found, fresh));
      }
    }
    const phases: ((unit: Unit) => void)[] = [
      declare,
      (unit) => hintTypes(unit, this.settings),
      bindImports,
      (unit) => resolveOids(unit, this.settings),
      resolveTypes,
      (unit) => hintObjects(unit, this.settings),
      indexBranches,
      linkParents,
      findTablesAndRows,
      findColumns,
      checkTables,
      spreadAccess,
      (unit) => resolveReferences(unit, this.settings),
      followAugmentations,
      resolveDefaults,
      (unit) => limitNotifications(unit, this.settings),
      reportMissingEnd,
      reportGaps,
    ];
    // In a cycle of imports, each phase runs on all modules before the next starts.
    for (const group of inFixedOrder(fresh)) for (const phase of phases) for (const unit of group) phase(unit);
    // A module that nothing can import is not kept.
    if (this.find(syntax.name) !== syntax) this.forget(syntax);
    return { module: root, fresh };
  }

  /** No module that is still known may import this one. */
  forget(syntax: ModuleSyntax): void {
    this.units.delete(syntax);
  }

  private unitFor(syntax: ModuleSyntax, fresh: Unit[]): Unit {
    let unit = this.units.get(syntax);
    if (!unit) {
      unit = new Unit(syntax, this.definers.get(syntax));
      this.units.set(syntax, unit);
      fresh.push(unit);
    }
    return unit;
  }
}

/** A module and everything that it imports, directly or not. */
export function closureOf(module: Module): Set<Module> {
  const closure = new Set([module]);
  for (const member of closure) for (const imported of member.imports) closure.add(imported);
  return closure;
}
