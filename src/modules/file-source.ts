/** The source for any set of files: the inputs, a folder or an archive on the path, or the built-in modules. */
import type { IndexPlace, ModuleFile, ModuleSource, Note } from './module-source.js';

export interface DeclaringFile extends ModuleFile {
  /** The modules that it seems to declare. */
  readonly declared: readonly string[];
}

export type SkippedFile = readonly [name: string, why: string];

export interface FileListing<File extends DeclaringFile = DeclaringFile> {
  /** It is called once, on first need. */
  list(): readonly File[];
  /** A file that is named after the module, and declares it, wins. That spares listing the rest. */
  fileNamedAfter?(module: string): File | undefined;
  /** The listing adds the files that it passes over, and the source reports and removes them. */
  readonly skipped?: SkippedFile[];
  indexPlace?(variant: string, files: readonly File[]): IndexPlace | undefined;
}

export class FileSource<File extends DeclaringFile = DeclaringFile> implements ModuleSource {
  private listed: readonly File[] | undefined;
  private byModule: Map<string, File[]> | undefined;

  constructor(private readonly listing: FileListing<File>) {}

  /** In the order of the listing. */
  get files(): readonly ModuleFile[] {
    return this.list();
  }

  moduleNames(): string[] {
    return [...this.modules().keys()];
  }

  filesOf(name: string, revision?: string, note?: Note): readonly ModuleFile[] {
    const named = revision === undefined ? this.listing.fileNamedAfter?.(name) : undefined;
    const files = named ? [named] : (this.modules().get(name) ?? []);
    if (note) for (const [file, why] of this.listing.skipped?.splice(0) ?? []) note('file-skipped', file, why);
    return files;
  }

  indexPlace(variant: string): IndexPlace | undefined {
    const withModules = this.list().filter(({ declared }) => declared.length > 0);
    return this.listing.indexPlace?.(variant, withModules);
  }

  private list(): readonly File[] {
    this.listed ??= this.listing.list();
    return this.listed;
  }

  private modules(): Map<string, File[]> {
    if (this.byModule) return this.byModule;
    const byModule = new Map<string, File[]>();
    for (const file of this.list()) {
      for (const name of new Set(file.declared)) {
        if (!byModule.has(name)) byModule.set(name, []);
        byModule.get(name)?.push(file);
      }
    }
    this.byModule = byModule;
    return byModule;
  }
}
