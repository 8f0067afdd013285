/** Modules in an archive on the search path. It is unpacked into memory, once, on first need. */
import { basename } from 'node:path';
import { isFailure, Mib2yangError } from '../../translator/diagnostics/failure.js';
import { sha256 } from '../files/digest.js';
import type { Unpacker } from '../inputs/archives/unpack.js';
import { passOverBesideMibs } from '../inputs/beside-mibs.js';
import { asModuleFile, contentOf, type Input } from '../inputs/inputs.js';
import { skim } from '../inputs/skim.js';
import type { IndexPlace, ModuleFile, ModuleSource, Note } from '../module-source.js';
import type { FileListCache } from './file-list-cache.js';

export interface PathArchiveSettings {
  /** The user asked for this very archive, so a run must not go on as if it were empty. */
  readonly isRequired: boolean;
  readonly hidesPaths: boolean | undefined;
  readonly kept: FileListCache | undefined;
}

export class PathArchive implements ModuleSource {
  private readonly name: string;
  private index: Promise<Map<string, ModuleFile[]>> | undefined;
  /** The files that were passed over and have not been reported yet. */
  private readonly skipped: [file: string, message: string][] = [];
  /** The archive's own path, once a module has been taken from it. */
  readonly used = new Set<string>();

  constructor(
    private readonly path: string,
    private readonly unpacker: Unpacker,
    private readonly settings: PathArchiveSettings,
  ) {
    this.name = settings.hidesPaths ? `path:${basename(path)}` : path;
  }

  async filesOf(name: string, _revision: string | undefined, note: Note): Promise<readonly ModuleFile[]> {
    const files = (await this.indexed()).get(name) ?? [];
    if (files.length > 0) this.used.add(this.path);
    for (const [file, message] of this.skipped.splice(0)) note('file-skipped', file, message);
    return files;
  }

  async moduleNames(): Promise<string[]> {
    return [...(await this.indexed()).keys()];
  }

  async indexPlace(variant: string): Promise<IndexPlace | undefined> {
    const folder = this.settings.kept?.indexFolder(variant);
    if (folder === undefined) return undefined;
    const files = new Set([...(await this.indexed()).values()].flat());
    return { folder, digests: new Map([...files].map((file) => [file, sha256(file.read())])) };
  }

  private indexed(): Promise<Map<string, ModuleFile[]>> {
    this.index ??= this.unpack().then((inputs) => this.indexOf(passOverBesideMibs(inputs)));
    return this.index;
  }

  private async unpack(): Promise<Input[]> {
    const { name, settings } = this;
    try {
      const inputs = await this.unpacker.unpackFromDisk(this.path, name);
      const fault = inputs.length === 1 && inputs[0]?.name === name ? inputs[0].unreadable : undefined;
      if (fault) throw new Mib2yangError('usage', `${name}: ${fault}`);
      return inputs;
    } catch (error) {
      if (settings.isRequired || !isFailure(error)) throw error;
      this.skipped.push([name, `this archive is not searched for imports: ${error.message}`]);
      return [];
    }
  }

  private indexOf(inputs: readonly Input[]): Map<string, ModuleFile[]> {
    const index = new Map<string, ModuleFile[]>();
    for (const [position, input] of inputs.entries()) {
      const { name, unreadable, passedOver, otherKind } = input;
      // Vendors pack manuals with their modules, and unlike those in a folder they cannot be moved away.
      if (otherKind) continue;
      const fault = unreadable ?? passedOver;
      if (fault) this.skipped.push([name, fault]);
      const file = { ...asModuleFile(input), key: `${this.path}\n${position}` };
      for (const module of new Set(skim(name, contentOf(input)).declared))
        index.set(module, [...(index.get(module) ?? []), file]);
    }
    return index;
  }
}
