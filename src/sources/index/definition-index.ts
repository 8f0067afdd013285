/**
 * Says which modules may define an OID or a name, so that only those need to be parsed. It resolves OIDs from the
 * modules' facts alone, with fewer repairs than the model has. Whatever it names is then checked against the model.
 */
import { currentNameOf, ROOT_ARCS, STANDARD_HOME } from '../../model/standard-names.js';
import type { ModuleFacts, Value } from './facts.js';

/** No real chain of OID values is longer, as an OID has at most 128 arcs. */
const MAX_DEPTH = 256;

interface Scope {
  readonly facts: ModuleFacts;
  readonly branches: ReadonlyMap<string, Value>;
  /** Undefined while a name is being resolved, and if it cannot be. */
  readonly oids: Map<string, string | undefined>;
}

/** Gives every node of the modules its OID. */
class OidResolver {
  readonly scopes = new Map<string, Scope>();

  constructor(
    modules: readonly ModuleFacts[],
    private readonly assumed: ReadonlyMap<string, string>,
  ) {
    for (const facts of modules) {
      const branches = new Map(facts.branches.map(([name, ...value]) => [name, value]));
      this.scopes.set(facts.name, { facts, branches, oids: new Map() });
    }
  }

  oidOfValue(scope: Scope, [start, arcs]: Value, depth = 0): string | undefined {
    const base = start === '' ? '' : this.oidOfName(scope, start, depth + 1);
    return base === undefined ? undefined : base && arcs ? `${base}.${arcs}` : base || arcs;
  }

  private oidOfName(scope: Scope, name: string, depth: number): string | undefined {
    if (scope.oids.has(name) || depth > MAX_DEPTH) return scope.oids.get(name);
    scope.oids.set(name, undefined);
    const own = scope.branches.get(name);
    const oid =
      (own && this.oidOfValue(scope, own, depth)) ??
      this.oidFromElsewhere(scope, name, depth) ??
      this.assumed.get(name);
    scope.oids.set(name, oid);
    return oid;
  }

  private oidFromElsewhere({ facts: { imports } }: Scope, name: string, depth: number): string | undefined {
    const root = ROOT_ARCS.get(name);
    if (root !== undefined) return `${root}`;
    const [named] = imports.find(([, symbols]) => symbols.includes(name)) ?? [];
    for (const module of [named, STANDARD_HOME.get(name), ...imports.map(([other]) => other)]) {
      const scope =
        module === undefined ? undefined : (this.scopes.get(module) ?? this.scopes.get(currentNameOf(module) ?? ''));
      const oid =
        scope && (module === named || scope.branches.has(name)) ? this.oidOfName(scope, name, depth + 1) : undefined;
      if (oid) return oid;
    }
    return undefined;
  }
}

export class DefinitionIndex {
  private readonly holders = new Map<string, string[]>();
  private readonly branchNames = new Map<string, string>();

  /** `modules` are in the order in which they are searched. `anchors` only lend their OIDs to those that import them. */
  constructor(
    private readonly modules: readonly ModuleFacts[],
    anchors: readonly ModuleFacts[],
    assumedOids: ReadonlyMap<string, string>,
  ) {
    const resolver = new OidResolver([...modules, ...anchors], assumedOids);
    const isAnchor = new Set(anchors);
    for (const scope of resolver.scopes.values()) {
      const { name: module, holders, branches } = scope.facts;
      for (const value of isAnchor.has(scope.facts) ? [] : holders)
        this.addHolder(resolver.oidOfValue(scope, value), module);
      for (const [name, ...value] of branches) {
        const oid = resolver.oidOfValue(scope, value);
        if (oid && (!this.branchNames.has(oid) || STANDARD_HOME.get(name) === module))
          this.branchNames.set(oid, `${module}::${name}`);
      }
    }
  }

  /** The modules that have objects right under an OID. */
  modulesHolding(oid: string): readonly string[] {
    return this.holders.get(oid) ?? [];
  }

  modulesNaming(name: string): string[] {
    return this.modules.filter(({ names }) => names.includes(` ${name} `)).map((facts) => facts.name);
  }

  /** `MODULE::name` of the node at an OID, unless that is an object with nothing under it. */
  branchAt(oid: string): string | undefined {
    return this.branchNames.get(oid);
  }

  private addHolder(oid: string | undefined, module: string): void {
    if (oid === undefined) return;
    const modules = this.holders.get(oid) ?? [];
    if (modules.at(-1) !== module) modules.push(module);
    this.holders.set(oid, modules);
  }
}
