/** Finds the definition that a name or an OID stands for, in every module that the catalog has. */
import { Mib2yangError } from '../diagnostics/failure.js';
import { quote } from '../diagnostics/findings.js';
import { isLeaf, type Module, type NamedType, type OidNode } from '../model/model.js';
import { suggest } from '../model/namespace.js';
import { describeDefinition } from '../views/definition.js';
import type { LookupResult } from '../views/json-types.js';
import { qualifiedName } from '../views/smi-text.js';
import { rank } from './ranking.js';
import type { Run } from './run.js';

type Entry = OidNode | NamedType;

function best<Kind extends Entry>(entries: readonly Kind[]): { entry: Kind | undefined; alsoIn: string[] } {
  const [entry, ...others] = entries.toSorted((a, b) => rank(b) - rank(a));
  return {
    entry,
    alsoIn: [...new Set(others.map(({ module }) => module.name))].filter((name) => name !== entry?.module.name),
  };
}

export class Finder {
  constructor(private readonly run: Run) {}

  async byName(moduleName: string | undefined, name: string): Promise<{ entry: Entry; alsoIn: string[] }> {
    const modules = await this.modules(moduleName ? [moduleName] : await this.allNames(), moduleName ? '' : name);
    if (moduleName && modules.length === 0)
      throw new Mib2yangError('not-found', `the module ${moduleName} was not found`);
    const all = modules.flatMap(({ nodes, types }): Entry[] => [...nodes, ...types]);
    const { entry, alsoIn } = best(all.filter((candidate) => candidate.name === name));
    if (entry) return { entry, alsoIn };
    const hint = suggest(
      name,
      all.map((candidate) => candidate.name),
    );
    throw new Mib2yangError('not-found', `${quote(name)} is not defined in ${moduleName ?? 'any known module'}${hint}`);
  }

  async byOid(oid: string): Promise<LookupResult> {
    const above = (await this.modules(await this.allNames(), '')).flatMap(({ nodes }) =>
      nodes.filter((node) => node.oid && `${oid}.`.startsWith(`${node.oid}.`)),
    );
    const deepest = above.reduce((most, { arcCount }) => Math.max(most, arcCount), 0);
    const { entry, alsoIn } = best(above.filter(({ arcCount }) => arcCount === deepest));
    const rest = oid.split('.').slice(deepest).map(Number);
    if (entry && (rest.length === 0 || isLeaf(entry))) return describeDefinition(entry, rest, alsoIn);
    throw new Mib2yangError(
      'not-found',
      `no known module defines ${oid}${entry ? `; it is under ${qualifiedName(entry)}` : ''}`,
    );
  }

  private async allNames(): Promise<readonly string[]> {
    const { job, workspace } = this.run;
    if (job.options.module.length > 0) return job.options.module;
    return [...new Set([...job.named.map(({ name }) => name), ...(await workspace.moduleNames())])];
  }

  /** Only those that mention `word` are parsed. */
  private async modules(names: readonly string[], word: string): Promise<Module[]> {
    const { workspace } = this.run;
    const modules: Module[] = [];
    for (const name of names) {
      const syntax =
        word === '' || (await workspace.mentions(name, word)) ? await workspace.findWhole(name) : undefined;
      if (syntax) modules.push(await workspace.resolve(syntax));
    }
    return modules;
  }
}
