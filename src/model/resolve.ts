/** Syntax trees in, resolved modules out. */
import type { ModuleSyntax } from '../smi/ast.js';
import { declare } from './declare.js';
import { dependenciesOf } from './dependencies.js';
import { type GivenHints, hintObjects, hintTypes } from './given-hints.js';
import { bindImports } from './imports.js';
import { reportMissingEnd } from './missing-end.js';
import type { Module } from './model.js';
import { type OidSettings, resolveOids } from './oids.js';
import { spreadAccess } from './policy.js';
import { followAugmentations, resolveReferences } from './references.js';
import { limitNotifications, type SizeLimits } from './size-limits.js';
import { findColumns, findTablesAndRows, indexBranches, linkParents } from './tree.js';
import { resolveTypes } from './types.js';
import { Unit } from './unit.js';

export interface ResolveSettings extends OidSettings, SizeLimits {
  readonly hints: GivenHints;
}

function reportGaps(unit: Unit): void {
  for (const gap of unit.gaps) gap.report(unit.report);
}

/** Resolves modules against one fixed choice of imports, each at most once. */
export class Resolver {
  private readonly units = new Map<ModuleSyntax, Unit>();

  /** `find` must know every module that `dependenciesOf` leads to, and always give the same answer. */
  constructor(
    private readonly find: (name: string) => ModuleSyntax | undefined,
    private readonly settings: ResolveSettings,
  ) {}

  resolve(syntax: ModuleSyntax): Module {
    const fresh: Unit[] = [];
    const root = this.unitFor(syntax, fresh);
    for (const unit of fresh) {
      for (const name of dependenciesOf(unit.syntax)) {
        const found = this.find(name);
        if (found) unit.dependOn(this.unitFor(found, fresh));
      }
    }
    // Imports can form cycles, so each phase runs on all modules before the next starts.
    const phases: ((unit: Unit) => void)[] = [
      declare,
      bindImports,
      (unit) => resolveOids(unit, this.settings),
      (unit) => hintTypes(unit, this.settings.hints),
      resolveTypes,
      (unit) => hintObjects(unit, this.settings.hints),
      indexBranches,
      linkParents,
      findTablesAndRows,
      findColumns,
      spreadAccess,
      (unit) => resolveReferences(unit, this.settings),
      followAugmentations,
      (unit) => limitNotifications(unit, this.settings),
      reportMissingEnd,
      reportGaps,
    ];
    for (const phase of phases) for (const unit of fresh) phase(unit);
    // A module that nothing can import is not kept.
    if (this.find(syntax.name) !== syntax) this.forget(syntax);
    return root;
  }

  /** No module that is still known may import this one. */
  forget(syntax: ModuleSyntax): void {
    this.units.delete(syntax);
  }

  private unitFor(syntax: ModuleSyntax, fresh: Unit[]): Unit {
    let unit = this.units.get(syntax);
    if (!unit) {
      unit = new Unit(syntax);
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
