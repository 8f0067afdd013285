/** The files of one run, and which modules each declares. */

import { type Diagnostic, fileDiagnostic, toDiagnostics } from '../../translator/diagnostics/diagnostic.js';
import { Mib2yangError, overLimit } from '../../translator/diagnostics/failure.js';
import type { ParsedFile } from '../../translator/smi/ast.js';
import type { StatementLanguage } from '../../translator/yang/language.js';
import { FileSource } from '../file-source.js';
import { readWhole, stampOf, statIfThere } from '../files/files.js';
import type { ModuleFile, Patched } from '../module-source.js';
import { skim } from './skim.js';

/** Plain data, so that it can go to a worker. */
export interface Input {
  /** As diagnostics name it; without `content`, also the path that it is read from. */
  readonly name: string;
  readonly content?: Uint8Array | string;
  /** It came along in a folder or an archive, so it need not be a MIB. */
  readonly incidental?: boolean;
  /** The folders or the archive that it was found in, as those were named. Inputs without any lie together. */
  readonly folders?: readonly string[];
  /** Of an incidental file that is YANG, YIN or SMIng. */
  readonly language?: StatementLanguage | undefined;
  /** It lies in a folder on disk and has the ending of one of those languages. Beside MIBs it is left out unread. */
  readonly hasLiftedEnding?: boolean;
  /** How many zips or tars it lies in, if any. */
  readonly archiveDepth?: number;
  /** The size of a file that has not been read yet. */
  readonly size?: number;
  /** Of a file on disk, from when it was listed. The file must not change during the run. */
  readonly stamp?: string;
  /** Why an archive, or this file of one, could not be unpacked. */
  readonly unreadable?: string;
  /** Why this folder, which holds modules, was not read. */
  readonly passedOver?: string;
  /** What the file is, such as 'a PDF', if it is known to hold no module. It is not read. */
  readonly otherKind?: string;
  readonly patched?: Patched;
  /** It is no file to read, and stands for this diagnostic about a patch. */
  readonly aboutPatch?: Diagnostic;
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

export const sizeOf = ({ size, content }: Input): number => size ?? content?.length ?? 0;

function checkUnchanged({ name, stamp }: Input): void {
  if (stamp === undefined) return;
  const stats = statIfThere(name);
  if (!stats || stampOf(stats) !== stamp)
    throw new Mib2yangError('conflict', `${name} changed while mib2yang was reading it; run again`);
}

export function contentOf(input: Input): Uint8Array | string {
  if (input.otherKind) return '';
  if (input.content !== undefined) return input.content;
  try {
    return readWhole(input.name);
  } finally {
    // After the read, so that a write during it shows. A file that is gone has changed too.
    checkUnchanged(input);
  }
}

export const asModuleFile = (input: Input): ModuleFile => ({
  name: input.name,
  archiveDepth: input.archiveDepth,
  patched: input.patched,
  read: () => contentOf(input),
});

const ONE_ERROR = { strict: false, shows: () => true, maxDiagnostics: 1 };

/** False for a binary, unreadable or skipped file, and for a remark about a patch. */
export const hasText = ({ otherKind, unreadable, passedOver, aboutPatch }: Input): boolean =>
  !otherKind && !unreadable && !passedOver && !aboutPatch;

/** Says why an input gave no module. */
export function withoutModule(input: Input, parsed: ParsedFile): Diagnostic {
  const { name, incidental, unreadable, passedOver, otherKind, aboutPatch } = input;
  if (aboutPatch) return aboutPatch;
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

/** The inputs as the first place where imports are looked for. Its `files` have the positions of the inputs. */
export function inputSource(inputs: readonly Input[], { declared }: InputIndex): FileSource {
  return new FileSource({
    list: () => inputs.map((input, position) => ({ ...asModuleFile(input), declared: declared[position] ?? [] })),
  });
}
