/** One run's view of the modules: each name is looked for once, and each file parsed once. */

import { parseOrLiftFile } from '../tools/lift/file.js';
import { defines } from '../translator/model/definers.js';
import type { Module, UnknownName } from '../translator/model/model.js';
import { MAX_DEFINERS_NAMED } from '../translator/model/namespace.js';
import { closureOf, Resolver, type ResolveSettings } from '../translator/model/resolve.js';
import { newestRevision } from '../translator/model/revisions.js';
import type { ModuleSyntax, ParsedFile } from '../translator/smi/ast.js';
import type { ParseSettings } from '../translator/smi/parse.js';
import { fittedTo, withLackingDefinitions } from './built-in/emptied-copies.js';
import type { NamesInFile } from './defined-names.js';
import { modulesThatMayDefine, namesIn } from './defined-names.js';
import type { MemoryCache } from './module-source.js';
import {
  digestOf,
  formatModuleReference,
  type ModuleFile,
  type ModuleReference,
  type Note,
  type Place,
  revisionOf,
} from './module-source.js';
import type { Origin } from './origin.js';

/** What a result depends on, beside its own text: a module, or the inputs that may define a name which `except` lacks. */
export type LookUp = ModuleReference | { readonly defined: string; readonly except: string };

export interface WorkspaceSettings extends ParseSettings, ResolveSettings {
  /** The revision that each of these names stands for. */
  readonly pins: ReadonlyMap<string, string | undefined>;
}

export const textOf = ({ source, at, end }: ModuleSyntax): string => source.text.slice(at, end);

/** A file beside an archive is taken for a correction of the copy in it. */
export const isLooserThan = (one: ModuleSyntax, other: ModuleSyntax): boolean =>
  (one.archiveDepth ?? 0) < (other.archiveDepth ?? 0);

function isPreferredTo(one: ModuleSyntax, other: ModuleSyntax): boolean {
  if (!one.liftedFrom !== !other.liftedFrom) return !one.liftedFrom;
  const [revision = '', otherRevision = ''] = [one, other].map((syntax) => newestRevision(syntax) ?? '');
  if (revision !== otherRevision) return revision > otherRevision;
  if (one.archiveDepth !== other.archiveDepth) return isLooserThan(one, other);
  const [text, otherText] = [textOf(one), textOf(other)];
  return text.length === otherText.length ? text > otherText : text.length > otherText.length;
}

/** A MIB, then the newest revision, then the loosest copy. Between equals, the choice depends on the text and not on the order. */
export function preferred(candidates: readonly ModuleSyntax[]): ModuleSyntax | undefined {
  if (candidates.length < 2) return candidates[0];
  return candidates.reduce((best, next) => (isPreferredTo(next, best) ? next : best));
}

function lackingPatch(module: ModuleSyntax, patch: string): ModuleSyntax {
  const message = `this file is read without ${patch}, which cannot be applied; correct or remove that patch`;
  return { ...module, findings: [{ code: 'patch-missing', at: module.at, message }, ...module.findings] };
}

export function parseModuleFile(file: ModuleFile, content: Uint8Array | string, settings: ParseSettings): ParsedFile {
  const { outline, archiveDepth, patched } = file;
  const parsed = parseOrLiftFile(file.name, content, patched ? { ...settings, guessed: patched.guessed } : settings);
  parsed.source.patches = patched?.by;
  const modules = parsed.modules
    .map((module) => (patched?.failed ? lackingPatch(module, patched.failed) : module))
    .map((module) => (archiveDepth ? { ...module, archiveDepth } : module))
    .map((module) => (outline ? { ...module, outline } : withLackingDefinitions(module, settings)));
  return { ...parsed, modules };
}

/** Bytes of heap for a character of source, with its syntax tree. */
const PARSED_BYTES_PER_CHARACTER = 6;
const BYTES_PER_PARSE = 1000;

