/** Gives definitions their OIDs from facts alone. It follows the model's rules for imports, with fewer repairs. */

import type { Fact, ModuleFacts } from '../../index/facts.js';
import { joinArcs } from '../../index/values.js';
import { currentNameOf, isPlaceholder, STANDARD_HOME } from '../../model/standard-names.js';
import type { DefinitionIndex } from './definition-index.js';

/** No real chain of OID values is longer, as an OID has at most 128 arcs. */
const MAX_DEPTH = 256;
const MAX_DETOURS = 16;

export interface Indexed {
  readonly module: ModuleFacts;
  readonly fact: Fact;
}

function definedIn(module: ModuleFacts | undefined, name: string): Indexed | undefined {
  const fact = module?.definitions.find(([defined, kind]) => defined === name && kind !== 'type');
  return module && fact && { module, fact };
}

function definedInAnyCase(module: ModuleFacts, name: string): Indexed | undefined {
  const lower = name.toLowerCase();
  const fact = module.definitions.find(([defined, kind]) => kind !== 'type' && defined.toLowerCase() === lower);
  return fact && { module, fact };
}

const sourceOf = ({ imports }: ModuleFacts, name: string): string | undefined =>
  imports.find(([, symbols]) => symbols.includes(name))?.[0];

export class OidResolver {
  private readonly oids = new Map<Fact, string | undefined>();
  private readonly anchors = new Map<string, Indexed | undefined>();
  private readonly modules = new Map<string, ModuleFacts | undefined>();

  constructor(
    private readonly index: DefinitionIndex,
    private readonly assumed: ReadonlyMap<string, string>,
  ) {}

  async oidOf({ module, fact }: Indexed, depth = 0): Promise<string | undefined> {
    if (this.oids.has(fact) || depth > MAX_DEPTH) return this.oids.get(fact);
    // This ends a cycle.
    this.oids.set(fact, undefined);
    const [name, , , start, arcs] = fact;
    const parent = await this.startOf({ module, fact });
    const base = parent ? await this.oidOf(parent, depth + 1) : start === '' ? '' : this.assumed.get(`${start}`);
    const oid = base === undefined ? this.assumed.get(name) : joinArcs(base, arcs);
    this.oids.set(fact, oid);
    return oid;
  }

  /** The definition that an OID value starts from. */
  async startOf({ module, fact: [, , , start] }: Indexed): Promise<Indexed | undefined> {
    if (typeof start === 'number') {
      const fact = module.definitions[start];
      return fact && { module, fact };
    }
    if (!start) return undefined;
    const key = `${module.name} ${start}`;
    if (!this.anchors.has(key)) this.anchors.set(key, await this.anchorNamed(module, start));
    return this.anchors.get(key);
  }

  private async anchorNamed(module: ModuleFacts, name: string): Promise<Indexed | undefined> {
    const sources = module.imports.flatMap(([source, symbols]) => (symbols.includes(name) ? source : []));
    const [source] = sources;
    if (source === undefined) return (await this.notImported(module, name)) ?? this.inOtherInput(module, name);
    const direct =
      (await this.inAnyOf(sources.toReversed(), name)) ?? definedIn(await this.index.fetchedFactsOf(source), name);
    const from = await this.moduleNamed(source);
    if (direct || !from) return direct ?? (STANDARD_HOME.get(name) === 'SNMPv2-SMI' ? this.standard(name) : undefined);
    return (
      (await this.reExported(from, name)) ??
      (await this.standard(name)) ??
      (await this.inImports(module, name, 0)) ??
      definedInAnyCase(from, name)
    );
  }

  private async notImported(module: ModuleFacts, name: string): Promise<Indexed | undefined> {
    const [qualifier = '', local] = name.split('.');
    if (local !== undefined) return definedIn(await this.moduleNamed(qualifier), local);
    return (await this.standard(name)) ?? this.inImports(module, name, 1);
  }

  private async inOtherInput(module: ModuleFacts, name: string): Promise<Indexed | undefined> {
    if (isPlaceholder(name)) return undefined;
    return definedIn(await this.moduleNamed(await this.index.lenderOf(name, module.name)), name);
  }

  private async reExported(from: ModuleFacts, name: string): Promise<Indexed | undefined> {
    let module: ModuleFacts | undefined = from;
    for (let detours = 0; module && detours < MAX_DETOURS; detours++) {
      module = await this.moduleNamed(sourceOf(module, name));
      const found = definedIn(module, name);
      if (found) return found;
    }
    return undefined;
  }

  private async standard(name: string): Promise<Indexed | undefined> {
    return definedIn(await this.moduleNamed(STANDARD_HOME.get(name)), name);
  }

  /** `further` is how many more levels of imports to look through. */
  private async inImports({ imports }: ModuleFacts, name: string, further: number): Promise<Indexed | undefined> {
    const sources = imports.map(([source]) => source);
    let found = await this.inAnyOf(sources, name);
    for (const source of further > 0 ? sources : []) {
      const module = found ? undefined : await this.moduleNamed(source);
      if (module) found = await this.inImports(module, name, further - 1);
    }
    return found;
  }

  private async inAnyOf(modules: readonly string[], name: string): Promise<Indexed | undefined> {
    for (const module of modules) {
      const found = definedIn(await this.moduleNamed(module), name);
      if (found) return found;
    }
    return undefined;
  }

  private async moduleNamed(name: string | undefined): Promise<ModuleFacts | undefined> {
    if (name === undefined) return undefined;
    if (!this.modules.has(name)) {
      const { index } = this;
      const facts = (await index.roughFactsOf(name)) ?? (await index.roughFactsOf(currentNameOf(name) ?? name));
      this.modules.set(name, facts ?? (await index.fetchedFactsOf(name)));
    }
    return this.modules.get(name);
  }
}
