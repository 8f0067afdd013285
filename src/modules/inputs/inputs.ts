/** The files of one run, and which modules each declares. */

import { type Diagnostic, fileDiagnostic, toDiagnostics } from '../../translator/diagnostics/diagnostic.js';
import { overLimit } from '../../translator/diagnostics/failure.js';
import type { ParsedFile } from '../../translator/smi/ast.js';
import { readWhole } from '../files/files.js';
import type { ModuleFile, ModuleSource } from '../module-source.js';
import { skim } from './skim.js';

/** Plain data, so that it can go to a worker. */
export interface Input {
  /** As diagnostics name it; without `content`, also the path that it is read from. */
  readonly name: string;
  readonly content?: Uint8Array | string;
  /** It came along in a folder or an archive, so it need not be a MIB. */
  readonly incidental?: boolean;
  /** The folder or archive that it was found in, as that was named. */
  readonly folder?: string;
  /** How many zips or tars it lies in, if any. */
  readonly archiveDepth?: number;
  /** The size of a file that has not been read yet. */
  readonly size?: number;
  /** Why an archive, or this file of one, could not be unpacked. */
  readonly unreadable?: string;
  /** Why this folder, which holds modules, was not read. */
  readonly passedOver?: string;
  /** What the file is, such as 'a PDF', if it is known to hold no module. It is not read. */
  readonly otherKind?: string;
}

export interface InputIndex {
  /** For each input, the modules that it declares. */
  readonly declared: readonly (readonly string[])[];
  /** Each name that seems to be imported, and the position of its last importer. Only these modules are worth keeping. */
  readonly imported: ReadonlyMap<string, number>;
}

export interface InputLimits {
  readonly maxInputSize: number;
  readonly maxArchiveSize: number;
  readonly maxArchiveFiles: number;
}

export function checkInputSize(name: string, size: number, { maxInputSize }: InputLimits): void {
  if (size <= maxInputSize) return;
  throw overLimit(`${name} is larger than ${maxInputSize} bytes`, 'max-input-size');
}

export const contentOf = ({ name, content, otherKind }: Input): Uint8Array | string =>
  otherKind ? '' : (content ?? readWhole(name));

export const asModuleFile = (input: Input): ModuleFile => ({
  name: input.name,
  archiveDepth: input.archiveDepth,
  read: () => contentOf(input),
});

const ONE_ERROR = { strict: false, shows: () => true, maxDiagnostics: 1 };

/** Says why an input gave no module. */
export function withoutModule(input: Input, parsed: ParsedFile): Diagnostic {
  const { name, incidental, unreadable, passedOver, otherKind } = input;
  if (passedOver) return fileDiagnostic('file-skipped', name, passedOver);
  if (unreadable) return fileDiagnostic('archive-unreadable', name, unreadable);
  const [finding] = parsed.findings;
  const [placed] = finding?.code === 'no-module' ? [] : toDiagnostics(parsed.findings, parsed.source, null, ONE_ERROR);
  if (placed) return placed;
  const message = otherKind ? `no module found: this is ${otherKind}` : (finding?.message ?? '');
  if (incidental && !finding?.isBrokenModule)
    return fileDiagnostic('file-skipped', name, `${message}; the file is passed over`);
  return fileDiagnostic('no-module', name, otherKind ? `${message}; give the module as plain text` : message);
}

export function noModuleAmong(inputs: readonly Input[]): Diagnostic {
  return fileDiagnostic('no-module', inputs[0]?.name ?? '-', 'no module found in any of the inputs');
}

export function indexInputs(inputs: readonly Input[]): InputIndex {
  const imported = new Map<string, number>();
  const declared = inputs.map((input, position) => {
    const names = skim(input.name, contentOf(input));
    if (inputs.length > 1) for (const name of names.imported) imported.set(name, position);
    return names.declared;
  });
  return { declared, imported };
}

/** The inputs as the first place where imports are looked for. */
export class InputSource implements ModuleSource {
  readonly files: readonly ModuleFile[];
  private readonly byName = new Map<string, ModuleFile[]>();

  constructor(inputs: readonly Input[], index: InputIndex) {
    this.files = inputs.map(asModuleFile);
    this.files.forEach((file, position) => {
      for (const name of new Set(index.declared[position])) {
        if (!this.byName.has(name)) this.byName.set(name, []);
        this.byName.get(name)?.push(file);
      }
    });
  }

  moduleNames(): string[] {
    return [...this.byName.keys()];
  }

  filesOf(name: string): readonly ModuleFile[] {
    return this.byName.get(name) ?? [];
  }
}