export class Workspace {
  /** Has an entry for each input that has been parsed, here or by another worker. */
  readonly namesInInputs = new Map<ModuleFile, NamesInFile>();
  /**
   * While this is set and some inputs are unparsed, a name that a module leaves unknown is assumed to be in none of them,
   * and the list gets that assumption. Otherwise those inputs are parsed for it.
   */
  assumptions: LookUp[] | undefined;
  private hasAssumed = false;
  private readonly inputs: ReadonlySet<ModuleFile>;
  private readonly parsed = new Map<ModuleFile, ParsedFile>();
  private readonly searches = new Map<string, Promise<ModuleSyntax | undefined>>();
  private readonly finds = new Map<ModuleSyntax, { readonly file: ModuleFile; readonly origin: Origin }>();
  /** Imports whose own imports have been looked for too. */
  private readonly loaded = new Map<string, ModuleSyntax | undefined>();
  /** The searches that went on past the first place with a file for the name. */
  private readonly longSearches = new Set<string>();
  private readonly unknownNames = new WeakMap<ModuleSyntax, Set<string>>();
  private trace: { readonly found: ModuleReference[]; readonly resolved: Set<ModuleSyntax> } | undefined;
  private resolver: Resolver;
  /** The last parse that was not kept. A module that it imports may turn out to need it, and must get the same one. */
  private lastUncachedParse: { readonly file: ModuleFile; readonly parsed: ParsedFile } | undefined;

  constructor(
    inputs: readonly ModuleFile[],
    readonly places: readonly Place[],
    readonly settings: WorkspaceSettings,
    readonly note: Note,
    private readonly memory: MemoryCache | undefined,
    private readonly beforeParse: ((bytes: number) => void) | undefined,
  ) {
    this.inputs = new Set(inputs);
    this.resolver = new Resolver((name) => this.loaded.get(name), settings);
  }

  /** Without `keep` the result is not held on to, which bounds the memory of a large run. */
  parse(file: ModuleFile, keep = true): ParsedFile {
    const last = this.lastUncachedParse?.file === file ? this.lastUncachedParse.parsed : undefined;
    if (!keep) this.lastUncachedParse = undefined;
    const parsed = this.parsed.get(file) ?? last ?? this.parseAfresh(file);
    if (keep) this.parsed.set(file, parsed);
    else this.lastUncachedParse = { file, parsed };
    return parsed;
  }

  private parseAfresh(file: ModuleFile): ParsedFile {
    const { maxNesting, maxShapes, encoding } = this.settings;
    const content = file.read();
    this.beforeParse?.(content.length);
    const parsed = parseModuleFile(file, content, { encoding: file.encoding ?? encoding, maxNesting, maxShapes });
    if (this.inputs.has(file)) this.namesInInputs.set(file, namesIn(parsed));
    return parsed;
  }

  /** A service meets the same imports in call after call. */
  private parseImport(file: ModuleFile): ParsedFile {
    const { memory, settings } = this;
    if (!memory || this.parsed.has(file) || this.inputs.has(file)) return this.parse(file);
    const variant = [file.encoding ?? settings.encoding, settings.maxNesting, settings.maxShapes, file.archiveDepth];
    const key = ['parsed', digestOf(file), ...variant, file.name].join('\n');
    const parsed = (memory.get(key) as ParsedFile | undefined) ?? this.parse(file);
    memory.set(key, parsed, { size: parsed.source.text.length * PARSED_BYTES_PER_CHARACTER + BYTES_PER_PARSE });
    this.parsed.set(file, parsed);
    return parsed;
  }

  find(name: string, revision = this.settings.pins.get(name)): Promise<ModuleSyntax | undefined> {
    const key = formatModuleReference({ name, revision });
    this.trace?.found.push({ name, revision });
    const known = this.searches.get(key);
    if (known) return known;
    const search = this.search(name, revision);
    this.searches.set(key, search);
    // A stream of traps goes on after a failure, and asks again.
    search.catch(() => this.searches.delete(key));
    return search;
  }

  /** For a module that is asked for by name. A partial outline will not do, because it lacks definitions. */
  async findWhole(name: string, revision?: string): Promise<ModuleSyntax | undefined> {
    const syntax = await this.find(name, revision);
    return syntax?.outline === 'partial' ? undefined : syntax;
  }

  async moduleNames(): Promise<string[]> {
    const names = this.places.map(async ({ source, isPartial }) => (isPartial ? [] : source.moduleNames()));
    return [...new Set((await Promise.all(names)).flat())];
  }

  /** The file that `find` found a module in. */
  fileOf(syntax: ModuleSyntax): ModuleFile | undefined {
    return this.finds.get(syntax)?.file;
  }

  /** A module that was not looked for is an input. */
  originOf(syntax: ModuleSyntax): Origin {
    return this.finds.get(syntax)?.origin ?? 'input';
  }

