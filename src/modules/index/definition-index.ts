/** One run's view of the definitions in every place. A module counts only in the first place that has it. */

import { groupBy } from '../../translator/diagnostics/group-by.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import type { ModuleFile, ModuleSource } from '../module-source.js';
import type { Workspace } from '../workspace.js';
import { factsOf, type ModuleFacts } from './facts.js';
import type { IndexReader } from './index-reader.js';
import type { ModuleIndex, Part, Question } from './module-index.js';
import { SourceIndex } from './source-index.js';
import type { Passage } from './texts.js';
import type { UpdateOptions } from './updater.js';

export interface IndexScope {
  /** Modules that were asked for by name or revision. They come first. */
  readonly named: readonly string[];
  /** If it has any, only these modules are offered. Other modules are used only to resolve OIDs. */
  readonly only: readonly string[];
  readonly onIndexed: UpdateOptions['onIndexed'];
}

/** The module cache, which is not read file by file. */
interface SourceWithIndex extends ModuleSource {
  indexReader(settings: ParseSettings): Promise<IndexReader>;
}

interface IndexedPlace {
  readonly index: ModuleIndex;
  /** It has partial outlines, which are never offered, because they lack definitions. */
  readonly isPartial?: boolean | undefined;
  /** A download would win over its modules. */
  readonly yieldsToDownload?: boolean;
}

const hasOwnIndex = (source: ModuleSource): source is SourceWithIndex => 'indexReader' in source;

/** The index of the files in which the workspace finds these modules. */
async function indexOfNamed(names: readonly string[], workspace: Workspace): Promise<SourceIndex> {
  const files = new Map<string, ModuleFile[]>();
  for (const name of names) {
    const syntax = await workspace.findWhole(name);
    const file = syntax && workspace.fileOf(syntax);
    if (file) files.set(name, [file]);
  }
  return SourceIndex.open(
    { moduleNames: () => [...files.keys()], filesOf: (name) => files.get(name) ?? [] },
    workspace,
  );
}

export class DefinitionIndex {
  private readonly facts = new Map<string, ModuleFacts | undefined>();
  /** Imports that were downloaded, and have not been included yet. */
  private readonly downloaded = new Set<string>();

  private constructor(
    private readonly places: IndexedPlace[],
    private readonly workspace: Workspace,
    private readonly scope: IndexScope,
  ) {}

  /** This is enough to find names. For words and OIDs, call `complete`. */
  static async open(workspace: Workspace, scope: IndexScope): Promise<DefinitionIndex> {
    const places: IndexedPlace[] = [{ index: await indexOfNamed([...scope.named, ...scope.only], workspace) }];
    let yieldsToDownload = false;
    for (const { source, origin, isPartial } of workspace.places) {
      yieldsToDownload ||= origin === 'fetch';
      const kept = hasOwnIndex(source) ? await source.indexReader(workspace.settings) : undefined;
      await kept?.refresh({ isComplete: true, onIndexed: scope.onIndexed });
      places.push({ index: kept ?? (await SourceIndex.open(source, workspace)), isPartial, yieldsToDownload });
    }
    return new DefinitionIndex(places, workspace, scope);
  }

  /** Indexes every file that has no current row. */
  async complete(): Promise<void> {
    for (const { index } of this.places) if (index instanceof SourceIndex) await index.complete(this.scope.onIndexed);
  }

  /** Offers a module that the workspace has downloaded. It goes before the outlines that yield to it. */
  async include(module: string): Promise<void> {
    const position = this.places.findIndex(({ yieldsToDownload }) => yieldsToDownload);
    this.places.splice(position, 0, { index: await indexOfNamed([module], this.workspace) });
    this.facts.delete(module);
    this.downloaded.delete(module);
  }

  async includeDownloadedImports(): Promise<void> {
    for (const module of this.downloaded) await this.include(module);
  }

  /** The modules in files whose imports may have to be downloaded. Without fetch there are none. */
  modulesThatMayNeedDownloads(): string[] {
    if (!this.places.some(({ yieldsToDownload }) => yieldsToDownload)) return [];
    return this.places.flatMap(({ index, yieldsToDownload }) =>
      index instanceof SourceIndex && !yieldsToDownload ? index.moduleNames : [],
    );
  }

  offers(module: string): boolean {
    const { only } = this.scope;
    const place = this.placeOf(module);
    return only.length > 0 ? only.includes(module) : place !== undefined && !place.isPartial;
  }

  /** The position of the first place that has the module. */
  orderOf(module: string): number {
    return this.places.findIndex(({ index }) => index.has(module));
  }

  sizeOf(module: string): number {
    return this.placeOf(module)?.index.sizeOf(module) ?? 0;
  }

  /** The offered modules that may answer it, in the order of their places. */
  async modulesFor(question: Question): Promise<string[]> {
    const { only } = this.scope;
    if (only.length > 0) return [...new Set(only)];
    return (await this.anyModulesFor(question)).filter((module) => this.offers(module));
  }

  /** Also those that are not offered. A vendor's root may lie in a module that only a partial outline stands in for. */
  async anyModulesFor(question: Question): Promise<string[]> {
    let modules: string[] = [];
    for (const [position, { index }] of this.places.entries())
      modules = modules.concat((await index.modulesFor(question)).filter((name) => this.orderOf(name) === position));
    return modules;
  }

  /** Within a run, it gives the same object each time. */
  async factsOf(module: string): Promise<ModuleFacts | undefined> {
    if (!this.facts.has(module)) this.facts.set(module, await this.placeOf(module)?.index.factsOf(module));
    return this.facts.get(module);
  }

  /** The facts of the module that an importer gets. It is downloaded, if the user has asked for that. */
  async importedFactsOf(module: string): Promise<ModuleFacts | undefined> {
    const mayBeDownloaded = (this.placeOf(module) ?? this.places.at(-1))?.yieldsToDownload;
    const syntax = mayBeDownloaded ? await this.workspace.find(module) : undefined;
    if (!syntax || syntax.outline) return this.factsOf(module);
    this.downloaded.add(module);
    return factsOf(syntax).facts;
  }

  async passagesFor(module: string, question: Question): Promise<Passage[]> {
    return (await this.placeOf(module)?.index.passagesFor(module, question)) ?? [];
  }

  /** Fetches this part of many modules at once, from the places in which each read would be a round trip. */
  async readAhead(modules: readonly string[], part: Part): Promise<void> {
    for (const [place, own] of groupBy([...new Set(modules)], (module) => this.placeOf(module)))
      await place?.index.readAhead?.(own, part);
  }

  private placeOf(module: string): IndexedPlace | undefined {
    return this.places[this.orderOf(module)];
  }
}
