/** Finds the definition that a name or an OID stands for. The index chooses the module, and the model has the last word. */

import type { Indexed } from '../../modules/index/facts.js';
import type { TreeNode } from '../../modules/index/oid-tree.js';
import type { LookupResult } from '../../tools/formats/json-types.js';
import { describeDefinition } from '../../tools/look-up/definition.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { quote } from '../../translator/diagnostics/findings.js';
import { isLeaf, type Module, type NamedType, type OidNode, qualifiedName } from '../../translator/model/model.js';
import { suggest } from '../../translator/model/namespace.js';
import { TRUNK } from '../../translator/model/standard-names.js';
import type { Run } from '../run.js';
import { Definitions } from './definitions.js';
import { nearNames } from './near-names.js';
import { rank } from './ranking.js';
import { describeNeed, WantedModules } from './wanted-modules.js';

type NodeOrType = OidNode | NamedType;

const best = <Kind extends NodeOrType>(entries: readonly Kind[]): Kind | undefined =>
  entries.toSorted((a, b) => rank(b) - rank(a))[0];

const entriesOf = ({ nodes, types }: Module): NodeOrType[] => [...nodes, ...types];

const modulesOf = (all: readonly Indexed[]): string[] => [...new Set(all.map(({ module }) => module.name))];

function deepestAbove(oid: string, { nodes }: Module): OidNode | undefined {
  const above = nodes.filter((node) => node.oid && `${oid}.`.startsWith(`${node.oid}.`));
  const deepest = above.reduce((most, { arcCount }) => Math.max(most, arcCount), 0);
  return best(above.filter(({ arcCount }) => arcCount === deepest));
}

export class Finder {
  private wanted: WantedModules | undefined;

  constructor(private readonly run: Run) {}

  async byName(moduleName: string | undefined, name: string): Promise<{ entry: NodeOrType; alsoIn: string[] }> {
    if (moduleName) return { entry: await this.inModule(moduleName, name), alsoIn: [] };
    const modules = await this.modulesDefining(name);
    for (const candidate of modules) {
      const module = await this.resolved(candidate);
      const entry = module && best(entriesOf(module).filter((other) => other.name === name));
      if (entry) return { entry, alsoIn: modules.filter((other) => other !== candidate) };
    }
    const definitions = await Definitions.of(this.run);
    // A service would otherwise, for each miss, scan the text of the search path several times.
    if (this.run.environment.memory) await definitions.index.complete();
    const near = (await nearNames(definitions, name)).map((other) => quote(other));
    const hint = near.length > 0 ? ` (did you mean ${near.join(' or ')}?)` : '';
    throw new Mib2yangError('not-found', `${quote(name)} is not defined in any known module${hint}`, []);
  }

  async byOid(oid: string): Promise<LookupResult> {
    this.wanted ??= new WantedModules(this.run, await Definitions.of(this.run));
    const { found, lacking } = await this.wanted.findOrName(oid, () => this.definitionAt(oid));
    if (found) return found;
    const { entry } = await this.nearestAbove(oid);
    const under = entry ? `; it is under ${qualifiedName(entry)}` : '';
    const home = lacking ? `. ${lacking.neededBy ? describeNeed(lacking) : `It belongs to ${lacking.module}`}` : '';
    const message = `no known module defines ${oid}${under}${home}${this.fetchFailure()}`;
    throw new Mib2yangError('not-found', message, lacking ? [lacking.module] : []);
  }

  private async definitionAt(oid: string): Promise<LookupResult | undefined> {
    const { entry, alsoIn } = await this.nearestAbove(oid);
    const rest = oid.split('.').slice(entry?.arcCount).map(Number);
    return entry && (rest.length === 0 || isLeaf(entry)) ? describeDefinition(entry, rest, alsoIn) : undefined;
  }

  /** A look-up has no report, so its failure has to tell of this. */
  private fetchFailure(): string {
    const note = this.run.takeNotes().find(({ code }) => code === 'fetch-failed');
    return note ? ` (${note.message})` : '';
  }

  private async nearestAbove(oid: string): Promise<{ entry: OidNode | undefined; alsoIn: string[] }> {
    const definitions = await Definitions.of(this.run);
    for (const node of (await definitions.pathTo(oid)).reverse()) {
      const modules = await this.modulesAt(node, node.oid === oid);
      for (const candidate of modules) {
        const module = await this.resolved(candidate);
        const entry = module && deepestAbove(oid, module);
        if (!entry?.oid || entry.oid.length < node.oid.length) continue;
        return { entry, alsoIn: entry.oid === node.oid ? modules.filter((other) => other !== candidate) : [] };
      }
    }
    return { entry: undefined, alsoIn: [] };
  }

  /** The best comes first. The tree leaves out most copies of the trunk, which `withCopies` adds. */
  async modulesAt({ oid, definitions: known }: TreeNode, withCopies: boolean): Promise<string[]> {
    const definitions = await Definitions.of(this.run);
    const trunkName = withCopies ? [...TRUNK].find(([, trunk]) => trunk === oid)?.[0] : undefined;
    const here = [...known];
    for (const copy of trunkName ? await definitions.namedLike(trunkName) : [])
      if ((await definitions.resolver.oidOf(copy)) === oid) here.push(copy);
    return modulesOf(await definitions.bestFirst(here));
  }

  async modulesDefining(name: string): Promise<string[]> {
    const definitions = await Definitions.of(this.run);
    const named = (await definitions.namedLike(name)).filter(({ fact }) => fact.name === name);
    return modulesOf(await definitions.bestFirst(named));
  }

  private async inModule(moduleName: string, name: string): Promise<NodeOrType> {
    const module = await this.resolved(moduleName);
    if (!module)
      throw new Mib2yangError('not-found', `the module ${moduleName} was not found${this.fetchFailure()}`, [
        moduleName,
      ]);
    const entries = entriesOf(module);
    const entry = best(entries.filter((other) => other.name === name));
    if (entry) return entry;
    const hint = suggest(
      name,
      entries.map((other) => other.name),
    );
    throw new Mib2yangError('not-found', `${quote(name)} is not defined in ${moduleName}${hint}`);
  }

  async resolved(name: string): Promise<Module | undefined> {
    const { workspace } = this.run;
    return (await workspace.findWhole(name)) && workspace.resolveShared(name);
  }
}