  /** The module that every importer of this name gets, as the same object. */
  async resolveShared(name: string): Promise<Module | undefined> {
    const syntax = await this.find(name);
    if (!syntax) return undefined;
    this.loaded.set(name, syntax);
    return this.resolve(syntax);
  }

  /** Those of the modules that are there. */
  async resolveAll(names: Iterable<string>): Promise<Module[]> {
    const modules: (Module | undefined)[] = [];
    for (const name of names) modules.push(await this.resolveShared(name));
    return modules.filter((module) => module !== undefined);
  }

  /** Wait for each call to finish before making the next. */
  async resolve(syntax: ModuleSyntax): Promise<Module> {
    this.trace?.resolved.add(syntax);
    for (let wanting = [syntax]; ; ) {
      await this.loadDependencies(wanting);
      const { module, fresh } = this.resolver.resolve(syntax);
      wanting = [];
      for (const one of fresh)
        if (one.unknownNames.length > 0 && (await this.findDefiners(one))) wanting.push(one.syntax);
      if (wanting.length === 0) {
        if (this.hasAssumed) this.noteAssumptions(module);
        return module;
      }
      for (const one of fresh) this.resolver.forget(one.syntax);
    }
  }

  private noteAssumptions(module: Module): void {
    for (const { name: except, unknownNames } of closureOf(module))
      for (const { name } of unknownNames) this.assumptions?.push({ defined: name, except });
  }

  /** Takes the names of all inputs. What has been resolved on an assumption is resolved again on need. */
  learnNames(names: ReadonlyMap<ModuleFile, NamesInFile>): void {
    for (const [file, own] of names) this.namesInInputs.set(file, own);
    if (this.hasAssumed) this.resolver = new Resolver((name) => this.loaded.get(name), this.settings);
    this.hasAssumed = false;
  }

  /** The inputs that define a name, but for one module. It stops at one more than an error would name. */
  async inputsDefining(wanted: UnknownName, except: string): Promise<string[]> {
    const definers: string[] = [];
    for (const name of this.likelyDefiners(wanted.name, except)) {
      const syntax = await this.find(name);
      if (syntax && this.originOf(syntax) === 'input' && defines(syntax, wanted)) definers.push(name);
      if (definers.length > MAX_DEFINERS_NAMED) break;
    }
    return definers;
  }

  private likelyDefiners(name: string, except: string): string[] {
    const { inputs, namesInInputs } = this;
    this.hasAssumed ||= this.assumptions !== undefined && namesInInputs.size < inputs.size;
    if (this.hasAssumed) return [];
    if (namesInInputs.size < inputs.size)
      for (const file of inputs) if (!namesInInputs.has(file)) this.parseAfresh(file);
    return modulesThatMayDefine(name, namesInInputs.values()).filter((module) => module !== except);
  }

  /** Whether other inputs define any of the names that a module left unknown. */
  private async findDefiners({ syntax, unknownNames }: Module): Promise<boolean> {
    let isFound = false;
    const asked = this.unknownNames.get(syntax) ?? new Set();
    this.unknownNames.set(syntax, asked);
    for (const name of unknownNames) {
      asked.add(name.name);
      const definers = await this.inputsDefining(name, syntax.name);
      if (definers.length === 0) continue;
      this.resolver.noteDefiners(syntax, name, definers);
      isFound = true;
    }
    return isFound;
  }

  private async loadDependencies(modules: readonly ModuleSyntax[]): Promise<void> {
    for (let level = modules; level.length > 0; ) {
      const wanted = new Set(level.flatMap((module) => this.resolver.dependenciesOf(module)));
      const names = [...wanted].filter((name) => !this.loaded.has(name));
      const found = await Promise.all(names.map((name) => this.find(name)));
      for (const [index, name] of names.entries()) this.loaded.set(name, found[index]);
      level = found.filter((module) => module !== undefined);
    }
  }

