/** Writes translations to files, or checks that they are there already. */

import { mkdirSync, readFileSync, realpathSync, type Stats, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Output } from '../../jobs/environment.js';
import { sha256 } from '../../modules/files/digest.js';
import { realPathOf, statIfThere } from '../../modules/files/files.js';
import { removeAbandonedFiles, replaceFile } from '../../modules/files/temporary-files.js';
import type { Content } from '../../tools/formats/format.js';
import type { Code } from '../../translator/diagnostics/codes.js';
import { type Diagnostic, fileDiagnostic } from '../../translator/diagnostics/diagnostic.js';
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { firstDifference } from './first-difference.js';
import { holdsRealModule, namesakesOf, outlinedIn } from './real-files.js';

/** Plain data, so that it can go to a worker. */
export interface Destination {
  readonly outDir: string;
  readonly check: boolean;
  readonly isIncremental?: boolean;
  /** Files that must not be written over. */
  readonly inputPaths: readonly string[];
}

export class OutputFolder implements Output {
  private realInputs: Set<string> | undefined;
  private readonly usedSeen = new Set<string>();
  private folderMade = false;
  private folderTidied = false;

  /** `usedPaths` gives the files that were read for imports and named modules, which are inputs too. */
  constructor(
    private readonly destination: Destination,
    private readonly usedPaths: () => readonly string[] = () => [],
  ) {}

  deliver(file: string, content: Content): Diagnostic[] {
    const { outDir } = this.destination;
    return this.write(join(outDir, file), content, () => namesakesOf(outDir, file));
  }

  digestOf(content: Content): string | undefined {
    return this.destination.isIncremental ? sha256(content) : undefined;
  }

  /** Whether the folder has this file, with this SHA-256. */
  has(file: string, digest: string): boolean {
    this.tidy(this.destination.outDir);
    const path = join(this.destination.outDir, file);
    return statIfThere(path)?.isFile() === true && sha256(readFileSync(path)) === digest;
  }

  /** An outline is not written if one of `rivals` has the real module. */
  write(path: string, content: Content, rivals = () => [path]): Diagnostic[] {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content;
    this.tidy(dirname(path));
    const present = statIfThere(path);
    if (present?.isFile() && present.size === bytes.length && readFileSync(path).equals(bytes)) return [];
    const outlined = outlinedIn(bytes);
    const real = outlined && rivals().find((rival) => holdsRealModule(rival, outlined));
    if (real) return [keptFile(real, outlined)];
    if (this.destination.check) return checkFile(path, present, bytes);
    if (!present) {
      if (!this.folderMade) mkdirSync(dirname(path), { recursive: true });
      this.folderMade = true;
      replaceFile(path, bytes);
    } else if (!present.isFile()) {
      // A device or a pipe, such as /dev/stdout.
      writeFileSync(path, bytes);
    } else {
      if (this.isInput(path))
        throw new Mib2yangError(
          'usage',
          `${path} is an input and is not overwritten; choose another place for the output`,
        );
      replaceFile(realpathSync(path), bytes, present.mode);
    }
    return [];
  }

  private tidy(folder: string): void {
    if (!this.folderTidied && !this.destination.check) removeAbandonedFiles(folder);
    this.folderTidied = true;
  }

  private isInput(path: string): boolean {
    this.realInputs ??= new Set(this.destination.inputPaths.map(realPathOf));
    for (const used of this.usedPaths()) {
      if (!this.usedSeen.has(used)) this.realInputs.add(realPathOf(used));
      this.usedSeen.add(used);
    }
    return this.realInputs.has(realPathOf(path));
  }
}

function keptFile(path: string, module: string): Diagnostic {
  const message = `${basename(path)} is kept: it was made from the real ${module}, and this run has only an outline. To renew it, give the real module with --path, or delete the file`;
  return { ...fileDiagnostic('output-kept', path, message), module };
}

function checkFile(path: string, present: Stats | undefined, wanted: Buffer): Diagnostic[] {
  const problem = (code: Code, state: string): Diagnostic =>
    fileDiagnostic(code, path, `${basename(path)} ${state}; run the command without --check`);
  if (!present) return [problem('output-missing', 'is missing')];
  if (!present.isFile()) return [problem('output-stale', 'is not a regular file')];
  const difference = firstDifference(readFileSync(path, 'utf8'), wanted.toString());
  if (!difference) return [];
  const { line, column, description } = difference;
  return [{ ...problem('output-stale', `is out of date: ${description}`), line, column }];
}
