/** The digests of the files that one run reads. */
import { sha256 } from './files/digest.js';
import type { ModuleFile } from './module-source.js';

export class Digests {
  /** A file has changed while the run was reading it, so no result can be tied to a digest. */
  isUnsteady = false;
  private readonly known = new WeakMap<ModuleFile, string>();

  of(file: ModuleFile): string {
    return this.known.get(file) ?? this.ofContent(file, file.read());
  }

  /** Call it with each content that is used. */
  ofContent(file: ModuleFile, content: Uint8Array | string): string {
    const digest = sha256(content);
    this.isUnsteady ||= (this.known.get(file) ?? digest) !== digest;
    this.known.set(file, digest);
    return digest;
  }
}
