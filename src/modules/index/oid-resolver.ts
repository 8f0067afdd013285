/**
 * Gives definitions their OIDs without parsing their modules. It gathers every definition that an OID could depend on,
 * and the model's own resolver does the rest. To gather too many costs only time.
 */
import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { Module, OidNode } from '../../translator/model/model.js';
import { Resolver } from '../../translator/model/resolve.js';
import { CORE_MODULES, currentNameOf, ROOT_ARCS, STANDARD_HOME } from '../../translator/model/standard-names.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import type { Workspace } from '../workspace.js';
import type { DefinitionIndex } from './definition-index.js';
import { excerptOf } from './excerpt.js';
import type { Fact, Indexed, ModuleFacts } from './facts.js';

export interface Placement {
  readonly oid: string | undefined;
  /** Its value is one arc under a row. */
  readonly isUnderRow: boolean;
}

/** What has been gathered of one module. The names are in lower case. */
interface Selection {
  readonly module: ModuleFacts;
  readonly names: Set<string>;
  readonly facts: Set<Fact>;
}

const byName = new WeakMap<ModuleFacts, ReadonlyMap<string, readonly Fact[]>>();

/** The definitions with this name in any letter case, in their order. */
export function namesakesIn(module: ModuleFacts, name: string): readonly Fact[] {
  const groups = byName.get(module) ?? groupBy(module.definitions, (fact) => fact.name.toLowerCase());
  byName.set(module, groups);
  return groups.get(name.toLowerCase()) ?? [];
}

/** `acme ::= { acme 1 }` does not count, because it needs another `acme`. */
const definesNode = (module: ModuleFacts | undefined, name: string): boolean =>
  module !== undefined &&
  namesakesIn(module, name).some((fact) => fact.name === name && fact.kind !== 'type') &&
  namesakesIn(module, name).every(({ startName }) => startName !== name);

export class OidResolver {
  private readonly placements = new Map<Fact, Placement>();
  private readonly imported = new Map<string, ModuleFacts | undefined>();

  constructor(
    private readonly index: DefinitionIndex,
    private readonly workspace: Workspace,
  ) {}

  async placementOf({ module, fact }: Indexed): Promise<Placement> {
    if (fact.kind !== 'type' && !this.placements.has(fact)) await this.resolve(module, fact);
    return this.placements.get(fact) ?? { oid: undefined, isUnderRow: false };
  }

  async oidOf(indexed: Indexed): Promise<string | undefined> {
    return (await this.placementOf(indexed)).oid;
  }

  private async resolve(module: ModuleFacts, wanted: Fact): Promise<void> {
    const excerpts = new Map<string, { syntax: ModuleSyntax; nodes: readonly Fact[] }>();
    for (const [name, { module: from, names, facts }] of await this.gather(module, wanted.name)) {
      // Of two definitions with one name, the model takes the last before the use, so their order matters.
      const isAmbiguous = facts.size > new Set([...facts].map((fact) => fact.name.toLowerCase())).size;
      const inOrder = isAmbiguous ? from.definitions.filter((fact) => facts.has(fact)) : [...facts];
      excerpts.set(name, {
        syntax: excerptOf(from, inOrder, names),
        nodes: inOrder.filter(({ kind }) => kind !== 'type'),
      });
    }
    const own = excerpts.get(module.name);
    if (!own) return;
    const resolver = new Resolver((name) => excerpts.get(name)?.syntax, this.workspace.settings);
    const { module: resolved, fresh } = resolver.resolve(own.syntax);
    const whole = (await this.needsAnotherInput(fresh)) ? await this.workspace.resolveShared(module.name) : undefined;
    const isRow = (node: OidNode | undefined): boolean =>
      node !== undefined && (whole ? node.kind : excerpts.get(node.module.name)?.nodes[node.ordinal]?.kind) === 'row';
    for (const [position, fact] of own.nodes.entries()) {
      const node = whole ? whole.nodes[module.definitions.indexOf(fact)] : resolved.nodes[position];
      this.placements.set(fact, { oid: node?.oid, isUnderRow: /^\d+$/.test(fact.arcs) && isRow(node?.anchor) });
    }
  }

  /** A name that a module forgot to import may come from another input. Only the whole modules can settle that. */
  private async needsAnotherInput(modules: readonly Module[]): Promise<boolean> {
    for (const { name, unknownNames } of modules)
      for (const unknown of unknownNames)
        if ((await this.workspace.inputsDefining(unknown, name)).length > 0) return true;
    return false;
  }

  private async gather(first: ModuleFacts, firstName: string): Promise<Map<string, Selection>> {
    const selections = new Map<string, Selection>();
    const seen = new Set<string>();
    const waiting: [ModuleFacts, string][] = [[first, firstName]];
    // The list grows as it is walked.
    for (const [from, name] of waiting) {
      if (seen.has(`${from.name} ${name}`)) continue;
      seen.add(`${from.name} ${name}`);
      const selection = selections.get(from.name) ?? { module: from, names: new Set(), facts: new Set() };
      selections.set(from.name, selection);
      const { module, names, facts } = selection;
      names.add(name.toLowerCase());
      for (const fact of namesakesIn(module, name)) {
        facts.add(fact);
        if (fact.startName !== undefined) waiting.push([module, fact.startName]);
      }
      if (definesNode(module, name) || ROOT_ARCS.has(name)) continue;
      // RFC 2578 section 3.2 allows `MODULE.name`.
      const [qualifier = '', local] = name.split('.');
      if (local !== undefined) for (const source of await this.factsOfAll([qualifier])) waiting.push([source, local]);
      for (const source of await this.possibleSources(module, name)) waiting.push([source, name]);
    }
    return selections;
  }

  /** The module that a name is rightly imported from, or else all that the model's repairs could take it from. */
  private async possibleSources(module: ModuleFacts, name: string): Promise<ModuleFacts[]> {
    const named = module.imports.flatMap((entry) => (entry.symbols.includes(name) ? entry.module : []));
    const direct = await this.factsOfAll(named);
    if (named.length === 1 && definesNode(direct[0], name)) return direct;
    const imported = module.imports.flatMap((entry) => [entry.module, currentNameOf(entry.module) ?? entry.module]);
    return this.factsOfAll([...imported, ...CORE_MODULES, ...[STANDARD_HOME.get(name) ?? []].flat()]);
  }

  private async factsOfAll(names: readonly string[]): Promise<ModuleFacts[]> {
    for (const name of names)
      if (!this.imported.has(name)) this.imported.set(name, await this.index.importedFactsOf(name));
    return [...new Set(names)].flatMap((name) => this.imported.get(name) ?? []);
  }
}
