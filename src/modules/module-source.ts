import type { Code } from '../translator/diagnostics/codes.js';
import { Mib2yangError } from '../translator/diagnostics/failure.js';
import { quote } from '../translator/diagnostics/findings.js';
import { newestRevision } from '../translator/model/revisions.js';
import type { ModuleSyntax, OutlineKind } from '../translator/smi/ast.js';
import { sha256 } from './files/digest.js';
import type { Origin } from './origin.js';
import type { RootIndex } from './root-index.js';

/** What patches have made of a file. */
export interface Patched {
  /** The patches that have changed it. */
  readonly by?: readonly string[];
  /** The encoding that was guessed to make text of it. */
  readonly guessed?: string | undefined;
  /** A patch that is meant for it, and could not be applied. */
  readonly failed?: string;
}

/** A file that may hold modules. A source hands out the same object for the same file. */
export interface ModuleFile {
  /** As diagnostics name it. */
  readonly name: string;
  /** The file or archive on the search path that it comes from. */
  readonly path?: string | undefined;
  /** The encoding that the file is known to have. It overrules the option `encoding`. */
  readonly encoding?: string | undefined;
  readonly outline?: OutlineKind;
  /** How many zips or tars it lies in, if any. */
  readonly archiveDepth?: number | undefined;
  readonly patched?: Patched | undefined;
  /** The SHA-256 of its content, once `digestOf` has been asked. */
  digest?: string | undefined;
  read(): Uint8Array | string;
}

export function digestOf(file: ModuleFile): string {
  file.digest ??= sha256(file.read());
  return file.digest;
}

/** Holds what a process has read and parsed, from one call to the next. `size` is about the bytes that a value takes. */
export interface MemoryCache {
  get(key: string): unknown;
  set(key: string, value: object, options: { size: number }): unknown;
}

/** Reports a problem that does not stop the search. */
export type Note = (code: Code, file: string, message: string) => void;

export interface IndexPlace {
  readonly folder: string;
  /** The SHA-256 of each file that declares a module. Files that never change need none. */
  readonly digests?: ReadonlyMap<ModuleFile, string>;
}

/** One of the places where modules are looked for. */
export interface ModuleSource {
  /** Every module that it has, as far as it can tell. */
  moduleNames(): readonly string[] | Promise<readonly string[]>;
  /** The files that seem to declare a module. A source may narrow them down by revision, and need not. */
  filesOf(
    name: string,
    revision: string | undefined,
    note: Note,
  ): readonly ModuleFile[] | Promise<readonly ModuleFile[]>;
  /** Where its index is kept between runs, if anywhere. `variant` stands for the parser's settings. */
  indexPlace?(variant: string): IndexPlace | undefined | Promise<IndexPlace | undefined>;
  /** Where the modules start that it could supply but does not list. */
  rootIndex?(note: Note): Promise<RootIndex | undefined>;
}

/** A source, with the name that reports give it. */
export interface Place {
  readonly origin: Origin;
  readonly source: ModuleSource;
  /** It has partial outlines, which serve importers only. */
  readonly isPartial?: boolean;
  /** The source's answer, as the request first got it. A source that cannot change has no need of this. */
  viewedFilesOf?(reference: ModuleReference, note: Note): Promise<readonly ModuleFile[]>;
}

/** The revision of a module that has none. */
export const NO_REVISION = 'none';

/** As `NAME@REVISION` has it. */
export const revisionOf = (syntax: ModuleSyntax): string => newestRevision(syntax) ?? NO_REVISION;

const MODULE_REFERENCE = /^(\w[\w.-]*)(?:@(\d{4}-\d\d-\d\d|none))?$/;

export interface ModuleReference {
  readonly name: string;
  readonly revision: string | undefined;
}

/** Reads `NAME` or `NAME@REVISION`. */
export function parseModuleReference(text: string): ModuleReference | undefined {
  const [, name, revision] = MODULE_REFERENCE.exec(text) ?? [];
  return name ? { name, revision } : undefined;
}

export function readModuleReference(text: string): ModuleReference {
  const reference = parseModuleReference(text);
  if (!reference) throw new Mib2yangError('usage', `expected NAME, NAME@YYYY-MM-DD or NAME@none, found ${quote(text)}`);
  return reference;
}

export const formatModuleReference = ({ name, revision }: ModuleReference): string =>
  revision ? `${name}@${revision}` : name;
