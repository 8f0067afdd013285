/** A source of files as its index sees it. A module's stamp is made from the content of its files. */
import { errorCode } from '../../translator/diagnostics/failure.js';
import type { ModuleSyntax } from '../../translator/smi/ast.js';
import type { ParseSettings } from '../../translator/smi/parse.js';
import { sha256 } from '../files/digest.js';
import type { ModuleFile, ModuleSource, Note } from '../module-source.js';
import { parseModuleFile, preferred } from '../workspace.js';
import { FolderIndex } from './folder-index.js';
import { recall, remember } from './index-cache.js';
import { pack } from './packing.js';
import { INDEX_FORMAT, type IndexEntry } from './table.js';
import type { Collection } from './updater.js';

/** What the parser's result depends on, beside the text. */
export const variantOf = ({ encoding, maxNesting, maxShapes }: ParseSettings): string =>
  [INDEX_FORMAT, encoding, maxNesting, maxShapes].join(' ');

/** A file that has gone since its folder was listed defines nothing, and must not cost the other files their index. */
export function unlessGone<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    return undefined;
  }
}

interface Reading {
  readonly file: ModuleFile;
  readonly digest: string;
  readonly size: number;
  modules(): readonly ModuleSyntax[];
}

export class FileCollection implements Collection {
  readonly table: FolderIndex | undefined;
  private readonly stampsByName = new Map<string, string>();
  /** A file may hold many modules. */
  private last: Reading | undefined;

  private constructor(
    readonly files: ReadonlyMap<string, readonly ModuleFile[]>,
    private readonly digests: ReadonlyMap<ModuleFile, string> | undefined,
    folder: string | undefined,
    private readonly settings: ParseSettings,
  ) {
    this.table = folder === undefined ? undefined : new FolderIndex(folder);
    for (const [name, own] of files) this.stampsByName.set(name, own.map((file) => digests?.get(file)).join(' '));
  }

  static async open(source: ModuleSource, settings: ParseSettings, note: Note): Promise<FileCollection> {
    const files = new Map<string, readonly ModuleFile[]>();
    for (const name of await source.moduleNames()) files.set(name, await source.filesOf(name, undefined, note));
    const kept = files.size > 0 ? await source.indexPlace?.(variantOf(settings)) : undefined;
    return new FileCollection(files, kept?.digests, kept?.folder, settings);
  }

  async stamps(): Promise<ReadonlyMap<string, string>> {
    return this.stampsByName;
  }

  /** A source is read once. */
  async mark(): Promise<string> {
    return '';
  }

  async entryFor(name: string, stamp: string): Promise<IndexEntry> {
    const readings = (this.files.get(name) ?? []).flatMap((file) => unlessGone(() => this.read(file)) ?? []);
    const content = readings.map(({ digest }) => digest).join(' ');
    // A file may have changed since its digest was taken, and a row that is kept must not claim the old one.
    if (this.digests) this.stampsByName.set(name, content);
    const key = `packed ${name} ${content} ${readings.map(({ file }) => file.archiveDepth)} ${variantOf(this.settings)}`;
    const copies = (): ModuleSyntax[] => readings.flatMap((one) => one.modules()).filter((one) => one.name === name);
    // The web page sends its files again with each search. Not parsing them again saves most of its time.
    const packed = (!this.table && recall(key).packed) || pack(name, preferred(copies()));
    if (!this.table) remember(key, { packed }, packed.terms.byteLength + packed.facts.length + packed.texts.length);
    const size = Math.max(0, ...readings.map((one) => one.size));
    return { row: { name, stamp: this.digests ? content : stamp, size }, ...packed };
  }

  private read(file: ModuleFile): Reading {
    if (this.last?.file === file) return this.last;
    const content = file.read();
    let parsed: readonly ModuleSyntax[] | undefined;
    const modules = () => (parsed ??= parseModuleFile(file, content, this.settings).modules);
    this.last = { file, digest: sha256(content), size: content.length, modules };
    return this.last;
  }
}
