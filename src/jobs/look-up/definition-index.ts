/** One run's view of the definitions in every place. A module counts only in the first place that has it. */

import type { IndexingAids } from '../../cache/holdings.js';
import { StoreSource } from '../../cache/store-source.js';
import { factsOf, type ModuleFacts } from '../../index/facts.js';
import type { ModuleIndex, PreparedIndex, Question } from '../../index/module-index.js';
import { ScanIndex } from '../../index/scan-index.js';
import type { Passage } from '../../index/texts.js';
import type { ModuleSyntax } from '../../smi/ast.js';
import { partialOutlines } from '../../sources/built-in.js';
import type { ModuleFile, ModuleSource, Note } from '../../sources/module-source.js';
import type { Workspace } from '../../sources/workspace.js';

export interface IndexScope {
  /** Modules that were asked for by name or revision. They come first. */
  readonly named: readonly string[];
  /** If it has any, only these modules are offered. The others still lend their OIDs. */
  readonly only: readonly string[];
}

async function soleFiles(
  source: ModuleSource,
  names: Iterable<string>,
  note: Note,
): Promise<Map<string, ModuleFile | undefined>> {
  const files = new Map<string, ModuleFile | undefined>();
  for (const name of names) {
    const [file, rival] = await source.filesOf(name, undefined, note);
    files.set(name, rival ? undefined : file);
  }
  return files;
}

export class DefinitionIndex {
  private constructor(
    private readonly inOrder: readonly ModuleIndex[],
    readonly prepared: PreparedIndex | undefined,
    private readonly partial: ScanIndex,
    private readonly workspace: Workspace,
    private readonly only: readonly string[],
    private readonly downloaded: Map<string, undefined>,
  ) {}

  static async open(workspace: Workspace, { named, only }: IndexScope, aids: IndexingAids): Promise<DefinitionIndex> {
    const { places, note } = workspace;
    // A parse is not kept, because most modules are never needed again.
    const parse = async (module: string, file: ModuleFile | undefined): Promise<ModuleSyntax | undefined> =>
      file ? workspace.parse(file, false).modules.find(({ name }) => name === module) : workspace.findWhole(module);
    const inOrder: ModuleIndex[] = [
      new ScanIndex(new Map([...named, ...only].map((name) => [name, undefined])), parse),
    ];
    let prepared: PreparedIndex | undefined;
    for (const { source } of places) {
      if (source instanceof StoreSource) {
        prepared = await source.index(aids);
        inOrder.push(prepared);
      } else {
        inOrder.push(new ScanIndex(await soleFiles(source, await source.moduleNames(), note), parse));
      }
    }
    const downloaded = new Map<string, undefined>();
    inOrder.push(new ScanIndex(downloaded, parse));
    const partial = new ScanIndex(await soleFiles(partialOutlines, partialOutlines.names, note), parse);
    return new DefinitionIndex(inOrder, prepared, partial, workspace, only, downloaded);
  }

  /** Offers a module that the workspace has downloaded. */
  include(module: string): void {
    this.downloaded.set(module, undefined);
  }

  /** A partial outline is never offered, because it lacks definitions. */
  offers(module: string): boolean {
    return this.only.length > 0 ? this.only.includes(module) : this.ownerOf(module) !== undefined;
  }

  /** The position of the first place that has the module. */
  orderOf(module: string): number {
    return this.inOrder.findIndex((index) => index.has(module));
  }

  /** The offered modules that may answer it, in the order of their places. */
  async modulesFor(question: Question): Promise<string[]> {
    if (this.only.length > 0) return [...new Set(this.only)];
    let modules: string[] = [];
    for (const [position, index] of this.inOrder.entries()) {
      const earlier = this.inOrder.slice(0, position);
      const own = (await index.modulesFor(question)).filter((name) => !earlier.some((other) => other.has(name)));
      modules = modules.concat(own);
    }
    return modules;
  }

  async factsOf(module: string): Promise<ModuleFacts | undefined> {
    return this.ownerOf(module)?.factsOf(module);
  }

  async passagesFor(module: string, question: Question): Promise<Passage[]> {
    return (await this.ownerOf(module)?.passagesFor(module, question)) ?? [];
  }

  /** Facts that serve only to find OIDs. A vendor's root may lie in a module that only a partial outline stands in for. */
  async roughFactsOf(module: string): Promise<ModuleFacts | undefined> {
    const owner = this.ownerOf(module) ?? (this.partial.has(module) ? this.partial : undefined);
    return owner instanceof ScanIndex ? owner.roughFactsOf(module) : owner?.factsOf(module);
  }

  /** For an import that no place has, or only as an outline. It is downloaded, if the user has asked for that. */
  async fetchedFactsOf(module: string): Promise<ModuleFacts | undefined> {
    const owner = this.ownerOf(module);
    const isOutline = owner instanceof ScanIndex && owner.modules.get(module)?.outline === 'device';
    const syntax = owner && !isOutline ? undefined : await this.workspace.findWhole(module);
    return syntax && factsOf(syntax).facts;
  }

  /** The one input that defines a node which `module` uses and forgot to import. */
  async lenderOf(name: string, module: string): Promise<string | undefined> {
    const [lender, rival] = await this.workspace.inputsDefining({ kind: 'node', name }, module);
    return rival ? undefined : lender;
  }

  /** The modules that no prepared index can place in the OID tree. */
  unpreparedModules(): Set<string> {
    const scanned = [...this.inOrder, this.partial].flatMap((index) =>
      index instanceof ScanIndex ? [...index.modules.keys()] : [],
    );
    return new Set(scanned.filter((module) => !this.prepared || this.ownerOf(module) !== this.prepared));
  }

  private ownerOf(module: string): ModuleIndex | undefined {
    return this.inOrder.find((index) => index.has(module));
  }
}