  /** Gives what `work` has looked up, itself or through imports, nearest first. Undefined if `answerTo` cannot check it all. */
  async traced<Result>(work: () => Promise<Result>): Promise<{ result: Result; lookUps: LookUp[] | undefined }> {
    const trace = { found: [] as ModuleReference[], resolved: new Set<ModuleSyntax>() };
    this.trace = trace;
    const result = await work().finally(() => (this.trace = undefined));
    const lookUps = new Map<string, LookUp>();
    const addModule = (name: string, revision = this.settings.pins.get(name)): unknown =>
      lookUps.set(formatModuleReference({ name, revision }), { name, revision });
    // The set grows as it is walked.
    for (const syntax of trace.resolved) {
      addModule(syntax.name);
      const ofOutline = syntax.outline ? syntax.imports.map(({ module }) => module.text) : [];
      for (const name of [...this.resolver.dependenciesOf(syntax), ...ofOutline]) {
        addModule(name);
        const imported = this.loaded.get(name);
        if (imported) trace.resolved.add(imported);
      }
      for (const defined of this.unknownNames.get(syntax) ?? []) {
        lookUps.set(`${syntax.name} ${defined}`, { defined, except: syntax.name });
        for (const definer of this.likelyDefiners(defined, syntax.name)) addModule(definer);
      }
    }
    for (const { name, revision } of trace.found) addModule(name, revision);
    const isCheckable = ![...lookUps.keys()].some((key) => this.longSearches.has(key));
    return { result, lookUps: isCheckable ? [...lookUps.values()] : undefined };
  }

  /** A text that changes whenever the look-up would give something else. Nothing is parsed for it. */
  async answerTo(lookUp: LookUp): Promise<string> {
    if ('defined' in lookUp) return `${this.likelyDefiners(lookUp.defined, lookUp.except)}`;
    for (const place of this.places) {
      const files = await this.filesAt(place, lookUp);
      const facts = files.map((file) => [
        file.name,
        file.archiveDepth,
        file.encoding,
        file.outline,
        file.patched,
        digestOf(file),
      ]);
      if (facts.length > 0) return JSON.stringify([place.origin, facts]);
    }
    return '';
  }

  /** Lets go of the files that are neither wanted nor imported by one that is. They are parsed again on need. */
  keepOnly(isWanted: (file: ModuleFile) => boolean): void {
    this.lastUncachedParse = undefined;
    const kept = new Set([...this.parsed.keys()].filter(isWanted));
    // The set grows as it is walked.
    for (const file of kept) {
      for (const module of this.parsed.get(file)?.modules ?? []) {
        for (const name of this.resolver.dependenciesOf(module)) {
          const imported = this.loaded.get(name);
          const home = imported && this.fileOf(imported);
          if (home) kept.add(home);
        }
      }
    }
    for (const [file, { modules }] of this.parsed) {
      if (kept.has(file)) continue;
      this.parsed.delete(file);
      for (const module of modules) this.forget(module);
    }
  }

  private forget(module: ModuleSyntax): void {
    const { name } = module;
    for (const revision of [undefined, revisionOf(module)])
      this.searches.delete(formatModuleReference({ name, revision }));
    if (this.loaded.get(name) === module) this.loaded.delete(name);
    this.finds.delete(module);
    this.resolver.forget(module);
  }

  private async search(name: string, revision: string | undefined): Promise<ModuleSyntax | undefined> {
    // Unless it is an input, a lifted module stands in only while the whole MIB cannot be had.
    let lifted: ModuleSyntax | undefined;
    for (const place of this.places) {
      const { origin } = place;
      const candidates: ModuleSyntax[] = [];
      const files = await this.filesAt(place, { name, revision });
      for (const file of files) {
        for (const module of this.parseImport(file).modules) {
          if (module.name !== name || (revision && revision !== revisionOf(module))) continue;
          this.finds.set(module, { file, origin });
          candidates.push(module);
        }
      }
      const best = preferred(candidates);
      if (best?.liftedFrom && origin !== 'input') lifted ??= best;
      else if (best) return best.outline && best.outline !== 'whole' ? (lifted ?? this.fitted(best)) : best;
      if (files.length > 0) this.longSearches.add(formatModuleReference({ name, revision }));
    }
    return lifted;
  }

  private filesAt(place: Place, reference: ModuleReference): ReturnType<Place['source']['filesOf']> {
    const { name, revision } = reference;
    return place.viewedFilesOf?.(reference, this.note) ?? place.source.filesOf(name, revision, this.note);
  }

  /** The outline, made to work with the user's copies of the modules that it imports. */
  private async fitted(outline: ModuleSyntax): Promise<ModuleSyntax> {
    let result = outline;
    for (const copy of await Promise.all(outline.imports.map(({ module }) => this.find(module.text))))
      if (copy && !copy.outline) result = fittedTo(copy, result, this.settings);
    const find = this.finds.get(outline);
    if (find) this.finds.set(result, find);
    return result;
  }
}
