/**
 * The index of a source of files. Until it is asked to be complete, it does not index anything: the files that have no
 * row are searched as text for a name, and the parser reads those that have it.
 */
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import { asBuffer, utf16Order } from '../../translator/smi/text/decode.js';
import type { ModuleFile, ModuleSource } from '../module-source.js';
import { preferred, type Workspace } from '../workspace.js';
import { factsOf, type ModuleFacts } from './facts.js';
import { FileCollection, unlessGone, variantOf } from './file-collection.js';
import { IndexReader } from './index-reader.js';
import type { ModuleIndex, Question } from './module-index.js';
import type { Passage } from './texts.js';
import type { UpdateOptions } from './updater.js';

interface Opened {
  readonly files: FileCollection['files'];
  readonly kept: IndexReader;
}

/** A service has the same sources for every request. */
const opened = new WeakMap<ModuleSource, Map<string, Opened>>();

/** A file may have escapes or marks between the letters and digits of a name, which the parser removes. */
const patternsFor = (parts: readonly string[]): RegExp[] =>
  parts.flatMap((part) => part.match(/[a-z\d]+/gi) ?? []).map((run) => new RegExp(run, 'i'));

function mayContain(file: ModuleFile, anyOf: readonly (readonly RegExp[])[]): boolean {
  const content = unlessGone(() => file.read()) ?? '';
  if (typeof content !== 'string' && utf16Order(content)) return true;
  const text = typeof content === 'string' ? content : asBuffer(content).toString('latin1');
  return anyOf.some((patterns) => patterns.every((pattern) => pattern.test(text)));
}

export class SourceIndex implements ModuleIndex {
  private constructor(
    private readonly files: Opened['files'],
    private readonly kept: IndexReader,
    private readonly workspace: Workspace,
  ) {}

  static async open(source: ModuleSource, workspace: Workspace): Promise<SourceIndex> {
    const { settings, note } = workspace;
    const variants = opened.get(source) ?? new Map<string, Opened>();
    let found = variants.get(variantOf(settings));
    if (!found) {
      const collection = await FileCollection.open(source, settings, note);
      found = { files: collection.files, kept: new IndexReader(collection) };
      opened.set(source, variants.set(variantOf(settings), found));
    }
    await found.kept.refresh({ isComplete: false });
    return new SourceIndex(found.files, found.kept, workspace);
  }

  complete(onIndexed: UpdateOptions['onIndexed']): Promise<void> {
    return this.kept.refresh({ isComplete: true, onIndexed });
  }

  get moduleNames(): string[] {
    return [...this.files.keys()];
  }

  has(module: string): boolean {
    return this.files.has(module);
  }

  sizeOf(module: string): number {
    return this.kept.sizeOf(module);
  }

  async modulesFor(question: Question): Promise<readonly string[]> {
    const indexed = await this.kept.modulesFor(question);
    if (question.kind !== 'name' && question.kind !== 'parts') return indexed;
    const anyOf = (question.kind === 'name' ? [[question.name]] : question.anyOf).map(patternsFor);
    const others = [...this.files].flatMap(([module, files]) =>
      !this.kept.has(module) && files.some((file) => mayContain(file, anyOf)) ? module : [],
    );
    return [...indexed, ...others].sort();
  }

  async factsOf(module: string): Promise<ModuleFacts | undefined> {
    const indexed = await this.kept.factsOf(module);
    const syntax = indexed ? undefined : this.parse(module);
    // The names are slices of the module's text, and only a copy lets go of that.
    return indexed ?? (syntax && structuredClone(factsOf(syntax).facts));
  }

  passagesFor(module: string, question: Question): Promise<Passage[]> {
    return this.kept.passagesFor(module, question);
  }

  private parse(module: string): ModuleSyntax | undefined {
    const modules = (this.files.get(module) ?? []).flatMap((file) => this.workspace.parse(file, false).modules);
    return preferred(modules.filter(({ name }) => name === module));
  }
}
